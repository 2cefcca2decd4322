using Firth.Decoding.Features;

namespace Firth.Decoding;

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
