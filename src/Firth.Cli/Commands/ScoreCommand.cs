using System.CommandLine;
using Firth.Cli.Commands.Scoring;
using Firth.Evaluation;

namespace Firth.Cli.Commands;

internal sealed class ScoreCommand : FirthCommand
{
    private static readonly OrderedDictionary<string, Metric> Metrics = new(StringComparer.OrdinalIgnoreCase)
    {
        ["bleu"] = Metric.Bleu,
        ["chrf"] = Metric.Chrf,
        ["chrf++"] = Metric.ChrfPlusPlus,
        ["ter"] = Metric.Ter,
        ["nist"] = Metric.Nist,
    };

    private static readonly Dictionary<string, ScoreTokenizer> Tokenizers =
        Enum.GetValues<ScoreTokenizer>().ToDictionary(ScoringText.Name);

    private readonly Option<string[]> _references = CommonOptions.Files("--ref", "Reference translations, one sentence a line.");
    private readonly Option<string[]> _systems =
        CommonOptions.Files("--hyp", "What to score (default: standard input). Further files are tested against the first.");

    private readonly Option<string?> _gold =
        CommonOptions.File("--gold-links", "Score word links against these: i-j sure, i?j possible.");
    private readonly Option<string?> _metrics = new("--metrics")
    {
        Description = $"Any of {string.Join(", ", Metrics.Keys)} (default: all).",
        HelpName = "NAME,...",
    };

    private readonly Option<string?> _tokenizer =
        new("--tokenize") { Description = "How BLEU and NIST split words (default: 13a)." };
    private readonly Option<bool> _lowercase = CommonOptions.Flag("--lowercase", "Ignore case.");
    private readonly Option<bool> _verbatim = CommonOptions.Flag("--no-normalize", "Don't compose accents (NFC) before comparing.");
    private readonly Option<bool> _sentences = CommonOptions.Flag("--sentences", "Score each line by itself.");
    private readonly Option<int?> _samples =
        CommonOptions.Count("--bootstrap", "Resamplings for intervals and p-values (default: 1000 with several --hyp, else none).");

    private readonly Option<bool> _json = CommonOptions.Json();
    private readonly WordOptions _words = new();

    public ScoreCommand()
        : base("score", "Score translations against references, or word links against gold links.")
    {
        _tokenizer.AcceptOnlyFromAmong([.. Tokenizers.Keys]);
        Runs(Run, [_references, _systems, _gold, _metrics, _tokenizer, _lowercase, _verbatim, _sentences, _samples, _json,
            .. _words.All, CommonOptions.Encoding(), CommonOptions.Threads(), CommonOptions.Seed()]);
    }

    private void Run(Invocation invocation)
    {
        string[] references = invocation.Get(_references) ?? [];
        string[] systems = invocation.Get(_systems) is [_, ..] given ? given : ["-"];
        string? gold = invocation.Get(_gold);
        if (references is [] == gold is null)
            throw new InputException("Give either --ref, to score translations, or --gold-links, to score word links.");
        if (references.Concat(systems).Append(gold).Concat(_words.TextFiles(invocation)).Count(path => path == "-") > 1)
            throw new InputException("Standard input can be read only once. Name the other files.");
        if (_words.AreGiven(invocation) && (gold is not null || (invocation.Get(_sentences) && !invocation.Get(_json))))
            throw new InputException(
                "--source scores the words of a whole translated text. Leave out --gold-links and --sentences.");

        IReport report = gold is null ? ScoreTranslations(invocation, references, systems) : ScoreLinks(invocation, gold, systems);
        if (invocation.Get(_json))
            invocation.Output.WriteLine(report.ToJson(invocation.Get(_sentences)).ToJsonString(Layout.Json));
        else if (invocation.Get(_sentences))
            report.WriteSentences(invocation.Output);
        else
            report.WriteSummary(invocation.Output);
    }

    private IReport ScoreTranslations(Invocation invocation, string[] references, string[] systems)
    {
        string[] names = invocation.Get(_metrics)?.Split(',', StringSplitOptions.TrimEntries) ?? [.. Metrics.Keys];
        Metric[] metrics = [.. names.Select(FindMetric).Distinct()];
        var options = new ScoreOptions
        {
            Tokenizer = Tokenizers[invocation.Get(_tokenizer) ?? "13a"],
            Lowercase = invocation.Get(_lowercase),
            Threads = invocation.Job.Threads,
        };
        var files = new TestFiles(invocation, references, systems, normalize: !invocation.Get(_verbatim));
        if (invocation.Get(_tokenizer) is null && files.IsChinese)
            invocation.Job.Warn("The references look Chinese, which 13a doesn't split. Use --tokenize zh, and ignore TER.");

        var bootstrap = new Bootstrap { Seed = invocation.Job.Seed };
        if (invocation.Get(_samples) is { } samples)
            bootstrap = bootstrap with { Samples = samples };
        bool resamples = systems.Length > 1 || invocation.Get(_samples) is not null;
        TranslationReport report =
            new(new Scorer(files.References, options), metrics, files.Systems, resamples ? bootstrap : null, invocation.Job);
        return _words.AreGiven(invocation) ? _words.Extend(report, files, invocation) : report;
    }

    private LinkReport ScoreLinks(Invocation invocation, string gold, string[] systems)
    {
        if ((invocation.Get(_metrics) ?? invocation.Get(_tokenizer)) is not null || invocation.Get(_samples) is not null)
            throw new InputException(
                "--metrics, --tokenize and --bootstrap apply to translations. Leave them out with --gold-links.");
        return new(invocation, gold, systems);
    }

    private static Metric FindMetric(string name) => Metrics.TryGetValue(name, out Metric metric)
        ? metric
        : throw new InputException($"There is no metric '{name}'. Choose from {string.Join(", ", Metrics.Keys)}.");
}
