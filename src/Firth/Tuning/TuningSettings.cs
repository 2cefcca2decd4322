using Firth.Evaluation;

namespace Firth.Tuning;

internal sealed record TuningSettings
{
    public Optimizer Optimizer { get; init; }

    /// <summary>The weights that <see cref="ExpectedBleu"/> stays near. By default, the initial ones.</summary>
    public float[]? Prior { get; init; }

    /// <summary>Whether candidates and references are <see cref="LetterRuns"/> rather than words.</summary>
    public bool CountsLetters { get; init; }

    /// <summary>The most times that the development set is decoded, the first time with the initial weights.</summary>
    public int MaxRounds { get; init; } = 6;

    /// <summary>The indices of the weights that keep their initial values.</summary>
    public IReadOnlyCollection<int> FixedFeatures { get; init; } = [];

    /// <summary>What rounds are compared by, from 0 to 1.</summary>
    public double Score(BleuStatistics statistics) => CountsLetters ? LetterRuns.Score(statistics) : statistics.Score;
}

/// <param name="Weights">The weights to use.</param>
/// <param name="Bleu">Their BLEU on the development set, from 0 to 100.</param>
internal sealed record TuningResult(float[] Weights, double Bleu);
