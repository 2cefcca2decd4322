using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Presentation;

namespace Firth.Documents;

/// <summary>A PowerPoint presentation: each slide with its notes, then charts, diagrams, and what layouts show on every slide.</summary>
internal sealed class PresentationFormat() : OfficeFormat(DocumentFormat.Pptx, "ppt/", ".pptx", ".pptm", ".potx", ".ppsx")
{
    protected override OpenXmlPackage OpenPackage(Stream stream) =>
        PresentationDocument.Open(stream, isEditable: true, new() { AutoSave = false });

    protected override IEnumerable<OfficeText> TextsOf(OpenXmlPackage package, DocumentFile file)
    {
        PresentationPart? main = ((PresentationDocument)package).PresentationPart;
        IEnumerable<SlidePart> slides = (main?.Presentation?.SlideIdList?.Elements<SlideId>() ?? [])
            .Select(id => main!.TryGetPartById(id.RelationshipId?.Value ?? "-", out OpenXmlPart? part) ? part : null).OfType<SlidePart>()
            .Distinct();
        return slides.SelectMany(slide => new OpenXmlElement?[] { slide.Slide, slide.NotesSlidePart?.NotesSlide }).OfType<OpenXmlElement>()
            .Distinct()
            .Concat(RootsOf(package, IsDrawing))
            .Concat(RootsOf(package, part => part is SlideLayoutPart or SlideMasterPart).SelectMany(root => root.Descendants<Shape>())
            .Where(IsShown))
            .SelectMany(root => root.Descendants()).SelectMany(DrawnTexts);
    }

    // The text of other placeholders is only a prompt to the author.
    private static bool IsShown(Shape shape) => shape.Descendants<PlaceholderShape>()
        .All(placeholder => placeholder.Type?.InnerText is "ftr" or "hdr");
}
