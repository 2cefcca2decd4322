namespace Firth.Infrastructure;

/// <summary>A binary heap that can be filled in any order and arranged once, which is cheaper than pushing item by item.</summary>
internal sealed class MaxHeap<T>
    where T : struct
{
    private readonly Arena<(float Priority, T Item)> _entries = new();

    public int Count => _entries.Count;

    /// <summary>The highest priority, or negative infinity when empty.</summary>
    public float Top => Count == 0 ? float.NegativeInfinity : _entries[0].Priority;

    /// <summary>The item with the highest priority.</summary>
    public T Best => _entries[0].Item;

    public void Clear() => _entries.Clear();

    /// <summary>Adds an item without ordering it. <see cref="Arrange"/> must follow before the next push or pop.</summary>
    public void Collect(float priority, T item) => _entries.Add((priority, item));

    public void Arrange()
    {
        for (int parent = (Count / 2) - 1; parent >= 0; parent--)
            Sink(_entries.Span, parent, _entries[parent]);
    }

    public void Push(float priority, T item)
    {
        int hole = _entries.Add(default);
        Span<(float Priority, T Item)> entries = _entries.Span;
        for (; hole > 0 && entries[(hole - 1) / 2].Priority < priority; hole = (hole - 1) / 2)
            entries[hole] = entries[(hole - 1) / 2];
        entries[hole] = (priority, item);
    }

    /// <summary>Removes the best item.</summary>
    public void Pop()
    {
        (float, T) last = _entries[Count - 1];
        _entries.Truncate(Count - 1);
        if (Count > 0)
            Sink(_entries.Span, 0, last);
    }

    /// <summary>Removes the best item and adds another, which is cheap if that is nearly as good.</summary>
    public void Replace(float priority, T item) => Sink(_entries.Span, 0, (priority, item));

    private static void Sink(Span<(float Priority, T Item)> entries, int hole, (float Priority, T Item) entry)
    {
        for (int child; (child = (2 * hole) + 1) < entries.Length; hole = child)
        {
            if (child + 1 < entries.Length)
                child += entries[child + 1].Priority > entries[child].Priority ? 1 : 0;
            if (entries[child].Priority <= entry.Priority)
                break;
            entries[hole] = entries[child];
        }

        entries[hole] = entry;
    }
}
