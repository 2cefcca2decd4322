using Firth.Input;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Formats;

/// <summary>Reads pairs from the rows of a delimited file or a worksheet.</summary>
internal static class TableReader
{
    private const int LongestSample = 1_000_000;

    public static IEnumerable<SentencePair> ReadText(TextInput text, Reading reading)
    {
        List<string> sample = ReadSample(text);
        if (sample.TrueForAll(string.IsNullOrWhiteSpace) && text.Peek(1).IsEmpty)
            return [];

        DelimitedText format = SeparatorDetector.Detect(sample, reading) ?? throw NotATable(reading);
        TableLayout layout = format.Separator == DelimitedText.TripleBar ? new(0, 0, 1, 2, HasHeader: false)
            : TableLayout.Find([.. format.Parse(sample)], reading) ?? throw NotATable(reading);
        IEnumerable<TableRow> rows = format.Parse(sample.Concat(text.ReadLines()));
        if (format.Separator is DelimitedText.TripleBar or " ")
            rows = rows.Select(row => RequireOneSeparator(row, format.Separator, reading));
        return Read(rows, layout, reading, keepsLines: format.Separator is "\t" or DelimitedText.TripleBar && !layout.HasHeader);
    }

    /// <summary>With <paramref name="keepsLines"/>, blank and bad rows give blank pairs, so that pair N is line N.</summary>
    public static IEnumerable<SentencePair> Read(IEnumerable<TableRow> rows, TableLayout layout, Reading reading, bool keepsLines)
    {
        if (layout.Source < 0)
        {
            reading.Report.Skip("in other languages, as whole tables", reading.File, 0);
            yield break;
        }

        if (layout is { HasHeader: false, Width: > 2 } && !reading.IsDictionary)
        {
            reading.Options.Note(
                Invariant($"{reading.File} has no header that names its languages, so columns {layout.Source + 1} and ")
                + Invariant($"{layout.Target + 1} of {layout.Width} are read. To choose others, head them 'source' and 'target'."));
        }

        // Blank lines are held back, because those at the very end do not count.
        long blanks = 0;
        (List<int> sourceLengths, List<int> targetLengths, List<long> lines) = ([], [], []);
        foreach (TableRow row in rows.Skip(layout.FirstRow))
        {
            if (row.Width == 0 && row.Fault is null)
            {
                blanks += keepsLines ? 1 : 0;
                continue;
            }

            for (; blanks > 0; blanks--)
                yield return Reading.Blank;
            if ((ToPair(row, layout, reading) ?? (keepsLines ? Reading.Blank : null)) is not { } pair)
                continue;
            sourceLengths.Add(pair.Source.Length);
            targetLengths.Add(pair.Target.Length);
            lines.Add(row.Line);
            yield return pair;
        }

        if (!reading.IsDictionary && ShiftDetector.Find(sourceLengths, targetLengths) is { } shift)
            reading.Options.Warn($"{reading.File}: its two columns {shift with { Line = (int)lines[shift.Line - 1] }}");
    }

    private static List<string> ReadSample(TextInput text)
    {
        List<string> sample = [];
        int length = 0;
        while (sample.Count < TableLayout.SampleSize && length < LongestSample && text.ReadLine() is { } line)
        {
            sample.Add(line);
            length += line.Length;
        }

        return sample;
    }

    private static SentencePair? ToPair(TableRow row, TableLayout layout, Reading reading)
    {
        // A dictionary without a header may have a remark after some entries. Elsewhere, a further cell is a stray separator.
        bool isTooWide = row.Width > layout.Width && (layout.HasHeader || !reading.IsDictionary);
        if (row.Fault is not null || isTooWide)
        {
            reading.Reject(row.Fault ?? Invariant($"it has {row.Width} cells where the others have {layout.Width}"), row.Line);
            return null;
        }

        (string source, string target) = (row[layout.Source], row[layout.Target]);
        if (layout.HasHeader || reading.IsDictionary)
            (source, target) = (TableWriter.Unguard(source), TableWriter.Unguard(target));
        if (layout.LanguageColumns != (-1, -1))
        {
            Direction direction = reading.Languages.Orient(
                row[layout.LanguageColumns.Source].Trim(), row[layout.LanguageColumns.Target].Trim());
            if (direction != Direction.Forward)
                return reading.Pair(source, target, row.Line, direction);
        }

        if (!reading.IsDictionary)
            return new(source, target) { Line = row.Line };

        bool isMarked = row[layout.DoNotTranslate].ToLowerInvariant() is not ("" or "0" or "no" or "n" or "false" or "-")
            || row.Cells.Skip(layout.Source + 1).Any(ColumnLabel.SaysDoNotTranslate);
        TermUsage usage = row.Cells.Where((_, column) => column > layout.Source && column != layout.Target)
            .Select(ColumnLabel.UsageIn).DefaultIfEmpty().Max();
        return reading.Pair(source, isMarked ? source : target, row.Line) is { } pair ? pair with { Usage = usage } : null;
    }

    private static TableRow RequireOneSeparator(TableRow row, string separator, Reading reading)
    {
        // Dictionaries in these forms often end each line with a score.
        bool isScored = reading.IsDictionary && row.Cells is [_, _, var last] && !last.Any(char.IsLetter);
        return row.Cells.Length == 2 || row.Cells is [] or [""] || isScored ? row
            : row with { Fault = Invariant($"it has {row.Cells.Length - 1} separators '{separator}' where there must be one") };
    }

    private static InputException NotATable(Reading reading) => InputException.In(reading.File, reading.IsDictionary
        ? "this is not a dictionary. Give TSV, CSV, xlsx or TBX, with a term and its translation in each row."
        : "no pairs can be told apart in this file. Give TMX, XLIFF, PO, MO, TSV, CSV, xlsx, JSON Lines or 'source ||| target' "
            + "lines; or, for one file in each language, use --source and --target.");
}
