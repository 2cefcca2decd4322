using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Html;
using Firth.Input;
using Firth.Text.Scanning;

namespace Firth.Documents;

/// <summary>Character references as a browser reads them. A character that a page writes as one is written so in the drafts too.</summary>
internal sealed partial class HtmlEntities
{
    private readonly Dictionary<char, string> _spellings = new() { ['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;" };

    /// <summary>Whether even the old names are references only with their semicolon, as in Markdown.</summary>
    public bool NeedsSemicolon { get; init; }

    /// <summary>A reference that no browser knows travels as a code, so that it is neither translated nor escaped.</summary>
    public void AddText(string markup, PassageBuilder passage, bool inAttribute = false)
    {
        int copied = 0;
        foreach (Match reference in Reference().Matches(markup))
        {
            (string? text, int length) = Resolve(reference.Value);
            char next = markup.AsSpan().At(reference.Index + length);
            bool isParameter = inAttribute && (next == '=' || char.IsAsciiLetterOrDigit(next));
            if (reference.Value[length - 1] != ';' && (text is null || NeedsSemicolon || isParameter))
                continue;

            passage.Text(markup[copied..reference.Index]);
            copied = reference.Index + length;
            if (text is null)
                passage.Single(reference.Value);
            else
                passage.Text(text);
            if (text is [> '\u009F'])
                _spellings.TryAdd(text[0], reference.Value[..length].TrimEnd(';') + ';');
        }

        passage.Text(markup[copied..]);
    }

    public string Escape(string text) => string.Concat(text.Select(character => _spellings.GetValueOrDefault(character) ?? $"{character}"));

    /// <summary>The text and the length of the longest reference at the start. Old names need no semicolon.</summary>
    private static (string? Text, int Length) Resolve(string reference)
    {
        if (reference[1] == '#')
            return (OfNumber(reference[2..].TrimEnd(';')), reference.Length);
        for (int length = reference.Length; length > 2; length--)
        {
            if (HtmlEntityProvider.Resolver.GetSymbol(reference[1..length]) is { } text)
                return (text, length);
        }

        return (null, reference.Length);
    }

    private static string? OfNumber(string digits)
    {
        bool isHex = digits[0] is 'x' or 'X';
        int code = int.Parse(isHex ? digits[1..] : digits, isHex
            ? NumberStyles.AllowHexSpecifier : NumberStyles.None, CultureInfo.InvariantCulture);
        return code is >= 0x80 and <= 0x9F ? Encodings.Get(1252).GetString([(byte)code])
            : code > 0 && Rune.IsValid(code) ? char.ConvertFromUtf32(code)
            : null;
    }

    [GeneratedRegex("&(#[0-9]{1,8}|#[xX][0-9a-fA-F]{1,7}|[A-Za-z][A-Za-z0-9]{0,31});?")]
    private static partial Regex Reference();
}
