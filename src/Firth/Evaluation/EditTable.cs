namespace Firth.Evaluation;

/// <summary>
/// The Levenshtein table between a reference and translations of one length. Cell (row, column) is the distance between their first
/// so many words. Only a band around the diagonal is filled, so time and memory are linear in the length.
/// </summary>
internal sealed class EditTable
{
    private const int UsualRadius = 25;
    private const int Unreachable = int.MaxValue / 2;

    private readonly int[] _reference;
    private readonly int _radius;
    private readonly int[] _firstColumns;
    private readonly int[] _cells;
    private readonly int[] _trialCells;

    public EditTable(int length, int[] reference)
    {
        // The band of a very steep diagonal is widened, so that each row's still touches the next.
        double slope = (double)reference.Length / length;
        _radius = slope / 2 > UsualRadius ? (int)Math.Ceiling((slope / 2) + UsualRadius) : UsualRadius;
        _reference = reference;
        _firstColumns = [.. Enumerable.Range(0, length + 1).Select(row => (int)(row * slope) - _radius)];
        _cells = new int[(length + 1) * Width];
        _trialCells = new int[_cells.Length];
    }

    private int Width => 2 * _radius;

    /// <summary>Fills the table for these words and returns their distance.</summary>
    public int Fill(int[] words) => Fill(_cells, words, 0);

    /// <summary>The distance of words that begin like those last filled in, whose table is kept.</summary>
    public int DistanceOf(int[] words, int unchanged)
    {
        Array.Copy(_cells, unchanged * Width, _trialCells, unchanged * Width, Width);
        return Fill(_trialCells, words, unchanged);
    }

    /// <summary>Traces the cheapest edits back, preferring to pair two words, and then to drop the translation's.</summary>
    public Alignment Align(int[] words)
    {
        var alignment = new Alignment(new int[_reference.Length + 1], new bool[words.Length], new bool[_reference.Length]);
        for (int row = words.Length, column = _reference.Length; row > 0 || column > 0;)
        {
            int cost = At(_cells, row, column);
            if (row > 0 && column > 0 && cost == Paired(_cells, words, row, column))
            {
                alignment.Gaps[column] = row;
                (row, column) = (row - 1, column - 1);
                alignment.Wrong[row] = alignment.Missed[column] = words[row] != _reference[column];
            }
            else if (row > 0 && cost == At(_cells, row - 1, column) + 1)
            {
                alignment.Wrong[--row] = true;
            }
            else
            {
                alignment.Gaps[column] = row;
                alignment.Missed[--column] = true;
            }
        }

        return alignment;
    }

    private int Fill(int[] cells, int[] words, int lastFilledRow)
    {
        for (int row = lastFilledRow + 1; row <= words.Length; row++)
        {
            int first = _firstColumns[row], last = Math.Min(_reference.Length, first + Width - 1);
            for (int column = Math.Max(0, first), cost = Unreachable; column <= last; column++)
            {
                cost = Math.Min(cost, At(cells, row - 1, column)) + 1;
                if (column > 0)
                    cost = Math.Min(cost, Paired(cells, words, row, column));
                cells[(row * Width) + column - first] = cost;
            }
        }

        return At(cells, words.Length, _reference.Length);
    }

    private int Paired(int[] cells, int[] words, int row, int column) =>
        At(cells, row - 1, column - 1) + (words[row - 1] == _reference[column - 1] ? 0 : 1);

    private int At(int[] cells, int row, int column)
    {
        int offset = column - _firstColumns[row];
        return row == 0 ? column : (uint)offset < (uint)Width ? cells[(row * Width) + offset] : Unreachable;
    }

    /// <param name="Gaps">For each number of reference words, how many of the translation's have been used with them.</param>
    /// <param name="Wrong">Which of the translation's words are replaced or dropped.</param>
    /// <param name="Missed">Which of the reference's words had to be put in.</param>
    internal sealed record Alignment(int[] Gaps, bool[] Wrong, bool[] Missed);
}
