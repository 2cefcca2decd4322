using System.CommandLine;
using Firth.Formats;
using Firth.Text;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class CorpusCommand : FirthCommand
{
    private readonly Argument<string[]> _paths = new(FilePlaceholder)
    {
        Description = $"Files or folders of pairs: {PairFormats}.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string?> _from = From();
    private readonly Option<string?> _to = To();
    private readonly Option<bool> _dictionary = Flag("--dictionary", "Read the files as --dictionary and --glossary do.");

    private readonly OutputOption _output = new("--output", "File to write: .tmx, .csv, or else TSV (default: standard output).", "-o")
    {
        Formats = _ => [".tsv", ".csv", ".tmx"],
    };

    public CorpusCommand()
        : base("corpus", "Print the pairs in some files as they are read, 'source TAB target', before any cleaning.")
    {
        Add(_paths);
        Runs(Run, _from, _to, _dictionary, _output, Encoding());
    }

    private void Run(Invocation run)
    {
        string[] paths = run.Require(_paths);
        if (!paths.All(Invocation.IsFile))
            throw new InputException("corpus takes the names of files or folders, not '-'.");
        (string? from, string? to, string? output) = (run.Get(_from), run.Get(_to), run.Get(_output));
        IEnumerable<SentencePair> pairs = run.Get(_dictionary)
            ? paths.SelectMany(path => DictionaryReader.Read(path, from, to, run.InputOptions))
                .Select(entry => new SentencePair(entry.Source, entry.Target))
            : CorpusReader.Read(paths, from, to, run.InputOptions).Where(pair => pair != Reading.Blank);
        pairs = Cancellable(pairs, run.Job.Cancellation);

        run.Write(output, Path.GetExtension(output)?.ToLowerInvariant() switch
        {
            ".tmx" when from is null || to is null => throw new InputException("TMX names its languages. Give --from and --to."),
            ".tmx" => writer => TmxWriter.Write(writer, pairs, from, to),
            ".csv" => writer => WriteCsv(TableWriter.Csv(writer), pairs, from, to),
            _ => writer => WriteLines(writer, pairs),
        });
    }

    private static IEnumerable<SentencePair> Cancellable(IEnumerable<SentencePair> pairs, CancellationToken cancellation)
    {
        foreach (SentencePair pair in pairs)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return pair;
        }
    }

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
