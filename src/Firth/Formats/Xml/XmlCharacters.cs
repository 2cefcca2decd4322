using System.Buffers;
using System.Globalization;
using System.Text;

namespace Firth.Formats;

/// <summary>Character data as XML writes it. Only the five built-in entities exist: no other is ever expanded or fetched.</summary>
internal static class XmlCharacters
{
    private const int LongestReference = 12;

    private static readonly string Forbidden =
        string.Concat(Enumerable.Range(0, 32).Select(code => (char)code).Except("\t\n\r")) + "\uFFFE\uFFFF";

    private static readonly SearchValues<char> ForbiddenValues = SearchValues.Create(Forbidden);
    private static readonly SearchValues<char> Special = SearchValues.Create(Forbidden + "&\r");

    /// <summary>Whether XML 1.0 can hold the text at all.</summary>
    public static bool CanHold(ReadOnlySpan<char> text) => !text.ContainsAny(ForbiddenValues);

    /// <summary>Escapes text for an element. A character that XML cannot hold becomes a space.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            escaped.Append(rune.Value switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '\r' => "&#13;",
                _ => IsAllowed(rune) ? rune.ToString() : " ",
            });
        }

        return escaped.ToString();
    }

    public static string EscapeAttribute(string text) => Escape(text).Replace("\"", "&quot;", StringComparison.Ordinal);

    /// <summary>Resolves references and line ends. Returns null if the text is not well formed.</summary>
    public static string? Unescape(ReadOnlySpan<char> raw)
    {
        if (!raw.ContainsAny(Special))
            return new(raw);

        var text = new StringBuilder(raw.Length);
        for (int next; (next = raw.IndexOfAny(Special)) >= 0;)
        {
            text.Append(raw[..next]);
            raw = raw[next..];
            if (raw[0] == '\r')
            {
                text.Append('\n');
                raw = raw[(raw is [_, '\n', ..] ? 2 : 1)..];
                continue;
            }

            int end = raw[..Math.Min(raw.Length, LongestReference)].IndexOf(';');
            if (raw[0] != '&' || end < 0 || Resolve(raw[1..end]) is not { } character)
                return null;
            text.Append(character);
            raw = raw[(end + 1)..];
        }

        return text.Append(raw).ToString();
    }

    /// <summary>The character with this number, unless there is none.</summary>
    public static Rune? ParseCode(ReadOnlySpan<char> digits, NumberStyles style) =>
        int.TryParse(digits, style, CultureInfo.InvariantCulture, out int code) && Rune.IsValid(code) ? new Rune(code) : null;

    private static string? Resolve(ReadOnlySpan<char> reference) => reference switch
    {
        "amp" => "&",
        "lt" => "<",
        "gt" => ">",
        "quot" => "\"",
        "apos" => "'",
        ['#', 'x', .. var digits] => IfAllowed(ParseCode(digits, NumberStyles.AllowHexSpecifier)),
        ['#', .. var digits] => IfAllowed(ParseCode(digits, NumberStyles.None)),
        _ => null,
    };

    private static string? IfAllowed(Rune? rune) => rune is { } known && IsAllowed(known) ? known.ToString() : null;

    private static bool IsAllowed(Rune rune) => !rune.IsBmp || !ForbiddenValues.Contains((char)rune.Value);
}
