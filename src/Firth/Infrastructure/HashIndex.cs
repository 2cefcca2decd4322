using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Firth.Infrastructure;

/// <summary>
/// A map from well-mixed 64-bit hashes, for counting what mostly occurs once. Unlike a dictionary, it reaches a key in one
/// read of memory, which can be asked for ahead, and it shrinks back into the cache when it is reset.
/// </summary>
internal sealed class HashIndex<T>
    where T : unmanaged
{
    private Slot[] _slots = [];
    private int _mask;

    public HashIndex(int expected = 0) => Reset(expected);

    public int Count { get; private set; }

    /// <summary>Every slot, among them free ones, whose values are all zeros.</summary>
    public ReadOnlySpan<Slot> Slots => _slots.AsSpan(0, _mask + 1);

    public void Reset(int expected)
    {
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)expected + ((uint)expected / 2) + 16);
        if (size > _slots.Length)
            _slots = new Slot[size];
        else
            Array.Clear(_slots, 0, size);
        (_mask, Count) = (size - 1, 0);
    }

    public void Prefetch(ulong hash) => CpuCache.Prefetch(in _slots[(int)(hash >> 1) & _mask]);

    public bool TryGet(ulong hash, out T value)
    {
        ref Slot slot = ref Find(hash);
        value = slot.Value;
        return slot.Key != 0;
    }

    /// <summary>The value to read or set, which starts as zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T GetOrAdd(ulong hash, out bool known)
    {
        if (Count > _mask - (_mask >> 2))
            Grow();
        ref Slot slot = ref Find(hash);
        known = slot.Key != 0;
        Count += known ? 0 : 1;
        slot.Key = hash | 1;
        return ref slot.Value;
    }

    // A key gives up its lowest bit, so that zero can mark a free slot.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot Find(ulong hash)
    {
        for (int index = (int)(hash >> 1); ; index++)
        {
            ref Slot slot = ref _slots[index & _mask];
            if (slot.Key == (hash | 1) || slot.Key == 0)
                return ref slot;
        }
    }

    private void Grow()
    {
        Slot[] old = [.. Slots];
        Reset(old.Length);
        foreach (Slot slot in old)
        {
            if (slot.Key != 0)
                GetOrAdd(slot.Key, out _) = slot.Value;
        }
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    internal struct Slot
    {
        public ulong Key;
        public T Value;
    }
}
