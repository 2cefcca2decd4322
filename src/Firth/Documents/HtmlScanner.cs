using System.Net;

namespace Firth.Documents;

internal enum HtmlTokenKind
{
    Text,
    StartTag,
    EndTag,

    /// <summary>A comment, a doctype, a processing instruction, or the inside of a script.</summary>
    Opaque,
}

/// <summary>An attribute with its name in lower case, and where its value stands in the document, quotes included.</summary>
internal readonly record struct HtmlAttribute(string Name, string Value, int Start, int End);

/// <summary>A stretch of an HTML document. A tag's name is in lower case.</summary>
internal readonly record struct HtmlToken(
    HtmlTokenKind Kind, int Start, int End, string Name = "", HtmlAttribute[]? Attributes = null)
{
    public string? this[string name] => Attributes?.FirstOrDefault(attribute => attribute.Name == name).Value;
}

/// <summary>
/// Cuts HTML into tags and text as a browser's tokeniser does. No tree is built, since a tree cannot be written back as the page was
/// typed. Any text can be scanned.
/// </summary>
internal sealed class HtmlScanner
{
    private const string Space = " \t\r\n\f";

    private readonly string _text;
    private readonly List<HtmlToken> _tokens = [];
    private int _at;

    private HtmlScanner(string text) => _text = text;

    private ReadOnlySpan<char> Rest => _text.AsSpan(_at);

    public static List<HtmlToken> Scan(string text)
    {
        var scanner = new HtmlScanner(text);
        while (scanner._at < text.Length)
            scanner.ScanToken();
        return scanner._tokens;
    }

    private void ScanToken()
    {
        int start = _at;
        string? end = Rest switch
        {
            ['<', '!', '-', '-', ..] => "-->",
            ['<', '!', '[', 'C', ..] => "]]>",
            ['<', '?', ..] => "?>",
            ['<', '%', ..] => "%>",
            ['<', '!', ..] => ">",
            _ => null,
        };
        if (end is not null)
        {
            _at = _text.IndexOf(end, start + 2, StringComparison.Ordinal) is >= 0 and var found ? found + end.Length : _text.Length;
            _tokens.Add(new(HtmlTokenKind.Opaque, start, _at));
        }
        else if (Rest is ['<', _, ..] && char.IsAsciiLetter(Rest[Rest is [_, '/', _, ..] ? 2 : 1]))
        {
            ScanTag();
        }
        else
        {
            _at++;
            SkipTo("<");
            _tokens.Add(new(HtmlTokenKind.Text, start, _at));
        }
    }

    private void ScanTag()
    {
        int start = _at;
        bool isEnd = Rest[1] == '/';
        _at += isEnd ? 2 : 1;
        string name = SkipTo(Space + "/>").ToLowerInvariant();
        List<HtmlAttribute> attributes = [];
        for (Skip(Space + "/"); Rest is not ([] or ['>', ..]); Skip(Space + "/"))
            attributes.Add(ScanAttribute());

        // A tag that the file ends in is not shown by browsers.
        HtmlTokenKind kind = Rest.IsEmpty ? HtmlTokenKind.Opaque : isEnd ? HtmlTokenKind.EndTag : HtmlTokenKind.StartTag;
        _at = Math.Min(_at + 1, _text.Length);
        _tokens.Add(new(kind, start, _at, name, [.. attributes]));
        if (kind == HtmlTokenKind.StartTag && name is "script" or "style" or "textarea" or "xmp" && _text[_at - 2] != '/')
        {
            int content = _at;
            _at = _text.IndexOf("</" + name, _at, StringComparison.OrdinalIgnoreCase) is >= 0 and var found ? found : _text.Length;
            _tokens.Add(new(HtmlTokenKind.Opaque, content, _at));
        }
    }

    private HtmlAttribute ScanAttribute()
    {
        string name = (_text[_at++] + SkipTo(Space + "/>=")).ToLowerInvariant();
        Skip(Space);
        if (Rest is not ['=', ..])
            return new(name, "", _at, _at);

        _at++;
        Skip(Space);
        int start = _at;
        string? quote = Rest is ['"' or '\'', ..] ? _text[_at++].ToString() : null;
        string value = SkipTo(quote ?? Space + ">");
        _at = Math.Min(_at + (quote?.Length ?? 0), _text.Length);
        return new(name, WebUtility.HtmlDecode(value), start, _at);
    }

    private void Skip(string characters) => _at = _text.Length - Rest.TrimStart(characters).Length;

    private string SkipTo(string stops)
    {
        int start = _at;
        _at = Rest.IndexOfAny(stops) is >= 0 and var found ? _at + found : _text.Length;
        return _text[start.._at];
    }
}
