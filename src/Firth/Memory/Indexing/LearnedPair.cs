using Firth.Infrastructure;
using Firth.Learning;
using Firth.Rules.Extraction;
using Firth.Text;

namespace Firth.Memory.Indexing;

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

    /// <summary>Set when a sentence first needs it.</summary>
    public MeantWords? MeantWords { get; set; }

    // By first source word. They are extracted when a sentence first needs them, so that opening a long journal is quick.
    private RuleSpan[][] Phrases => field ??= Extract();

    /// <summary>Its phrase pairs for some source words. There are several where unlinked target words lie beside them.</summary>
    public ReadOnlySpan<RuleSpan> PhrasesFor(int start, int length)
    {
        ReadOnlySpan<RuleSpan> spans = Links.Length == 0 ? [] : Phrases[start];
        while (spans is [var first, ..] && first.Whole.Source.Length < length)
            spans = spans[1..];
        while (spans is [.., var last] && last.Whole.Source.Length > length)
            spans = spans[..^1];
        return spans;
    }

    private RuleSpan[][] Extract()
    {
        var extractor = new PhraseExtractor(LongestPhrase, LongestPhrase);
        var found = new Arena<RuleSpan>();
        extractor.Load(Source.Length, Target.Length, Links);
        return [.. Enumerable.Range(0, Source.Length).Select(start =>
        {
            found.Clear();
            extractor.ExtractAt(start, found);
            return found.ToArray();
        })];
    }
}
