using System.Numerics;
using System.Runtime.CompilerServices;

namespace Firth.Numerics;

/// <summary>
/// Dropout (Srivastava and others 2014) whose mask is a hash of each value's place. It needs no memory, is the same forwards and
/// backwards, and does not depend on the width of the registers.
/// </summary>
internal readonly struct DropoutMask(float rate, uint seed)
{
    private readonly Vector<int> _threshold = new((int)(int.MinValue + (double)rate * uint.MaxValue));
    private readonly Vector<float> _scale = new(1 / (1 - rate));

    /// <summary>result = addend + masked values. Any two of the three may be the same.</summary>
    public void Add(Matrix addend, Matrix values, Matrix result)
    {
        Span<Vector<float>> a = addend.Values.Vectors(), x = values.Values.Vectors(), y = result.Values.Vectors();
        for (int lane = 0; lane < y.Length; lane++)
            y[lane] = Vector.MultiplyAddEstimate(x[lane], Factors(lane), a[lane]);
    }

    public void Apply(Matrix values, Matrix result)
    {
        Span<Vector<float>> x = values.Values.Vectors(), y = result.Values.Vectors();
        for (int lane = 0; lane < y.Length; lane++)
            y[lane] = x[lane] * Factors(lane);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> Factors(int lane)
    {
        if (rate == 0)
            return Vector<float>.One;
        Vector<uint> bits = (Vector<uint>.Indices + new Vector<uint>(seed + (uint)(lane * Vector<uint>.Count))) * 0x9E3779B1u;
        bits = (bits ^ (bits >> 16)) * 0x85EBCA6Bu;
        bits = (bits ^ (bits >> 13)) * 0xC2B2AE35u;
        return Vector.AsVectorSingle(Vector.GreaterThan(Vector.AsVectorInt32(bits), _threshold)) & _scale;
    }
}
