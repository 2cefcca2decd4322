namespace Firth.Infrastructure;

/// <summary>A map from well-mixed 64-bit hashes to numbers that is emptied in constant time, for use once a stack or cell.</summary>
internal sealed class ScratchMap
{
    public const int Absent = -1;

    private Slot[] _slots = new Slot[256];
    private int _generation = 1;
    private int _count;

    public void Clear()
    {
        _count = 0;
        if (++_generation == int.MaxValue)
        {
            Array.Clear(_slots);
            _generation = 1;
        }
    }

    /// <summary>The value for a key, to read or set. A new key's value is <see cref="Absent"/>.</summary>
    public ref int At(ulong key)
    {
        if (_count * 4 > _slots.Length)
            Grow();

        for (int index = (int)key; ; index++)
        {
            ref Slot slot = ref _slots[index & (_slots.Length - 1)];
            if (slot.Generation != _generation)
            {
                _count++;
                slot = new() { Key = key, Generation = _generation, Value = Absent };
            }

            if (slot.Key == key)
                return ref slot.Value;
        }
    }

    private void Grow()
    {
        Slot[] old = _slots;
        (_slots, _count) = (new Slot[old.Length * 2], 0);
        foreach (Slot slot in old)
        {
            if (slot.Generation == _generation)
                At(slot.Key) = slot.Value;
        }
    }

    private struct Slot
    {
        public ulong Key;
        public int Generation;
        public int Value;
    }
}
