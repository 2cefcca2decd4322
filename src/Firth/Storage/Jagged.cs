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

    public static Jagged<T> Concatenate(IEnumerable<Jagged<T>> parts) =>
        Copy(parts.ToArray().SelectMany(part => Enumerable.Range(0, part.Count).Select(row => (part, row))));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/items", Items);
        file.Add($"{name}/starts", Starts);
    }

    /// <summary>A copy of the given rows, in the given order.</summary>
    public Jagged<T> Subset(IEnumerable<int> rows) => Copy(rows.ToArray().Select(row => (this, row)));

    // Measuring first spares a large corpus the copies that a growing array makes.
    private static Jagged<T> Copy(IEnumerable<(Jagged<T> From, int Row)> rows)
    {
        List<int> starts = [0];
        foreach ((Jagged<T> from, int row) in rows)
            starts.Add(checked(starts[^1] + from[row].Length));
        var items = new T[starts[^1]];
        foreach ((int place, (Jagged<T> from, int row)) in rows.Index())
            from[row].CopyTo(items.AsSpan(starts[place]));
        return new(items, starts.ToArray());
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
        T[][] all = [.. rows];
        int[] starts = new int[all.Length + 1];
        for (int row = 0; row < all.Length; row++)
            starts[row + 1] = checked(starts[row] + all[row].Length);
        var items = new T[starts[^1]];
        for (int row = 0; row < all.Length; row++)
            all[row].CopyTo(items, starts[row]);
        return new(items, starts);
    }

    public static Jagged<char> OfStrings(IEnumerable<string> rows) => Of(rows.Select(row => row.ToCharArray()));
}
