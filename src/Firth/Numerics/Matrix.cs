using System.Diagnostics;

namespace Firth.Numerics;

/// <summary>A view of rows of floats in memory that does not move. Whoever made the memory keeps it alive.</summary>
internal readonly unsafe struct Matrix(float* first, int rows, int columns, int stride)
{
    public int Rows => rows;

    public int Columns => columns;

    /// <summary>The distance from one row to the next.</summary>
    public int Stride => stride;

    /// <summary>All the values, of a matrix whose rows follow each other without a gap.</summary>
    public Span<float> Values
    {
        get
        {
            Debug.Assert(stride == columns);
            return new(first, rows * columns);
        }
    }

    public Span<float> this[int row] => new(Start(row), columns);

    public float* Start(int row) => first + (nint)row * stride;

    public Matrix RowsFrom(int row, int count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(row + count, rows);
        return new(Start(row), count, columns, stride);
    }

    public Matrix ColumnsFrom(int column, int count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(column + count, columns);
        return new(first + column, rows, count, stride);
    }

    /// <summary>The first row, as many times over.</summary>
    public Matrix Repeated(int count) => new(first, count, columns, stride: 0);

    /// <summary>Some of its <see cref="Values"/>, in a shape of their own.</summary>
    public Matrix Within(int offset, int newRows, int newColumns)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(offset + newRows * newColumns, Values.Length);
        return new(first + offset, newRows, newColumns, newColumns);
    }
}
