using Firth.Infrastructure;

namespace Firth.Neural.Transformers;

/// <summary>
/// For each row that attends, the rows that it may see. Sentences lie end to end without padding, and drafts that start alike share
/// their first rows, so these are lists and not a mask.
/// </summary>
internal sealed class Sight
{
    private readonly Arena<int> _rows = new();
    private readonly Arena<(int Start, int Length)> _lists = new();

    public int Count => _lists.Count;

    public ReadOnlySpan<int> this[int row] => _rows.Span.Slice(_lists[row].Start, _lists[row].Length);

    public void Clear()
    {
        _rows.Truncate(0);
        _lists.Truncate(0);
    }

    /// <summary>
    /// Adds rows that each see the same run of rows, or with <paramref name="isCausal"/> only up to their own place in it.
    /// </summary>
    public void AddRun(int count, int first, int length, bool isCausal = false)
    {
        for (int row = 0; row < count; row++)
            _lists.Add((_rows.Count, isCausal ? row + 1 : length));
        for (int row = 0; row < length; row++)
            _rows.Add(first + row);
    }

    /// <summary>Adds a row that sees itself, and all that an earlier one does unless that is -1.</summary>
    public void AddAfter(int earlier)
    {
        (int start, int length) = earlier < 0 ? default : _lists[earlier];
        _lists.Add((_rows.Count, length + 1));
        for (int place = 0; place < length; place++)
            _rows.Add(_rows[start + place]);
        _rows.Add(_lists.Count - 1);
    }
}
