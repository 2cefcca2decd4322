using System.Text;
using System.Text.RegularExpressions;

namespace Firth.Evaluation;

/// <summary>
/// Splits text as published scores do, quirks included, since a score means something only beside others taken the same way.
/// That is why scoring doesn't use the translator's tokeniser.
/// </summary>
internal static partial class ScoringText
{
    private static readonly char[] Spaces =
        [.. Enumerable.Range(0, 0x3001).Select(code => (char)code).Where(c => char.IsWhiteSpace(c) || c is >= '\x1C' and <= '\x1F')];

    public static string Name(this ScoreTokenizer tokenizer) => tokenizer switch
    {
        ScoreTokenizer.Standard => "13a",
        ScoreTokenizer.International => "intl",
        ScoreTokenizer.Chinese => "zh",
        ScoreTokenizer.None => "none",
        _ => throw new ArgumentOutOfRangeException(nameof(tokenizer)),
    };

    public static string[] Split(this ScoreTokenizer tokenizer, string text) => SplitAtSpaces(tokenizer switch
    {
        ScoreTokenizer.Standard => SpaceAscii($" {Unescape(text.TrimEnd(Spaces))} "),
        ScoreTokenizer.International => SpaceUnicode(text.TrimEnd(Spaces)),
        ScoreTokenizer.Chinese => SpaceAscii(SpaceAround(text.Trim(Spaces), IsChinese)),
        _ => text,
    });

    public static string[] SplitAtSpaces(string text) => text.Split(Spaces, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Unicode's full lower-casing, which has two cases that .NET's letter-by-letter mapping lacks.</summary>
    public static string Lower(string text) =>
        FinalSigma().Replace(text, "ς").Replace("İ", "i\u0307", StringComparison.Ordinal).ToLowerInvariant();

    [GeneratedRegex(@"(?<=[\p{Lu}\p{Ll}]\p{Mn}*)Σ(?!\p{Mn}*[\p{Lu}\p{Ll}])")]
    private static partial Regex FinalSigma();

    private static string Unescape(string text) => new StringBuilder(text)
        .Replace("<skipped>", "").Replace("-\n", "")
        .Replace("&quot;", "\"").Replace("&amp;", "&").Replace("&lt;", "<").Replace("&gt;", ">")
        .ToString();

    private static string SpaceAscii(string text)
    {
        text = SpaceAround(text, rune => rune.IsAscii && IsMark(rune) && rune.Value is not ('\'' or '-' or '.' or ','));
        text = SpaceOutsideNumbers(text, rune => rune.Value is '.' or ',', IsDigit);
        return SpacePairs(text, IsDigit, rune => rune.Value == '-', spaceFirst: false);

        static bool IsMark(Rune rune) => Rune.IsPunctuation(rune) || Rune.IsSymbol(rune);
        static bool IsDigit(Rune rune) => rune.Value is >= '0' and <= '9';
    }

    private static string SpaceUnicode(string text) =>
        SpaceAround(SpaceOutsideNumbers(text, Rune.IsPunctuation, Rune.IsNumber), Rune.IsSymbol);

    // A mark stays attached only with a digit on each side, as in 3.14.
    private static string SpaceOutsideNumbers(string text, Func<Rune, bool> isMark, Func<Rune, bool> isDigit)
    {
        text = SpacePairs(text, rune => !isDigit(rune), isMark, spaceFirst: false);
        return SpacePairs(text, isMark, rune => !isDigit(rune), spaceFirst: true);
    }

    private static string SpaceAround(string text, Func<Rune, bool> standsAlone)
    {
        var spaced = new StringBuilder(2 * text.Length);
        foreach (Rune rune in text.EnumerateRunes())
            Append(spaced, rune, standsAlone(rune));
        return spaced.ToString();
    }

    // Puts spaces around one member of each such pair of neighbours. Pairs are taken from the left and never overlap.
    private static string SpacePairs(string text, Func<Rune, bool> isFirst, Func<Rune, bool> isSecond, bool spaceFirst)
    {
        Rune[] runes = [.. text.EnumerateRunes()];
        var spaced = new StringBuilder(2 * text.Length);
        for (int at = 0; at < runes.Length; at++)
        {
            bool isPair = at + 1 < runes.Length && isFirst(runes[at]) && isSecond(runes[at + 1]);
            Append(spaced, runes[at], isPair && spaceFirst);
            if (isPair)
                Append(spaced, runes[++at], !spaceFirst);
        }

        return spaced.ToString();
    }

    private static void Append(StringBuilder text, Rune rune, bool withSpaces)
    {
        if (withSpaces)
            text.Append(' ').Append(rune.ToString()).Append(' ');
        else if (rune.IsBmp)
            text.Append((char)rune.Value);
        else
            text.Append(rune.ToString());
    }

    // What sacreBLEU splits in practice: general punctuation and symbols too, but no ideograph beyond U+FFFF.
    private static bool IsChinese(Rune rune) => rune.Value is (>= 0x2001 and <= 0x2A6D)
        or (>= 0x2E80 and <= 0x2FDF) or (>= 0x2FF0 and <= 0x303F) or (>= 0x3100 and <= 0x312F) or (>= 0x31A0 and <= 0x31EF)
        or (>= 0x3200 and <= 0x4DB5) or (>= 0x4E00 and <= 0x9FBB) or (>= 0xF900 and <= 0xFA2D) or (>= 0xFA30 and <= 0xFA6A)
        or (>= 0xFA70 and <= 0xFAD9) or (>= 0xFE10 and <= 0xFE1F) or (>= 0xFE30 and <= 0xFE4F) or (>= 0xFF00 and <= 0xFFEF);
}
