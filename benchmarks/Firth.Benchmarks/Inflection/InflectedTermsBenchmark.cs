using System.CommandLine;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Input;

namespace Firth.Benchmarks.Inflection;

/// <summary>
/// A draft is mended if the glossary makes it its reference, and broken if it was that without the glossary and is no more.
/// </summary>
internal sealed class InflectedTermsBenchmark : Benchmark
{
    private readonly Option<bool> _reuse = new("--reuse") { Description = "Keep the model of an earlier run of catalogues." };

    public InflectedTermsBenchmark()
        : base("inflected-terms", "The Russian catalogue drafts that a glossary mends and breaks.") => Add(_reuse);

    protected override void Run()
    {
        string folder = Data("catalogues/ru"), path = Work("catalogues.ru.firth");
        if (!Arguments.GetValue(_reuse) || !File.Exists(path))
            ChildProcess.Firth("train", "--corpus", $"{folder}/memory", "--from", "en", "--to", "ru", "-o", path);

        using var model = Model.Open(path);
        string[] sources = [.. TextFile.ReadLines($"{folder}/test.en.gz")], references = [.. TextFile.ReadLines($"{folder}/test.ru.gz")];
        DictionaryEntry[] terms = [.. DictionaryReader.ReadGlossary($"{folder}/terms.csv", "en", "ru")];
        var table = new Table("glossary", "chrF", "drafts changed", "mended", "broken");
        string[] free = Translate([]);
        Report("none", free);
        Report("inflected", Translate(terms));
        Report("exact", Translate([.. terms.Select(term => term with { Usage = TermUsage.Exact })]));

        string[] Translate(DictionaryEntry[] glossary) =>
            [.. new Translator(model, new() { Glossary = glossary, Explain = false, Threads = Job.Threads }).TranslateAll(sources)
                .Select(draft => draft.Text)];

        void Report(string name, string[] drafts)
        {
            int[] changed = [.. Enumerable.Range(0, drafts.Length).Where(line => drafts[line] != free[line])];
            table.Row(
                name, $"{new Scorer(references).Score(Metric.Chrf, drafts).Value:F2}", $"{changed.Length}",
                $"{changed.Count(line => drafts[line] == references[line])}", $"{changed.Count(line => free[line] == references[line])}");
        }
    }
}
