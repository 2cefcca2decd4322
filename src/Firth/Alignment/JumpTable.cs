using Firth.Storage;

namespace Firth.Alignment;

/// <summary>
/// How far a hidden Markov model moves between one word's link and the next one's, for each of several contexts. Near jumps
/// have a weight each; the far ones on either side share one, which falls off with the square of the distance.
/// </summary>
internal sealed class JumpTable
{
    /// <summary>A context's weights or counts are for the jumps from -Reach to Reach - 1. The ends hold all beyond.</summary>
    public const int Reach = 16;
    public const int Width = 2 * Reach;

    /// <summary>Where a kernel has the jump of 0. It leaves room for whole blocks of vectors on both sides.</summary>
    public const int Centre = AlignmentModel.LongestSentence + 64;

    private const int KernelLength = 2 * Centre;

    /// <summary>How many jumps' worth of trust a context puts in the distribution of all contexts.</summary>
    private const float Smoothing = 30;

    /// <summary>The share that is spread evenly, so that word order never overrules clear evidence from the words.</summary>
    private const float Flat = 0.07f;

    private readonly float[] _ahead, _back, _atMost;

    public JumpTable(FlatArray<float> weights)
    {
        Weights = weights;
        int contexts = weights.Length / Width, size = contexts * KernelLength;
        (_ahead, _back, _atMost) = (new float[size], new float[size], new float[size]);
        for (int context = 0; context < contexts; context++)
        {
            int centre = (context * KernelLength) + Centre;
            float sum = 0;
            for (int jump = 1 - Centre; jump < Centre; jump++)
            {
                sum += _ahead[centre + jump] = _back[centre - jump] = Weight(weights.Slice(context * Width, Width), jump);
                _atMost[centre - jump] = sum;
            }
        }
    }

    /// <summary><see cref="Width"/> for each context.</summary>
    public FlatArray<float> Weights { get; }

    /// <summary>A mild liking for short jumps forward, to start from.</summary>
    public static JumpTable Initial(int contexts)
    {
        float[] weights = [.. Enumerable.Range(-Reach, Width).Select(jump => 1f / (1 + Math.Abs(jump - 1)))];
        weights[0] *= Reach / 2;
        weights[^1] *= Reach / 2;
        float sum = weights.Sum();
        return new(Enumerable.Range(0, contexts * Width).Select(index => weights[index % Width] / sum).ToArray());
    }

    /// <summary>A table that prefers no order of words.</summary>
    public static JumpTable Orderless(int contexts) => new(Enumerable.Repeat(1f / Width, contexts * Width).ToArray());

    /// <summary>Each context's relative frequencies, smoothed towards those of all contexts together.</summary>
    public static JumpTable Estimate(ReadOnlySpan<float> counts)
    {
        // A few pairs are too few to learn word order from, so the counts start with some jumps to the next word.
        float[] shared = [.. Enumerable.Range(-Reach, Width).Select(jump => Smoothing / MathF.Pow(1 + Math.Abs(jump - 1), 2))];
        for (int index = 0; index < counts.Length; index++)
            shared[index % Width] += counts[index];
        float sharedTotal = shared.Sum();

        float[] weights = new float[counts.Length];
        for (int start = 0; start < counts.Length; start += Width)
        {
            float total = Smoothing;
            foreach (float count in counts.Slice(start, Width))
                total += count;
            for (int jump = 0; jump < Width; jump++)
            {
                float smoothed = (counts[start + jump] + (Smoothing * shared[jump] / sharedTotal)) / total;
                weights[start + jump] = (Flat / Width) + ((1 - Flat) * smoothed);
            }
        }

        return new(weights);
    }

    /// <summary>The weight of jump d, at <see cref="Centre"/> + d.</summary>
    public ReadOnlySpan<float> Ahead(int context) => _ahead.AsSpan(context * KernelLength, KernelLength);

    /// <summary>The weight of jump d, at <see cref="Centre"/> - d.</summary>
    public ReadOnlySpan<float> Back(int context) => _back.AsSpan(context * KernelLength, KernelLength);

    /// <summary>The total weight of the jumps up to d, at <see cref="Centre"/> - d.</summary>
    public ReadOnlySpan<float> AtMost(int context) => _atMost.AsSpan(context * KernelLength, KernelLength);

    private static float Weight(ReadOnlySpan<float> weights, int jump)
    {
        // From r on, r / (d (d + 1)) sums to 1.
        float distance = Math.Abs(jump);
        return jump <= -Reach ? weights[0] * Reach / (distance * (distance + 1))
            : jump >= Reach - 1 ? weights[^1] * (Reach - 1) / (distance * (distance + 1))
            : weights[Reach + jump];
    }
}
