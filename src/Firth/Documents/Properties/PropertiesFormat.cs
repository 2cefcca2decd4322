using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Firth.Languages;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>Java's properties, as <c>Properties.load</c> reads them.</summary>
internal sealed partial class PropertiesFormat() : Format(DocumentFormat.Properties, "properties", ".properties")
{
    private const string Continuation = @"\\(\r\n?|\n)[ \t\f]*";

    private static readonly Dialect MessageFormat = Dialect.OfFormats(["java"]);

    public override Pairing Pairing => Pairing.ByKey;

    public override bool Recognises(ReadOnlySpan<char> head) => Start().IsMatch(head);

    public override Document Open(DocumentFile file)
    {
        var document = new TextDocument(file);

        // Old programs read Latin-1 and new ones UTF-8. Escapes suit both, so only a file that is UTF-8 already goes without them.
        bool escapes = document.Source.Encoding is not (UnicodeEncoding or UTF32Encoding)
            && (!document.Source.IsUnicode || Ascii.IsValid(document.Text));
        if (!document.Source.IsUnicode)
            document.Encode = document.Source.Encoding.GetBytes;

        List<Entry> entries = [];
        foreach (Match line in Line().Matches(document.Text).Where(line => line.Groups["key"].Length > 0))
        {
            (Group name, Group value) = (line.Groups["key"], line.Groups["value"]);
            (string key, string text) = (Unescape(name, document), Unescape(value, document));
            entries.Add(new(key, name.Index, value.Index + value.Length) { UnitKeys = [key] });
            if (string.IsNullOrWhiteSpace(text))
                continue;
            var unit = Unit.OfMessage(
                ToPassage(text), key, document.LineOf(name.Index), line.Groups["comment"].Value.Trim() is [_, ..] above ? above : null);
            document.Add(unit, value.Index, value.Index + value.Length, draft => Escape(draft.Text, escapes));
        }

        document.Outline = Entry.Root(document.Text, entries);
        return document;
    }

    public override string? LocalizedPath(string path, string language) => LocalePaths.NamesLanguage(path, '_')
        ? null
        : $"{path[..^".properties".Length]}_{LanguageTag.ForBcp47(language).Replace('-', '_')}.properties";

    /// <summary>
    /// A message with arguments goes through MessageFormat, which needs its apostrophes doubled, unless it shows otherwise.
    /// </summary>
    private static Passage ToPassage(string text) =>
        Argument().IsMatch(text) && !LoneApostrophe().IsMatch(text)
            ? Passage.OfMessage(text) with { Dialect = MessageFormat }
            : Passage.OfMessage(text);

    private static string Unescape(Group written, TextDocument document) =>
        Escaped().Replace(written.Value, escape => escape.Value[1] switch
    {
        'u' when escape.Length > 2 => $"{(char)ushort.Parse(escape.ValueSpan[2..], NumberStyles.AllowHexSpecifier, null)}",
        'u' => throw document.Fault(written.Index + escape.Index, @"\u needs four hexadecimal digits. For a backslash, write two."),
        '\r' or '\n' => "",
        'n' => "\n",
        'r' => "\r",
        't' => "\t",
        'f' => "\f",
        var other => $"{other}",
    });

    private static string Escape(string text, bool toAscii) => string.Concat(text.Select((character, index) => character switch
    {
        '\\' => @"\\",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        ' ' or '=' or ':' when index == 0 => $"\\{character}",
        _ when character < ' ' || character > '~' && toAscii => $"\\u{(int)character:x4}",
        _ => $"{character}",
    }));

    [GeneratedRegex(
        $"""
        \G (?>[ \t\f\r\n]*) (?>[\#!](?<comment>[^\r\n]*) [ \t\f\r\n]*)*
        (?<key>(?>[^=:\\ \t\f\r\n]+|{Continuation}|\\.)*) (?>[ \t\f]|{Continuation})* [=:]? (?>[ \t\f]|{Continuation})*
        (?<value>(?>[^\\\r\n]+|{Continuation}|\\.?)*)
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Line();

    [GeneratedRegex($@"{Continuation}|\\(u[0-9a-fA-F]{{4}}|.)")]
    private static partial Regex Escaped();

    [GeneratedRegex(@"\A(?>\s+|[#!][^\n]*)*([A-Za-z][\w.-]+ ?=[^=\n][^\n]*(\n|\z)(?>\s+|[#!][^\n]*)*){2}")]
    private static partial Regex Start();

    [GeneratedRegex(@"\{[0-9]+[,}]")]
    private static partial Regex Argument();

    [GeneratedRegex(@"\w'\w|(?<!')'\{[0-9]+\}'(?!')")]
    private static partial Regex LoneApostrophe();
}
