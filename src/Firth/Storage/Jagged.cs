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
        Jagged.Copy(
            parts.ToArray().SelectMany(part => Enumerable.Range(0, part.Count).Select(row => (part, row))), one => one.part[one.row]);

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/items", Items);
        file.Add($"{name}/starts", Starts);
    }

    /// <summary>A copy of the given rows, in the given order.</summary>
    public Jagged<T> Subset(IEnumerable<int> rows) => Jagged.Copy(rows.ToArray(), row => this[row]);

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
        where T : unmanaged => Copy<T[], T>(rows.ToArray(), row => row);

    public static Jagged<char> OfStrings(IEnumerable<string> rows) => Copy(rows.ToArray(), row => row.AsSpan());

    /// <summary>Goes over the rows twice: measuring first spares a large corpus the copies that a growing array makes.</summary>
    public static Jagged<T> Copy<TRow, T>(IEnumerable<TRow> rows, Func<TRow, ReadOnlySpan<T>> itemsOf)
        where T : unmanaged
    {
        List<int> starts = [0];
        foreach (TRow row in rows)
            starts.Add(checked(starts[^1] + itemsOf(row).Length));
        var items = new T[starts[^1]];
        foreach ((int place, TRow row) in rows.Index())
            itemsOf(row).CopyTo(items.AsSpan(starts[place]));
        return new(items, starts.ToArray());
    }
}
