using Firth.Contexts;

namespace Firth.Alignment.Monolingual;

/// <summary>What Wang and Zhou mix into an aligner, and how much of it.</summary>
/// <param name="Q">For each source word id, a distribution over target word ids.</param>
/// <param name="Weight">The share that it gets, or null for the method's own choice.</param>
/// <param name="Threshold">What it must exceed to count beside a dictionary, or null for the usual value.</param>
internal sealed record Mixture(ContextVectors Q, float? Weight = null, float? Threshold = null)
{
    /// <summary>The same from target to source. Without it, that direction of IBM Model 2 is left alone.</summary>
    public ContextVectors? Reverse { get; init; }

    /// <summary>For the default aligner. Unless the weight says less, a word's row is worth as much as one dictionary entry.</summary>
    public IEnumerable<PriorPair> AsPriors() => Enumerable.Range(0, Q.Count)
        .SelectMany(word => Q[word].ToArray().Select(other => new PriorPair(word, other.Id, other.Weight * (Weight ?? 1))));
}
