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
    private readonly OutputOption _output = PairOutput.Option();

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
        PairOutput.Write(run, output, Cancellable(pairs, run.Job.Cancellation), from, to);
    }

    private static IEnumerable<SentencePair> Cancellable(IEnumerable<SentencePair> pairs, CancellationToken cancellation)
    {
        foreach (SentencePair pair in pairs)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return pair;
        }
    }
}
