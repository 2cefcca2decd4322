using System.Runtime.CompilerServices;
using Quarter = System.Runtime.Intrinsics.Vector256<float>;
using V = System.Runtime.Intrinsics.Vector256;

namespace Firth.Numerics;

/// <summary>
/// Products of a vector with only some rows of a matrix: those that a query may see, or those of the units that fired. A weight belongs
/// to each place in the list.
/// </summary>
internal static unsafe class ListedRows
{
    /// <summary>The rows' length must be a multiple of this.</summary>
    public const int StripWidth = 32;

    /// <summary>The dot product of a vector with each listed row.</summary>
    public static void Compare(float* vector, Matrix rows, ReadOnlySpan<int> listed, float* products)
    {
        if (rows.Columns == StripWidth)
        {
            var own = Strip.Load(vector);
            for (int place = 0; place < listed.Length; place++)
                products[place] = V.Sum(own.Times(Strip.Load(rows.Start(listed[place]))));
            return;
        }

        for (int place = 0; place < listed.Length; place++)
        {
            float* row = rows.Start(listed[place]);
            Quarter sum = default;
            for (nint column = 0; column < rows.Columns; column += StripWidth)
                sum += Strip.Load(vector + column).Times(Strip.Load(row + column));
            products[place] = V.Sum(sum);
        }
    }

    /// <summary>The weighted sum of the listed rows.</summary>
    public static void Mix(float* weights, Matrix rows, ReadOnlySpan<int> listed, float* result)
    {
        for (int column = 0; column < rows.Columns; column += StripWidth)
        {
            Strip sum = default;
            float* first = rows.Start(0) + column;
            nint stride = rows.Stride;
            for (int place = 0; place < listed.Length; place++)
                sum = sum.Plus(Strip.Load(first + listed[place] * stride), weights[place]);
            sum.Store(result + column);
        }
    }

    /// <summary>Adds a vector, weighted, to each listed row.</summary>
    public static void Spread(float* vector, float* weights, Matrix rows, ReadOnlySpan<int> listed)
    {
        for (int column = 0; column < rows.Columns; column += StripWidth)
        {
            var own = Strip.Load(vector + column);
            float* first = rows.Start(0) + column;
            nint stride = rows.Stride;
            for (int place = 0; place < listed.Length; place++)
            {
                float* row = first + listed[place] * stride;
                Strip.Load(row).Plus(own, weights[place]).Store(row);
            }
        }
    }

    /// <summary>A part of a row, in registers. Where those are narrower, each quarter takes two.</summary>
    private readonly record struct Strip(Quarter A, Quarter B, Quarter C, Quarter D)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Strip Load(float* source) => new(V.Load(source), V.Load(source + 8), V.Load(source + 16), V.Load(source + 24));

        /// <summary>Its lanes sum to the dot product.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Quarter Times(Strip other) =>
            V.MultiplyAddEstimate(A, other.A, B * other.B) + V.MultiplyAddEstimate(C, other.C, D * other.D);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Strip Plus(Strip other, float weight)
        {
            Quarter factor = V.Create(weight);
            return new(
                V.MultiplyAddEstimate(other.A, factor, A), V.MultiplyAddEstimate(other.B, factor, B),
                V.MultiplyAddEstimate(other.C, factor, C), V.MultiplyAddEstimate(other.D, factor, D));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Store(float* destination)
        {
            V.Store(A, destination);
            V.Store(B, destination + 8);
            V.Store(C, destination + 16);
            V.Store(D, destination + 24);
        }
    }
}
