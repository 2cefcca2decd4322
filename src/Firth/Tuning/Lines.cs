using System.Numerics;

namespace Firth.Tuning;

/// <summary>The optimisers' inner loop: finding the highest of many straight lines.</summary>
internal static class Lines
{
    /// <summary>The index of the first of the greatest values.</summary>
    public static int Highest(ReadOnlySpan<float> values) => Highest(values, values, 0);

    /// <summary>The first index at which intercept + slope * <paramref name="x"/> is greatest.</summary>
    public static int Highest(ReadOnlySpan<float> intercepts, ReadOnlySpan<float> slopes, float x)
    {
        var heights = new Vector<float>(float.NegativeInfinity);
        Vector<int> indices = Vector<int>.Zero;
        int next = 0;
        for (; next <= intercepts.Length - Vector<float>.Count; next += Vector<float>.Count)
        {
            Vector<float> height = Vector.Create(intercepts[next..]) + (Vector.Create(slopes[next..]) * x);
            indices = Vector.ConditionalSelect(Vector.GreaterThan(height, heights), Vector.CreateSequence(next, 1), indices);
            heights = Vector.MaxNative(height, heights);
        }

        (int best, float highest) = (0, float.NegativeInfinity);
        for (int lane = 0; lane < Vector<float>.Count; lane++)
        {
            if (heights[lane] > highest || (heights[lane] == highest && indices[lane] < best))
                (best, highest) = (indices[lane], heights[lane]);
        }

        for (; next < intercepts.Length; next++)
        {
            float height = intercepts[next] + (slopes[next] * x);
            if (height > highest)
                (best, highest) = (next, height);
        }

        return best;
    }
}
