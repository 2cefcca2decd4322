using Firth.Decoding.Features;

namespace Firth.Decoding;

/// <summary>How far a search may look.</summary>
internal sealed record SearchLimits
{
    /// <summary>How many partial translations each stack or chart cell keeps.</summary>
    public int Beam { get; init; } = 100;

    /// <summary>How many translations of one source phrase are tried.</summary>
    public int OptionsPerSpan { get; init; } = 20;

    /// <summary>The longest jump between phrases, in source words.</summary>
    public int Distortion { get; init; } = 6;

    /// <summary>The most source words that a hierarchical rule may span, with its gaps.</summary>
    public int RuleSpan { get; init; } = 10;
}

/// <summary>A way to combine options into translations. It fills the option list and the forest that it was made with.</summary>
internal interface ISearch
{
    /// <summary>Searches the option list's sentence, and returns the forest's root.</summary>
    int Run(SearchLimits limits, CancellationToken cancellation);

    /// <summary>Scores what only this search knows about a derivation: its reordering, or its glue.</summary>
    /// <param name="applied">The options used, in target order.</param>
    /// <param name="joins">How many edges joined two tails without an option.</param>
    /// <param name="accumulator">Receives the values.</param>
    void ScoreStructure(ReadOnlySpan<int> applied, int joins, ref Accumulator accumulator);
}
