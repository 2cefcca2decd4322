using System.Runtime.CompilerServices;
using Firth.Infrastructure;

namespace Firth.Storage;

/// <summary>Rows of different lengths in one flat array. Row i runs from <c>Starts[i]</c> up to <c>Starts[i + 1]</c>.</summary>
internal sealed class Jagged<T>(FlatArray<T> items, FlatArray<int> starts)
    where T : unmanaged
{
    public FlatArray<T> Items { get; } = items;

    public FlatArray<int> Starts { get; } = starts;

    public int Count => Starts.Length - 1;

    public ReadOnlySpan<T> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Items.Slice(Starts[row], Starts[row + 1] - Starts[row]);
    }

    public static Jagged<T> Read(Container file, string name) => new(file.Get<T>($"{name}/items"), file.Get<int>($"{name}/starts"));

    public static Jagged<T> Concatenate(IEnumerable<Jagged<T>> parts)
    {
        var all = new Builder();
        foreach (Jagged<T> part in parts)
        {
            for (int row = 0; row < part.Count; row++)
                all.Add(part[row]);
        }

        return all.Build();
    }

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/items", Items);
        file.Add($"{name}/starts", Starts);
    }

    /// <summary>A copy of the given rows, in the given order.</summary>
    public Jagged<T> Subset(IEnumerable<int> rows)
    {
        var subset = new Builder();
        foreach (int row in rows)
            subset.Add(this[row]);
        return subset.Build();
    }

    internal sealed class Builder
    {
        private readonly Arena<T> _items = new();
        private readonly List<int> _starts = [0];

        public int Count => _starts.Count - 1;

        public ReadOnlySpan<T> this[int row] => _items.Slice(_starts[row], _starts[row + 1] - _starts[row]);

        public void Add(ReadOnlySpan<T> row)
        {
            _items.AddRange(row);
            _starts.Add(_items.Count);
        }

        public Jagged<T> Build() => new(_items.ToArray(), _starts.ToArray());
    }
}

internal static class Jagged
{
    public static Jagged<T> Of<T>(IEnumerable<T[]> rows)
        where T : unmanaged
    {
        var all = new Jagged<T>.Builder();
        foreach (T[] row in rows)
            all.Add(row);
        return all.Build();
    }

    public static Jagged<char> OfStrings(IEnumerable<string> rows) => Of(rows.Select(row => row.ToCharArray()));
}
