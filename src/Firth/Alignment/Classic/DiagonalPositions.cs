using Firth.Storage;

namespace Firth.Alignment.Classic;

/// <summary>The model of Dyer, Chahuneau and Smith (2013): a producer's chance decays with its distance from the diagonal.</summary>
internal sealed class DiagonalPositions(float tension) : IndependentPositions
{
    public const float InitialTension = 4;

    // Left free, the tension feeds on its own links until nothing can leave the diagonal.
    private const float MostTension = 14;
    private const float NoProducer = 0.08f;

    public override FlatArray<float> Parameters => new([tension]);

    // The distance that the prior expects less that of the posterior, and the prior's variance.
    public override int StatisticCount => 2;

    public override void Prior(int position, int length, Span<float> prior)
    {
        for (int producer = 1; producer < prior.Length; producer++)
            prior[producer] = MathF.Exp(-tension * Distance(producer, prior.Length - 1, position, length));
        prior[0] = NoProducer;
        Share(prior[1..], 1 - NoProducer);
    }

    // One step of Newton's method on the expected log-likelihood.
    public override PositionModel Reestimate(ReadOnlySpan<float> statistics) =>
        new DiagonalPositions(Math.Clamp(tension + (statistics[0] / (statistics[1] + 1)), 0.1f, MostTension));

    protected override void Gather(
        int position, int length, ReadOnlySpan<float> prior, ReadOnlySpan<float> posterior, Span<float> statistics)
    {
        float mean = 0, square = 0, observed = 0, linked = 1 - posterior[0];
        for (int producer = 1; producer < prior.Length; producer++)
        {
            float distance = Distance(producer, prior.Length - 1, position, length), share = prior[producer] / (1 - NoProducer);
            mean += share * distance;
            square += share * distance * distance;
            observed += posterior[producer] * distance;
        }

        statistics[0] += (linked * mean) - observed;
        statistics[1] += linked * (square - (mean * mean));
    }

    private static float Distance(int producer, int producers, int position, int length) =>
        Math.Abs(((producer - 0.5f) / producers) - ((position - 0.5f) / length));
}
