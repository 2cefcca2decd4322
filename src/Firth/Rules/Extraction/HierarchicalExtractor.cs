using System.Numerics;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Rules.Extraction;

/// <summary>
/// Finds phrase pairs, and the rules that are left when one or two smaller pairs are cut from an initial pair (Chiang 2007).
/// Initial pairs and gaps have linked words at every edge, gaps are not neighbours in the source, and a link remains.
/// A gap at the edge of the source side gives the same rule however far it reaches, so each placing of a rule's words is
/// reported once, with the narrowest such gaps, or with the widest if <paramref name="widestGaps"/> is set.
/// </summary>
internal sealed class HierarchicalExtractor(HierarchicalSettings settings, bool widestGaps = false)
    : PhraseExtractor(settings.MaxSourceLength, settings.MaxTargetLength)
{
    private const uint NotYetFound = 1;

    private readonly int _maxSpan = settings.MaxInitialLength is > 0 and < 32
        ? settings.MaxInitialLength
        : throw new ArgumentOutOfRangeException(nameof(settings), "Initial phrases have 1 to 31 words.");

    // For each source position, bit n says that an initial pair of n source words starts there.
    private readonly Arena<uint> _lengths = new();
    private readonly Arena<Extent> _targets = new();

    public override void Load(int sourceLength, int targetLength, ReadOnlySpan<Link> links)
    {
        base.Load(sourceLength, targetLength, links);
        _lengths.Clear();
        _lengths.Extend(sourceLength + 1).Fill(NotYetFound);
        _targets.Clear();
        _targets.Extend(sourceLength * _maxSpan);
    }

    public override void ExtractAt(int position, Arena<RuleSpan> into)
    {
        base.ExtractAt(position, into);
        Grow(new(position, position, 0, false, default, default), into);
    }

    /// <summary>Appends the initial pairs that hold <paramref name="phrase"/> and further source words.</summary>
    public void GetEnclosing(PhraseSpan phrase, Arena<PhraseSpan> into)
    {
        for (int start = Math.Max(0, phrase.Source.End - _maxSpan); start <= phrase.Source.Start; start++)
        {
            for (uint lengths = LengthsAt(start); lengths != 0; lengths &= lengths - 1)
            {
                int end = start + BitOperations.TrailingZeroCount(lengths);
                if (end >= phrase.Source.End && end - start > phrase.Source.Length)
                    into.Add(Initial(start, end));
            }
        }
    }

    // Adds words to a body, reporting the rules round each longer body and going on past each gap that can follow it.
    private void Grow(Body body, Arena<RuleSpan> into)
    {
        int limit = Math.Min(Links.Source.Length, body.Start + _maxSpan);
        while (body.End < limit && body.Symbols < settings.MaxSymbols)
        {
            bool isLinked = body.IsLinked || Links.Source.IsLinked(body.End);
            body = body with { End = body.End + 1, Symbols = body.Symbols + 1, IsLinked = isLinked };
            if (body.IsLinked)
                AddRulesRound(body, into);
            if (!body.Second.IsEmpty || body.Symbols + 2 > settings.MaxSymbols)
                continue;

            for (uint lengths = LengthsAt(body.End); lengths != 0; lengths &= lengths - 1)
            {
                PhraseSpan gap = Initial(body.End, body.End + BitOperations.TrailingZeroCount(lengths));
                Body longer = body.First.IsEmpty ? body with { First = gap } : body with { Second = gap };
                Grow(longer with { End = gap.Source.End, Symbols = body.Symbols + 1 }, into);
            }
        }
    }

    private void AddRulesRound(in Body body, Arena<RuleSpan> into)
    {
        (int start, int end) = (body.Start, body.End);
        if (!body.First.IsEmpty && IsInitial(start, end))
            Add(new(Initial(start, end), body.First, body.Second), into);
        if (!body.Second.IsEmpty || body.Symbols == settings.MaxSymbols)
            return;

        if (FindRightEdge(start, end) is int right and > 0)
        {
            PhraseSpan gap = Initial(end, right);
            Add(body.First.IsEmpty ? new(Initial(start, right), gap) : new(Initial(start, right), body.First, gap), into);
        }

        (bool wantsLeft, bool wantsBoth) = (true, body.First.IsEmpty && body.Symbols + 2 <= settings.MaxSymbols);
        int farthest = Math.Max(0, end - _maxSpan);
        for (int step = 0; step < start - farthest && (wantsLeft || wantsBoth); step++)
        {
            int left = widestGaps ? farthest + step : start - 1 - step;
            if (!IsInitial(left, start))
                continue;
            if (wantsLeft && IsInitial(left, end))
            {
                Add(new(Initial(left, end), Initial(left, start), body.First), into);
                wantsLeft = false;
            }

            if (wantsBoth && FindRightEdge(left, end) is int both and > 0)
            {
                Add(new(Initial(left, both), Initial(left, start), Initial(end, both)), into);
                wantsBoth = false;
            }
        }
    }

    // Where an initial pair from start and a gap from gapStart both end, or 0.
    private int FindRightEdge(int start, int gapStart)
    {
        uint lengths = LengthsAt(gapStart) & (LengthsAt(start) >> (gapStart - start));
        return lengths == 0 ? 0 : gapStart + (widestGaps ? BitOperations.Log2(lengths) : BitOperations.TrailingZeroCount(lengths));
    }

    private void Add(in RuleSpan rule, Arena<RuleSpan> into)
    {
        if (rule.Target.WordCount <= settings.MaxTargetLength)
            into.Add(rule);
    }

    private bool IsInitial(int start, int end) => ((LengthsAt(start) >> (end - start)) & 1) != 0;

    private PhraseSpan Initial(int start, int end) => new(new(start, end), _targets[(start * _maxSpan) + end - start - 1]);

    private uint LengthsAt(int start) => _lengths[start] == NotYetFound ? _lengths[start] = FindInitials(start) : _lengths[start];

    private uint FindInitials(int start)
    {
        if (start == Links.Source.Length || !Links.Source.IsLinked(start))
            return 0;

        (uint lengths, int targetStart, int targetEnd) = (0, int.MaxValue, 0);
        for (int end = start + 1; end <= Math.Min(Links.Source.Length, start + _maxSpan); end++)
        {
            if (Links.Source.Cover(end - 1, ref targetStart, ref targetEnd) && Links.AreClosed(start, end, targetStart, targetEnd))
            {
                lengths |= 1u << (end - start);
                _targets[(start * _maxSpan) + end - start - 1] = new(targetStart, targetEnd);
            }
        }

        return lengths;
    }

    /// <summary>A source side from its first word to its last, with the gaps between them.</summary>
    private readonly record struct Body(int Start, int End, int Symbols, bool IsLinked, PhraseSpan First, PhraseSpan Second);
}
