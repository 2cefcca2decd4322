using System.Text.RegularExpressions;

namespace Firth.Languages;

/// <summary>Compares numbers whatever their separators and digits: <c>1,500.5</c>, <c>1 500,5</c> and <c>١٥٠٠٫٥</c> are one.</summary>
internal static partial class Numerals
{
    /// <summary>The numbers of a text in order, each with a key that is the same in every format.</summary>
    public static IEnumerable<(Range Place, string Key)> In(string text) =>
        Number().Matches(text).Select(match => (match.Index..(match.Index + match.Length), KeyOf(match.Value)));

    /// <summary>Where <paramref name="text"/> has a number more often than <paramref name="other"/> has it.</summary>
    public static IEnumerable<Range> Beyond(string text, string other)
    {
        Dictionary<string, int> unmatched = In(other).CountBy(number => number.Key).ToDictionary();
        foreach ((Range place, string key) in In(text))
        {
            if ((unmatched[key] = unmatched.GetValueOrDefault(key) - 1) < 0)
                yield return place;
        }
    }

    public static bool HasDigit(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (char.IsDigit(character))
                return true;
        }

        return false;
    }

    /// <summary>The same text with the digits 0 to 9 for those of any other script.</summary>
    public static string InAscii(string text) =>
        string.Concat(text.Select(character => char.IsDigit(character) ? (char)('0' + char.GetNumericValue(character)) : character));

    /// <summary>A text's digits alone, as 0 to 9.</summary>
    public static string DigitsOf(string text) => InAscii(string.Concat(text.Where(char.IsDigit)));

    // Only the language can tell whether a separator before three digits groups them, so it never counts.
    private static string KeyOf(string number) => InAscii(Separator().Replace(number, match => match.Groups["group"].Success ? "" : "."));

    [GeneratedRegex(@"(\d{1,3}([ \u00A0\u202F\u2009]\d{3}(?!\d))+|\d+)([.,'’٫٬]\d+)*", RegexOptions.ExplicitCapture)]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<group>\D(?=(\d\d,){0,8}\d{3}(?!\d)))|\D", RegexOptions.ExplicitCapture)]
    private static partial Regex Separator();
}
