using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using Firth.Evaluation;

namespace Firth.Tuning;

/// <summary>
/// Och's (2003) exact line search. Along a direction in weight space each candidate's score is a straight line, and a sentence's
/// choice changes only at the corners of their upper envelope. Sweeping over all sentences' corners in order gives corpus BLEU
/// on every interval. An envelope has few corners, so it is found without sorting: where two of its lines cross, either
/// a third is higher and splits the problem in two, or that is a corner.
/// </summary>
internal sealed class LineSearch
{
    private readonly CandidatePool _pool;
    private readonly float[][] _scores;
    private readonly float[] _slopes;
    private readonly List<float> _corners = [];
    private readonly List<(int Sentence, int From, int To)> _changes = [];

    public LineSearch(CandidatePool pool, float[] start)
    {
        _pool = pool;
        _slopes = pool.NewBuffer();
        _scores = [.. pool.Lists.Select(list => list.Score(start, _slopes).ToArray())];
        Weights = [.. start];
        Bleu = ChoicesAt(new float[pool.Width], 0).Score;
    }

    public float[] Weights { get; }

    /// <summary>The BLEU of <see cref="Weights"/> on the pool.</summary>
    public double Bleu { get; private set; }

    /// <summary>Moves to the best point within <paramref name="reach"/> steps either way, if it is better than this one.</summary>
    public void Climb(float[] direction, float reach)
    {
        (float step, double predicted) = BestInterval(FindCorners(direction, reach), reach);
        if (predicted <= Bleu)
            return;

        // An interval can be narrower than rounding error, so the gain is confirmed before it is taken.
        double bleu = ChoicesAt(direction, step).Score;
        if (bleu <= Bleu)
            return;

        Bleu = bleu;
        Advance(Weights, direction, step);
        for (int sentence = 0; sentence < _scores.Length; sentence++)
            Advance(_scores[sentence], _pool.Lists[sentence].Score(direction, _slopes), step);
    }

    private static void Advance(Span<float> values, ReadOnlySpan<float> slopes, float step) =>
        TensorPrimitives.MultiplyAdd(slopes, step, values, values);

    private BleuStatistics ChoicesAt(float[] direction, float step)
    {
        BleuStatistics sum = default;
        for (int sentence = 0; sentence < _scores.Length; sentence++)
        {
            CandidateList list = _pool.Lists[sentence];
            sum += list.Statistics[Lines.Highest(_scores[sentence], list.Score(direction, _slopes), step)];
        }

        return sum;
    }

    // Returns the statistics at the left end.
    private BleuStatistics FindCorners(float[] direction, float reach)
    {
        _corners.Clear();
        _changes.Clear();
        BleuStatistics sum = default;
        for (int sentence = 0; sentence < _scores.Length; sentence++)
        {
            CandidateList list = _pool.Lists[sentence];
            ReadOnlySpan<float> slopes = list.Score(direction, _slopes);
            int first = Lines.Highest(_scores[sentence], slopes, -reach);
            sum += list.Statistics[first];
            FindCornersBetween(sentence, first, Lines.Highest(_scores[sentence], slopes, reach));
        }

        CollectionsMarshal.AsSpan(_corners).Sort(CollectionsMarshal.AsSpan(_changes));
        return sum;
    }

    private void FindCornersBetween(int sentence, int left, int right)
    {
        if (_slopes[left] >= _slopes[right])
            return;

        float[] scores = _scores[sentence];
        float crossing = (scores[left] - scores[right]) / (_slopes[right] - _slopes[left]);
        int middle = Lines.Highest(scores, _slopes, crossing);
        if (_slopes[left] < _slopes[middle] && _slopes[middle] < _slopes[right])
        {
            FindCornersBetween(sentence, left, middle);
            FindCornersBetween(sentence, middle, right);
        }
        else
        {
            _corners.Add(crossing);
            _changes.Add((sentence, left, right));
        }
    }

    // The middle of the best interval; of equally good ones, the nearest.
    private (float Step, double Bleu) BestInterval(BleuStatistics sum, float reach)
    {
        float narrowest = reach * 1e-6f, from = -reach;
        (float Step, double Bleu) best = (0, 0);
        for (int corner = 0; ; corner++)
        {
            float to = corner < _corners.Count ? _corners[corner] : reach, step = (from + to) / 2;
            double bleu = to - from > narrowest ? sum.Score : 0;
            if (bleu > best.Bleu || (bleu == best.Bleu && Math.Abs(step) < Math.Abs(best.Step)))
                best = (step, bleu);
            if (corner == _corners.Count)
                return best;

            (int sentence, int before, int after) = _changes[corner];
            sum += _pool.Lists[sentence].Statistics[after] - _pool.Lists[sentence].Statistics[before];
            from = to;
        }
    }
}
