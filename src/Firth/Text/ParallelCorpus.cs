using Firth.Storage;

namespace Firth.Text;

/// <summary>Two corpora of the same length, in which sentence i of one translates sentence i of the other.</summary>
internal record ParallelCorpus(Corpus Source, Corpus Target)
{
    public int Count => Source.Count;
}

/// <summary>A parallel corpus with each pair's word links, ordered by source position and then by target position.</summary>
internal sealed record AlignedCorpus(Corpus Source, Corpus Target, Jagged<Link> Links) : ParallelCorpus(Source, Target);
