using Firth.Memory.Indexing;
using Firth.Text;

namespace Firth.Memory;

/// <summary>One way in which corrections translate a source phrase.</summary>
internal sealed class Recalled(int[] target, int rank, float prior)
{
    /// <summary>Ids in <see cref="TranslationMemory.TargetWords"/>.</summary>
    public int[] Target => target;

    /// <summary>Its place among the model's rules for the phrase, or -1.</summary>
    public int Rank => rank;

    /// <summary>p(target | source) before any correction.</summary>
    public float Prior => prior;

    /// <summary>How often it was used, with recent uses counting for more.</summary>
    public float Count { get; set; }

    /// <summary>The same without the part that never fades.</summary>
    public float Recent { get; set; }

    public float LogLift { get; set; }

    /// <summary>For a word, the <see cref="MeantWords.Intent"/> with which it was chosen, if no later correction chose another.</summary>
    public float Intent { get; set; }

    /// <summary>For a phrase, the pair that last used it, and where it lies there.</summary>
    public (Entry Entry, int Start, int End, int TargetStart) LatestUse { get; set; }

    /// <summary>A phrase's scores from <see cref="NewPhraseScorer"/>, set when a sentence first needs them.</summary>
    public float[]? TableFeatures { get; set; }

    /// <summary>A phrase's links, counted from its own first words.</summary>
    public Link[] Links => field ??= Array.ConvertAll(
        LatestUse.Entry.Links.From(LatestUse.Start, LatestUse.End).ToArray(),
        link => new Link(link.Source - LatestUse.Start, link.Target - LatestUse.TargetStart));
}
