using System.Numerics.Tensors;
using Firth.Evaluation;

namespace Firth.Tuning;

/// <summary>
/// One sentence's candidates, stored a feature at a time so that a vector instruction scores several at once. Only differences
/// within a list matter, so values are kept relative to the first candidate's, which saves a float's digits for them.
/// </summary>
internal sealed class CandidateList(int width)
{
    private float[] _origin = [];
    private float[] _columns = [];
    private BleuStatistics[] _statistics = [];

    public int Count => _statistics.Length;

    public ReadOnlySpan<BleuStatistics> Statistics => _statistics;

    /// <summary>One feature's value for each candidate.</summary>
    public ReadOnlySpan<float> Column(int feature) => _columns.AsSpan(feature * Count, Count);

    public void Add(ReadOnlySpan<(float[] Features, BleuStatistics Statistics)> candidates)
    {
        if (candidates.IsEmpty)
            return;
        if (Count == 0)
            _origin = [.. candidates[0].Features];

        int known = Count, total = known + candidates.Length;
        float[] columns = new float[width * total];
        for (int feature = 0; feature < width; feature++)
        {
            Column(feature).CopyTo(columns.AsSpan(feature * total));
            for (int added = 0; added < candidates.Length; added++)
                columns[(feature * total) + known + added] = candidates[added].Features[feature] - _origin[feature];
        }

        _columns = columns;
        Array.Resize(ref _statistics, total);
        for (int added = 0; added < candidates.Length; added++)
            _statistics[known + added] = candidates[added].Statistics;
    }

    /// <summary>Writes each candidate's score at the start of <paramref name="buffer"/>, and returns that part.</summary>
    public Span<float> Score(ReadOnlySpan<float> weights, Span<float> buffer)
    {
        Span<float> scores = buffer[..Count];
        scores.Clear();
        for (int feature = 0; feature < width; feature++)
        {
            if (weights[feature] != 0)
                TensorPrimitives.MultiplyAdd(Column(feature), weights[feature], scores, scores);
        }

        return scores;
    }

    /// <summary>The statistics of the candidate that the weights choose.</summary>
    public BleuStatistics Choice(ReadOnlySpan<float> weights, Span<float> buffer) =>
        _statistics[Lines.Highest(Score(weights, buffer))];
}
