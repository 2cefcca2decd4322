using System.Net;
using System.Text.RegularExpressions;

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
    /// <summary>Whether it ends in a slash, as XHTML's empty elements do. That of <c>&lt;a href=/&gt;</c> belongs to the address.</summary>
    public bool ClosesItself { get; init; }

    public bool IsVoid => Name is "area" or "base" or "br" or "col" or "embed" or "hr" or "img" or "input" or "link" or "meta" or "param"
        or "source" or "track" or "wbr";

    public string? this[string name] => Attributes?.FirstOrDefault(attribute => attribute.Name == name).Value;
}

/// <summary>Cuts HTML into tags and text as a browser's tokeniser does, and keeps their offsets. Any text can be scanned.</summary>
internal sealed partial class HtmlScanner
{
    private const string Space = " \t\r\n\f";

    private readonly string _text;
    private readonly List<HtmlToken> _tokens = [];
    private readonly int _end;
    private int _at;

    private HtmlScanner(string text, int start, int end) => (_text, _at, _end) = (text, start, end);

    private ReadOnlySpan<char> Rest => _text.AsSpan(_at.._end);

    public static List<HtmlToken> Scan(string text, int start, int end)
    {
        var scanner = new HtmlScanner(text, start, end);
        while (scanner._at < end)
            scanner.ScanToken();
        return scanner._tokens;
    }

    private void ScanToken()
    {
        int start = _at;
        if (Rest is ['<', '!' or '?' or '%' or '/', ..] && Aside().Match(_text, _at, _end - _at) is { Success: true } aside)
        {
            _at += aside.Length;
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
        _at = Math.Min(_at + 1, _end);
        bool closesItself = kind == HtmlTokenKind.StartTag && _text[_at - 2] == '/' && attributes.TrueForAll(each => each.End < _at - 1);
        _tokens.Add(new(kind, start, _at, kind == HtmlTokenKind.Opaque ? "" : name, [.. attributes]) { ClosesItself = closesItself });
        if (kind == HtmlTokenKind.StartTag && !closesItself
            && name is "script" or "style" or "textarea" or "xmp" or "title" or "iframe" or "noembed" or "noframes")
            ScanRawText(name);
    }

    /// <summary>Only its own end tag ends such an element. In a comment in a script, a script tag hides the next end tag.</summary>
    private void ScanRawText(string name)
    {
        (int start, bool inComment, bool isHidden) = (_at, false, false);
        Match mark = RawMark().Match(_text, _at, _end - _at);
        for (; mark.Success; mark = mark.NextMatch())
        {
            bool isOwn = mark.Groups["name"].Value.Equals(name, StringComparison.OrdinalIgnoreCase), isEnd = mark.ValueSpan[1] == '/';
            if (isOwn && isEnd && !isHidden)
                break;
            inComment = mark.Value == "<!" || inComment && mark.Value != "-->";
            isHidden = inComment && name == "script" && (isOwn ? !isEnd : isHidden);
        }

        _at = mark.Success ? mark.Index : _end;
        _tokens.Add(new(name == "title" ? HtmlTokenKind.Text : HtmlTokenKind.Opaque, start, _at));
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
        _at = Math.Min(_at + (quote?.Length ?? 0), _end);
        return new(name, WebUtility.HtmlDecode(value), start, _at);
    }

    private void Skip(string characters) => _at = _end - Rest.TrimStart(characters).Length;

    private string SkipTo(string stops)
    {
        int start = _at;
        _at = Rest.IndexOfAny(stops) is >= 0 and var found ? _at + found : _end;
        return _text[start.._at];
    }

    // Comments, declarations, the code of templates, and whatever else a browser takes for a comment.
    [GeneratedRegex(
        @"\A<(!--(-?>|.*?(--!?>|\z))|!\[CDATA\[.*?(\]\]>|\z)|\?(php|=|xml\s).*?(\?>|\z)|%.*?(%>|\z)|([!?]|/(?![A-Za-z]))[^>]*>?)",
        RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Aside();

    [GeneratedRegex(@"<!(?=--)|-->|</?(?<name>[A-Za-z]+)(?=[\s/>])")]
    private static partial Regex RawMark();
}
