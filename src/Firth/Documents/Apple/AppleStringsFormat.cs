using System.Globalization;
using System.Text.RegularExpressions;

namespace Firth.Documents;

/// <summary>Apple's <c>"key" = "text";</c> files.</summary>
internal sealed partial class AppleStringsFormat() : Format(DocumentFormat.AppleStrings, "strings", ".strings")
{
    private const string Gap = @"(?>\s+|//[^\r\n]*|/\*(?<comment>.*?)\*/)*";
    private const string Word = """(?>"([^"\\]+|\\.)*"|[\w$./:-]+)""";

    public override Pairing Pairing => Pairing.ByKey;

    public override bool Recognises(ReadOnlySpan<char> head) => Start().IsMatch(head);

    public override Document Open(DocumentFile file)
    {
        var document = new TextDocument(file);
        List<Entry> entries = [];
        int read = 0;
        for (Match entry; (entry = Pair().Match(document.Text, read)).Success; read += entry.Length)
        {
            (Group name, Group value) = (entry.Groups["key"], entry.Groups["value"]);
            string key = Unquote(name.Value);
            string? comment = entry.Groups["comment"].Captures.LastOrDefault(found => found.Index < name.Index)?.Value.Trim();
            entries.Add(new(key, name.Index, entry.Index + entry.Length) { UnitKeys = [key] });

            // An entry without a value is its own key.
            string text = value.Success ? Unquote(value.Value) : key;
            (int start, int end) = value.Success
                ? (value.Index, value.Index + value.Length)
                : (name.Index + name.Length, name.Index + name.Length);
            if (!string.IsNullOrWhiteSpace(text))
            {
                var unit = Unit.OfMessage(Passage.OfMessage(text), key, document.LineOf(name.Index), comment);
                document.Add(unit, start, end, draft => (value.Success ? "" : " = ") + Quote(draft.Text));
            }
        }

        read += Rest().Match(document.Text, read).Length;
        if (read < document.Text.Length)
            throw document.Fault(read, "this is not an entry such as \"key\" = \"text\"; Look for a missing quotation mark or semicolon.");
        document.Outline = Entry.Root(document.Text, entries);
        return document;
    }

    public override string? LocalizedPath(string path, string language) =>
        Path.GetDirectoryName(path) is { } folder && Path.GetFileName(folder) == "Base.lproj"
            ? Path.Combine(Path.GetDirectoryName(folder)!, $"{Languages.LanguageTag.ForBcp47(language)}.lproj", Path.GetFileName(path))
            : null;

    private static string Unquote(string word) =>
        word is not ['"', ..] ? word : Escaped().Replace(word[1..^1], escape => escape.Value[1] switch
    {
        'U' or 'u' when escape.Length > 2 => $"{(char)ushort.Parse(escape.ValueSpan[2..], NumberStyles.AllowHexSpecifier, null)}",
        'n' => "\n",
        'r' => "\r",
        't' => "\t",
        var other => $"{other}",
    });

    private static string Quote(string text) =>
        $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("\n", @"\n").Replace("\r", @"\r").Replace("\t", @"\t")}\"";

    [GeneratedRegex($@"\G{Gap}(?<key>{Word}){Gap}(={Gap}(?<value>{Word}){Gap})?;([ \t]*//[^\r\n]*)?",
        RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Pair();

    [GeneratedRegex($@"\G{Gap}", RegexOptions.Singleline)]
    private static partial Regex Rest();

    [GeneratedRegex($@"\A{Gap}{Word}\s*=\s*(?=""){Word}\s*;", RegexOptions.Singleline)]
    private static partial Regex Start();

    [GeneratedRegex(@"\\([Uu][0-9a-fA-F]{4}|.)", RegexOptions.Singleline)]
    private static partial Regex Escaped();
}
