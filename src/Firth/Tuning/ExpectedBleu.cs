using System.Numerics.Tensors;
using System.Runtime.Intrinsics;
using Firth.Evaluation;
using Firth.Infrastructure;

namespace Firth.Tuning;

/// <summary>
/// Maximises the BLEU of the expected n-gram counts (Rosti and others 2010), where a candidate's probability grows with its
/// score. That objective is smooth, so a few lucky sentences can't capture it as they can MERT's. A penalty on the distance
/// from the starting weights acts as a prior: the smaller the development set, the less the weights move.
/// </summary>
internal sealed class ExpectedBleu
{
    private const int Steps = 40;

    // How sharply probability follows score, on the scale of the default weights.
    private const float Sharpness = 1;

    // The penalty for moving a weight by one unit, in log BLEU times reference words.
    private const float Stiffness = 8;

    // The brevity penalty's corner is rounded over about this share of the length.
    private const float Rounding = 0.005f;

    private readonly CandidatePool _pool;
    private readonly FeatureSpace _space;
    private readonly float[][] _probabilities;
    private readonly float[] _gains;

    private ExpectedBleu(CandidatePool pool, FeatureSpace space)
    {
        (_pool, _space, _gains) = (pool, space, pool.NewBuffer());
        _probabilities = [.. pool.Lists.Select(list => new float[list.Count])];
    }

    /// <summary>Climbs by resilient propagation, whose step for each weight grows while its slope keeps its sign.</summary>
    public static float[] Optimize(
        CandidatePool pool, float[] start, float[] prior, FeatureSpace space, Job job, bool countsLetters = false)
    {
        var objective = new ExpectedBleu(pool, space);
        float[] weights = [.. start], steps = [.. start.Select(_ => 0.05f)], lastSlopes = new float[start.Length];
        for (int step = 0; step < Steps; step++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            float[] slopes = objective.Slopes(weights, countsLetters);
            foreach (int feature in space.Free)
            {
                float unit = space.Unit(feature);
                float slope = slopes[feature] - (Stiffness * (weights[feature] - prior[feature]) / (unit * unit));
                float agreement = slope * lastSlopes[feature];
                steps[feature] *= agreement > 0 ? 1.2f : agreement < 0 ? 0.5f : 1;
                lastSlopes[feature] = agreement < 0 ? 0 : slope;
                weights[feature] += Math.Sign(lastSlopes[feature]) * steps[feature] * unit;
            }
        }

        return weights;
    }

    /// <summary>The gradient of log BLEU, or of the log of <see cref="LetterRuns.Score"/>, times the number of reference words.</summary>
    private float[] Slopes(float[] weights, bool countsLetters)
    {
        (Vector128<float> matches, Vector128<float> totals, float referenceLength) = Expect(weights);
        float length = totals[0], shortness = 1 / (1 + MathF.Exp((1 - (referenceLength / length)) / Rounding));
        Vector128<float> perMatch = Vector128.Create(1f / Bleu.Order) / matches;
        Vector128<float> perNgram =
            (Vector128.Create(1f / Bleu.Order) / totals) - Vector128.CreateScalar(shortness * referenceLength / (length * length));
        float words = referenceLength;
        if (countsLetters)
        {
            (perMatch, perNgram) = (Vector128.Create(1 / Vector128.Sum(matches)), LetterRuns.Cost(length, referenceLength));
            (shortness, words) = (0, referenceLength / LetterRuns.PerWord);
        }

        float[] slopes = new float[weights.Length];
        foreach ((CandidateList list, float[] probabilities) in _pool.Lists.Zip(_probabilities))
        {
            Span<float> gains = _gains.AsSpan(0, list.Count);
            for (int index = 0; index < gains.Length; index++)
            {
                ref readonly BleuStatistics candidate = ref list.Statistics[index];
                gains[index] = candidate.PrecisionGain(perMatch, perNgram) - (shortness * candidate.ReferenceLength / length);
            }

            TensorPrimitives.AddMultiply<float>(gains, -TensorPrimitives.Dot(gains, probabilities), probabilities, gains);
            foreach (int feature in _space.Free)
                slopes[feature] += Sharpness * words * TensorPrimitives.Dot(gains, list.Column(feature));
        }

        return slopes;
    }

    private (Vector128<float> Matches, Vector128<float> Totals, float ReferenceLength) Expect(float[] weights)
    {
        // Starting from one keeps every precision above zero, however small the set.
        (Vector128<float> matches, Vector128<float> totals, float referenceLength) = (Vector128<float>.One, Vector128<float>.One, 1);
        foreach ((CandidateList list, float[] probabilities) in _pool.Lists.Zip(_probabilities))
        {
            Span<float> scores = list.Score(weights, probabilities);
            TensorPrimitives.Subtract(scores, TensorPrimitives.Max<float>(scores), scores);
            TensorPrimitives.Multiply(scores, Sharpness, scores);
            TensorPrimitives.Max(scores, -60, scores);
            TensorPrimitives.SoftMax(scores, scores);

            // Summed by list first, since a float that holds a corpus's counts would lose small probabilities.
            (Vector128<float> listMatches, Vector128<float> listTotals, float listReference) = (default, default, 0);
            for (int index = 0; index < probabilities.Length; index++)
            {
                ref readonly BleuStatistics candidate = ref list.Statistics[index];
                listMatches += probabilities[index] * Vector128.ConvertToSingle(candidate.Matches);
                listTotals += probabilities[index] * Vector128.ConvertToSingle(candidate.Totals);
                listReference += probabilities[index] * candidate.ReferenceLength;
            }

            (matches, totals, referenceLength) = (matches + listMatches, totals + listTotals, referenceLength + listReference);
        }

        return (matches, totals, referenceLength);
    }
}
