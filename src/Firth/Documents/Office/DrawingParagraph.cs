using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Drawing;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>A paragraph of DrawingML, in which slides, charts and shapes keep their text.</summary>
internal static class DrawingParagraph
{
    public static OfficeText Read(Paragraph paragraph)
    {
        var text = new RunText<OpenXmlElement>();
        OpenXmlElement[] content = [.. paragraph.Where(child => child is not (ParagraphProperties or EndParagraphRunProperties))];
        foreach (OpenXmlElement child in content)
        {
            if (child is Run run)
                text.Text(run.Text?.Text ?? "", LookOf(run.RunProperties), run);
            else
                text.Object(child, child is Break ? CodeRole.Break : CodeRole.Variable);
        }

        return new(text.ToPassage(LineBreaks.Layout), translation =>
        {
            Array.ForEach(content, child => child.Remove());
            EndParagraphRunProperties? end = paragraph.GetFirstChild<EndParagraphRunProperties>();
            foreach (Piece<OpenXmlElement> piece in text.Arrange(translation))
                paragraph.InsertBefore(piece.Kind == PieceKind.Text ? Like(piece.Item, piece.Text) : piece.Item, end);
        });
    }

    private static Run Like(OpenXmlElement model, string text)
    {
        var run = (Run)model.CloneNode(deep: true);
        run.Text = new(OfficeFormat.Printable(text));
        if (run.RunProperties is { } properties)
            properties.SpellingError = null;
        return run;
    }

    private static string LookOf(RunProperties? properties) => properties is null ? "" : properties.InnerXml + string.Concat(
        properties.GetAttributes()
            .Where(attribute => attribute.LocalName is not ("lang" or "altLang" or "dirty" or "err" or "noProof" or "smtClean"))
            .Select(attribute => $" {attribute.LocalName}={attribute.Value}").Order(StringComparer.Ordinal));
}
