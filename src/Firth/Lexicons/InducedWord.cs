namespace Firth.Lexicons;

/// <summary>A source word and its likely translations.</summary>
/// <param name="Source">The word, in lower case.</param>
/// <param name="Count">How often it occurs in the source text.</param>
/// <param name="Translations">Best first. Empty if the word does not occur, or nothing speaks for any candidate.</param>
public sealed record InducedWord(string Source, int Count, IReadOnlyList<InducedTranslation> Translations);

/// <summary>One likely translation.</summary>
/// <param name="Target">The word, in lower case.</param>
/// <param name="Score">The probability that it is right, or for a method other than the default, a similarity.</param>
/// <param name="SharedContexts">The evidence from context, the strongest first.</param>
public sealed record InducedTranslation(string Target, float Score, IReadOnlyList<SharedContext> SharedContexts);

/// <summary>Two words that translate each other, one found beside a source word and the other beside its translation.</summary>
/// <param name="Source">The word in the source text.</param>
/// <param name="Target">The word in the target text.</param>
public readonly record struct SharedContext(string Source, string Target);
