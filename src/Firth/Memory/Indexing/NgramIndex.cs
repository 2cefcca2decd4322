using System.Numerics;
using Firth.Infrastructure;

namespace Firth.Memory.Indexing;

/// <summary>
/// A growing text in which short n-grams are found and counted in constant time. Each position has a cell for each n-gram that
/// ends there, which holds the count so far and points to the occurrence before; a hash table leads to the latest cell. Cells
/// never change, so one thread may append while others read: a <see cref="View"/> just steps back over cells newer than itself.
/// </summary>
internal sealed class NgramIndex(int order)
{
    public const int None = -1;

    /// <summary>
    /// The distance in words, about that of a short document or two, over which an occurrence fades by a factor of e.
    /// </summary>
    public const float Horizon = 1500;

    private Tables _tables = new(order, capacity: 64);
    private int _length;

    /// <summary>The text so far. Call it on the thread that appends.</summary>
    public View Current => new(_tables, _length);

    /// <summary>What an occurrence counts for when it lies so many words back.</summary>
    public static float Fade(int distance) => MathF.Exp(-distance / Horizon);

    /// <summary>Makes room for so many more words at once, which saves hashing the text again each time that it doubles.</summary>
    public void Reserve(int words)
    {
        if (_length + words > _tables.Words.Length)
            _tables = _tables.Grown((int)BitOperations.RoundUpToPowerOf2((uint)(_length + words)));
    }

    public void Append(params ReadOnlySpan<int> words)
    {
        Reserve(words.Length);
        Tables tables = _tables;
        words.CopyTo(tables.Words.AsSpan(_length));

        // Nearly every n-gram's slot is a cache miss, so all are asked for before any is needed.
        for (int end = _length + 1; end <= _length + words.Length; end++)
        {
            for (int size = 1; size <= Math.Min(order, end); size++)
                tables.Prefetch(tables.Words.AsSpan(end - size, size));
        }

        for (int left = words.Length; left > 0; left--)
            IndexNextWord(tables);
    }

    private void IndexNextWord(Tables tables)
    {
        _length++;
        for (int size = 1; size <= Math.Min(order, _length); size++)
        {
            ref int slot = ref tables.SlotOf(tables.Words.AsSpan(_length - size, size), out int previous);
            int cell = ((_length - 1) * order) + size - 1;
            (int count, float recent) = Current.Tally(previous);
            tables.Cells[cell] = new(previous, count + 1, recent + 1);
            Volatile.Write(ref slot, cell + 1);
        }
    }

    /// <summary>The text as it was at one moment. An occurrence is named by its cell.</summary>
    internal readonly struct View(Tables tables, int length)
    {
        public int Length => length;

        public ReadOnlySpan<int> Words => tables.Words.AsSpan(0, length);

        /// <summary>The latest occurrence of an n-gram, or <see cref="None"/>.</summary>
        public int Find(ReadOnlySpan<int> ngram)
        {
            tables.SlotOf(ngram, out int cell);
            while (cell >= length * tables.Order)
                cell = Previous(cell);
            return cell;
        }

        public int Previous(int cell) => tables.Cells[cell].Previous;

        /// <summary>The position after the occurrence.</summary>
        public int End(int cell) => (cell / tables.Order) + 1;

        public ReadOnlySpan<int> Ngram(int cell) => tables.Ngram(cell);

        /// <summary>The occurrences up to this one: their number, and their sum after fading.</summary>
        public (int Count, float Recent) Tally(int cell) =>
            cell == None ? default : (tables.Cells[cell].Count, tables.Cells[cell].Recent * Fade(length - End(cell)));
    }

    internal readonly record struct Cell(int Previous, int Count, float Recent);

    internal sealed class Tables(int order, int capacity)
    {
        // Open addressing, at most half full. A slot holds a cell plus one.
        private readonly int[] _slots = new int[BitOperations.RoundUpToPowerOf2((uint)(2 * capacity * order))];

        public int Order => order;

        public int[] Words { get; } = new int[capacity];

        public Cell[] Cells { get; } = new Cell[capacity * order];

        public ReadOnlySpan<int> Ngram(int cell)
        {
            (int last, int before) = Math.DivRem(cell, order);
            return Words.AsSpan(last - before, before + 1);
        }

        public void Prefetch(ReadOnlySpan<int> ngram) => CpuCache.Prefetch(in _slots[HashOf(ngram) & (_slots.Length - 1)]);

        public ref int SlotOf(ReadOnlySpan<int> ngram, out int cell)
        {
            for (int place = HashOf(ngram); ; place++)
            {
                ref int slot = ref _slots[place & (_slots.Length - 1)];
                cell = Volatile.Read(ref slot) - 1;
                if (cell == None || Ngram(cell).SequenceEqual(ngram))
                    return ref slot;
            }
        }

        public Tables Grown(int newCapacity)
        {
            var larger = new Tables(order, newCapacity);
            Words.CopyTo(larger.Words, 0);
            Cells.CopyTo(larger.Cells, 0);
            foreach (int slot in _slots)
            {
                if (slot != 0)
                    larger.SlotOf(Ngram(slot - 1), out _) = slot;
            }

            return larger;
        }

        private static int HashOf(ReadOnlySpan<int> ngram)
        {
            ulong hash = 0;
            foreach (int word in ngram)
                hash = Hash.Extend(hash, word);
            return (int)hash;
        }
    }
}
