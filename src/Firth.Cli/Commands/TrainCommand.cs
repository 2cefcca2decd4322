using System.CommandLine;
using System.Globalization;
using Firth.Decoding;
using Firth.Distribution;
using Firth.Engine;
using Firth.Engine.Parts;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Syntax;
using Firth.Text;
using Firth.Tuning;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class TrainCommand : FirthCommand
{
    private readonly CorpusOptions _corpus = new();
    private readonly ClusterOptions _cluster = new();
    private readonly Option<string> _output = RequiredFile("--output", "The model file to write.", "-o");
    private readonly Option<string?> _devSource = File("--dev-source", "Source text to tune on (default: a part of the corpus).");
    private readonly Option<string?> _devTarget = File("--dev-target", "Its translation.");
    private readonly Option<bool> _tokenized = Tokenized();
    private readonly Option<string?> _decoder = Choice("--decoder", "The kind of rules and search.", "phrase", "hiero");
    private readonly Option<bool> _noTune = Flag("--no-tune", "Keep the default weights.");
    private readonly Option<string?> _tuner = Choice("--tuner", "How weights are optimised.", "expected-bleu", "mira", "mert");
    private readonly Option<string?> _memory = new("--memory") { Description = "Memory to stay within (default: 4G).", HelpName = "SIZE" };
    private readonly Option<string[]> _monoSource = Files("--mono-source", "Untranslated text in the source language.");
    private readonly Option<string[]> _monoTarget = Files("--mono-target", "Untranslated text in the target language.");
    private readonly Option<string?> _dictionary = File("--dictionary", "Known translations of words and terms.");
    private readonly Option<string?> _sourceParser = File("--source-parser", "A parser for the source language, from 'firth parse'.");
    private readonly Option<string?> _targetParser = File("--target-parser", "A parser for the target language.");
    private readonly Option<string[]> _with = MethodNames("--with", "Methods to add", isDefault: false);
    private readonly Option<string[]> _without = MethodNames("--without", "Methods to leave out", isDefault: true);
    private readonly Option<bool> _noEvidence = Flag("--no-evidence", "Keep the training sentences out of the model file.");

    public TrainCommand()
        : base("train", "Learn a translation model from translated text.") => Runs(Run,
        [
            .. _corpus.All, _output, _devSource, _devTarget, _tokenized, _decoder, _noTune, _tuner, _memory, _monoSource, _monoTarget,
            _dictionary, _sourceParser, _targetParser, _with, _without, _noEvidence, .. _cluster.All, Threads(), Seed(),
        ]);

    private static Option<string[]> MethodNames(string name, string description, bool isDefault) => new(name)
    {
        Description =
            $"{description}: {string.Join(", ", Methods.All.Where(method => method.IsDefault == isDefault).Select(method => method.Name))}.",
        HelpName = "NAME,...",
    };

    private static string[] Names(string[]? lists) =>
        [.. (lists ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];

    private static long ParseSize(string size)
    {
        string text = size.ToUpperInvariant().TrimEnd('B').TrimEnd('I');
        int unit = text.Length == 0 ? -1 : "KMGT".IndexOf(text[^1], StringComparison.Ordinal);
        return unit >= 0
            && double.TryParse(text[..^1], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double count) && count > 0
            ? (long)(count * (1L << (10 * (unit + 1))))
            : throw new InputException($"--memory takes a size with its unit, such as 512M or 4G, not '{size}'.");
    }

    private void Run(Invocation run)
    {
        string path = run.Require(_output);
        AtomicFile.CheckWritable(path);
        (string from, string to) = _corpus.RequireLanguages(run);
        using Parser? sourceParser = run.Get(_sourceParser) is { } sourcePath ? Parser.Open(sourcePath) : null;
        using Parser? targetParser = run.Get(_targetParser) is { } targetPath ? Parser.Open(targetPath) : null;
        Job job = run.Job;
        IScheduler? scheduler = _cluster.Scheduler(run);
        string ownWork = $"{path}.firth-work";
        var options = new TrainingOptions(from, to)
        {
            Tokenized = run.Get(_tokenized),
            Decoder = run.Get(_decoder) == "hiero" ? DecoderKind.Hierarchical : DecoderKind.Phrase,
            Tune = !run.Get(_noTune),
            Optimizer = run.Get(_tuner) switch { "mert" => Optimizer.Mert, "mira" => Optimizer.Mira, _ => Optimizer.ExpectedBleu },
            TuningPairs = TuningPairs(run),
            SourceText = run.Get(_monoSource)?.SelectMany(run.ReadLines),
            TargetText = run.Get(_monoTarget)?.SelectMany(run.ReadLines),
            Dictionary = run.Get(_dictionary) is { } dictionary ? DictionaryReader.Read(dictionary, from, to, run.InputOptions) : null,
            SourceParser = sourceParser,
            TargetParser = targetParser,
            With = Names(run.Get(_with)),
            Without = Names(run.Get(_without)),
            KeepEvidence = !run.Get(_noEvidence),
            WorkFolder = _cluster.Work(run) ?? (scheduler is null ? null : ownWork),
            WorkFolderIfLong = ownWork,
            Scheduler = scheduler,
            Shards = _cluster.Shards(run),
            Threads = job.Threads,
            Seed = job.Seed,
        };
        if (run.Get(_memory) is { } size)
            options = options with { MemoryBudget = ParseSize(size) };

        using (Model model = Trainer.Train(_corpus.Read(run), options, job.Progress, job.Cancellation))
        {
            job.Report("Writing the model");
            model.Save(path);
        }

        // A folder that the user named is theirs to delete.
        if (_cluster.Work(run) is null && Directory.Exists(ownWork))
            Directory.Delete(ownWork, recursive: true);
        job.Note($"Wrote {path} ({new FileInfo(path).Length / 1e6:N1} MB).");
    }

    private IEnumerable<SentencePair>? TuningPairs(Invocation run) => (run.Get(_devSource), run.Get(_devTarget)) switch
    {
        (null, null) => null,
        ({ } source, { } target) => CorpusReader.Read(source, target, run.InputOptions),
        _ => throw new InputException("--dev-source and --dev-target go together. Give both, or neither."),
    };
}
