namespace Firth.Alignment.Sentences;

/// <summary>
/// The part of a document's lattice that is searched. Cell (row, column) stands for having grouped so many source and target sentences.
/// Each row has a run of columns that overlaps the next row's, and the number of cells grows only as the document does.
/// </summary>
internal sealed class Band
{
    /// <summary>How far the search may stray from a landmark.</summary>
    private const int Margin = 6;

    /// <summary>How far it may stray from the straight line between two.</summary>
    private const int Reach = 100;

    private readonly int[] _first;
    private readonly int[] _last;
    private readonly int[] _starts;

    private Band(int[] first, int[] last)
    {
        (_first, _last, _starts) = (first, last, new int[first.Length + 1]);
        for (int row = 0; row < first.Length; row++)
            _starts[row + 1] = checked(_starts[row] + last[row] - first[row] + 1);
    }

    public int Rows => _first.Length;

    public int Cells => _starts[^1];

    public static Band Around((int Source, int Target)[] landmarks, Stretch document)
    {
        int[] first = new int[document.Sources + 1], last = new int[document.Sources + 1];
        Array.Fill(first, document.Targets);
        (int Row, int Column)[] points = [(0, 0), .. landmarks, (document.Sources, document.Targets)];
        foreach (((int top, int left), (int bottom, int right)) in points.Zip(points.Skip(1)))
        {
            double slope = (double)(right - left) / Math.Max(1, bottom - top), reach = Reach * Math.Max(1, slope);
            for (int row = top; row <= bottom; row++)
            {
                double line = left + (slope * (row - top));
                first[row] = Math.Min(first[row], (int)Math.Max(left, line - reach));
                last[row] = Math.Max(last[row], (int)Math.Min(right, line + reach));
            }
        }

        return new(
            [.. first.Select((_, row) => Math.Max(0, first[Math.Max(0, row - (Margin / 2))] - (Margin / 2)))],
            [.. last.Select((_, row) => Math.Min(document.Targets, last[Math.Min(document.Sources, row + (Margin / 2))] + (Margin / 2)))]);
    }

    public int First(int row) => _first[row];

    public int Last(int row) => _last[row];

    /// <summary>The cell's number, or -1 outside the band.</summary>
    public int this[int row, int column] =>
        (uint)row < (uint)Rows && column >= _first[row] && column <= _last[row] ? _starts[row] + column - _first[row] : -1;

    /// <summary>With the columns that a group which ends in the band can reach back to.</summary>
    public Band Widened() => new(Array.ConvertAll(_first, column => Math.Max(0, column - Shape.Longest)), _last);

    public Band Transposed()
    {
        int[] first = new int[_last[^1] + 1], last = new int[_last[^1] + 1];
        for (int column = 0, top = 0, bottom = 0; column < first.Length; column++)
        {
            while (_last[top] < column)
                top++;
            while (bottom + 1 < Rows && _first[bottom + 1] <= column)
                bottom++;
            (first[column], last[column]) = (top, bottom);
        }

        return new(first, last);
    }
}
