using System.CommandLine;
using Firth.Alignment;
using Firth.Cli.Sentences;
using Firth.Text;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class PairCommand : FirthCommand
{
    private readonly Argument<string[]> _paths = new(FilePlaceholder)
    {
        Description = "A document and its translation, or two folders of them.",
        Arity = new(2, 2),
    };

    private readonly Option<string?> _from = From();
    private readonly Option<string?> _to = To();
    private readonly Choice<bool> _lines = new("--format", "With lines, each line is a segment (default: sentences).", ("lines", true));
    private readonly Option<string?> _model = File(ModelName, "A model or saved aligner, whose lexicon helps.", "-m").NotAStream();
    private readonly Option<bool> _json = Flag("--json", "Write a line of JSON for each group, with its segments' numbers and confidence.");

    private readonly Option<float?> _threshold = Number<float>(
        "--threshold", "The least confidence of a pair (default: 0.5). JSON has all.", "a number from 0 to 1",
        least => least is >= 0 and <= 1);

    private readonly OutputOption _output = PairOutput.Option();

    public PairCommand()
        : base("pair", "Pair the sentences of documents and their translations, to make a memory.")
    {
        _output.Formats = run => run.Get(_json) ? [".json", ".jsonl", ".ndjson"] : PairOutput.Extensions;
        Add(_paths);
        Runs(Run, _from, _to, _lines, _model, _json, _threshold, _output, Encoding(), Threads());
    }

    private static object ForJson(Match match) => new
    {
        match.Group.Source,
        match.Group.Target,
        Confidence = MathF.Round(match.Group.Confidence, 4),
        SourceText = match.Source,
        TargetText = match.Target,
        match.SourceFile,
        match.TargetFile,
    };

    private void Run(Invocation run)
    {
        string[] paths = run.Require(_paths);
        if (!paths.All(Invocation.IsFile))
            throw new InputException("pair takes the names of files or folders, not '-'.");
        using WordAligner? lexicon = run.Get(_model) is { } path ? WordAligner.Open(path) : null;
        (string from, string to) = CorpusOptions.LanguagesFor(run, _from, _to, lexicon?.SourceLanguage, lexicon?.TargetLanguage) is
            ([_, ..] source, [_, ..] target) ? (source, target) : throw new InputException("Name both languages, as in --from de --to fr.");

        var documents = new PairedDocuments(from, to) { AreLines = run.Get(_lines) == true, Lexicon = lexicon };
        Match[] matches = documents.Align(paths[0], paths[1], run);
        SentencePair[] pairs = PairedDocuments.Keep(matches, run.Get(_threshold) ?? SentenceGroup.Likely, run.Job);
        if (run.Get(_json))
            run.Write(run.Get(_output), output => Array.ForEach(matches, match => output.WriteJsonLine(ForJson(match))));
        else
            PairOutput.Write(run, run.Get(_output), pairs, from, to);
    }
}
