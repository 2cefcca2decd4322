using System.Numerics;

namespace Firth.Contexts;

/// <summary>Keeps the heaviest of the elements that it is offered. Ties go to the lower id. One thread reuses it.</summary>
internal sealed class TopK(int capacity)
{
    private readonly PriorityQueue<long, long> _heap = new(capacity);
    private readonly Weighted[] _sorted = new Weighted[capacity];
    private float _lightest = float.NegativeInfinity;

    /// <summary>Packs an element so that keys order by weight, and then by falling id.</summary>
    public static long Key(Weighted element) =>
        ((long)InOrder(BitConverter.SingleToInt32Bits(element.Weight)) << 32) | (uint)~element.Id;

    public static Weighted Element(long key) => new(~(int)key, BitConverter.Int32BitsToSingle(InOrder((int)(key >> 32))));

    /// <summary>Offers each score that exceeds <paramref name="floor"/>, with its index as the id.</summary>
    public void OfferAll(ReadOnlySpan<float> scores, float floor = 0)
    {
        int width = Vector<float>.Count;
        for (int start = 0; start < scores.Length; start += width)
        {
            int end = Math.Min(start + width, scores.Length);
            var bar = new Vector<float>(Math.Max(floor, _lightest));
            if (end - start == width && Vector.LessThanOrEqualAll(new(scores[start..]), bar))
                continue;
            for (int id = start; id < end; id++)
            {
                if (scores[id] > floor && scores[id] >= _lightest)
                    Insert(Key(new(id, scores[id])));
            }
        }
    }

    /// <summary>The elements kept, heaviest first, until the next call. Starts afresh.</summary>
    public Span<Weighted> Take()
    {
        Span<Weighted> best = _sorted.AsSpan(0, _heap.Count);
        for (int place = best.Length - 1; place >= 0; place--)
            best[place] = Element(_heap.Dequeue());
        _lightest = float.NegativeInfinity;
        return best;
    }

    // The bits of negative floats run backwards as integers. This turns them round, and is its own inverse.
    private static int InOrder(int bits) => bits ^ ((bits >> 31) & int.MaxValue);

    private void Insert(long key)
    {
        if (_heap.Count < capacity)
            _heap.Enqueue(key, key);
        else
            _heap.EnqueueDequeue(key, key);
        if (_heap.Count == capacity && _heap.TryPeek(out long lightest, out _))
            _lightest = Element(lightest).Weight;
    }
}
