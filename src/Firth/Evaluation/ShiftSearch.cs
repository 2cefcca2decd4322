namespace Firth.Evaluation;

/// <summary>
/// Counts TER's edits. Edit distance with moves is NP-complete, so TER is defined by a greedy search: make the move that lowers the
/// plain edit distance most, until none does. The limits and the order among equal moves are those of sacreBLEU's scores.
/// </summary>
internal sealed class ShiftSearch
{
    private const int LongestPhrase = 10;
    private const int FarthestMatch = 50;
    private const int MostTrials = 1000;

    private readonly int[] _words;
    private readonly int[] _reference;
    private readonly EditTable _table;

    private ShiftSearch(int[] words, int[] reference) =>
        (_words, _reference, _table) = ([.. words], reference, new(words.Length, reference));

    public static int CountEdits(int[] words, int[] reference) =>
        words is [] || reference is [] ? words.Length + reference.Length : new ShiftSearch(words, reference).Run();

    private int Run()
    {
        int[] trial = new int[_words.Length];
        for (int moves = 0, trialsLeft = MostTrials; ; moves++)
        {
            int distance = _table.Fill(_words);
            Shift[] shifts = [.. Shifts(_table.Align(_words)).Take(trialsLeft)];
            trialsLeft -= shifts.Length;
            if (shifts is [] || trialsLeft == 0)
                return moves + distance;

            Shift best = shifts.MinBy(shift => (DistanceAfter(shift, trial), -shift.Length, shift.Start, shift.Gap));
            if (DistanceAfter(best, trial) >= distance)
                return moves + distance;
            trial.CopyTo(_words, 0);
        }
    }

    // A phrase may move if the reference holds it and there is an error at both places. It may land after the word that is aligned
    // with the reference's previous word, or with any of its own.
    private IEnumerable<Shift> Shifts(EditTable.Alignment alignment)
    {
        foreach ((int start, int match, int length) in SharedPhrases())
        {
            bool overlaps = alignment.Gaps[match + 1] > start && alignment.Gaps[match + 1] <= start + length;
            bool mends = alignment.Wrong.AsSpan(start, length).Contains(true) && alignment.Missed.AsSpan(match, length).Contains(true);
            if (overlaps || !mends)
                continue;
            foreach (int gap in alignment.Gaps.Skip(match).Take(length + 1).Distinct())
                yield return new(start, length, gap);
        }
    }

    private IEnumerable<(int Start, int Match, int Length)> SharedPhrases()
    {
        for (int start = 0; start < _words.Length; start++)
        {
            int last = Math.Min(_reference.Length - 1, start + FarthestMatch);
            for (int match = Math.Max(0, start - FarthestMatch); match <= last; match++)
            {
                int shared = _words.AsSpan(start).CommonPrefixLength(_reference.AsSpan(match));
                for (int length = 1; length <= Math.Min(shared, LongestPhrase); length++)
                    yield return (start, match, length);
            }
        }
    }

    // Leaves the shifted words in the trial.
    private int DistanceAfter(Shift shift, int[] trial)
    {
        (int start, int length, int gap) = shift;
        int destination = gap > start + length ? gap - length : Math.Min(gap, _words.Length - length);
        _words.CopyTo(trial, 0);
        if (destination < start)
            Array.Copy(_words, destination, trial, destination + length, start - destination);
        else
            Array.Copy(_words, start + length, trial, start, destination - start);
        Array.Copy(_words, start, trial, destination, length);
        return _table.DistanceOf(trial, unchanged: Math.Min(start, destination));
    }

    // Gap 0 lies before the first word.
    private readonly record struct Shift(int Start, int Length, int Gap);
}
