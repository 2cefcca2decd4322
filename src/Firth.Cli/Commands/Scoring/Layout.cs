using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Firth.Cli.Commands.Scoring;

/// <summary>How reports write numbers and tables.</summary>
internal static class Layout
{
    public static JsonSerializerOptions Json { get; } =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Text(double score) => score.ToString("F2", CultureInfo.InvariantCulture);

    public static JsonNode Number(double score) => Math.Round(score, 4);

    public static void WriteTable(TextWriter output, string[][] rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        foreach (string[] row in rows)
            output.WriteLine(string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
    }
}
