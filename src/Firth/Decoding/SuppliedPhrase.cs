using Firth.Text;

namespace Firth.Decoding;

/// <summary>
/// A translation of the source words from <paramref name="Start"/> up to <paramref name="End"/> that is not in the rule table.
/// </summary>
/// <param name="Start">The first source position.</param>
/// <param name="End">The position after the last.</param>
/// <param name="Target">Ids from <see cref="Sentence.TargetId"/>.</param>
/// <param name="Origin">Where it came from, which selects the weights that price it.</param>
internal sealed record SuppliedPhrase(int Start, int End, int[] Target, PhraseOrigin Origin)
{
    /// <summary>Links, counted from the phrase's own first words. Without them, every word is linked to every other.</summary>
    public Link[]? Links { get; init; }

    /// <summary>Values for the rule table's features. Without them, all are 0.</summary>
    public float[]? TableFeatures { get; init; }

    /// <summary>The rule whose reordering scores it takes, or -1 for those of a phrase without statistics.</summary>
    public int ReordersLike { get; init; } = -1;

    /// <summary>Other supplied phrases that it was put together from, and whose origins it pays for.</summary>
    public IReadOnlyList<SuppliedPhrase> Parts { get; init; } = [];

    /// <summary>The log of the supplier's trust in the phrase.</summary>
    public float LogConfidence { get; init; }

    /// <summary>For a forced phrase, the exact text to write in place of its target words.</summary>
    public string? Literal { get; init; }

    /// <summary>Whether its target must appear: a rule may cover the span only as a whole, and with these words.</summary>
    public bool IsForced { get; init; }
}
