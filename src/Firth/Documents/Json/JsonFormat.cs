using System.Text.RegularExpressions;

namespace Firth.Documents;

/// <summary>Messages in nested JSON.</summary>
internal sealed partial class JsonFormat() : Format(DocumentFormat.Json, "json", ".json", ".jsonc")
{
    public override Pairing Pairing => Pairing.ByKey;

    public override bool Recognises(ReadOnlySpan<char> head) => Start().IsMatch(head);

    public override Document Open(DocumentFile file) => Read(file);

    public static Document Read(DocumentFile file)
    {
        var document = new TextDocument(file);
        return new MessageTree(document, (text, _, _) => JsonTree.Quote(text)).Read(JsonTree.Read(document));
    }

    // One object on each of several lines is JSON Lines.
    [GeneratedRegex(
        """\A(?!\{"[^\n]*\}[ \t]*\r?\n\{)(?>\s+|//[^\n]*|/\*.*?\*/)*((\[\s*)?\{\s*"[^"\n]*"\s*:|\[\s*"[^"\n]*"\s*,\s*"|[\[{]\s*\z)""",
            RegexOptions.Singleline)]
    private static partial Regex Start();
}
