using System.Numerics;
using System.Runtime.CompilerServices;
using Firth.Infrastructure;

namespace Firth.Contexts;

/// <summary>
/// A sparse vector under construction: dense weights, and two levels of bits that mark the ids in use. Adding and
/// looking up take constant time, and walking the bits yields the elements in order of id without sorting. One thread
/// reuses it.
/// </summary>
internal sealed class SparseAccumulator(int dimensions)
{
    private readonly float[] _weights = new float[dimensions];
    private readonly ulong[] _used = new ulong[(dimensions >> 6) + 1];
    private readonly ulong[] _usedBlocks = new ulong[(dimensions >> 12) + 1];
    private readonly Arena<Weighted> _taken = new();

    public float this[int id] => _weights[id];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int id, float weight = 1)
    {
        _weights[id] += weight;
        _used[id >> 6] |= 1UL << id;
        _usedBlocks[id >> 12] |= 1UL << (id >> 6);
    }

    public void Add(ReadOnlySpan<Weighted> vector, float scale = 1)
    {
        foreach (Weighted element in vector)
            Add(element.Id, scale * element.Weight);
    }

    /// <summary>Adds a vector's image in another space: row i of <paramref name="map"/> says where id i goes.</summary>
    public void AddProjected(ReadOnlySpan<Weighted> vector, ContextVectors map)
    {
        foreach (Weighted element in vector)
            Add(map[element.Id], element.Weight);
    }

    /// <summary>The elements that are not 0, in order of id, until the next call. Starts afresh.</summary>
    public Span<Weighted> Take()
    {
        _taken.Clear();
        for (int group = 0; group < _usedBlocks.Length; group++)
        {
            for (ref ulong blocks = ref _usedBlocks[group]; blocks != 0; blocks &= blocks - 1)
                TakeBlock((group << 6) + BitOperations.TrailingZeroCount(blocks));
        }

        return _taken.Span;
    }

    public void Clear() => Take();

    private void TakeBlock(int block)
    {
        for (ulong bits = _used[block]; bits != 0; bits &= bits - 1)
        {
            int id = (block << 6) + BitOperations.TrailingZeroCount(bits);
            if (_weights[id] != 0)
                _taken.Add(new(id, _weights[id]));
            _weights[id] = 0;
        }

        _used[block] = 0;
    }
}
