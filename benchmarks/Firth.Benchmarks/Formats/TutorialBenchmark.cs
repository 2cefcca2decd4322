using System.CommandLine;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Input;
using Firth.Messages;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Benchmarks;

/// <summary>
/// The tutorial's job: train on installed catalogues, draft another program's template, and compare with its translators' work.
/// </summary>
internal sealed class TutorialBenchmark : Benchmark
{
    private readonly Option<string> _catalogues =
        new("--catalogues") { Description = "A folder of Spanish MO files to train on.", Required = true };
    private readonly Option<string> _template =
        new("--template") { Description = "The held-out program's POT file.", Required = true };
    private readonly Option<string> _reference = new("--reference") { Description = "Its Spanish PO file.", Required = true };
    private readonly Option<string?> _model =
        new("--model") { Description = "A model of those catalogues, to spare training one." };

    public TutorialBenchmark()
        : base("tutorial", "Drafts a program's Spanish catalogue from those of other programs. Needs msgfmt.")
    {
        foreach (Option option in (Option[])[_catalogues, _template, _reference, _model])
            Add(option);
    }

    protected override void Run()
    {
        (string catalogues, string draft) = (Arguments.GetRequiredValue(_catalogues), Work("draft.po"));
        string model = Arguments.GetValue(_model) ?? Work("catalogues.firth");
        if (Arguments.GetValue(_model) is null)
            ChildProcess.Firth("train", "--corpus", catalogues, "--from", "en", "--to", "es", "-o", model);
        ChildProcess.Firth("translate", "-m", model, "-i", Arguments.GetRequiredValue(_template), "-o", draft);

        // Without --use-fuzzy, msgfmt would pass over every draft. A failure here ends the benchmark.
        ChildProcess.Run("msgfmt", ["--check", "--use-fuzzy", "-o", Work("draft.mo"), draft]);
        SentencePair[] drafts = Read(Work("draft.mo"));
        int messages = PoParser.Parse(TextInput.Of(File.ReadAllText(draft), draft))
            .Where(entry => !entry.IsHeader).Sum(entry => entry.Translations.Count);
        int intact = drafts.Count(pair => Dialect.Plain.Agree(pair.Source, pair.Target));
        new Table("messages and plural forms", "drafted", "with the same placeholders", "msgfmt --check")
            .Row(Invariant($"{messages}"), Invariant($"{drafts.Length}"), Invariant($"{intact}"), "passes");

        HashSet<string> seen = [.. Read(catalogues).Select(pair => pair.Source)];
        var drafted = drafts.DistinctBy(pair => pair.Source).ToDictionary(pair => pair.Source, pair => pair.Target);
        (string Source, string Draft, string Reference)[] scored =
        [
            .. Read(Arguments.GetRequiredValue(_reference))
                .Select(pair => (pair.Source, drafted.GetValueOrDefault(pair.Source, ""), pair.Target)),
        ];
        var table = new Table("messages", "count", "chrF", "BLEU", "chrF of the English left as it is");
        AddScores(table, "all that have a translation", scored);
        AddScores(table, "those in no training catalogue", [.. scored.Where(message => !seen.Contains(message.Source))]);
    }

    private static SentencePair[] Read(string path) => [.. CorpusReader.Read([path], "en", "es")];

    private static void AddScores(Table table, string name, (string Source, string Draft, string Reference)[] messages)
    {
        var scorer = new Scorer([.. messages.Select(message => TableWriter.OnOneLine(message.Reference))]);
        string[] drafts = [.. messages.Select(message => TableWriter.OnOneLine(message.Draft))];
        table.Row(
            name,
            Invariant($"{messages.Length}"),
            Invariant($"{scorer.Score(Metric.Chrf, drafts).Value:F1}"),
            Invariant($"{scorer.Score(Metric.Bleu, drafts).Value:F1}"),
            Invariant($"{scorer.Score(Metric.Chrf, [.. messages.Select(message => message.Source)]).Value:F1}"));
    }
}
