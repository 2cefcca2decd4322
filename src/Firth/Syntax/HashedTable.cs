using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Syntax;

/// <summary>A stored map from 64-bit hashes to numbers, by open addressing. The key 0 marks a free slot.</summary>
internal sealed class HashedTable(FlatArray<ulong> keys, FlatArray<uint> values)
{
    public static HashedTable From(IReadOnlyDictionary<ulong, uint> entries)
    {
        ulong[] keys = new ulong[(entries.Count * 3 / 2) + 1];
        uint[] values = new uint[keys.Length];
        foreach (ulong key in entries.Keys.Order())
        {
            int slot = SlotOf(key, keys);
            (keys[slot], values[slot]) = (key, entries[key]);
        }

        return new(keys, values);
    }

    public static HashedTable Read(Container file, string name) =>
        new(file.Get<ulong>($"{name}/keys"), file.Get<uint>($"{name}/values"));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/keys", keys);
        file.Add($"{name}/values", values);
    }

    /// <summary>The key's value, or 0.</summary>
    public uint Find(ulong key) => values[SlotOf(key, keys.Span)];

    private static int SlotOf(ulong key, ReadOnlySpan<ulong> keys)
    {
        int slot = Hash.Bucket(key, keys.Length);
        while (keys[slot] != key && keys[slot] != 0)
            slot = slot + 1 == keys.Length ? 0 : slot + 1;
        return slot;
    }
}
