using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Firth.Numerics;

/// <summary>Steps of a network that pass over each row once. A row's length is a multiple of <see cref="Panels.Granule"/>.</summary>
internal static class RowKernels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<float>> Vectors(this Span<float> row) => MemoryMarshal.Cast<float, Vector<float>>(row);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<float> sum, Span<float> row, float scale)
    {
        Span<Vector<float>> x = sum.Vectors(), y = row.Vectors();
        for (int lane = 0; lane < x.Length; lane++)
            x[lane] = Vector.MultiplyAddEstimate(y[lane], new(scale), x[lane]);
    }

    public static void AddRows(Span<float> sum, Matrix rows)
    {
        for (int row = 0; row < rows.Rows; row++)
            AddScaled(sum, rows[row], 1);
    }

    /// <summary>
    /// e^x for x ≤ 0, to within three parts in a million. It is never a subnormal number, which would be slow to work with.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Exp(Vector<float> x)
    {
        // 2^(n + r) with |r| ≤ 1/2. Adding 1.5 · 2^23 rounds to n, and leaves it in the low bits.
        Vector<float> power = Vector.MaxNative(x, new(-40f)) * 1.44269504f, rounded = power + new Vector<float>(12582912f);
        Vector<float> r = power - (rounded - new Vector<float>(12582912f));
        Vector<float> series = Vector.MultiplyAddEstimate(r, new(0.00133336f), new(0.00967077f));
        series = Vector.MultiplyAddEstimate(series, r, new(0.05550411f));
        series = Vector.MultiplyAddEstimate(series, r, new(0.24022235f));
        series = Vector.MultiplyAddEstimate(series, r, new(0.69314718f));
        series = Vector.MultiplyAddEstimate(series, r, Vector<float>.One);
        return Vector.AsVectorSingle(Vector.AsVectorInt32(series) + (Vector.AsVectorInt32(rounded) << 23));
    }

    /// <summary>The logarithm of the sum of the scores' exponentials.</summary>
    public static float LogSumExp(Span<float> scores)
    {
        (float most, Vector<float> sum) = (Max(scores), default);
        foreach (Vector<float> score in scores.Vectors())
            sum += Exp(score - new Vector<float>(most));
        return most + MathF.Log(Vector.Sum(sum));
    }

    /// <summary>
    /// Replaces scores by the gradient of their cross-entropy with a target that gives <paramref name="smoothing"/> to all classes alike.
    /// Returns the right class's log probability.
    /// </summary>
    public static float CrossEntropy(Span<float> scores, int right, float smoothing)
    {
        (float most, float score, Vector<float> sum) = (Max(scores), scores[right], default);
        foreach (ref Vector<float> value in scores.Vectors())
            sum += value = Exp(value - new Vector<float>(most));

        Vector<float> scale = new(1 / Vector.Sum(sum)), floor = new(-smoothing / scores.Length);
        foreach (ref Vector<float> value in scores.Vectors())
            value = Vector.MultiplyAddEstimate(value, scale, floor);
        scores[right] -= 1 - smoothing;
        return score - most - MathF.Log(Vector.Sum(sum));
    }

    private static float Max(Span<float> values)
    {
        var lanes = new Vector<float>(float.MinValue);
        foreach (Vector<float> value in values.Vectors())
            lanes = Vector.MaxNative(lanes, value);
        float most = lanes[0];
        for (int lane = 1; lane < Vector<float>.Count; lane++)
            most = float.MaxNative(most, lanes[lane]);
        return most;
    }
}
