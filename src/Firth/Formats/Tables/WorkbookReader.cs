using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Firth.Input;
using Firth.Text;

namespace Firth.Formats;

/// <summary>
/// Reads an xlsx workbook: every visible sheet whose header names its sides, or else the first that has two columns.
/// </summary>
internal static class WorkbookReader
{
    private const int MostRows = 1 << 20;
    private const int MostColumns = 1 << 14;

    public static IEnumerable<SentencePair> Read(ByteInput bytes, Reading reading)
    {
        using MemoryStream file = bytes.ReadAll();
        using IExcelDataReader workbook = Guarded(reading, () => Open(file, reading.File));
        List<TableLayout?> layouts = [];
        do
        {
            List<TableRow> sample = [.. Rows(workbook, reading).Take(TableLayout.SampleSize)];
            layouts.Add(workbook.VisibleState is "hidden" or "veryhidden" ? null : TableLayout.Find(sample, reading));
        }
        while (Guarded(reading, workbook.NextResult));

        TableLayout first = layouts.Find(layout => layout is { HasHeader: true }) ?? layouts.Find(layout => layout is not null)
            ?? throw InputException.In(reading.File, "no sheet has two columns of text. Put each text and its translation in one row.");
        workbook.Reset();
        foreach (TableLayout? layout in layouts)
        {
            if (layout is { HasHeader: true } || ReferenceEquals(layout, first))
            {
                foreach (SentencePair pair in TableReader.Read(Rows(workbook, reading), layout, reading, keepsLines: false))
                    yield return pair;
            }
            else if (layout is not null)
            {
                reading.Options.Warn($"{reading.File}: sheet '{workbook.Name}' is skipped. "
                    + "To have it read, head two columns 'source' and 'target'.");
            }

            Guarded(reading, workbook.NextResult);
        }
    }

    private static IExcelDataReader Open(MemoryStream file, string name)
    {
        using (var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true))
        {
            if (!archive.Entries.Any(entry => entry.FullName.StartsWith("xl", StringComparison.OrdinalIgnoreCase)))
                throw InputException.In(name, "this zip archive is not an xlsx workbook. Unpack it, or save the table as xlsx or CSV.");
            InputLimits.CheckExpansion(name, file.Length, archive.Entries.Sum(entry => entry.Length));
        }

        // The library asks for Windows-1252 by number, which .NET finds only through a registered provider.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        file.Position = 0;
        return ExcelReaderFactory.CreateOpenXmlReader(file);
    }

    private static IEnumerable<TableRow> Rows(IExcelDataReader sheet, Reading reading)
    {
        for (int line = 1; Guarded(reading, sheet.Read); line++)
        {
            if (sheet.FieldCount > MostColumns || line > MostRows)
                throw InputException.In(reading.File, "a sheet is larger than xlsx allows. Save the table as CSV.");
            var row = new TableRow(line, [.. Enumerable.Range(0, sheet.FieldCount).Select(sheet.GetValue).Select(TextOf)]);
            if (row.Width > 0)
                yield return row;
        }
    }

    private static string TextOf(object? value) => value switch
    {
        DateTime date =>
            date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        bool truth => truth ? "TRUE" : "FALSE",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim(' ', '\t') ?? "",
    };

    /// <summary>The library meets damage with exceptions of many kinds.</summary>
    private static T Guarded<T>(Reading reading, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw InputException.In(reading.File, "this workbook is damaged or cut short. Save it again, as xlsx or CSV.", error);
        }
    }
}
