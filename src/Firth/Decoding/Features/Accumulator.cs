using System.Runtime.CompilerServices;

namespace Firth.Decoding.Features;

/// <summary>
/// Where features write. In search it keeps only the weighted sum; when a derivation is replayed it is given a vector to
/// fill as well, so the same code computes both and they cannot disagree.
/// </summary>
internal struct Accumulator(float[] weights, float[]? values = null)
{
    public float Total { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int dimension, float value)
    {
        Total += weights[dimension] * value;
        if (values is not null)
            values[dimension] += value;
    }
}
