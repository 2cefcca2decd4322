using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Firth.Numerics;

/// <summary>
/// Matrix products after Goto and van de Geijn (2008). A tile of the result stays in twelve registers, while a panel of the right
/// side is read from the first cache and a block of the left side from the second. Each value is summed in one order, so the
/// width of the registers does not change it.
/// </summary>
internal static unsafe class MatrixProduct
{
    private const int TileRows = 6, BlockRows = 20 * TileRows, BlockDepth = 256;

    /// <summary>result = left · right + addend. The addend may be the result itself, or absent.</summary>
    public static void Multiply(Matrix left, in Panels right, Matrix result, Matrix addend = default) =>
        Multiply(new Operand(left.Start(0), left.Stride, 1), left.Rows, left.Columns, right, result, addend);

    /// <summary>result += leftᵀ · right</summary>
    public static void AddTransposed(Matrix left, in Panels right, Matrix result) =>
        Multiply(new Operand(left.Start(0), 1, left.Stride), left.Columns, left.Rows, right, result, result);

    private static void Multiply(Operand left, int rows, int depth, in Panels right, Matrix result, Matrix addend)
    {
        if (depth != right.Rows || (rows, right.Columns) != (result.Rows, result.Columns)
            || addend.Columns > 0 && (addend.Rows, addend.Columns) != (result.Rows, result.Columns))
            throw new ArgumentException("The matrices do not fit each other.", nameof(right));

        if (right.HasBytes)
            Multiply<sbyte>(left, right, result, addend);
        else
            Multiply<float>(left, right, result, addend);
    }

    private static void Multiply<TWeight>(Operand left, in Panels right, Matrix result, Matrix addend)
        where TWeight : unmanaged
    {
        if (right.Width == 2 * Lanes512.Count)
            Blocks<Lanes512, Vector512<float>, TWeight>(left, right, result, addend);
        else if (right.Width == 2 * Lanes256.Count)
            Blocks<Lanes256, Vector256<float>, TWeight>(left, right, result, addend);
        else
            Blocks<Lanes128, Vector128<float>, TWeight>(left, right, result, addend);
    }

    private static void Blocks<TLanes, TVector, TWeight>(Operand left, in Panels right, Matrix result, Matrix addend)
        where TLanes : ILanes<TVector>
        where TVector : struct
        where TWeight : unmanaged
    {
        float* zeros = stackalloc float[Panels.Granule], ones = stackalloc float[Panels.Granule];
        new Span<float>(zeros, Panels.Granule).Clear();
        new Span<float>(ones, Panels.Granule).Fill(1);
        var tile = new Tile { RowStep = left.RowStep, DepthStep = left.DepthStep, ResultStride = result.Stride };
        for (int block = 0; block < result.Rows; block += BlockRows)
        {
            for (int passed = 0; passed < right.Rows; passed += BlockDepth)
            {
                Matrix before = passed == 0 ? addend : result;
                (tile.Depth, tile.AddendStride) = (Math.Min(BlockDepth, right.Rows - passed), before.Stride);
                for (int column = 0; column < right.Columns; column += 2 * TLanes.Count)
                {
                    tile.Scales = right.HasBytes ? right.Scales + column : ones;
                    TWeight* panel = right.At<TWeight>(passed, column);
                    for (int row = block, end = Math.Min(block + BlockRows, result.Rows); row < end; row += TileRows)
                    {
                        tile.Rows = Math.Min(TileRows, end - row);
                        tile.Left = left.First + row * left.RowStep + passed * left.DepthStep;
                        tile.Addend = before.Columns == 0 ? zeros : before.Start(row) + column;
                        tile.Result = result.Start(row) + column;
                        if (tile.Rows > 4)
                            Compute<TLanes, TVector, TWeight, SixRows>(tile, panel);
                        else if (tile.Rows > 2)
                            Compute<TLanes, TVector, TWeight, FourRows>(tile, panel);
                        else
                            Compute<TLanes, TVector, TWeight, TwoRows>(tile, panel);
                    }
                }
            }
        }
    }

    /// <summary>A tile with an odd number of rows computes its last twice, and stores it once.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Compute<TLanes, TVector, TWeight, THeight>(in Tile tile, TWeight* panel)
        where TLanes : ILanes<TVector>
        where TVector : struct
        where TWeight : unmanaged
        where THeight : struct
    {
        TVector a0 = default, a1 = default, b0 = default, b1 = default, c0 = default, c1 = default;
        TVector d0 = default, d1 = default, e0 = default, e1 = default, f0 = default, f1 = default;
        nint step = tile.DepthStep, next = tile.RowStep;
        nint b = tile.Rows > 1 ? next : 0, c = tile.Rows > 2 ? b + next : b, d = tile.Rows > 3 ? c + next : c;
        nint e = tile.Rows > 4 ? d + next : d, f = tile.Rows > 5 ? e + next : e;
        float* left = tile.Left;
        for (TWeight* end = panel + tile.Depth * 2 * TLanes.Count; panel < end; panel += 2 * TLanes.Count, left += step)
        {
            TVector low = Load(panel), high = Load(panel + TLanes.Count), factor = TLanes.Broadcast(left);
            a0 = TLanes.MultiplyAdd(factor, low, a0);
            a1 = TLanes.MultiplyAdd(factor, high, a1);
            factor = TLanes.Broadcast(left + b);
            b0 = TLanes.MultiplyAdd(factor, low, b0);
            b1 = TLanes.MultiplyAdd(factor, high, b1);
            if (typeof(THeight) == typeof(TwoRows))
                continue;
            factor = TLanes.Broadcast(left + c);
            c0 = TLanes.MultiplyAdd(factor, low, c0);
            c1 = TLanes.MultiplyAdd(factor, high, c1);
            factor = TLanes.Broadcast(left + d);
            d0 = TLanes.MultiplyAdd(factor, low, d0);
            d1 = TLanes.MultiplyAdd(factor, high, d1);
            if (typeof(THeight) == typeof(FourRows))
                continue;
            factor = TLanes.Broadcast(left + e);
            e0 = TLanes.MultiplyAdd(factor, low, e0);
            e1 = TLanes.MultiplyAdd(factor, high, e1);
            factor = TLanes.Broadcast(left + f);
            f0 = TLanes.MultiplyAdd(factor, low, f0);
            f1 = TLanes.MultiplyAdd(factor, high, f1);
        }

        Finish(tile, 0, a0, a1);
        Finish(tile, 1, b0, b1);
        Finish(tile, 2, c0, c1);
        Finish(tile, 3, d0, d1);
        Finish(tile, 4, e0, e1);
        Finish(tile, 5, f0, f1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static TVector Load(TWeight* source) =>
            typeof(TWeight) == typeof(float) ? TLanes.Load((float*)source) : TLanes.Load((sbyte*)source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Finish(in Tile tile, int row, TVector low, TVector high)
        {
            if (row >= tile.Rows)
                return;
            float* addend = tile.Addend + row * tile.AddendStride, result = tile.Result + row * tile.ResultStride;
            int half = TLanes.Count;
            TLanes.Store(TLanes.MultiplyAdd(low, TLanes.Load(tile.Scales), TLanes.Load(addend)), result);
            TLanes.Store(TLanes.MultiplyAdd(high, TLanes.Load(tile.Scales + half), TLanes.Load(addend + half)), result + half);
        }
    }

    /// <summary>The left side, which is read where it lies, turned or not.</summary>
    private readonly struct Operand(float* first, nint rowStep, nint depthStep)
    {
        public readonly float* First = first;
        public readonly nint RowStep = rowStep, DepthStep = depthStep;
    }

    // As type arguments, these have the kernel compiled once for each height.
    private struct TwoRows;

    private struct FourRows;

    private struct SixRows;

    private struct Tile
    {
        public float* Left, Addend, Result, Scales;
        public nint RowStep, DepthStep, AddendStride, ResultStride;
        public int Rows, Depth;
    }
}
