using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using Firth.Infrastructure;

namespace Firth.Lexicons.Ranking;

/// <summary>One word's candidates: their features, one candidate after another, and which of them are right.</summary>
internal sealed record RankingExample(float[] Features, bool[] IsRight);

/// <summary>
/// Turns the features of a word's candidates into probabilities. A candidate's score is a weighted sum plus one small
/// hidden layer, which learns such things as "trust spelling more when the word is rare". The softmax includes a score of
/// 0 for "none of these", so a probability is a confidence. Training starts from prior weights and a silent hidden
/// layer, so that a few examples change little.
/// </summary>
internal sealed class Ranker
{
    // Unit 0 is the weighted sum. The others are rectified.
    private const int Units = 32;
    private const int BatchSize = 16, Epochs = 6, LeastSteps = 150;
    private const float LearningRate = 0.01f, HiddenDecay = 0.02f;
    private const float NegligibleError = 1e-3f;

    private readonly int _width;
    private readonly float[] _means, _scales;

    // A row of units for each feature, a row of biases, and a row of output weights.
    private readonly float[] _weights;

    public Ranker(float[] priorWeights, IReadOnlyList<RankingExample> examples, Job job)
    {
        _width = priorWeights.Length;
        (_means, _scales) = Standardise(examples, _width);
        _weights = new float[(_width + 2) * Units];
        var random = new SeededRandom(job.Seed);
        for (int i = 0; i < _width * Units; i++)
            _weights[i] = i % Units == 0 ? priorWeights[i / Units] : (random.NextSingle() - 0.5f) * 2 / MathF.Sqrt(_width);
        Biases(_weights)[0] = -5;
        Outputs(_weights)[0] = 1;
        Train(examples, random, job);
    }

    /// <summary>Each candidate's probability. What they leave of 1 is the probability that none is right.</summary>
    public float[] Probabilities(float[] features)
    {
        float[] probabilities = new float[features.Length / _width];
        Forward(features, new float[probabilities.Length * Units], probabilities);
        return probabilities;
    }

    private static (float[] Means, float[] Scales) Standardise(IReadOnlyList<RankingExample> examples, int width)
    {
        double[] sums = new double[width], squares = new double[width];
        double count = Math.Max(1, examples.Sum(example => example.IsRight.Length));
        foreach (RankingExample example in examples)
        {
            for (int start = 0; start < example.Features.Length; start += width)
            {
                for (int feature = 0; feature < width; feature++)
                {
                    double value = example.Features[start + feature];
                    (sums[feature], squares[feature]) = (sums[feature] + value, squares[feature] + (value * value));
                }
            }
        }

        // The floor keeps a feature that barely varies among the examples from exploding on another word.
        return (
            [.. sums.Select(sum => (float)(sum / count))],
            [.. sums.Select((sum, feature) => (float)(1 / Math.Sqrt((squares[feature] / count) - Math.Pow(sum / count, 2) + 1e-3)))]);
    }

    private static void AddScaled(Span<float> units, ReadOnlySpan<float> addends, float scale)
    {
        Span<Vector<float>> sums = MemoryMarshal.Cast<float, Vector<float>>(units);
        ReadOnlySpan<Vector<float>> terms = MemoryMarshal.Cast<float, Vector<float>>(addends);
        for (int i = 0; i < sums.Length; i++)
            sums[i] += terms[i] * scale;
    }

    private Span<float> Biases(float[] weights) => weights.AsSpan(_width * Units, Units);

    private Span<float> Outputs(float[] weights) => weights.AsSpan((_width + 1) * Units, Units);

    /// <summary>Adam, with a step that falls to 0.</summary>
    private void Train(IReadOnlyList<RankingExample> examples, SeededRandom random, Job job)
    {
        float[] gradient = new float[_weights.Length], mean = new float[_weights.Length], variance = new float[_weights.Length];
        float[] units = new float[examples.Max(example => example.IsRight.Length) * Units];
        int[] order = [.. Enumerable.Range(0, examples.Count)];
        int steps = Math.Max(LeastSteps, Epochs * order.Length / BatchSize);
        for (int step = 1, seen = 0; step <= steps; step++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            Array.Clear(gradient);
            for (int member = 0; member < BatchSize; member++, seen++)
            {
                if (seen % order.Length == 0)
                    random.Shuffle<int>(order);
                AddGradient(examples[order[seen % order.Length]], units, gradient);
            }

            float rate = LearningRate * (1 - ((float)step / steps));
            float correction = MathF.Sqrt(1 - MathF.Pow(0.99f, step)) / (1 - MathF.Pow(0.9f, step));
            for (int i = 0; i < _weights.Length; i++)
            {
                mean[i] += 0.1f * (gradient[i] - mean[i]);
                variance[i] += 0.01f * ((gradient[i] * gradient[i]) - variance[i]);
                float decay = i % Units == 0 ? 0 : HiddenDecay * _weights[i];
                _weights[i] -= rate * ((correction * mean[i] / (MathF.Sqrt(variance[i]) + 1e-4f)) + decay);
            }
        }
    }

    private void Forward(float[] features, Span<float> allUnits, Span<float> probabilities)
    {
        if (probabilities.IsEmpty)
            return;

        float highest = 0;
        for (int candidate = 0; candidate < probabilities.Length; candidate++)
        {
            Span<float> units = allUnits.Slice(candidate * Units, Units);
            Biases(_weights).CopyTo(units);
            for (int feature = 0; feature < _width; feature++)
                AddScaled(units, _weights.AsSpan(feature * Units, Units), Input(features, candidate, feature));
            TensorPrimitives.Max(units[1..], 0, units[1..]);
            probabilities[candidate] = TensorPrimitives.Dot(units, Outputs(_weights));
            highest = Math.Max(highest, probabilities[candidate]);
        }

        // The floor keeps every probability above 0, which the gradient divides by.
        foreach (ref float score in probabilities)
            score = MathF.Exp(Math.Max(score - highest, -60));
        TensorPrimitives.Divide(probabilities, TensorPrimitives.Sum(probabilities) + MathF.Exp(-highest), probabilities);
    }

    private float Input(float[] features, int candidate, int feature) =>
        (features[(candidate * _width) + feature] - _means[feature]) * _scales[feature];

    /// <summary>The loss is minus the log of the right candidates' summed probability, or of "none" when there is none.</summary>
    private void AddGradient(RankingExample example, float[] allUnits, float[] gradient)
    {
        Span<float> probabilities = stackalloc float[example.IsRight.Length], errors = stackalloc float[Units];
        Forward(example.Features, allUnits, probabilities);
        float right = 0;
        for (int candidate = 0; candidate < probabilities.Length; candidate++)
            right += example.IsRight[candidate] ? probabilities[candidate] : 0;

        for (int candidate = 0; candidate < probabilities.Length; candidate++)
        {
            float error = probabilities[candidate] - (example.IsRight[candidate] ? probabilities[candidate] / right : 0);
            if (Math.Abs(error) < NegligibleError)
                continue;
            Span<float> units = allUnits.AsSpan(candidate * Units, Units), outputs = Outputs(_weights);
            for (int unit = 0; unit < Units; unit++)
                errors[unit] = unit == 0 || units[unit] > 0 ? error * outputs[unit] : 0;
            AddScaled(Outputs(gradient), units, error);
            AddScaled(Biases(gradient), errors, 1);
            for (int feature = 0; feature < _width; feature++)
                AddScaled(gradient.AsSpan(feature * Units, Units), errors, Input(example.Features, candidate, feature));
        }
    }
}
