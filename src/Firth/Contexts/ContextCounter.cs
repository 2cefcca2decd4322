using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Contexts;

/// <summary>
/// Sums (row, context) events that arrive in any order, from one thread. Events wait in a buffer, which is grouped by
/// row and folded into the totals when it outgrows them, so memory follows the distinct pairs and not the events. Where
/// each row's events can be listed together, <see cref="ContextVectors.Build"/> is cheaper.
/// </summary>
internal sealed class ContextCounter(int rows, int dimensions, Job job)
{
    private const int SmallestBuffer = 1 << 21;

    private readonly Arena<(int Row, Weighted Element)> _pending = new();
    private ContextVectors? _totals;
    private int _limit = Math.Max(SmallestBuffer, rows);

    public void Add(int row, int context, float count = 1)
    {
        if (_pending.Add((row, new(context, count))) >= _limit)
            _limit = Math.Max(_limit, Build().ElementCount);
    }

    /// <summary>The totals so far.</summary>
    public ContextVectors Build()
    {
        Jagged<Weighted> events = GroupPending();
        _pending.Clear();
        return _totals = ContextVectors.Build(rows, dimensions, job, (row, vector) =>
        {
            vector.Add(_totals is null ? [] : _totals[row]);
            vector.Add(events[row]);
        });
    }

    private Jagged<Weighted> GroupPending()
    {
        int[] starts = new int[rows + 1];
        foreach ((int row, _) in _pending.Span)
            starts[row + 1]++;
        var elements = new Weighted[ContextVectors.Accumulate(starts)];
        int[] next = [.. starts];
        foreach ((int row, Weighted element) in _pending.Span)
            elements[next[row]++] = element;
        return new(elements, starts);
    }
}
