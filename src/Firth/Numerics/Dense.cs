using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Firth.Numerics;

/// <summary>Arithmetic on the network's rows, which are so short that a general routine would spend its time setting up.</summary>
internal static class Dense
{
    /// <summary>Every row's length is a multiple of this.</summary>
    public const int Block = 64;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Dot(ReadOnlySpan<float> left, ReadOnlySpan<float> right)
    {
        ReadOnlySpan<Quad> x = MemoryMarshal.Cast<float, Quad>(left), y = MemoryMarshal.Cast<float, Quad>(right);
        Vector512<float> even = default, odd = default;
        for (int block = 0; block < x.Length; block++)
        {
            ref readonly Quad a = ref x[block], b = ref y[block];
            even = Vector512.MultiplyAddEstimate(a[0], b[0], Vector512.MultiplyAddEstimate(a[2], b[2], even));
            odd = Vector512.MultiplyAddEstimate(a[1], b[1], Vector512.MultiplyAddEstimate(a[3], b[3], odd));
        }

        return Vector512.Sum(even + odd);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<float> sum, ReadOnlySpan<float> row, float scale)
    {
        Span<Quad> x = MemoryMarshal.Cast<float, Quad>(sum);
        ReadOnlySpan<Quad> y = MemoryMarshal.Cast<float, Quad>(row);
        var factor = Vector512.Create(scale);
        for (int block = 0; block < x.Length; block++)
        {
            ref Quad a = ref x[block];
            ref readonly Quad b = ref y[block];
            a[0] = Vector512.MultiplyAddEstimate(b[0], factor, a[0]);
            a[1] = Vector512.MultiplyAddEstimate(b[1], factor, a[1]);
            a[2] = Vector512.MultiplyAddEstimate(b[2], factor, a[2]);
            a[3] = Vector512.MultiplyAddEstimate(b[3], factor, a[3]);
        }
    }

    /// <summary>Zeroes each value whose gate is not positive: the rectifier when both are the same, and its derivative.</summary>
    public static void Gate(Span<float> values, ReadOnlySpan<float> gates)
    {
        Span<Vector512<float>> x = MemoryMarshal.Cast<float, Vector512<float>>(values);
        ReadOnlySpan<Vector512<float>> y = MemoryMarshal.Cast<float, Vector512<float>>(gates);
        for (int lane = 0; lane < x.Length; lane++)
            x[lane] &= Vector512.GreaterThan(y[lane], Vector512<float>.Zero);
    }

    /// <summary>Turns scores into probabilities.</summary>
    public static void Softmax(Span<float> scores)
    {
        // The floor keeps every probability a normal number with a finite logarithm.
        TensorPrimitives.Subtract(scores, TensorPrimitives.Max<float>(scores), scores);
        TensorPrimitives.Max(scores, -30f, scores);
        TensorPrimitives.Exp(scores, scores);
        TensorPrimitives.Multiply(scores, 1 / TensorPrimitives.Sum<float>(scores), scores);
    }

    [InlineArray(4)]
    private struct Quad
    {
        private Vector512<float> _first;
    }
}
