using System.Numerics;
using System.Runtime.CompilerServices;
using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Rules;

/// <summary>
/// Rows of whole numbers, read at random, in as few bits as their neighbours allow. In each block of rows, a column keeps
/// only each value's distance from the block's least, without the low bits that are zero in all of them. So a constant
/// costs nothing, an indicator one bit, and a slowly rising offset about a byte.
/// </summary>
internal sealed class PackedRows
{
    private const int BlockShift = 8;
    private const int BlockRows = 1 << BlockShift;

    private readonly FlatArray<ulong> _words;
    private readonly FlatArray<Block> _blocks;
    private readonly FlatArray<Field> _fields;

    private PackedRows(int count, int columns, FlatArray<ulong> words, FlatArray<Block> blocks, FlatArray<Field> fields) =>
        (Count, Columns, _words, _blocks, _fields) = (count, columns, words, blocks, fields);

    public int Count { get; }

    public int Columns { get; }

    public Row this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Block block = _blocks[row >> BlockShift];
            return new(_words.Span[block.FirstWord..], _fields.Slice((row >> BlockShift) * Columns, Columns),
                (row & (BlockRows - 1)) * block.RowBits);
        }
    }

    public static PackedRows Read(Container file, string name)
    {
        FlatArray<int> size = file.Get<int>($"{name}/size");
        return new(size[0], size[1], file.Get<ulong>($"{name}/bits"), file.Get<Block>($"{name}/blocks"),
            file.Get<Field>($"{name}/fields"));
    }

    public void Write(ContainerWriter file, string name)
    {
        file.Add<int>($"{name}/size", [Count, Columns]);
        file.Add($"{name}/bits", _words);
        file.Add($"{name}/blocks", _blocks);
        file.Add($"{name}/fields", _fields);
    }

    internal readonly record struct Field(int Least, ushort Offset, byte Width, byte Shift);

    private readonly record struct Block(int FirstWord, int RowBits);

    internal readonly ref struct Row(ReadOnlySpan<ulong> words, ReadOnlySpan<Field> fields, int firstBit)
    {
        private readonly ReadOnlySpan<ulong> _words = words;
        private readonly ReadOnlySpan<Field> _fields = fields;

        public int this[int column]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get
            {
                Field field = _fields[column];
                int bit = firstBit + field.Offset;

                // Shifts count modulo 64, so the second word moves in two steps to vanish when none of it is wanted.
                ulong bits = (_words[bit >> 6] >> bit) | (_words[(bit >> 6) + 1] << 1 << ~bit);
                return field.Least + ((int)(bits & ((1UL << field.Width) - 1)) << field.Shift);
            }
        }
    }

    internal sealed class Builder(int columns)
    {
        private readonly int[] _pending = new int[columns * BlockRows];
        private readonly Arena<ulong> _words = new();
        private readonly Arena<Block> _blocks = new();
        private readonly Arena<Field> _fields = new();

        public int Count { get; private set; }

        public void Add(params ReadOnlySpan<int> row)
        {
            row.CopyTo(_pending.AsSpan(Count % BlockRows * columns, columns));
            Count = checked(Count + 1);
            if (Count % BlockRows == 0)
                Pack(_pending);
        }

        public PackedRows Build()
        {
            if (Count % BlockRows != 0)
                Pack(_pending.AsSpan(0, Count % BlockRows * columns));

            // Every read takes two words, even that of an empty field at the very end.
            _words.Extend(2).Clear();
            return new(Count, columns, _words.ToArray(), _blocks.ToArray(), _fields.ToArray());
        }

        private void Pack(ReadOnlySpan<int> values)
        {
            Span<Field> fields = _fields.Extend(columns);
            int rowBits = 0;
            for (int column = 0; column < columns; column++)
            {
                fields[column] = Measure(values, column, rowBits);
                rowBits += fields[column].Width;
            }

            _blocks.Add(new(_words.Count, rowBits));
            (ulong word, int used) = (0, 0);
            for (int start = 0; start < values.Length; start += columns)
            {
                for (int column = 0; column < fields.Length; column++)
                {
                    Field field = fields[column];
                    ulong bits = (uint)(values[start + column] - field.Least) >> field.Shift;
                    word |= bits << used;
                    used += field.Width;
                    if (used >= 64)
                    {
                        _words.Add(word);
                        used -= 64;
                        word = bits >> (field.Width - used);
                    }
                }
            }

            if (used > 0)
                _words.Add(word);
        }

        private Field Measure(ReadOnlySpan<int> values, int column, int offset)
        {
            int first = values[column];
            (int least, int most, int differing) = (first, first, 0);
            for (int at = column; at < values.Length; at += columns)
                (least, most, differing) = (Math.Min(least, values[at]), Math.Max(most, values[at]), differing | (values[at] ^ first));

            int shift = differing == 0 ? 0 : BitOperations.TrailingZeroCount(differing);
            int width = 32 - BitOperations.LeadingZeroCount((uint)(most - least) >> shift);
            return new(least, checked((ushort)offset), (byte)width, (byte)shift);
        }
    }
}
