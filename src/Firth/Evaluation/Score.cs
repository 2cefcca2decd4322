using System.Numerics.Tensors;

namespace Firth.Evaluation;

/// <summary>One system's score on a test set, by one metric.</summary>
public sealed class Score
{
    private readonly AdditiveMetric _definition;
    private readonly double[][] _statistics;

    internal Score(Metric metric, AdditiveMetric definition, double[][] statistics, string signature)
    {
        (Metric, _definition, _statistics, Signature) = (metric, definition, statistics, signature);
        double[] sum = Sum(Enumerable.Range(0, statistics.Length));
        (Value, Details) = (definition.Score(sum), definition.Details(sum));
        Sentences = Array.ConvertAll(statistics, definition.SentenceScore);
    }

    /// <summary>What was measured.</summary>
    public Metric Metric { get; }

    /// <summary>The metric's usual name, such as <c>chrF++</c>.</summary>
    public string Name => _definition.Name;

    /// <summary>The score of the whole test set, which is not the mean of <see cref="Sentences"/>.</summary>
    public double Value { get; }

    /// <summary>The settings, in sacreBLEU's notation. Scores of one test set are comparable when these agree.</summary>
    public string Signature { get; }

    /// <summary>Each sentence's own score.</summary>
    public IReadOnlyList<double> Sentences { get; }

    /// <summary>The score's parts by name, such as <c>brevityPenalty</c>.</summary>
    public IReadOnlyDictionary<string, double> Details { get; }

    /// <summary>The name and the value, such as <c>BLEU 31.42</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Name} {Value:F2}");

    /// <summary>The score of a test set made of these sentences, which may repeat.</summary>
    internal double Over(IEnumerable<int> sentences) => _definition.Score(Sum(sentences));

    private double[] Sum(IEnumerable<int> sentences)
    {
        double[] sum = new double[_statistics[0].Length];
        foreach (int sentence in sentences)
            TensorPrimitives.Add(sum, _statistics[sentence], sum);
        return sum;
    }
}
