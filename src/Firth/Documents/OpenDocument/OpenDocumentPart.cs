using System.Text;
using System.Text.RegularExpressions;
using Firth.Formats;
using Firth.Languages;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>The paragraphs of one XML part of an OpenDocument file.</summary>
internal sealed partial class OpenDocumentPart(TextDocument document)
{
    private readonly Dictionary<string, string> _lookOfStyle = [];

    public Document Read()
    {
        MarkupNode root = XmlMarkup.ReadTree(document, "an OpenDocument part", "document-content", "document-styles");
        if (root.Child("body")?.Child("spreadsheet") is not null)
            throw InputException.In(document.File.Name, "this is a spreadsheet, whose formulas may depend on its text. Save it as XLSX.");
        foreach (MarkupNode style in root.Child("automatic-styles")?.Elements("style") ?? [])
            _lookOfStyle[style["style:name"] ?? ""] = LookOf(style);

        List<MarkupNode> marksOfLanguage = [];
        Visit(root);
        document.Finish = (edits, _) =>
        {
            LanguageTag to = LanguageTag.Parse(document.File.To);
            string country = to.Region == "" ? "none" : to.Region.ToUpperInvariant();
            marksOfLanguage.ForEach(mark =>
                edits.SetAttributes(mark, ("fo:language", XmlCharacters.EscapeAttribute(to.Language)), ("fo:country", country)));
        };
        return document;

        void Visit(MarkupNode element)
        {
            if (element["fo:language"] is { } language && element.Name == "text-properties"
                && LanguageTag.AreOneLanguage(language, document.File.From))
                marksOfLanguage.Add(element);
            if (element.QualifiedName is "text:p" or "text:h" or "svg:desc" or "svg:title")
                AddParagraph(element);
            foreach (MarkupNode child in element.Children.Where(child => child.Text is null && child.Name != "tracked-changes"))
                Visit(child);
        }
    }

    // LibreOffice gives the text of each editing session a style of its own, which does not show.
    private static string LookOf(MarkupNode style) => style["style:parent-style-name"] + string.Concat(
        style.Children.SelectMany(properties => properties.Attributes).Where(attribute => !Unseen().IsMatch(attribute.Name))
            .Select(attribute => $" {attribute.Name}={attribute.Value}").Order(StringComparer.Ordinal));

    private static string Escape(string text) =>
        Spaces().Replace(XmlCharacters.Escape(text), spaces => $" <text:s text:c=\"{spaces.Length - 1}\"/>");

    private void AddParagraph(MarkupNode paragraph)
    {
        var text = new RunText<MarkupNode[]>();
        AddContent(paragraph, [], text);
        Passage passage = text.ToPassage(LineBreaks.Layout);
        if (!passage.HasWords())
            return;
        document.Add(new(passage), paragraph.Start, (translation, edits) =>
        {
            if (translation.Forms[0].Text != passage.Segment.Text)
                edits.ReplaceAround(paragraph.ContentStart, paragraph.ContentEnd, respell =>
                    Spell(text.Arrange(translation.Forms[0]), respell));
        });
    }

    /// <summary>A piece is the spans around it, followed by itself unless it is text.</summary>
    private void AddContent(MarkupNode parent, MarkupNode[] spans, RunText<MarkupNode[]> text)
    {
        string look = string.Concat(
            spans.Select(span => span["text:style-name"] ?? "").Select(name => _lookOfStyle.GetValueOrDefault(name, $" {name}")));
        foreach (MarkupNode child in parent.Children)
        {
            if (child.Text is not null)
            {
                text.Text(WhiteSpace().Replace(child.Text, " "), look, spans);
            }
            else if (child.Name == "s")
            {
                text.Text(new(' ', int.TryParse(child["text:c"], out int count) ? Math.Clamp(count, 1, 1000) : 1), look, spans);
            }
            else if (child.Name == "span")
            {
                AddContent(child, [.. spans, child], text);
            }
            else if (child.QualifiedName is "text:a" or "text:meta" && child.Children.Count > 0)
            {
                text.Open([child]);
                AddContent(child, spans, text);
                text.Close([child]);
            }
            else if (child.Name.EndsWith("-start", StringComparison.Ordinal) || child.Name.EndsWith("-end", StringComparison.Ordinal)
                || child.Name == "annotation")
            {
                text.Half([.. spans, child]);
            }
            else if (child.Name != "soft-page-break")
            {
                bool isPicture = child.QualifiedName.StartsWith("draw:", StringComparison.Ordinal);
                CodeRole role = child.Name is "tab" or "line-break" ? CodeRole.Break
                    : isPicture || child.Name != "note" && child.AllText() != "" ? CodeRole.Variable
                    : CodeRole.Markup;
                text.Object([.. spans, child], role, isGuess: isPicture);
            }
        }
    }

    private string Spell(IEnumerable<Piece<MarkupNode[]>> pieces, Func<string, string> respell)
    {
        var written = new StringBuilder();
        foreach ((PieceKind kind, MarkupNode[]? nodes, string text) in pieces)
        {
            MarkupNode[] spans = kind == PieceKind.Text ? nodes ?? [] : nodes[..^1];
            written.AppendJoin("", spans.Select(Opening)).Append(kind switch
            {
                PieceKind.Text => Escape(text),
                PieceKind.Object => respell(document.Slice(nodes![^1].Start, nodes[^1].End)),
                PieceKind.Opening => Opening(nodes![0]),
                _ => Closing(nodes![0]),
            }).AppendJoin("", spans.Select(Closing));
        }

        return written.ToString();

        string Opening(MarkupNode element) => document.Slice(element.Start, element.ContentStart);

        string Closing(MarkupNode element) => document.Slice(element.ContentEnd, element.End);
    }

    [GeneratedRegex("rsid|language|country")]
    private static partial Regex Unseen();

    [GeneratedRegex("[ \t\r\n]+")]
    private static partial Regex WhiteSpace();

    [GeneratedRegex(" {2,}")]
    private static partial Regex Spaces();
}
