using System.Runtime.CompilerServices;
using Firth.Decoding.Features;
using Firth.Rules;

namespace Firth.Decoding.Phrases;

/// <summary>
/// Judges the order of phrases: by the distance jumped, and by how likely each phrase is to stand as it does towards its
/// neighbours. A phrase has eight slots: four orientations towards the phrase before it, then four towards the one after.
/// </summary>
internal sealed class ReorderingFeature(RuleTable table) : Feature([new(Distortion, 0.1f), .. NamesFor(table.Reordering).Select(Describe)])
{
    public const string Distortion = "distortion";
    public const int Slots = 8;
    public const int TowardsNext = 4;

    private const int Monotone = 0;
    private const int Swap = 1;
    private const int Left = 2;
    private const int Right = 3;

    // Most phrases follow on in order, so that is expected of one without statistics.
    private static readonly float[] Prior = Array.ConvertAll([0.8f, 0.04f, 0.08f, 0.08f, 0.8f, 0.04f, 0.08f, 0.08f], MathF.Log);

    private readonly Reordering _kind = table.Reordering;

    /// <summary>Whether the last phrase is also scored against the end of the sentence, which Moses's tables don't expect.</summary>
    public bool ScoresSentenceEnd => _kind == Reordering.HierarchicalMslr;

    public bool IsLexicalised => _kind != Reordering.None;

    public static IEnumerable<string> NamesFor(Reordering kind)
    {
        string[] orientations = kind switch
        {
            Reordering.None => [],
            Reordering.WordMsd => ["monotone", "swap", "discontinuous"],
            _ => ["monotone", "swap", "left", "right"],
        };
        return orientations.Select(name => $"previous-{name}").Concat(orientations.Select(name => $"next-{name}"));
    }

    public static int SlotAtSentenceEnd(int end, int length) => TowardsNext + (end == length ? Monotone : Right);

    /// <summary>The place in the weight vector of a slot's weight.</summary>
    public int DimensionOf(int slot) =>
        Index + 1 + (_kind == Reordering.WordMsd ? (slot / TowardsNext * 3) + Math.Min(slot % TowardsNext, Left) : slot);

    /// <summary>What a step backwards tends to score. Where one is taken, each of its phrases gave it about one chance in four.</summary>
    public float UsualStepBack(float[] weights) =>
        IsLexicalised ? MathF.Log(0.25f) * (weights[DimensionOf(Left)] + weights[DimensionOf(TowardsNext + Left)]) : 0;

    public void GetLogProbabilities(int rule, Sentence sentence, Span<float> slots)
    {
        rule = rule >= 0 ? rule : sentence.Supplied[~rule].ReordersLike;
        if (rule >= 0)
            table.GetReordering(rule, slots);
        else if (_kind == Reordering.HierarchicalMslr)
            Prior.CopyTo(slots);
        else
            slots.Clear();
    }

    /// <summary>
    /// The slots that apply when a phrase follows another: the later one's, and the earlier one's. Hierarchical orientation
    /// (Galley and Manning 2008) is towards the largest block beside the phrase, which the coverage approximates (Cherry,
    /// Moore and Quirk 2012): translated words between the two belong to the earlier block, untranslated ones to the later.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Later, int Earlier) Orient(in Coverage before, int earlierStart, int earlierEnd, int start, int end)
    {
        if (start == earlierEnd)
            return (Monotone, TowardsNext + Monotone);
        if (end == earlierStart)
            return (Swap, TowardsNext + Swap);
        if (_kind != Reordering.HierarchicalMslr)
            return (Left, TowardsNext + Left);

        return start > earlierEnd
            ? (before.HasAll(earlierEnd, start) ? Monotone : Right, TowardsNext + (before.HasNone(earlierEnd, start) ? Monotone : Right))
            : (before.HasAll(end, earlierStart) ? Swap : Left, TowardsNext + (before.HasNone(end, earlierStart) ? Swap : Left));
    }

    /// <summary>Scores a complete sequence of phrases.</summary>
    public void Score(OptionList options, ReadOnlySpan<int> applied, ref Accumulator accumulator)
    {
        Span<float> earlier = stackalloc float[Slots];
        Span<float> later = stackalloc float[Slots];
        (Coverage coverage, int start, int end) = (default, 0, 0);
        foreach (int index in applied)
        {
            Option option = options[index];
            accumulator.Add(Index, -Math.Abs(option.Start - end));
            if (IsLexicalised)
            {
                (int laterSlot, int earlierSlot) = Orient(coverage, start, end, option.Start, option.End);
                GetLogProbabilities(option.Rule, options.Sentence, later);
                accumulator.Add(DimensionOf(laterSlot), later[laterSlot]);
                accumulator.Add(DimensionOf(earlierSlot), earlier[earlierSlot]);
                later.CopyTo(earlier);
            }

            (coverage, start, end) = (coverage.With(option.Start, option.End), option.Start, option.End);
        }

        if (ScoresSentenceEnd)
        {
            int slot = SlotAtSentenceEnd(end, options.Sentence.Length);
            accumulator.Add(DimensionOf(slot), earlier[slot]);
        }
    }

    private static Dimension Describe(string name) => new(name, name.EndsWith("monotone", StringComparison.Ordinal) ? 0.65f : 0.35f);
}
