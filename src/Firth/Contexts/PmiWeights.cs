namespace Firth.Contexts;

/// <summary>
/// Positive pointwise mutual information, max(0, ln(P(c | r) / P(c))). A smoothing below 1 is the power to which context
/// counts are raised in P(c), which takes some weight from rare contexts.
/// </summary>
internal sealed class PmiWeights
{
    private readonly float[] _inverseShares;

    public PmiWeights(double[] contextCounts, double smoothing)
    {
        double[] smoothed = Array.ConvertAll(contextCounts, count => count == 0 ? 0 : Math.Pow(count, smoothing));
        double total = smoothed.Sum();
        _inverseShares = Array.ConvertAll(smoothed, count => count == 0 ? 0 : (float)(total / count));
    }

    /// <summary>Turns one row's counts into weights where they stand, and returns those that are positive.</summary>
    public Span<Weighted> Apply(Span<Weighted> counts)
    {
        float total = counts.Sum();
        int kept = 0;
        foreach ((int context, float count) in counts)
        {
            float ratio = count * _inverseShares[context] / total;
            if (ratio > 1)
                counts[kept++] = new(context, MathF.Log(ratio));
        }

        return counts[..kept];
    }
}
