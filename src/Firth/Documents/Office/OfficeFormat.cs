using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Firth.Languages;
using Firth.Messages;
using A = DocumentFormat.OpenXml.Drawing;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Firth.Documents;

/// <summary>A text in an opened package, and how its translation takes its place there.</summary>
internal sealed record OfficeText(Passage Passage, Action<Segment> Replace)
{
    public bool IsLocked { get; init; }
}

/// <summary>What Word's, PowerPoint's and Excel's files share.</summary>
/// <param name="kind">Its public name.</param>
/// <param name="folder">The folder of the package that tells its kind.</param>
/// <param name="extensions">The first also names it.</param>
internal abstract class OfficeFormat(DocumentFormat kind, string folder, params string[] extensions)
    : Format(kind, extensions[0][1..], extensions)
{
    public override bool RecognisesPackage(IReadOnlyCollection<string> entries) =>
        entries.Contains("[Content_Types].xml") && entries.Any(entry => entry.StartsWith(folder, StringComparison.Ordinal));

    public override Document Open(DocumentFile file)
    {
        Package.Check(file);
        Package.CheckXml(file);
        return new OfficeDocument(file, this);
    }

    protected abstract OpenXmlPackage OpenPackage(Stream stream);

    /// <summary>The texts in the order in which a reader meets them, which is the same each time that a file is opened.</summary>
    protected abstract IEnumerable<OfficeText> TextsOf(OpenXmlPackage package, DocumentFile file);

    /// <summary>The texts of shapes, tables, charts and diagrams, and the descriptions of pictures.</summary>
    protected static IEnumerable<OfficeText> DrawnTexts(OpenXmlElement element)
    {
        if (element is A.Paragraph paragraph)
            yield return DrawingParagraph.Read(paragraph);
        if (element.LocalName is "docPr" or "cNvPr"
            && element.GetAttributes().FirstOrDefault(each => each.LocalName == "descr") is { Value: [_, ..] text })
            yield return new(Passage.OfMessage(text), draft => element.SetAttribute(new("descr", "", Printable(draft.Text))));
    }

    /// <summary>The roots of the parts of some kinds, in an order that does not depend on the zip's.</summary>
    protected static IEnumerable<OpenXmlElement> RootsOf(OpenXmlPackage package, Func<OpenXmlPart, bool> isWanted) => package.GetAllParts()
        .Where(isWanted).OrderBy(part => part.Uri.OriginalString, StringComparer.Ordinal).Select(part => part.RootElement)
        .OfType<OpenXmlElement>();

    protected static bool IsDrawing(OpenXmlPart part) => part is ChartPart or DiagramDataPart or DiagramPersistLayoutPart or DrawingsPart;

    /// <summary>A character that XML cannot hold becomes a space.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(character => XmlConvert.IsXmlChar(character) || char.IsSurrogate(character) ? character : ' '));

    /// <summary>Tells the spelling checker the new language of all that was in the source's.</summary>
    protected static void MarkLanguage(OpenXmlElement root, DocumentFile file)
    {
        string code = LanguageTag.ForBcp47(file.To);
        foreach (OpenXmlElement element in root.Descendants())
        {
            if (element is W.Languages { Val.Value: { } stated } languages && IsSource(stated))
                languages.Val = code;
            if (element is A.TextCharacterPropertiesType { Language.Value: { } marked } run && IsSource(marked))
                run.Language = code;
        }

        bool IsSource(string language) => LanguageTag.AreOneLanguage(language, file.From);
    }

    /// <summary>Each translation is written into a package that is opened anew, so the document itself never changes.</summary>
    private sealed class OfficeDocument : Document
    {
        private readonly OfficeFormat _format;

        public OfficeDocument(DocumentFile file, OfficeFormat format)
            : base(file)
        {
            _format = format;
            Unit[] units = [];
            using MemoryStream _ = Edit((_, texts) =>
                units = [.. texts.Select(text => new Unit(text.Passage) { State = text.IsLocked ? UnitState.Locked : UnitState.Open })]);
            Units = units;
        }

        public override IReadOnlyList<Unit> Units { get; }

        protected override byte[] Write(IReadOnlyDictionary<Unit, Rendition> translations)
        {
            using MemoryStream written = Edit((package, texts) =>
            {
                foreach ((Unit unit, OfficeText text) in Units.Zip(texts))
                {
                    if (translations.TryGetValue(unit, out Rendition? translation)
                        && translation.Forms[0].Text != text.Passage.Segment.Text)
                        text.Replace(translation.Forms[0]);
                }

                foreach (OpenXmlElement root in RootsOf(package, part => part.IsRootElementLoaded || part is StyleDefinitionsPart))
                    MarkLanguage(root, File);
                package.Save();
            });
            return Package.Repack(written, new Dictionary<string, byte[]>());
        }

        private MemoryStream Edit(Action<OpenXmlPackage, OfficeText[]> edit)
        {
            var stream = new MemoryStream();
            File.Bytes.CopyTo(stream);
            try
            {
                using OpenXmlPackage package = _format.OpenPackage(stream);
                edit(package, [.. _format.TextsOf(package, File).Where(text => text.Passage.HasWords())]);
            }
            catch (Exception fault) when (fault is OpenXmlPackageException or FormatException or InvalidDataException or XmlException
                || fault.TargetSite?.DeclaringType == typeof(OpenXmlPart))
            {
                throw Package.Damaged(File, fault);
            }

            return stream;
        }
    }
}
