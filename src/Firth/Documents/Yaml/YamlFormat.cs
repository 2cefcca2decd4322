using System.Text.RegularExpressions;

namespace Firth.Documents;

/// <summary>Messages in YAML.</summary>
internal sealed partial class YamlFormat() : Format(DocumentFormat.Yaml, "yaml", ".yml", ".yaml")
{
    public override Pairing Pairing => Pairing.ByKey;

    public override bool Recognises(ReadOnlySpan<char> head) => Start().IsMatch(head);

    public override Document Open(DocumentFile file)
    {
        var document = new TextDocument(file);
        var tree = new YamlTree(document, 0, document.Text.Length);
        return new MessageTree(document, tree.Spell).Read(tree.Read());
    }

    // A key with keys indented below it, or several keys that can only be identifiers.
    [GeneratedRegex(
        """
        \A(?>\s+|\#[^\n]*|---|%YAML[^\n]*)*
        ( ["']?[a-z][\w.-]*["']?:[ \t]*\r?\n (?>\s*\#[^\n]*\n)* \s*[ ]["']?[\w.-]+["']?:\s | ([a-z]\w*[_.][\w.]+:[ ][^\n]*\n\s*){2} )
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Start();
}
