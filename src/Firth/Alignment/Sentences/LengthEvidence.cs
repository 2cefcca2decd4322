namespace Firth.Alignment.Sentences;

/// <summary>
/// How much likelier two lengths are in a translation than in unrelated text. The variance of a translation's length grows with the
/// length (Gale and Church 1993), so square roots are compared, whose variance does not. Their difference has Laplace's long tails.
/// </summary>
internal sealed class LengthEvidence
{
    /// <summary>Estimates start as if from so many groups with the usual values below.</summary>
    private const int PriorGroups = 5;

    private const double UsualLength = 100;
    private const double UsualDifference = 0.7;
    private const double UsualDeviation = 2;

    private readonly Run[] _source;
    private readonly Run[] _target;
    private readonly float _spread;
    private readonly float _peak;

    /// <param name="text">The sentences.</param>
    /// <param name="groups">Groups with both sides, which tell the languages' ratio and how closely it is kept.</param>
    public LengthEvidence(Bitext text, IReadOnlyList<Group> groups)
    {
        (double sourceMean, double targetMean) = (MeanLength(text.Source), MeanLength(text.Target));
        double sources = groups.Sum(group => text.Source.Characters(group.Source, group.Shape.Sources)) + (PriorGroups * sourceMean);
        double targets = groups.Sum(group => text.Target.Characters(group.Target, group.Shape.Targets)) + (PriorGroups * targetMean);

        // Both are measured in the letters of the wordier language, whose spread is much the same for any.
        (_source, _target) = (Measure(text.Source, Math.Max(1, targets / sources)), Measure(text.Target, Math.Max(1, sources / targets)));
        double differences = groups.Sum(group => Math.Abs(
            RunOf(_source, group.Source + group.Shape.Sources, group.Shape.Sources).Root
            - RunOf(_target, group.Target + group.Shape.Targets, group.Shape.Targets).Root));
        _spread = (float)((differences + (PriorGroups * UsualDifference)) / (groups.Count + PriorGroups));
        _peak = -MathF.Log(2 * _spread);

        static double MeanLength(Side side) => (side.Characters(0, side.Count) + UsualLength) / (side.Count + 1);
    }

    /// <summary>The evidence for a group that ends before these sentences.</summary>
    public float Of(int sourceEnd, int targetEnd, Shape shape)
    {
        (Run source, Run target) = (RunOf(_source, sourceEnd, shape.Sources), RunOf(_target, targetEnd, shape.Targets));
        return _peak - (Math.Abs(source.Root - target.Root) / _spread) - ((source.LogDensity + target.LogDensity) / 2);
    }

    private static Run RunOf(Run[] runs, int end, int count) => runs[(end * Shape.Longest) + count - 1];

    private static Run[] Measure(Side side, double scale)
    {
        var runs = new Run[(side.Count + 1) * Shape.Longest];
        for (int count = 1; count <= Math.Min(Shape.Longest, side.Count); count++)
        {
            double[] roots = new double[side.Count - count + 1];
            for (int first = 0; first < roots.Length; first++)
                roots[first] = Math.Sqrt(scale * side.Characters(first, count));
            double mean = roots.Average();
            double spread = (roots.Sum(root => Math.Abs(root - mean)) + (PriorGroups * UsualDeviation)) / (roots.Length + PriorGroups);

            // Where all lengths are alike, as in verse, they must say nothing, and not speak against every group.
            spread = Math.Max(spread, UsualDifference);
            foreach ((int first, double root) in roots.Index())
            {
                double logDensity = -Math.Log(2 * spread) - (Math.Abs(root - mean) / spread);
                runs[((first + count) * Shape.Longest) + count - 1] = new((float)root, (float)logDensity);
            }
        }

        return runs;
    }

    /// <summary>The root of the length of some sentences, and how usual that is for so many.</summary>
    private readonly record struct Run(float Root, float LogDensity);
}
