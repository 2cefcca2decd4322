using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Firth.Contexts;

/// <summary>
/// Finds the dot products of 32 queries with every row of a set in one sweep, one query in each lane of two vectors.
/// For long queries and many of them, this is faster than a <see cref="SimilarityIndex"/>. One thread reuses it.
/// </summary>
internal sealed unsafe class BatchScorer(ContextVectors rows)
{
    public const int Size = 32;
    private const int CacheLine = 64;

    // Only the contexts that the batch holds get a line of the table, which keeps it in the cache. Line 0 is all zeros.
    private readonly int[] _lines = new int[rows.Dimensions];
    private readonly float[] _scores = new float[Size * rows.Count];
    private float[] _table = [];

    /// <summary>The dot product of each row with one query of the last batch.</summary>
    public ReadOnlySpan<float> this[int query] => _scores.AsSpan(query * rows.Count, rows.Count);

    /// <summary>Scores up to <see cref="Size"/> rows of <paramref name="queries"/>.</summary>
    public void Score(ContextVectors queries, ReadOnlySpan<int> batch)
    {
        int length = NumberLines(queries, batch);
        if (_table.Length < length + CacheLine)
            _table = new float[(2 * length) + CacheLine];
        fixed (float* unaligned = _table)
        {
            float* start = (float*)(((nint)unaligned + CacheLine - 1) & -CacheLine);
            var table = new Span<float>(start, length);
            table.Clear();
            for (int query = 0; query < batch.Length; query++)
            {
                foreach (Weighted element in queries[batch[query]])
                    table[_lines[element.Id] + query] = element.Weight;
            }

            Sweep(start);
        }

        foreach (int query in batch)
        {
            foreach (Weighted element in queries[query])
                _lines[element.Id] = 0;
        }
    }

    private int NumberLines(ContextVectors queries, ReadOnlySpan<int> batch)
    {
        int next = Size;
        foreach (int query in batch)
        {
            foreach (Weighted element in queries[query])
            {
                if (_lines[element.Id] == 0)
                    (_lines[element.Id], next) = (next, next + Size);
            }
        }

        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(float* table)
    {
        (int[] lines, float[] scores, int count) = (_lines, _scores, rows.Count);
        float* lanes = stackalloc float[Size];
        for (int row = 0; row < count; row++)
        {
            Vector512<float> low = default, high = default;
            foreach (Weighted element in rows[row])
            {
                float* line = table + lines[element.Id];
                low += Vector512.Load(line) * element.Weight;
                high += Vector512.Load(line + (Size / 2)) * element.Weight;
            }

            low.Store(lanes);
            high.Store(lanes + (Size / 2));
            for (int query = 0; query < Size; query++)
                scores[(query * count) + row] = lanes[query];
        }
    }
}
