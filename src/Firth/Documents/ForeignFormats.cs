using System.Text.RegularExpressions;
using Firth.Formats;

namespace Firth.Documents;

/// <summary>Structured files that Firth cannot translate in place, and would ruin by reading them as lines.</summary>
internal static partial class ForeignFormats
{
    // An extension that is also a language's code, such as .cs or .pl, may well name one side of a corpus.
    private static readonly Dictionary<string, string> ByExtension = new (string Kind, string Extensions)[]
    {
        ("a translation memory or term base", ".tmx .tbx .sdltm"),
        ("a table", ".csv .tsv .xls .ods"),
        ("a compiled catalogue", ".mo .gmo .qm"),
        ("a document of another program", ".pdf .rtf .doc .ppt .idml .mif .epub .pages"),
        ("marked-up text", ".tex .rst .adoc .asciidoc .textile .org .wiki .dita .svg .mdx"),
        ("a resource or configuration file", ".toml .ini .cfg .conf .ftl .rc .plist .stringsdict .desktop .json5 .jsonl .ndjson"),
        ("a kind of subtitles", ".ass .ssa .sbv .sub .ttml .dfxp .smi .lrc"),
        ("source code", ".php .py .js .jsx .tsx .vue .java .rb .cpp .swift .lua .css .sql"),
    }.SelectMany(row => row.Extensions.Split(' '), (row, extension) => (extension, row.Kind)).ToDictionary();

    /// <summary>Why a file is refused, or null if it may be text.</summary>
    public static string? Describe(string name, string head)
    {
        string? kind = ByExtension.GetValueOrDefault(InputFiles.ExtensionOf(name)) ?? Structure().Match(head) switch
        {
            var match when match.Groups["xml"].Success => "XML of a kind that Firth does not know",
            var match when match.Groups["code"].Success => "source code",
            var match when match.Groups["marked"].Success => "marked-up text",
            var match when match.Groups["sections"].Success => "a file of sections and keys",
            var match when match.Groups["records"].Success => "a file of JSON records",
            _ => InputFiles.ExtensionOf(name) == ".xml" ? "XML of a kind that Firth does not know" : null,
        };
        return kind is null ? null : $"this is {kind}, so its text cannot be told from its data. Convert it to XLIFF or PO, "
            + "or add --format lines if each line is only text.";
    }

    [GeneratedRegex(
        """
        \A( (?<xml> <\?xml\s | <!DOCTYPE\s+(?!html) | <(tmx|svg|plist|tbx|martif)[\s>]
                  | <(?!(p|div|ul|ol|table|body|section|article|h[1-6])\b)[\w:.-]+(\s[^<>]*)?>[ \t]*\r?\n\s+<[\w!] )
          | (?<code> <\?php | \#!/ | (import|export)\s[^\n]*(;|\{)[ \t]*\r?\n )
          | (?<marked> \{\\rtf | \\document(class|style)\b | %PDF- )
          | (?<sections> ([;\#][^\n]*\n\s*)* \[[\w .:@"-]+\][ \t]*\r?\n \s*([;\#][^\n]*\n\s*)* ([\w.\[\]"-]+[ \t]*=|(Title|ScriptType):) )
          | (?<records> \{"[^\n]*\}[ \t]*\r?\n\{" ) )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Structure();
}
