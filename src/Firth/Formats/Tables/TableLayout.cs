using Firth.Languages;

namespace Firth.Formats;

/// <summary>Where a table keeps its pairs.</summary>
/// <param name="FirstRow">How many rows of titles and headings precede them.</param>
/// <param name="Source">The source's column, or -1 if the table has two sides but not the wanted ones.</param>
/// <param name="Target">The target's column.</param>
/// <param name="Width">How many columns there are.</param>
/// <param name="HasHeader">Whether a row names the columns.</param>
/// <param name="DoNotTranslate">The column that marks terms to be left alone, or -1.</param>
internal sealed record TableLayout(int FirstRow, int Source, int Target, int Width, bool HasHeader, int DoNotTranslate = -1)
{
    public const int MostTitleRows = 12;

    /// <summary>How many rows or lines are examined to find a table's separator and layout.</summary>
    public const int SampleSize = 1000;

    private const int MostColumns = 1000;

    /// <summary>The columns in which each row names its languages, or -1.</summary>
    public (int Source, int Target) LanguageColumns { get; init; } = (-1, -1);

    public static bool IsHeader(TableRow row, LanguageChooser languages) => ColumnLabel.NameTwoSides(Labels(row, languages));

    /// <summary>Finds the layout from the first rows. Returns null if they do not have two columns.</summary>
    public static TableLayout? Find(List<TableRow> sample, Reading reading) => FromHeader(sample, reading) ?? FromContent(sample);

    private static TableLayout? FromHeader(List<TableRow> sample, Reading reading)
    {
        int rowsOfPairs = 0;
        foreach ((int index, TableRow row) in sample.Take(MostTitleRows).Index())
        {
            ColumnLabel[] labels = Labels(row, reading.Languages);

            // Further down, two words that happen to be language codes are more likely a dictionary's entry.
            bool isCredible = rowsOfPairs == 0 || labels.Count(label => label.Language == ""
                ? label.Role != ColumnRole.None
                : reading.Languages.IsWanted(LanguageTag.Parse(label.Language))) > 1;
            if (isCredible && ColumnLabel.NameTwoSides(labels) && !IsRepeatedBelow(labels, row, sample.ElementAtOrDefault(index + 1)))
            {
                (int source, int target) = ColumnLabel.Choose(labels, reading, row.Line) ?? (-1, -1);
                return new(index + 1, source, target, row.Cells.Length, HasHeader: true, Column(ColumnRole.DoNotTranslate))
                {
                    LanguageColumns = (Column(ColumnRole.SourceLanguage), Column(ColumnRole.TargetLanguage)),
                };
            }

            if (rowsOfPairs == 0)
                RefuseOneSide(labels, row, reading);

            rowsOfPairs += FilledCells(row) > 1 ? 1 : 0;

            int Column(ColumnRole role) => Array.FindIndex(labels, label => label.Role == role);
        }

        return null;
    }

    /// <summary>A header that names one side and otherwise only ids and remarks would have those read as the other side.</summary>
    private static void RefuseOneSide(ColumnLabel[] labels, TableRow row, Reading reading)
    {
        (int Index, ColumnLabel Label)[] sides =
            [.. labels.Index().Where(label => label.Item.Role != ColumnRole.Remark && row[label.Index] != "")];
        if (sides is not [var (column, side)] || FilledCells(row) < 2
            || side is { Role: not (ColumnRole.Source or ColumnRole.Target), Language: "" })
            return;
        bool isTarget = side.Role == ColumnRole.Target || side.Language != "" && reading.Languages.AdmitsTarget(side.Language);
        string missing = isTarget ? reading.Languages.SourceName ?? "source" : reading.Languages.TargetName ?? "target";
        throw InputException.At(reading.File, row.Line,
            $"the header names '{row[column]}', but no column for the {(isTarget ? "source" : "translation")}. "
                + $"Add one, headed '{missing}'.");
    }

    /// <summary>Some exports state the two languages in every row.</summary>
    private static bool IsRepeatedBelow(ColumnLabel[] labels, TableRow row, TableRow next) =>
        next.Cells is not null && row.Width > 3
            && labels.Index().Count(label => label.Item.Language != "" && next[label.Index] == row[label.Index]) > 1;

    private static TableLayout? FromContent(List<TableRow> sample)
    {
        TableRow[] rows = [.. sample.Where(row => FilledCells(row) > 1)];
        if (rows.Length == 0)
            return sample.Any(row => row.Cells.Length == 2) ? new(0, 0, 1, 2, HasHeader: false) : null;

        int width = rows.CountBy(row => row.Width).MaxBy(group => (group.Value, -group.Key)).Key;
        int[] filled = [.. Enumerable.Range(0, Math.Min(width, MostColumns)).Where(column => rows.Any(row => row[column] != ""))];
        int[] chosen = [.. filled.Where(column => HoldsText(rows, column))];
        chosen = chosen.Length > 1 ? chosen : filled;

        // Lines without a separator above the first pair are a title.
        int firstPair = sample.FindIndex(row => row.Cells.Length > 1);
        int title = sample.FindLastIndex(firstPair, row => row is { Cells.Length: 1, Width: 1 });
        return chosen.Length < 2 ? null : new(title + 1, chosen[0], chosen[1], width, HasHeader: false);
    }

    /// <summary>Numbers, scores and constant labels are not a side of a pair.</summary>
    private static bool HoldsText(TableRow[] rows, int column) =>
        2 * rows.Count(row => row[column].Any(char.IsLetter)) > rows.Length
        && (rows.Length < 3 || rows.Any(row => row[column] != rows[0][column]) || rows[0][column].Length > "zh-Hans".Length);

    private static int FilledCells(TableRow row) => row.Cells.Count(cell => cell != "");

    private static ColumnLabel[] Labels(TableRow row, LanguageChooser languages) =>
        [.. row.Cells.Take(MostColumns).Select(cell => ColumnLabel.Parse(cell, languages))];
}
