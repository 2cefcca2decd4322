using Firth.Input;

namespace Firth.Formats;

internal enum XmlTokenKind
{
    Text,
    CharacterData,
    StartTag,
    EndTag,

    /// <summary>A comment, a processing instruction or a declaration.</summary>
    Aside,

    /// <summary>A <c>&lt;</c> that starts nothing.</summary>
    Stray,
}

/// <summary>Cuts streamed XML into tags and text, without judging them.</summary>
internal sealed class XmlScanner(TextInput input)
{
    private int _length;

    public XmlTokenKind Kind { get; private set; }

    /// <summary>The token as it is written.</summary>
    public ReadOnlySpan<char> Raw => input.Window[.._length];

    public long Start { get; private set; }

    public long End => Start + _length;

    public long Line { get; private set; } = 1;

    public bool MoveNext()
    {
        Line += Raw.Count('\n');
        Start = End;
        input.Consume(_length);
        _length = 0;
        if (input.Peek("<![CDATA[".Length).IsEmpty)
            return false;

        while ((_length = Measure(input.Window)) < 0)
        {
            if (input.Window.Length > InputLimits.RecordLength)
                throw InputLimits.TooLong(input.Name, Line, "text or tag");

            // Doubling keeps the repeated search linear.
            int had = input.Window.Length;
            if (input.Peek(2 * had).Length == had)
            {
                (Kind, _length) = (Kind == XmlTokenKind.Text ? Kind : XmlTokenKind.Stray, had);
                break;
            }
        }

        return true;
    }

    /// <summary>The length of the token at the start of the text, or -1 if it runs past the end.</summary>
    private int Measure(ReadOnlySpan<char> text)
    {
        (Kind, int length) = text switch
        {
            [not '<', ..] => (XmlTokenKind.Text, text.IndexOf('<')),
            [_, '!', '-', '-', ..] => (XmlTokenKind.Aside, Through(text, 4, "-->")),
            [_, '!', ..] when text.StartsWith("<![CDATA[") => (XmlTokenKind.CharacterData, Through(text, 9, "]]>")),
            [_, '?', ..] => (XmlTokenKind.Aside, Through(text, 2, "?>")),
            [_, '!', ..] => (XmlTokenKind.Aside, MeasureTag(text, "\"'>[")),
            [_, '/', ..] => (XmlTokenKind.EndTag, MeasureTag(text, "<>")),
            [_, var first, ..] when char.IsLetter(first) || first == '_' => (XmlTokenKind.StartTag, MeasureTag(text, "\"'<>")),
            _ => (XmlTokenKind.Stray, 0),
        };
        if (length == 0)
            (Kind, length) = (XmlTokenKind.Stray, 1);
        return length;
    }

    private static int Through(ReadOnlySpan<char> text, int from, string end) =>
        text[from..].IndexOf(end) is >= 0 and var found ? from + found + end.Length : -1;

    /// <summary>
    /// Returns 0 for a tag that runs into the next. A DOCTYPE stops at its bracket, and the declarations within it follow as
    /// tokens of their own.
    /// </summary>
    private static int MeasureTag(ReadOnlySpan<char> text, string stops)
    {
        bool isDeclaration = text[1] == '!';
        for (int at = 1; text[at..].IndexOfAny(stops) is >= 0 and var found; at++)
        {
            at += found;
            if (text[at] is '"' or '\'')
            {
                int close = text[(at + 1)..].IndexOfAny(text[at], isDeclaration ? text[at] : '<');
                if (close < 0)
                    return -1;
                at += close + 1;
            }

            if (text[at] is '<' or '>' or '[')
                return text[at] == '<' ? 0 : at + 1;
        }

        return -1;
    }
}
