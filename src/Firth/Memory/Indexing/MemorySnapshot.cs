using Firth.Text;

namespace Firth.Memory.Indexing;

/// <summary>The corrections at one moment, safe to read while more are learned.</summary>
/// <param name="Pairs">Oldest first.</param>
/// <param name="SourceText">Their sources, each between sentence markers.</param>
/// <param name="TargetText">Their targets, likewise.</param>
/// <param name="SourceWords">The ids in <paramref name="SourceText"/>.</param>
/// <param name="TargetWords">The ids in <paramref name="TargetText"/>.</param>
/// <param name="BySource">The latest pair for each <see cref="IPairReader.KeyOf"/>. It may be newer than the snapshot.</param>
/// <param name="BySkeleton">Likewise for the hash of each <see cref="Skeleton"/>.</param>
internal sealed record MemorySnapshot(
    ArraySegment<LearnedPair> Pairs, NgramIndex.View SourceText, NgramIndex.View TargetText,
    GrowingVocabulary SourceWords, GrowingVocabulary TargetWords, IReadOnlyDictionary<string, LearnedPair> BySource,
    IReadOnlyDictionary<ulong, LearnedPair> BySkeleton)
{
    public const int SourceOrder = 3;
    public const int TargetOrder = 4;

    // The latest few say enough about a common phrase, and they bound the work for a sentence.
    private const int MostOccurrences = 30;

    public bool IsEmpty => Pairs.Count == 0;

    public bool Holds(long id) => Pairs.Any(pair => pair.Correction.Id == id);

    /// <summary>The latest places where corrections have these source words, newest first.</summary>
    public List<Occurrence> Find(ReadOnlySpan<int> phrase)
    {
        List<Occurrence> found = [];
        ReadOnlySpan<int> ending = phrase[Math.Max(0, phrase.Length - SourceOrder)..];
        int cell = ending.Contains(Vocabulary.Unknown) ? NgramIndex.None : SourceText.Find(ending);
        for (int tried = 0; cell != NgramIndex.None && found.Count < MostOccurrences && tried < 10 * MostOccurrences; tried++)
        {
            int end = SourceText.End(cell);
            if (SourceText.Words[..end].EndsWith(phrase) && PairAt(end - 1) is { IsReplaced: false } pair)
                found.Add(new(pair, end - phrase.Length - pair.Offset, NgramIndex.Fade(SourceText.Length - end)));
            cell = SourceText.Previous(cell);
        }

        return found;
    }

    /// <summary>The latest correction whose target has this word, and the word's place in it.</summary>
    public (LearnedPair Pair, int Place)? LastUseOf(int targetWord)
    {
        int cell = TargetText.Find([targetWord]);
        if (cell == NgramIndex.None)
            return null;

        ReadOnlySpan<int> text = TargetText.Words;
        int position = TargetText.End(cell) - 1, start = text[..position].LastIndexOf(Vocabulary.SentenceStart);

        // Start markers are counted like any word, so the count at this one numbers its sentence.
        return (Pairs[TargetText.Tally(start * TargetOrder).Count - 1], position - start - 1);
    }

    private LearnedPair PairAt(int position)
    {
        int found = Pairs.AsSpan().BinarySearch(new StartsAt(position));
        return Pairs[found >= 0 ? found : ~found - 1];
    }

    private readonly struct StartsAt(int position) : IComparable<LearnedPair>
    {
        public int CompareTo(LearnedPair? other) => position - other!.Offset;
    }
}

/// <summary>A phrase in a correction's source.</summary>
/// <param name="Pair">The correction.</param>
/// <param name="Start">The phrase's first position in it.</param>
/// <param name="Recency">From 1 for the newest towards 0.</param>
internal readonly record struct Occurrence(LearnedPair Pair, int Start, float Recency);
