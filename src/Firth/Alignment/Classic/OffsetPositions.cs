using Firth.Storage;

namespace Firth.Alignment.Classic;

/// <summary>
/// IBM Model 2, with a weight for each offset from the diagonal (Och and Ney 2003) in place of the original table for each
/// pair of lengths, which few corpora can fill. The first weight is the chance of no producer.
/// </summary>
internal sealed class OffsetPositions(FlatArray<float> weights) : IndependentPositions
{
    private const int Reach = 50, Count = (2 * Reach) + 2;

    public static float[] Initial => [0.1f, .. Enumerable.Repeat(1f, Count - 1)];

    public override FlatArray<float> Parameters => weights;

    // The posterior mass of each weight, and then its prior mass.
    public override int StatisticCount => 2 * Count;

    public override void Prior(int position, int length, Span<float> prior)
    {
        for (int producer = 0; producer < prior.Length; producer++)
            prior[producer] = weights[Slot(producer, prior.Length - 1, position, length)];
        Share(prior[1..], 1 - weights[0]);
    }

    // Scaling by observed over expected mass allows for the offsets that a short sentence does not have.
    public override PositionModel Reestimate(ReadOnlySpan<float> statistics)
    {
        float[] next = new float[Count];
        float words = 2;
        for (int slot = 0; slot < Count; slot++)
        {
            next[slot] = weights[slot] * (statistics[slot] + 1) / (statistics[Count + slot] + 1);
            words += statistics[slot];
        }

        next[0] = (statistics[0] + 1) / words;
        return new OffsetPositions(next);
    }

    protected override void Gather(
        int position, int length, ReadOnlySpan<float> prior, ReadOnlySpan<float> posterior, Span<float> statistics)
    {
        for (int producer = 0; producer < prior.Length; producer++)
        {
            int slot = Slot(producer, prior.Length - 1, position, length);
            statistics[slot] += posterior[producer];
            statistics[Count + slot] += prior[producer];
        }
    }

    private static int Slot(int producer, int producers, int position, int length) =>
        producer == 0 ? 0 : 1 + Reach + Math.Clamp(producer - 1 - (((2 * position) - 1) * producers / (2 * length)), -Reach, Reach);
}
