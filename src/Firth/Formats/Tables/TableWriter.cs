using System.Buffers;

namespace Firth.Formats;

/// <summary>
/// Writes rows that are safe to open in a spreadsheet: a cell that would be taken for a formula gets an apostrophe in front, which
/// our readers take off again. Write a header first, so that they know the table for one.
/// </summary>
internal sealed class TableWriter
{
    private static readonly SearchValues<char> QuotedInCsv = SearchValues.Create(",;\"\t\r\n");

    private readonly TextWriter _writer;
    private readonly char _separator;

    private TableWriter(TextWriter writer, char separator) => (_writer, _separator) = (writer, separator);

    public static TableWriter Csv(TextWriter writer) => new(writer, ',');

    /// <summary>Tabs and line breaks within a cell become spaces, so that each row is one line for cut and awk.</summary>
    public static TableWriter Tsv(TextWriter writer) => new(writer, '\t');

    /// <summary>The text with each tab and line break turned into a space.</summary>
    public static string OnOneLine(string text) =>
        text.Replace("\r\n", " ").Replace('\n', ' ').Replace('\r', ' ').Replace('\t', ' ');

    public static string Unguard(string cell) => cell is ['\'', ..] && LooksLikeFormula(cell) ? cell[1..] : cell;

    public void WriteRow(params ReadOnlySpan<string> cells)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            if (i > 0)
                _writer.Write(_separator);
            WriteCell(_separator == '\t' ? OnOneLine(cells[i]) : cells[i]);
        }

        _writer.WriteLine();
    }

    private void WriteCell(string cell)
    {
        if (LooksLikeFormula(cell))
            cell = '\'' + cell;

        // A spreadsheet strips the quotes from "=1+1" in TSV too, so a leading quote must itself be quoted. Some split at semicolons.
        bool needsQuotes = cell.TrimStart(' ').StartsWith('"')
            || _separator == ',' && (cell.AsSpan().ContainsAny(QuotedInCsv) || cell is [' ', ..] or [.., ' ']);
        _writer.Write(needsQuotes ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell);
    }

    /// <summary>Looks past apostrophes, so that text which starts with one survives the round trip.</summary>
    private static bool LooksLikeFormula(string cell) => cell.AsSpan().TrimStart("' \t\r\n") is ['=' or '+' or '-' or '@', ..];
}
