using Firth.Text.Scanning;

namespace Firth.Text.Rendering;

/// <summary>
/// The spelling of words that come from a user and not from training. It goes to <see cref="CaseRestorer"/> as literal text, which
/// gains nothing there but a sentence's first capital.
/// </summary>
internal static class GivenCase
{
    public static bool IsCapitals(string text) => text.Count(char.IsUpper) > 1 && !text.Any(char.IsLower);

    /// <summary>A term's translation, in capitals if the term was typed so and the glossary has none of its own.</summary>
    public static string OfTerm(string term, string translation, string typed, WritingHabits habits) =>
        IsCapitals(typed) && !IsCapitals(term) && !translation.Any(char.IsUpper) ? Casing.ToUpper(translation, habits) : translation;

    /// <summary>
    /// A word as a correction has it, if that shows capitals of its own. They say nothing at the start of a sentence, or in a text
    /// that has no other letters.
    /// </summary>
    public static string? OfCorrectedWord(string text, Token[] tokens, int place)
    {
        string typed = text.Substring(tokens[place].Start, tokens[place].Length);
        bool isFirst = !tokens.Take(place).Any(token => token.Kind == TokenKind.Word);
        return tokens[place].Kind == TokenKind.Word && typed.Skip(isFirst ? 1 : 0).Any(char.IsUpper) && text.Any(char.IsLower)
            && typed.Equals(tokens[place].Word, StringComparison.OrdinalIgnoreCase) ? typed : null;
    }
}
