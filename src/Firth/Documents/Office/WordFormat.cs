using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using Firth.Languages;

namespace Firth.Documents;

/// <summary>A Word document: its body, tables and text boxes, then its headers, footers, notes, comments and charts.</summary>
internal sealed class WordFormat() : OfficeFormat(DocumentFormat.Docx, "word/", ".docx", ".docm", ".dotx")
{
    protected override OpenXmlPackage OpenPackage(Stream stream) =>
        WordprocessingDocument.Open(stream, isEditable: true, new() { AutoSave = false });

    protected override IEnumerable<OfficeText> TextsOf(OpenXmlPackage package, DocumentFile file)
    {
        bool isRightToLeft = LanguageTag.Parse(file.To).IsRightToLeft;
        return RootsOf(package, part => part is MainDocumentPart)
            .Concat(RootsOf(package, part =>
                part is HeaderPart or FooterPart or FootnotesPart or EndnotesPart or WordprocessingCommentsPart || IsDrawing(part)))
            .SelectMany(root => root.Descendants())
            .SelectMany(element => element is Paragraph paragraph
                ? [new WordParagraph(paragraph, isRightToLeft).Read()]
                : DrawnTexts(element));
    }
}
