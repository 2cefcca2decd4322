using System.Numerics.Tensors;
using System.Runtime.Intrinsics;
using Firth.Evaluation;
using Firth.Infrastructure;

namespace Firth.Tuning;

/// <summary>
/// Batch k-best MIRA (Cherry and Foster 2012). For each sentence in turn it finds a hope, high in both score and BLEU, and a fear,
/// high in score but low in BLEU, and takes a bounded step towards parting their scores by as much as their BLEU differs.
/// The result is the average of the weights over all steps. A candidate's BLEU is that of the corpus with the model's current
/// choices for all other sentences, so the learner feels the brevity penalty just when the whole output is too short.
/// </summary>
internal sealed class BatchMira
{
    private const float LargestStep = 0.001f;
    private const int Visits = 20_000;

    // Margins are in BLEU times words, and weights of about this norm give scores of the same size.
    private const float StartingNorm = 0.5f;

    // Keeps every precision above zero, however small the corpus.
    private static readonly BleuStatistics Smoothing = new(Vector128.Create(1), Vector128.Create(1), 1);

    private readonly CandidatePool _pool;
    private readonly FeatureSpace _space;
    private readonly float[] _weights;
    private readonly float[] _scores;
    private readonly float[] _gains;
    private readonly BleuStatistics[] _choices;
    private BleuStatistics _corpus;

    private BatchMira(CandidatePool pool, float[] weights, FeatureSpace space)
    {
        (_pool, _weights, _space) = (pool, weights, space);
        (_scores, _gains) = (pool.NewBuffer(), pool.NewBuffer());
        _choices = [.. pool.Lists.Select(list => list.Choice(weights, _scores))];
        _corpus = _choices.Aggregate(Smoothing, (sum, choice) => sum + choice);
    }

    public static float[] Optimize(CandidatePool pool, float[] start, FeatureSpace space, Job job)
    {
        float scale = StartingNorm / space.Norm(start);
        float[] weights = [.. start.Select(weight => weight * scale)], sum = new float[pool.Width];
        var learner = new BatchMira(pool, weights, space);
        var random = new SeededRandom(job.Seed);
        int[] order = [.. Enumerable.Range(0, pool.Lists.Length)];
        int epochs = Math.Clamp(Visits / order.Length, 5, 40);
        for (int epoch = 0; epoch < epochs; epoch++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            random.Shuffle<int>(order);
            foreach (int sentence in order)
            {
                learner.Learn(sentence);
                TensorPrimitives.Add(sum, weights, sum);
            }
        }

        float[] average = [.. start];
        foreach (int feature in space.Free)
            average[feature] = sum[feature] / (scale * epochs * order.Length);
        return average;
    }

    private void Learn(int sentence)
    {
        CandidateList list = _pool.Lists[sentence];
        Span<float> scores = list.Score(_weights, _scores);
        BleuStatistics others = _corpus - _choices[sentence];
        _choices[sentence] = list.Statistics[Lines.Highest(scores)];
        _corpus = others + _choices[sentence];
        MeasureGains(list, others);

        int hope = Lines.Highest(scores, _gains, 1), fear = Lines.Highest(scores, _gains, -1);
        float loss = _gains[hope] - _gains[fear] - (scores[hope] - scores[fear]);
        if (loss > 0)
            Separate(list, hope, fear, loss);
    }

    // One sentence moves a corpus's BLEU so little that the first-order change serves, which needs no logarithm.
    private void MeasureGains(CandidateList list, BleuStatistics others)
    {
        float worth = (float)_corpus.Score * _corpus.ReferenceLength;
        Vector128<float> perMatch = Vector128.Create(worth / Bleu.Order) / Vector128.ConvertToSingle(_corpus.Matches);
        Vector128<float> perNgram = Vector128.Create(worth / Bleu.Order) / Vector128.ConvertToSingle(_corpus.Totals);
        float perMissingWord = worth / _corpus.Length;
        int shortfall = others.ReferenceLength - others.Length;
        ReadOnlySpan<BleuStatistics> candidates = list.Statistics;
        for (int index = 0; index < candidates.Length; index++)
        {
            ref readonly BleuStatistics candidate = ref candidates[index];
            int missingWords = Math.Max(0, shortfall + candidate.ReferenceLength - candidate.Length);
            _gains[index] = candidate.PrecisionGain(perMatch, perNgram) - (perMissingWord * missingWords);
        }
    }

    private void Separate(CandidateList list, int hope, int fear, float loss)
    {
        float squares = 0;
        foreach (int feature in _space.Free)
            squares += Difference(feature) * Difference(feature);
        if (squares == 0)
            return;

        float step = Math.Min(LargestStep, loss / squares);
        foreach (int feature in _space.Free)
            _weights[feature] += step * Difference(feature) * _space.Unit(feature);

        float Difference(int feature) => (list.Column(feature)[hope] - list.Column(feature)[fear]) * _space.Unit(feature);
    }
}
