using System.Numerics.Tensors;

namespace Firth.Tuning;

/// <summary>
/// The units in which the optimisers move. A log probability differs by several points between two candidates and an indicator by
/// at most one, so each feature is measured by its spread within a list. Tuning then doesn't depend on how features are scaled.
/// </summary>
internal sealed class FeatureSpace
{
    private readonly float[] _spreads;

    public FeatureSpace(CandidatePool pool, IReadOnlyCollection<int> fixedFeatures)
    {
        _spreads = Spreads(pool);
        Free = [.. Enumerable.Range(0, pool.Width).Where(feature => _spreads[feature] > 0 && !fixedFeatures.Contains(feature))];
    }

    /// <summary>The features whose weights may move: those that aren't fixed, and that tell some two candidates apart.</summary>
    public int[] Free { get; }

    /// <summary>The change of weight that moves scores apart by about one.</summary>
    public float Unit(int feature) => 1 / _spreads[feature];

    /// <summary>The length of the free weights in units, or 1 if they are all zero.</summary>
    public float Norm(float[] weights)
    {
        double squares = Free.Sum(feature => Math.Pow(weights[feature] * _spreads[feature], 2));
        return squares > 0 ? (float)Math.Sqrt(squares) : 1;
    }

    /// <summary>A copy with the free weights multiplied so as to have the given <see cref="Norm"/>.</summary>
    public float[] WithNorm(float[] weights, float norm)
    {
        float factor = norm / Norm(weights);
        float[] scaled = [.. weights];
        foreach (int feature in Free)
            scaled[feature] *= factor;
        return scaled;
    }

    // Lists in which a feature is constant are left out of its average: else a rare feature would get a huge unit.
    private static float[] Spreads(CandidatePool pool)
    {
        // Sums that were added up in different orders differ by about this much.
        const float RoundingNoise = 1e-4f;

        double[] variances = new double[pool.Width];
        int[] lists = new int[pool.Width];
        foreach (CandidateList list in pool.Lists)
        {
            for (int feature = 0; feature < pool.Width; feature++)
            {
                ReadOnlySpan<float> values = list.Column(feature);
                float mean = TensorPrimitives.Sum(values) / list.Count;
                float variance = (TensorPrimitives.SumOfSquares(values) / list.Count) - (mean * mean);
                if (variance > RoundingNoise * RoundingNoise)
                    (variances[feature], lists[feature]) = (variances[feature] + variance, lists[feature] + 1);
            }
        }

        return [.. variances.Zip(lists, (sum, count) => count == 0 ? 0 : (float)Math.Sqrt(sum / count))];
    }
}
