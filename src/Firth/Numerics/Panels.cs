using System.Numerics;
using System.Runtime.Intrinsics.X86;

namespace Firth.Numerics;

/// <summary>
/// The right side of a matrix product, cut into panels of two vectors' width. Each panel lies in one piece, in the order in which
/// the product reads it. The values are floats, or bytes with a scale for each column.
/// </summary>
internal readonly unsafe struct Panels
{
    /// <summary>The number of columns must be a multiple of this.</summary>
    public const int Granule = 32;

    private readonly Matrix _memory, _scales;

    private Panels(Matrix memory, Matrix scales, int rows, int columns, int width) =>
        (_memory, _scales, Rows, Columns, Width) = (memory, scales, rows, columns, width);

    /// <summary>The widest that this processor has registers for.</summary>
    public static int BestWidth { get; } = Avx512F.IsSupported ? 32 : Avx2.IsSupported ? 16 : 8;

    public int Rows { get; }

    public int Columns { get; }

    public int Width { get; }

    public bool HasBytes => _scales.Columns > 0;

    public float* Scales => _scales.Start(0);

    /// <summary>Room for floats, which <see cref="Set"/> or <see cref="SetTransposed"/> must fill.</summary>
    public static Panels Take(MatrixStack memory, int rows, int columns, int? width = null) => columns % Granule == 0
        ? new(memory.Take(rows, columns), default, rows, columns, width ?? BestWidth)
        : throw new ArgumentOutOfRangeException(nameof(columns));

    public static Panels Of(MatrixStack memory, Matrix values)
    {
        Panels panels = Take(memory, values.Rows, values.Columns);
        panels.Set(0, values);
        return panels;
    }

    /// <summary>The transpose of a matrix of bytes, each row of which has a scale.</summary>
    public static Panels OfTransposed(MatrixStack memory, ReadOnlySpan<sbyte> bytes, ReadOnlySpan<float> scales, int? width = null)
    {
        (int rows, int columns) = (bytes.Length / scales.Length, scales.Length);
        ArgumentOutOfRangeException.ThrowIfNotEqual(columns % Granule, 0);
        var panels = new Panels(memory.Take(rows, columns / sizeof(float)), memory.Take(1, columns), rows, columns, width ?? BestWidth);
        scales.CopyTo(panels._scales[0]);
        for (int column = 0; column < columns; column++)
        {
            sbyte* packed = panels.At<sbyte>(0, column);
            for (int row = 0; row < rows; row++)
                packed[row * panels.Width] = bytes[column * rows + row];
        }

        return panels;
    }

    public T* At<T>(int row, int column)
        where T : unmanaged => (T*)_memory.Start(0) + (nint)(column - column % Width) * Rows + row * Width + column % Width;

    /// <summary>One granule of a matrix of floats.</summary>
    public Panels GranuleAt(int column) => new(_memory.Within(column * Rows, Rows, Granule), default, Rows, Granule, Width);

    /// <summary>Fills some rows.</summary>
    public void Set(int firstRow, Matrix values)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(firstRow + values.Rows, Rows);
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Columns, Columns);
        (int width, int step) = (Width, Vector<float>.Count);
        for (int column = 0; column < Columns; column += width)
        {
            float* packed = At<float>(firstRow, column), source = values.Start(0) + column;
            for (int row = 0; row < values.Rows; row++, packed += width, source += values.Stride)
            {
                int lane = 0;
                for (; lane + step <= width; lane += step)
                    Vector.Load(source + lane).Store(packed + lane);
                for (; lane < width; lane++)
                    packed[lane] = source[lane];
            }
        }
    }

    /// <summary>Fills some columns, each from one row of <paramref name="values"/>.</summary>
    public void SetTransposed(int firstColumn, Matrix values)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(firstColumn + values.Rows, Columns);
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Columns, Rows);
        for (int column = 0, width = Width, rows = Rows; column < values.Rows; column++)
        {
            float* packed = At<float>(0, firstColumn + column), source = values.Start(column);
            for (int row = 0; row < rows; row++)
                packed[row * width] = source[row];
        }
    }
}
