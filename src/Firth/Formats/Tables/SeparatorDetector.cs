namespace Firth.Formats;

/// <summary>Works out from a file's first lines how it separates and quotes its cells. A file's name is only a hint.</summary>
internal static class SeparatorDetector
{
    private static readonly DelimitedText[] Candidates =
        [.. "\t;,|".Select(separator => new DelimitedText(separator.ToString(), IsQuoted: true))];

    /// <summary>Returns null for text that is not a table.</summary>
    public static DelimitedText? Detect(List<string> sample, Reading reading)
    {
        string extension = InputFiles.ExtensionOf(reading.File);
        string[] lines = [.. sample.Where(line => !string.IsNullOrWhiteSpace(line))];
        if (lines is [['s', 'e', 'p', '=', var declared], ..])
            return new(declared.ToString(), IsQuoted: true);

        if (Candidates.FirstOrDefault(format => HasHeader(format, lines, reading)) is { } headed)
            return headed.Separator == "\t" ? new("\t", QuotesBetweenTabs(sample)) : headed;

        // Tabs and triple bars are rare in running text, so their presence is enough.
        int tabs = lines.Count(line => line.Contains('\t'));
        int bars = lines.Count(line => line.Contains(DelimitedText.TripleBar, StringComparison.Ordinal));
        bool namedForTabs = extension is ".tsv" or ".tab";
        if (tabs > 0 && (tabs >= bars && 2 * tabs >= lines.Length || namedForTabs && 5 * tabs >= lines.Length))
            return new("\t", QuotesBetweenTabs(sample));
        if (bars > 0 && 2 * bars >= lines.Length)
            return new(DelimitedText.TripleBar, IsQuoted: false);

        (DelimitedText Format, double Score) best =
            Candidates.Skip(1).Select(format => (Format: format, Score: Score(format, lines))).MaxBy(candidate => candidate.Score);
        if (best.Score >= (extension == ".csv" || namedForTabs ? 0.25 : 0.75))
            return best.Format;

        var spaces = new DelimitedText(" ", IsQuoted: false);
        return reading.IsDictionary && spaces.Parse(lines).Count(row => row.Width == 2) >= 0.7 * lines.Length ? spaces : null;
    }

    /// <summary>A line with a tab or a triple bar is no header of CSV, whatever words its commas enclose.</summary>
    private static bool HasHeader(DelimitedText format, string[] lines, Reading reading) =>
        format.Parse(lines).Take(TableLayout.MostTitleRows)
            .Where(row => TableLayout.IsHeader(row, reading.Languages))
            .Select(row => lines[row.Line - 1])
            .Any(line => !line.Contains(DelimitedText.TripleBar) && (format.Separator == "\t" || !line.Contains('\t')));

    /// <summary>The share of rows that have the commonest number of cells, less a penalty for looking like punctuation.</summary>
    private static double Score(DelimitedText format, string[] lines)
    {
        TableRow[] rows = [.. format.Parse(lines)];
        int regular = rows.Where(row => row.Fault is null && row.Cells.Length > 1).CountBy(row => row.Cells.Length)
            .Select(width => width.Value).DefaultIfEmpty().Max();
        int tight = lines.Count(line => line.AsSpan().Count(format.Separator) > line.AsSpan().Count(format.Separator + " "));
        return (double)regular / rows.Length * (0.6 + 0.4 * tight / lines.Length);
    }

    /// <summary>
    /// Most TSV has no quoting, and a sentence may well start and end with a quote. Spreadsheets do quote it, which shows in doubled
    /// quotes, in cells that hold a tab or a line break, or in quotes around exactly the cells that would need them in CSV.
    /// </summary>
    private static bool QuotesBetweenTabs(List<string> sample)
    {
        string[] raw = [.. sample.SelectMany(line => line.Split('\t')).Where(cell => cell != "")];
        string[] quoted = [.. raw.Where(cell => cell is ['"', .., '"'])];
        if (quoted.Any(cell => cell[1..^1].Contains("\"\"", StringComparison.Ordinal)) || quoted.Length > 0.9 * raw.Length)
            return true;

        TableRow[] rows = [.. Candidates[0].Parse(sample)];
        if (rows.Any(row => row.Cells.Any(cell => cell.Contains('"'))))
            return false;
        return rows.Any(row => row.Cells.Any(cell => cell.AsSpan().ContainsAny('\t', '\n')))
            || quoted.Length > 0 && raw.All(cell => cell.Contains(',') == cell.StartsWith('"'));
    }
}
