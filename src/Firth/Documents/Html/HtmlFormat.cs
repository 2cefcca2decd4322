using System.Text;
using System.Text.RegularExpressions;
using Firth.Input;

namespace Firth.Documents;

/// <summary>An HTML page or fragment.</summary>
internal sealed partial class HtmlFormat() : Format(DocumentFormat.Html, "html", ".html", ".htm", ".xhtml")
{
    public override bool Recognises(ReadOnlySpan<char> head) => head is ['<', ..] && Page().IsMatch(head);

    public override bool Resembles(ReadOnlySpan<char> head) => Recognises(head) || Fragment().IsMatch(head);

    public override Document Open(DocumentFile file)
    {
        var document = new TextDocument(file);
        var reader = new HtmlReader(document, 0, document.Text.Length);
        reader.Read();
        document.StatedLanguages.Add((reader.Language.Stated, null));
        document.Finish = (edits, _) => reader.MarkLanguage(edits);
        document.Encode = translated => document.Source.AsPage(WithCharset(translated, document.Source));
        return document;
    }

    /// <summary>A browser does not take an undeclared page for UTF-8. A fragment has the encoding of whatever page it goes into.</summary>
    private static string WithCharset(string page, DecodedText source)
    {
        if (source.HasMark || source.Encoding is not UTF8Encoding || Ascii.IsValid(page) || !Ascii.IsValid(source.Text)
            || DeclaredEncoding.Locate(page).Success || page.StartsWith("<?xml", StringComparison.Ordinal))
            return page;
        HtmlToken[] opening = [.. HtmlScanner.Scan(page, 0, Math.Min(page.Length, ByteInput.WindowSize))
            .Where(token => token is { Kind: HtmlTokenKind.StartTag, Name: "html" or "head" } || IsDoctype(token))];
        return opening is [.., var last] ? page.Insert(last.End, "<meta charset=\"utf-8\">") : page;

        bool IsDoctype(HtmlToken token) =>
            token.Kind == HtmlTokenKind.Opaque && page.AsSpan(token.Start).StartsWith("<!doctype", StringComparison.OrdinalIgnoreCase);
    }

    [GeneratedRegex(@"\A(?>\s+|<\?.*?\?>|<!--.*?-->)*<(!doctype\s+html|html[\s>])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline)]
    private static partial Regex Page();

    [GeneratedRegex(@"\A<(head|body|div|p|h[1-6]|ul|ol|table|section|article)[\s>]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Fragment();
}
