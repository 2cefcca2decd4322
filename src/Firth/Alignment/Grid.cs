using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Firth.Alignment;

/// <summary>
/// A reusable matrix over the words of a pair. Words count from 1, so that row 0 and column 0 can stand for "no word".
/// Rows are padded to whole vectors.
/// </summary>
internal sealed class Grid
{
    private float[] _cells = [];

    /// <summary>The number of words down the side.</summary>
    public int Rows { get; private set; }

    /// <summary>The number of words along the top.</summary>
    public int Columns { get; private set; }

    public int Stride { get; private set; }

    public Span<float> Cells => _cells.AsSpan(0, (Rows + 1) * Stride);

    public ref float this[int row, int column] => ref _cells[(row * Stride) + column];

    /// <summary>The room for a row over so many words.</summary>
    public static int StrideFor(int words) => (words + Lanes.Count) & -Lanes.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<float> Row(int row) => _cells.AsSpan(row * Stride, Stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Lanes> Vectors(int row) => MemoryMarshal.Cast<float, Lanes>(Row(row));

    /// <summary>Takes a new shape, filled with zeros.</summary>
    public void Reset(int rows, int columns)
    {
        (Rows, Columns, Stride) = (rows, columns, StrideFor(columns));
        if (_cells.Length < (rows + 1) * Stride)
            _cells = new float[2 * (rows + 1) * Stride];
        Cells.Clear();
    }

    public void SetToTransposeOf(Grid other)
    {
        Reset(other.Columns, other.Rows);
        Span<float> cells = Cells;
        for (int row = 0, stride = Stride; row <= other.Rows; row++)
        {
            int cell = row;
            foreach (float value in other.Row(row)[..(other.Columns + 1)])
            {
                cells[cell] = value;
                cell += stride;
            }
        }
    }
}
