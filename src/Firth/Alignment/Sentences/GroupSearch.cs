using System.Runtime.CompilerServices;

namespace Firth.Alignment.Sentences;

/// <summary>
/// Groups one document's sentences. Forward-backward over the band gives each possible group its probability, and the result is the
/// path with the most groups that are expected to be right. A gap costs much to open and little to extend, so a missing passage is one
/// event. Where both sides have a gap, the source's comes first, so that each grouping has one path.
/// </summary>
internal sealed class GroupSearch
{
    /// <summary>Log probabilities this far below another add nothing to it.</summary>
    private const double Negligible = 12;

    private const double Never = double.NegativeInfinity;

    /// <summary>What each group takes from a path's gain, so that many doubtful groups do not beat one likely one.</summary>
    private const float GroupCost = 0.3f;

    private static readonly double Open = Math.Log(0.01), Extend = Math.Log(0.7), Close = Math.Log(1 - 0.7);

    private readonly Stretch _document;
    private readonly Band _band;
    private readonly GroupScorer _scorer;

    // Of the paths up to each cell, and from it, by how the last group up to it ends.
    private readonly States[] _forward;
    private readonly States[] _backward;

    // The forward sum with the cost of going on with a pair, which every shape needs.
    private readonly double[] _beforePair;
    private readonly double _total;

    private GroupSearch(Stretch document, Band band, GroupScorer scorer, CancellationToken cancellation)
    {
        (_document, _band, _scorer, _forward, _backward) = (document, band, scorer, new States[band.Cells], new States[band.Cells]);
        _beforePair = new double[band.Cells];
        Array.Fill(_backward, new(Never, Never, Never));
        for (int row = 0; row < band.Rows; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int column = band.First(row); column <= band.Last(row); column++)
            {
                States here = _forward[band[row, column]] = row + column == 0 ? new(0, Never, Never) : Arrive(row, column);
                _beforePair[band[row, column]] = Sum(here.Paired, Close + Sum(here.SourceGap, here.TargetGap));
            }
        }

        (_total, _backward[^1]) = (Sum(_forward[^1].Paired, Sum(_forward[^1].SourceGap, _forward[^1].TargetGap)), new(0, 0, 0));
    }

    public static Group[] Run(Stretch document, Band band, GroupScorer scorer, CancellationToken cancellation) =>
        new GroupSearch(document, band, scorer, cancellation).Choose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(double first, double second)
    {
        (double high, double low) = first > second ? (first, second) : (second, first);
        return low > high - Negligible ? high + MathF.Log(1 + MathF.Exp((float)(low - high))) : high;
    }

    private static double BeforeSourceGap(in States from) => Sum(from.Paired + Open, from.SourceGap + Extend);

    private static double BeforeTargetGap(in States from) => Sum(Sum(from.Paired, from.SourceGap) + Open, from.TargetGap + Extend);

    private States Arrive(int row, int column)
    {
        double paired = Never;
        for (int kind = 0; kind < Shape.Paired.Length; kind++)
        {
            if (_band[row - Shape.Paired[kind].Sources, column - Shape.Paired[kind].Targets] is >= 0 and int start)
                paired = Sum(paired, _beforePair[start] + _scorer.Paired(row, column, kind));
        }

        return new(
            paired,
            _band[row - 1, column] is >= 0 and int above ? BeforeSourceGap(_forward[above]) + _scorer.UnpairedSource(row - 1) : Never,
            _band[row, column - 1] is >= 0 and int left ? BeforeTargetGap(_forward[left]) + _scorer.UnpairedTarget(column - 1) : Never);
    }

    /// <summary>Goes backwards, and gives each group that is not negligible, after all those that may follow it.</summary>
    private List<Group> Possible()
    {
        List<Group> groups = [];
        for (int row = _band.Rows - 1; row >= 0; row--)
        {
            for (int column = _band.Last(row); column >= _band.First(row); column--)
            {
                (States before, States after) = (_forward[_band[row, column]], _backward[_band[row, column]]);
                for (int kind = 0; kind < Shape.Paired.Length && Matters(before.Paired + after.Paired); kind++)
                {
                    Shape shape = Shape.Paired[kind];
                    if (_band[row - shape.Sources, column - shape.Targets] is not (>= 0 and int start))
                        continue;
                    double rest = _scorer.Paired(row, column, kind) + after.Paired;
                    Leave(start, new(rest, rest + Close, rest + Close), shape, _beforePair[start] + rest);
                }

                if (Matters(before.SourceGap + after.SourceGap))
                {
                    double rest = _scorer.UnpairedSource(row - 1) + after.SourceGap, whole = before.SourceGap + after.SourceGap;
                    Leave(_band[row - 1, column], new(rest + Open, rest + Extend, Never), new(1, 0), whole);
                }

                if (Matters(before.TargetGap + after.TargetGap))
                {
                    double rest = _scorer.UnpairedTarget(column - 1) + after.TargetGap, whole = before.TargetGap + after.TargetGap;
                    Leave(_band[row, column - 1], new(rest + Open, rest + Open, rest + Extend), new(0, 1), whole);
                }

                void Leave(int start, States rest, Shape shape, double score)
                {
                    if (!Matters(score))
                        return;
                    ref States sum = ref _backward[start];
                    sum = new(Sum(sum.Paired, rest.Paired), Sum(sum.SourceGap, rest.SourceGap), Sum(sum.TargetGap, rest.TargetGap));
                    groups.Add(new(row - shape.Sources, column - shape.Targets, shape, (float)Math.Exp(score - _total)));
                }
            }
        }

        return groups;
    }

    private bool Matters(double score) => score > _total - (2 * Negligible);

    private Group[] Choose()
    {
        // A sentence that is left out is the same group wherever among the other side's it falls.
        List<Group> possible = Possible();
        float[] sourceLeftOut = new float[_document.Sources], targetLeftOut = new float[_document.Targets];
        foreach (Group gap in possible.Where(group => !group.Shape.IsPaired))
            (gap.Shape.Sources > 0 ? ref sourceLeftOut[gap.Source] : ref targetLeftOut[gap.Target]) += gap.Confidence;

        Dictionary<(int Row, int Column), (double Gain, Group First)> best = new() { [(_document.Sources, _document.Targets)] = default };
        foreach (Group group in possible)
        {
            if (!best.TryGetValue((group.Source + group.Shape.Sources, group.Target + group.Shape.Targets), out (double Gain, Group) rest))
                continue;
            float chance = group.Shape.IsPaired ? group.Confidence
                : group.Shape.Sources > 0 ? sourceLeftOut[group.Source] : targetLeftOut[group.Target];
            double gain = rest.Gain + chance - GroupCost;
            if (!best.TryGetValue((group.Source, group.Target), out (double Gain, Group) rival) || gain > rival.Gain)
                best[(group.Source, group.Target)] = (gain, group with { Confidence = Math.Min(chance, 1) });
        }

        List<Group> path = [];
        for ((int row, int column) = (0, 0); row < _document.Sources || column < _document.Targets;)
        {
            Group group = best[(row, column)].First;
            path.Add(group with { Source = _document.Source + row, Target = _document.Target + column });
            (row, column) = (row + group.Shape.Sources, column + group.Shape.Targets);
        }

        return [.. path];
    }

    private readonly record struct States(double Paired, double SourceGap, double TargetGap);
}
