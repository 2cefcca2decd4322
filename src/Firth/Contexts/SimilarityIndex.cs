using System.Numerics.Tensors;

namespace Firth.Contexts;

/// <summary>
/// Finds the dot products of a query with every row of a set, visiting only the rows that share a context with it. For
/// cosines, index rows of unit length. The few contexts that most rows hold would take most of the time, so they are
/// stored dense and added with vector instructions. Safe to share between threads.
/// </summary>
internal sealed class SimilarityIndex
{
    // One vector instruction does the work of about this many scattered additions.
    private const int DenseShare = 8;

    private readonly ContextVectors _postings;
    private readonly float[]?[] _dense;

    public SimilarityIndex(ContextVectors rows)
    {
        _postings = rows.Transpose();
        _dense = new float[_postings.Count][];
        for (int context = 0; context < _dense.Length; context++)
        {
            if (_postings[context].Length <= rows.Count / DenseShare)
                continue;
            float[] column = _dense[context] = new float[rows.Count];
            foreach (Weighted posting in _postings[context])
                column[posting.Id] = posting.Weight;
        }
    }

    /// <summary>Sets each row's score to its dot product with the query.</summary>
    public void Score(ReadOnlySpan<Weighted> query, Span<float> scores)
    {
        scores.Clear();
        foreach ((int context, float weight) in query)
        {
            if (_dense[context] is { } column)
            {
                TensorPrimitives.MultiplyAdd(column, weight, scores, scores);
                continue;
            }

            foreach (Weighted posting in _postings[context])
                scores[posting.Id] += weight * posting.Weight;
        }
    }
}
