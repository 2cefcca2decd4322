using System.Numerics;
using System.Numerics.Tensors;

namespace Firth.Lexicons.Ranking;

/// <summary>
/// The highest similarities that each target word has with any source word. A "hub" is near to many words and the
/// translation of few, so a similarity counts for as much as it stands out from these. Threads may add in any order.
/// </summary>
internal sealed class Neighbourhoods(int columns)
{
    public const int Size = 8;

    private readonly Lock _lock = new();
    private readonly float[] _highest = new float[columns * Size];
    private readonly float[] _lowestKept = new float[columns];

    /// <summary>Takes in one source word's similarity to every target word.</summary>
    public void Add(ReadOnlySpan<float> scores)
    {
        int width = Vector<float>.Count;
        lock (_lock)
        {
            for (int start = 0; start < columns; start += width)
            {
                int end = Math.Min(start + width, columns);
                if (end - start == width && Vector.LessThanOrEqualAll(new Vector<float>(scores[start..]), new(_lowestKept, start)))
                    continue;
                for (int column = start; column < end; column++)
                {
                    if (scores[column] > _lowestKept[column])
                        Insert(column, scores[column]);
                }
            }
        }
    }

    public float Mean(int column) => TensorPrimitives.Sum(_highest.AsSpan(column * Size, Size)) / Size;

    /// <summary>The column's highest similarity with a source word other than the one that has <paramref name="score"/>.</summary>
    public float BestRival(int column, float score) => _highest[(column * Size) + (score == _highest[column * Size] ? 1 : 0)];

    private void Insert(int column, float score)
    {
        Span<float> highest = _highest.AsSpan(column * Size, Size);
        int place = Size - 1;
        for (; place > 0 && highest[place - 1] < score; place--)
            highest[place] = highest[place - 1];
        highest[place] = score;
        _lowestKept[column] = highest[^1];
    }
}
