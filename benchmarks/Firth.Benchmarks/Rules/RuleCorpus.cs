using Firth.Alignment;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Benchmarks.Rules;

/// <summary>A public corpus for the rule benchmarks. It is aligned once and kept in the work folder.</summary>
internal sealed record RuleCorpus(string Name, string From, string To, int Pairs, Tokenizer Tokenizer)
{
    public static RuleCorpus Named(string name) => name switch
    {
        "multi30k" => new(name, "en", "fr", int.MaxValue, Tokenizer.Prepared),
        "news" => new(name, "es", "en", 100_000, Tokenizer.Prepared),
        "chinese" => new(name, "zh", "en", int.MaxValue, Tokenizer.Standard),
        _ => throw new InputException($"There is no set '{name}'. Choose multi30k, news or chinese."),
    };

    public static AlignedCorpus Open(Container file) =>
        new(ReadSide(file, "source"), ReadSide(file, "target"), Jagged<Link>.Read(file, "links"));

    /// <summary>Aligns the training text into <paramref name="path"/>, unless an earlier run has.</summary>
    public string Align(string folder, string path, Job job)
    {
        if (File.Exists(path))
            return path;

        var corpus = new ParallelCorpus(Read(From), Read(To));
        Jagged<Link> links = AlignmentModel.Train(corpus, new(), job).Links;
        ContainerWriter.Write(path, ContainerKind.Checkpoint, file =>
        {
            WriteSide(file, "source", corpus.Source);
            WriteSide(file, "target", corpus.Target);
            links.Write(file, "links");
        });
        return path;

        Corpus Read(string language) => Tokenizer.ToCorpus(Lines(folder, $"train.{language}").Take(Pairs), job);
    }

    public static IEnumerable<string> Lines(string folder, string name) =>
        TextFile.ReadLines(Path.Combine(folder, File.Exists(Path.Combine(folder, name)) ? name : $"{name}.gz"));

    private static Corpus ReadSide(Container file, string name) => new(Vocabulary.Read(file, $"{name}/words"), Jagged<int>.Read(file, name));

    private static void WriteSide(ContainerWriter file, string name, Corpus side)
    {
        side.Vocabulary.Write(file, $"{name}/words");
        side.Sentences.Write(file, name);
    }
}
