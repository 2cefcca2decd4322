using Firth.Formats;
using Firth.Text;

namespace Firth.Cli;

/// <summary>Writes pairs in the format that the output's name asks for.</summary>
internal static class PairOutput
{
    public static string[] Extensions => [".tsv", ".csv", ".tmx"];

    public static OutputOption Option() =>
        new("--output", "File to write: .tmx, .csv, or else TSV (default: standard output).", "-o") { Formats = _ => Extensions };

    public static void Write(Invocation run, string? output, IEnumerable<SentencePair> pairs, string? from, string? to) =>
        run.Write(output, Path.GetExtension(output)?.ToLowerInvariant() switch
        {
            ".tmx" when from is null || to is null => throw new InputException("TMX names its languages. Give --from and --to."),
            ".tmx" => writer => TmxWriter.Write(writer, pairs, from, to),
            ".csv" => writer => WriteCsv(TableWriter.Csv(writer), pairs, from, to),
            _ => writer => WriteLines(writer, pairs),
        });

    private static void WriteCsv(TableWriter table, IEnumerable<SentencePair> pairs, string? from, string? to)
    {
        table.WriteRow(from is null ? "source" : $"source ({from})", to is null ? "target" : $"target ({to})");
        foreach ((string source, string target) in pairs)
            table.WriteRow(source, target);
    }

    private static void WriteLines(TextWriter writer, IEnumerable<SentencePair> pairs)
    {
        foreach ((string source, string target) in pairs)
        {
            writer.Write(TableWriter.OnOneLine(source));
            writer.Write('\t');
            writer.WriteLine(TableWriter.OnOneLine(target));
        }
    }
}
