namespace Firth.Alignment.Sentences;

/// <summary>
/// What a sentence's ending, and the start of the next, say of its role: joined to the next, last of its group, or left out. It is
/// log p(role | both) / p(role), from the groups so far. A blank line is joined to nothing.
/// </summary>
internal sealed class Roles
{
    private const int PriorSentences = 10;

    private readonly Side _side;
    private readonly int[,] _counts = new int[2 * Side.Endings, 3];
    private readonly int[] _ofKind = new int[2 * Side.Endings];
    private readonly int[] _ofRole = [1, 1, 1];
    private readonly float[] _ofRun;
    private readonly float[] _unpaired;

    public Roles(Side side, IEnumerable<(int First, int Count, bool IsPaired)> runs)
    {
        (_side, _ofRun, _unpaired) = (side, new float[(side.Count + 1) * Shape.Longest], new float[side.Count]);
        foreach ((int first, int count, bool isPaired) in runs)
        {
            for (int sentence = first; sentence < first + count; sentence++)
                Count(sentence, !isPaired ? Role.Unpaired : sentence == first + count - 1 ? Role.Last : Role.Joined);
        }

        for (int last = 0; last < side.Count; last++)
        {
            _unpaired[last] = Evidence(last, Role.Unpaired);
            Span<float> runsToHere = _ofRun.AsSpan((last + 1) * Shape.Longest, Shape.Longest);
            runsToHere[0] = Evidence(last, Role.Last);
            for (int back = 1; back < Shape.Longest && back <= last; back++)
            {
                runsToHere[back] = side.IsBlank(last) || side.IsBlank(last - back)
                    ? float.NegativeInfinity
                    : runsToHere[back - 1] + Evidence(last - back, Role.Joined);
            }
        }
    }

    private enum Role
    {
        Joined,
        Last,
        Unpaired,
    }

    /// <summary>The evidence that the sentences before <paramref name="end"/> are one side of a group.</summary>
    public float OfRun(int end, int count) => _ofRun[(end * Shape.Longest) + count - 1];

    public float OfUnpaired(int sentence) => _unpaired[sentence];

    private int KindOf(int sentence) =>
        (2 * (int)_side.EndingOf[sentence]) + (sentence + 1 < _side.Count && _side.StartsSmall[sentence + 1] ? 1 : 0);

    private void Count(int sentence, Role role)
    {
        _counts[KindOf(sentence), (int)role]++;
        _ofKind[KindOf(sentence)]++;
        _ofRole[(int)role]++;
    }

    private float Evidence(int sentence, Role role)
    {
        float share = (float)_ofRole[(int)role] / _ofRole.Sum();
        return MathF.Log(((_counts[KindOf(sentence), (int)role] / share) + PriorSentences) / (_ofKind[KindOf(sentence)] + PriorSentences));
    }
}
