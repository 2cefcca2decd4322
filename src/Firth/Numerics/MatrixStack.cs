using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Firth.Numerics;

/// <summary>Hands out matrices that start on a cache line. Once it has grown to its work, it allocates nothing.</summary>
internal sealed unsafe class MatrixStack
{
    private const int Line = 16, BlockLength = 1 << 19;

    private readonly List<float[]> _blocks = [];

    /// <summary>Setting it back frees all that was taken since.</summary>
    public (int Block, int Used) Height { get; set; }

    /// <summary>A matrix with whatever its memory held before.</summary>
    public Matrix Take(int rows, int columns)
    {
        int length = checked(rows * columns + Line - 1) / Line * Line;
        (int block, int used) = Height;
        while (block < _blocks.Count && used + length + Line > _blocks[block].Length)
            (block, used) = (block + 1, 0);
        if (block == _blocks.Count)
            _blocks.Add(GC.AllocateUninitializedArray<float>(Math.Max(BlockLength, length + Line), pinned: true));

        Height = (block, used + length);
        nint address = (nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_blocks[block]));
        return new((float*)((address + 63) & ~63) + used, rows, columns, columns);
    }

    public Matrix Zeros(int rows, int columns)
    {
        Matrix matrix = Take(rows, columns);
        matrix.Values.Clear();
        return matrix;
    }
}
