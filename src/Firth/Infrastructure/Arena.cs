using System.Runtime.CompilerServices;

namespace Firth.Infrastructure;

/// <summary>
/// A growable array that hands out references and spans, and keeps its memory when cleared. Growing moves the items, so
/// keep indices, not references, across an addition.
/// </summary>
internal sealed class Arena<T>(int capacity = 16)
{
    private T[] _items = new T[capacity];

    public int Count { get; private set; }

    public Span<T> Span => _items.AsSpan(0, Count);

    public ref T this[int index] => ref _items[index];

    public Span<T> Slice(int start, int length) => _items.AsSpan(start, length);

    /// <summary>Appends an item and returns its index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(in T item)
    {
        if (Count == _items.Length)
            Grow(1);
        _items[Count] = item;
        return Count++;
    }

    /// <summary>Appends items and returns the index of the first.</summary>
    public int AddRange(ReadOnlySpan<T> items)
    {
        items.CopyTo(Extend(items.Length));
        return Count - items.Length;
    }

    /// <summary>Appends room for the caller to fill. It may hold old items.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int length)
    {
        if (length > _items.Length - Count)
            Grow(length);
        Count += length;
        return _items.AsSpan(Count - length, length);
    }

    public void Truncate(int count) => Count = Math.Min(Count, count);

    public void Clear() => Count = 0;

    public T[] ToArray() => Span.ToArray();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int extra) =>
        Array.Resize(ref _items, Math.Max(checked(Count + extra), (int)Math.Min(2L * _items.Length, Array.MaxLength)));
}
