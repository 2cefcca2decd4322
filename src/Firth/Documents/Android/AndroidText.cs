using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Firth.Formats;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>
/// A string as Android's compiler reads it: with backslash escapes, and white space that collapses outside double quotes.
/// </summary>
internal sealed partial class AndroidText
{
    private readonly TextDocument _document;
    private readonly PassageBuilder _passage = new(LineBreaks.Layout);
    private readonly StringBuilder _pending = new();
    private readonly bool _isCharacterData;
    private bool _isQuoted, _hasStarted, _owesSpace;

    public AndroidText(MarkupNode element, TextDocument document)
    {
        _document = document;
        _isCharacterData = element.Children.All(child => child.Text is not null) && element.Children.Any(IsCharacterData);
        AddContent(element);
        Passage = _passage.Text(_pending.ToString()).Build();
    }

    public Passage Passage { get; }

    /// <summary>Whether the element only names another resource.</summary>
    public static bool IsReference(MarkupNode element) => element.AllText().TrimStart() is ['@' or '?', ..];

    public string Spell(Segment translation)
    {
        string written = translation.Write(text => _isCharacterData ? Escape(text) : XmlCharacters.Escape(Escape(text)));

        // A space survives at an end, or after another, only as an escape.
        written = CollapsingSpace().Replace(written is ['@' or '?', ..] ? '\\' + written : written, @"\u0020");
        return _isCharacterData ? $"<![CDATA[{written.Replace("]]>", "]]]]><![CDATA[>")}]]>" : written;
    }

    private static string Escape(string text) => string.Concat(text.Select(character => character switch
    {
        '\\' or '\'' or '"' => $"\\{character}",
        '\n' => @"\n",
        '\t' => @"\t",
        < ' ' or '\u00A0' or '\u202F' => $"\\u{(int)character:X4}",
        _ => $"{character}",
    }));

    private bool IsCharacterData(MarkupNode text) => _document.Text.AsSpan((int)text.Start).StartsWith("<![CDATA[");

    private void AddContent(MarkupNode element)
    {
        foreach (MarkupNode child in element.Children)
        {
            string markup = _document.Slice(child.Start, child.End);
            if (child.Text is not null && IsCharacterData(child))
            {
                AddText(child.Text);
            }
            else if (child.Text is not null)
            {
                foreach ((int index, string part) in Entity().Split(markup).Index())
                {
                    if (index % 2 == 0)
                        AddText(XmlCharacters.Unescape(part) ?? part);
                    else
                        Flushed().Single(part, CodeRole.Variable);
                }
            }
            else if (child.Name == "g" || child.Children.Count == 0)
            {
                Flushed().Single(new Code(child.Name == "g" ? CodeRole.Variable : CodeRole.Markup, markup)
                {
                    Meaning = child.AllText().Trim(),
                    Order = Dialect.Plain.Read(new(child.AllText())).Codes.FirstOrDefault()?.Order ?? CodeOrder.Free,
                });
            }
            else
            {
                Flushed().Open(null, _document.Slice(child.Start, child.ContentStart));
                AddContent(child);
                Flushed().Close(null, _document.Slice(child.ContentEnd, child.End));
            }
        }
    }

    private void AddText(string text)
    {
        for (int at = 0; at < text.Length; at++)
        {
            if (text[at] == '"')
                _isQuoted = !_isQuoted;
            else if (text[at] is ' ' or '\t' or '\r' or '\n' && !_isQuoted)
                _owesSpace = _hasStarted;
            else if (text[at] != '\\' || at + 1 == text.Length)
                Spaced().Append(text[at]);
            else if (text[++at] == 'u' && at + 4 < text.Length
                && ushort.TryParse(text.AsSpan(at + 1, 4), NumberStyles.AllowHexSpecifier, null, out ushort code))
                (_, at) = (Spaced().Append((char)code), at + 4);
            else
                Spaced().Append(text[at] switch { 'n' => '\n', 't' => '\t', var other => other });
        }
    }

    private StringBuilder Spaced()
    {
        _pending.Append(_owesSpace ? " " : "");
        (_hasStarted, _owesSpace) = (true, false);
        return _pending;
    }

    private PassageBuilder Flushed()
    {
        _passage.Text(Spaced().ToString());
        _pending.Clear();
        return _passage;
    }

    // One that the file declares, as for the name of the app.
    [GeneratedRegex(@"(&(?!amp;|lt;|gt;|quot;|apos;)[\w.-]+;)")]
    private static partial Regex Entity();

    [GeneratedRegex(@"(\A | \z|(?<= ) )(?![^<>]*>)")]
    private static partial Regex CollapsingSpace();
}
