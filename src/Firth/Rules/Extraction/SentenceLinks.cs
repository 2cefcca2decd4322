using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Rules.Extraction;

/// <summary>
/// One sentence pair's links, arranged so that a span is checked in constant time. A source span and the target span
/// that covers its links form a phrase pair exactly when both hold the same number of links.
/// </summary>
internal sealed class SentenceLinks
{
    public Side Source { get; } = new();

    public Side Target { get; } = new();

    public void Load(int sourceLength, int targetLength, ReadOnlySpan<Link> links)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Math.Max(sourceLength, targetLength), Extent.MaxPosition);
        Span<Word> source = Source.Reset(sourceLength);
        Span<Word> target = Target.Reset(targetLength);
        foreach (Link link in links)
        {
            source[link.Source].Add(link.Target);
            target[link.Target].Add(link.Source);
        }

        Accumulate(source);
        Accumulate(target);
    }

    /// <summary>Whether no link leaves a pair of spans, given that one of them covers all the links of the other.</summary>
    public bool AreClosed(int sourceStart, int sourceEnd, int targetStart, int targetEnd) =>
        Source.LinksIn(sourceStart, sourceEnd) == Target.LinksIn(targetStart, targetEnd);

    /// <summary>
    /// How a phrase pair stands to the blocks before and after it in the target, where a block is a phrase pair of any
    /// size (Galley and Manning 2008). Unlinked words never separate neighbours.
    /// </summary>
    public (Orientation Previous, Orientation Next) Orientations(PhraseSpan phrase) =>
        (Towards(phrase.Source, phrase.Target.Start - 1, -1), Towards(phrase.Source, phrase.Target.End, 1));

    private static void Accumulate(Span<Word> words)
    {
        int sum = 0;
        foreach (ref Word word in words)
            (word.LinksBefore, sum) = (sum, sum + word.LinksBefore);
    }

    // Grows the neighbour one target word at a time, until it is a block that touches the phrase or can no longer be one.
    private Orientation Towards(Extent source, int first, int step)
    {
        (int start, int end) = (int.MaxValue, 0);
        bool? liesLeft = null;
        for (int position = first; position >= 0 && position < Target.Length; position += step)
        {
            if (!Target.Cover(position, ref start, ref end))
                continue;
            liesLeft ??= start < source.Start;
            if (start < source.End && end > source.Start)
                break;
            bool touches = IsClear(source, liesLeft.Value ? end : start);
            if (touches && AreClosed(start, end, Math.Min(first, position), Math.Max(first, position) + 1))
                return liesLeft == (step < 0) ? Orientation.Monotone : Orientation.Swap;
        }

        // With no linked word on that side, the neighbour is the edge of the sentence.
        if (liesLeft is null)
            return IsClear(source, step < 0 ? 0 : Source.Length) ? Orientation.Monotone : Orientation.DiscontinuousRight;
        return liesLeft == (step < 0) ? Orientation.DiscontinuousRight : Orientation.DiscontinuousLeft;
    }

    private bool IsClear(Extent source, int boundary) =>
        (boundary <= source.Start ? Source.LinksIn(boundary, source.Start) : Source.LinksIn(source.End, boundary)) == 0;

    /// <summary>The other side's words from <see cref="Start"/> up to <see cref="End"/> hold this word's links.</summary>
    internal struct Word
    {
        public int Start;
        public int End;
        public int LinksBefore;

        public void Add(int other) =>
            (Start, End, LinksBefore) = (Math.Min(Start, other), Math.Max(End, other + 1), LinksBefore + 1);
    }

    internal sealed class Side
    {
        private readonly Arena<Word> _words = new();

        public int Length => _words.Count - 1;

        public bool IsLinked(int position) => _words[position].End > 0;

        public int LinksIn(int start, int end) => _words[end].LinksBefore - _words[start].LinksBefore;

        /// <summary>Widens a span of the other side to cover a word's links, and says whether it has any.</summary>
        public bool Cover(int position, ref int start, ref int end)
        {
            Word word = _words[position];
            (start, end) = (Math.Min(start, word.Start), Math.Max(end, word.End));
            return word.End > 0;
        }

        public Span<Word> Reset(int length)
        {
            _words.Clear();
            _words.Extend(length + 1).Fill(new() { Start = int.MaxValue });
            return _words.Span;
        }
    }
}
