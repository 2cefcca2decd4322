using System.Text;
using System.Text.RegularExpressions;
using Firth.Formats;

namespace Firth.Input;

/// <summary>Finds where an XML declaration, an HTML meta element or a gettext header names its file's encoding.</summary>
internal static partial class DeclaredEncoding
{
    /// <summary>The name and its place. A declaration that is absent gives a group without success.</summary>
    public static Group Locate(string text) => (text.AsSpan().TrimStart() is ['<', ..] ? InMarkup() : InCatalog())
        .Match(text, 0, Math.Min(text.Length, ByteInput.WindowSize)).Groups["name"];

    /// <summary>The declared encoding, if we know it. UTF-16 cannot be the truth when its name could be read as ASCII.</summary>
    public static Encoding? Find(ReadOnlySpan<byte> head) =>
        Locate(Encoding.Latin1.GetString(head)) is { Success: true } name
        && Encodings.Find(name.Value) is { CodePage: not (1200 or 1201 or 12000 or 12001 or 20127) } encoding ? encoding : null;

    public static TextInput Open(ByteInput bytes, InputOptions options) => new(bytes, options, Find(bytes.Peek()));

    // A meta element that is quoted inside XLIFF or TMX speaks of another file.
    [GeneratedRegex(
        """
        \A\s*<\?xml\s[^<>]{0,100}?encoding\s*=\s*["'](?<name>[\w.:-]+)
        | \A(?:(?!<xliff|<tmx)[\s\S])*?<meta\s[^<>]{0,200}?charset\s*=\s*["']?(?<name>[\w.:-]+)
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex InMarkup();

    [GeneratedRegex(
        @"(?<=[\n\r""]|\\n|\A)Content-Type: *text/plain; *charset=(?<name>[\w.:-]+)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex InCatalog();
}
