using Firth.Rules.Extraction;
using Firth.Text;

namespace Firth.Learning.Memory;

/// <summary>A correction as linked words.</summary>
/// <param name="Correction">What the user gave.</param>
/// <param name="Source">Ids in <see cref="MemorySnapshot.SourceWords"/>.</param>
/// <param name="Target">Ids in <see cref="MemorySnapshot.TargetWords"/>.</param>
/// <param name="Links">Ordered by source and then by target.</param>
/// <param name="WordsHash">The <see cref="TokenPair.WordsHash"/>.</param>
internal sealed record LearnedPair(Correction Correction, int[] Source, int[] Target, Link[] Links, uint WordsHash)
{
    public const int LongestPhrase = 7;

    /// <summary>Where <see cref="Source"/> starts in <see cref="MemorySnapshot.SourceText"/>.</summary>
    public int Offset { get; init; }

    /// <summary>Whether a later correction has the same source, and so takes its place.</summary>
    public bool IsReplaced { get; set; }

    /// <summary>Its phrase pairs. They are extracted when a sentence first needs them, so that opening a long journal is quick.</summary>
    public RuleSpan[] Phrases => field ??= Links.Length == 0
        ? []
        : [.. new PhraseExtractor(LongestPhrase, LongestPhrase).Extract(Source.Length, Target.Length, Links)];
}
