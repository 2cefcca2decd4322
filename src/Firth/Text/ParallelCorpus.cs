using Firth.Storage;

namespace Firth.Text;

/// <summary>Two corpora of the same length, in which sentence i of one translates sentence i of the other.</summary>
internal record ParallelCorpus(Corpus Source, Corpus Target)
{
    public int Count => Source.Count;

    public static ParallelCorpus Read(Container file, string name) =>
        new(Corpus.Read(file, $"{name}/source"), Corpus.Read(file, $"{name}/target"));

    public virtual void Write(ContainerWriter file, string name)
    {
        Source.Write(file, $"{name}/source");
        Target.Write(file, $"{name}/target");
    }
}

/// <summary>A parallel corpus with each pair's word links, ordered by source position and then by target position.</summary>
internal sealed record AlignedCorpus(Corpus Source, Corpus Target, Jagged<Link> Links) : ParallelCorpus(Source, Target)
{
    public static new AlignedCorpus Read(Container file, string name)
    {
        (Corpus source, Corpus target) = ParallelCorpus.Read(file, name);
        return new(source, target, Jagged<Link>.Read(file, $"{name}/links"));
    }

    public override void Write(ContainerWriter file, string name)
    {
        base.Write(file, name);
        Links.Write(file, $"{name}/links");
    }
}
