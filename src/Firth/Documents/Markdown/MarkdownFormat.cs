using System.Text.RegularExpressions;
using Markdig.Extensions.Yaml;
using Markdig.Syntax;

namespace Firth.Documents;

/// <summary>CommonMark with GitHub's tables, task lists and footnotes. Code, link targets and the keys of front matter stay.</summary>
internal sealed partial class MarkdownFormat() : Format(DocumentFormat.Markdown, "markdown", ".md", ".markdown")
{
    public override bool Recognises(ReadOnlySpan<char> head) => Start().IsMatch(head);

    public override Document Open(DocumentFile file)
    {
        var document = new TextDocument(file);
        foreach (LeafBlock block in Parse(document).Descendants<LeafBlock>())
        {
            (int start, int end) = (block.Span.Start, Math.Min(block.Span.End + 1, document.Text.Length));
            if (block is YamlFrontMatterBlock)
                AddFrontMatter(document, start, end);
            else if (block is HtmlBlock html && (block.Lines.Count == 1 || !IsQuoted(block)))
                new HtmlReader(document, start, end) { KeepsFirstLine = html.Type == HtmlBlockType.NonInterruptingBlock }.Read();
            else if (block is ParagraphBlock or HeadingBlock && block.Inline?.FirstChild is not null)
                new MarkdownText(document, block).Add();
        }

        return document;
    }

    private static MarkdownDocument Parse(TextDocument document)
    {
        try
        {
            return Markdig.Markdown.Parse(document.Text, MarkdownText.Pipeline);
        }
        catch (ArgumentException fault)
        {
            throw InputException.In(document.File.Name, "its lists, quotations or brackets are nested too deeply. Flatten them.", fault);
        }
    }

    private static bool IsQuoted(Block block) => block.Parent is { } parent && (parent is QuoteBlock || IsQuoted(parent));

    /// <summary>Most values of front matter are settings. These are the ones that site generators show.</summary>
    private static void AddFrontMatter(TextDocument document, int start, int end)
    {
        var tree = new YamlTree(document, start, document.Lines.Start(document.Lines.IndexOf(end - 1)));
        foreach (DataNode root in tree.Read())
        {
            foreach (DataNode node in (root.Children ?? []).Where(node => node.Text is not null && ShownKey().IsMatch(node.Name)))
                document.AddProse(Passage.OfMessage(node.Text!), node.ValueStart, node.ValueEnd, draft =>
                    tree.Spell(draft.Text, node, root));
        }
    }

    // Front matter, a fence, or a heading above a blank line and more text.
    [GeneratedRegex(@"\A---[ \t]*\r?\n(?>[\w-]+:[^\n]*\n)(?>[^\n]*\n)*?---\s|(\A|\n)```\w*[ \t]*\r?\n|\A#{1,3} \S[^\n]*\n\r?\n\s*[^\s#]")]
    private static partial Regex Start();

    [GeneratedRegex(@"\A((sub|link|short)?_?title|description|summary|excerpt|abstract|caption|sidebar_label)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ShownKey();
}
