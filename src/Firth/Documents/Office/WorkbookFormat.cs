using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using Firth.Messages;
using CellText = DocumentFormat.OpenXml.Spreadsheet.Text;

namespace Firth.Documents;

/// <summary>
/// An Excel workbook: the text of its cells, comments, headers, footers and drawings. Formulas and the names of sheets stay.
/// </summary>
internal sealed partial class WorkbookFormat() : OfficeFormat(DocumentFormat.Xlsx, "xl/", ".xlsx", ".xlsm", ".xltx")
{
    protected override OpenXmlPackage OpenPackage(Stream stream) =>
        SpreadsheetDocument.Open(stream, isEditable: true, new() { AutoSave = false });

    protected override IEnumerable<OfficeText> TextsOf(OpenXmlPackage package, DocumentFile file)
    {
        OpenXmlElement[] elements =
        [
            .. RootsOf(package, part => part is SharedStringTablePart)
                .Concat(RootsOf(package, part =>
                    part is WorkbookPart or WorksheetPart or WorksheetCommentsPart or TableDefinitionPart || IsDrawing(part)))
                .SelectMany(root => root.Descendants()),
        ];
        HashSet<string> computed = new(elements.SelectMany(NamedInFormula), StringComparer.OrdinalIgnoreCase);
        computed.UnionWith(RootsOf(package, part => part is PivotTableCacheDefinitionPart)
            .SelectMany(root => root.Descendants<CacheField>()).Select(field => field.Name?.Value ?? ""));
        ILookup<string?, TableColumn> columns = elements.OfType<TableColumn>().ToLookup(column => column.Name?.Value);
        return elements.SelectMany(element => element switch
        {
            RstType text => [ReadCell(text, columns[PlainOf(text)]) with { IsLocked = computed.Contains(PlainOf(text)) }],
            XstringType margin when margin.Parent is HeaderFooter => [ReadMargin(margin)],
            _ => DrawnTexts(element),
        });
    }

    private static string PlainOf(RstType text) =>
        string.Concat(text.Where(child => child is CellText or Run).Select(child => child.InnerText));

    /// <summary>The texts, columns and choices that a formula names. It would stop working if their cells were translated.</summary>
    private static IEnumerable<string> NamedInFormula(OpenXmlElement element) =>
        element is CellFormula or Formula or Formula1 or DefinedName or CalculatedColumnFormula
            ? Named().Matches(element.InnerText).Select(name => name.Groups["name"].Value.Replace("\"\"", "\""))
                .SelectMany(name => element is Formula1 ? name.Split(',', StringSplitOptions.TrimEntries) : [name])
            : [];

    private static OfficeText ReadCell(RstType cell, IEnumerable<TableColumn> headed)
    {
        var text = new RunText<Run?>();
        text.Text(cell.Text?.Text ?? "", "", null);
        foreach (Run run in cell.Elements<Run>())
            text.Text(run.Text?.Text ?? "", run.RunProperties?.InnerXml ?? "", run);
        return new(text.ToPassage(LineBreaks.Layout), translation =>
        {
            Piece<Run?>[] pieces = [.. text.Arrange(translation)];
            string plain = Printable(string.Concat(pieces.Select(piece => piece.Text)));

            // A table's columns must be named as their head cells are, and no two alike.
            if (headed.Any(column => column.Parent!.Elements<TableColumn>()
                .Any(other => other != column && plain.Equals(other.Name?.Value, StringComparison.OrdinalIgnoreCase))))
                return;
            foreach (TableColumn column in headed)
                column.Name = plain;

            // Phonetic guides go too, since they tell how the source is read.
            cell.RemoveAllChildren();
            cell.Append(pieces.All(piece => piece.Item is null) ? [Preserved(plain)] : pieces.Select(ToRun));
        });

        static CellText Preserved(string text) => new(Printable(text)) { Space = SpaceProcessingModeValues.Preserve };

        static OpenXmlElement ToRun(Piece<Run?> piece) =>
            new Run(Preserved(piece.Text)) { RunProperties = (RunProperties?)piece.Item?.RunProperties?.CloneNode(deep: true) };
    }

    /// <summary>In a header or footer, an ampersand starts a code: a section, a font, or a value such as the page's number.</summary>
    private static OfficeText ReadMargin(XstringType margin)
    {
        var passage = new PassageBuilder(LineBreaks.Layout);
        foreach ((int index, string part) in MarginCode().Split(margin.Text).Index())
        {
            if (index % 2 == 0 || part == "&&")
                passage.Text(index % 2 == 0 ? part : "&");
            else if (part is [_, 'P' or 'N' or 'D' or 'T' or 'F' or 'A' or 'Z'])
                passage.Single(part, CodeRole.Variable);
            else
                passage.Boundary(part);
        }

        return new(passage.Build(), translation => margin.Text = Printable(translation.Write(text => text.Replace("&", "&&"))));
    }

    [GeneratedRegex("\"(?<name>(?>[^\"]+|\"\")*)\"|\\[@?(?<name>[^\\[\\]]+)\\]")]
    private static partial Regex Named();

    [GeneratedRegex("(&(?:\"[^\"]*\"|[0-9]+|K[0-9A-Fa-f+-]{6}|.))")]
    private static partial Regex MarginCode();
}
