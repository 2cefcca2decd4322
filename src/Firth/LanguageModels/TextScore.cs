namespace Firth.LanguageModels;

/// <summary>How likely a language model finds some text. The scores of sentences add up to the score of a whole text.</summary>
/// <param name="Log10Probability">The text's probability, as a base-10 logarithm.</param>
/// <param name="Tokens">The number of words, plus one for each sentence's end.</param>
/// <param name="UnknownTokens">How many of the words the model has never seen.</param>
/// <param name="UnknownLog10Probability">The part of <paramref name="Log10Probability"/> that those words account for.</param>
public readonly record struct TextScore(double Log10Probability, long Tokens, long UnknownTokens, double UnknownLog10Probability)
{
    /// <summary>The inverse of the probability per token. Lower is more likely. NaN when there is no text.</summary>
    public double Perplexity => Math.Pow(10, -Log10Probability / Tokens);

    /// <summary>The perplexity of the tokens that the model has seen.</summary>
    public double KnownPerplexity => Math.Pow(10, (UnknownLog10Probability - Log10Probability) / (Tokens - UnknownTokens));

    /// <summary>The score of both texts together.</summary>
    public static TextScore operator +(TextScore left, TextScore right) => new(
        left.Log10Probability + right.Log10Probability,
        left.Tokens + right.Tokens,
        left.UnknownTokens + right.UnknownTokens,
        left.UnknownLog10Probability + right.UnknownLog10Probability);
}
