namespace Firth.Methods.StandIns.Derivation;

/// <summary>A translation for a word that no rule translates.</summary>
/// <param name="Text">Target words, joined by spaces.</param>
/// <param name="Confidence">Roughly the chance that it is right.</param>
internal readonly record struct Guess(string Text, float Confidence);

internal static class Guesses
{
    /// <summary>One guess for each text, best first. Several for one text count as independent evidence.</summary>
    public static Guess[] Pooled(this IEnumerable<Guess> guesses) =>
    [
        .. guesses
            .AggregateBy(guess => guess.Text, 1f, (doubt, guess) => doubt * (1 - guess.Confidence))
            .Select(entry => new Guess(entry.Key, 1 - entry.Value))
            .OrderByDescending(guess => guess.Confidence),
    ];

    public static IEnumerable<Guess> Scaled(this IEnumerable<Guess> guesses, float factor) =>
        guesses.Select(guess => guess with { Confidence = guess.Confidence * factor });
}
