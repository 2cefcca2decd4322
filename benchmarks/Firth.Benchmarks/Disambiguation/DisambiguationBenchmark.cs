using System.CommandLine;
using Firth.Contexts;
using Firth.Evaluation;
using Firth.Methods.Common;
using Firth.Methods.Placement;
using Firth.Methods.Published.SenseVectors;
using Firth.Methods.WordSenses;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Syntax;

namespace Firth.Benchmarks.Disambiguation;

/// <summary>Tables 1 to 4 of Apidianaki and others (2012), with the trained classifiers beside the published one.</summary>
internal sealed class DisambiguationBenchmark : Benchmark
{
    private const string Baseline = "baseline";
    private const string Published = "`wsd-local-model`";
    private const string Trained = "`wsd`";

    private static readonly int[] Seeds = [1, 2, 3];
    private static readonly string[] ContentTags = ["NOUN", "VERB", "ADJ", "ADV"];

    private readonly Option<string> _set = new Option<string>("--set") { Required = true }.AcceptOnlyFromAmong("multi30k", "news");
    private readonly Option<string> _parsers =
        new("--parsers") { Description = "A folder with en.parser, es.parser and fr.parser.", Required = true };

    // Each system's translations of the test set, by seed.
    private readonly Dictionary<string, string[][]> _outputs = [];
    private Testbed _bed = null!;
    private Scorer _scorer = null!;
    private Table _table = null!;

    public DisambiguationBenchmark()
        : base("wsd", "Accuracy of the word sense classifiers, and what they do for translation.")
    {
        Add(_set);
        Add(_parsers);
    }

    protected override void Run()
    {
        PublicCorpus set = DataSet(Arguments.GetRequiredValue(_set));
        using Parser sourceParser = Open(set.From), targetParser = Open(set.To);
        TrainingData data = TrainingData.Prepare(set.TrainingPairs, set.Options, Job) with { Job = Job with { Progress = null } };
        _bed = new(data, set.Pairs("dev"), set.Pairs("test"));
        _scorer = set.ScorerFor(_bed.Test);

        (Jagged<Weighted> lexicon, WordTypes types) = PublishedSenses.Lexicon(
            data with { Options = set.Options with { SourceParser = sourceParser, TargetParser = targetParser } });
        var published = VectorClassifier.Train(data.Corpus, lexicon, types, EntropySign.AsPrinted, data.Job);
        (string Name, VectorClassifier Classifier)[] variants =
        [
            ("sign turned", VectorClassifier.Train(data.Corpus, lexicon, types, EntropySign.Turned, data.Job)),
            ("no taggers", PublishedSenses.Train(data)),
        ];
        var trained = SenseClassifier.Train(data.Corpus, data.SourceClasses, data.TargetClasses, data.Job);
        new SenseAccuracy(_bed).Print(
            trained, [("published", published), .. variants.Select(entry => ($"published, {entry.Name}", entry.Classifier))]);

        CompareMainSystems(published, new SensePart(trained));
        CompareWords(sourceParser, new LocalModelPart(published), new SensePart(trained));
        CompareVariants(variants);

        Parser Open(string language) => Parser.Open(Path.Combine(Arguments.GetRequiredValue(_parsers), $"{language}.parser"));
    }

    private void CompareMainSystems(VectorClassifier published, SensePart trained)
    {
        _table = new("system", "BLEU", "gain", "chrF", "BLEU by seed", "p by seed", "length ratio");
        ModelContents[] baselines = Array.ConvertAll(Seeds, seed => _bed.Tune(_bed.Model, seed));
        Report(Baseline, Array.ConvertAll(baselines, _bed.Translate));
        Try(Trained, Seeds, trained);
        Try("`wsd`, `placement`", Seeds, trained, PlacementPart.Train(_bed.Data));
        Try(Published, Seeds, new LocalModelPart(published));

        string[] names = [RerankPart.FromZero, RerankPart.FromTuned];
        RerankPart[] rerankers = Array.ConvertAll(names, name => new RerankPart(name, published));
        string[][][] reranked = [.. baselines.Zip(Seeds, (baseline, seed) => _bed.Rerank(baseline, rerankers, seed))];
        foreach ((int index, string name) in names.Index())
            Report($"`{name}`", Array.ConvertAll(reranked, outputs => outputs[index]));
    }

    private void CompareVariants((string Name, VectorClassifier Classifier)[] variants)
    {
        _table = new("system, first seed only", "BLEU", "gain", "chrF", "BLEU by seed", "p by seed", "length ratio");
        for (int order = 1; order <= 3; order++)
            Try($"oracle {order}-gram", Seeds[..1], _bed.Oracle(order));
        foreach ((string name, VectorClassifier classifier) in variants)
            Try($"{Published}, {name}", Seeds[..1], new LocalModelPart(classifier));
        Try("`ibm1-local-model`", Seeds[..1], LocalModelPart.TrainIbm1(_bed.Data));
    }

    private void Try(string name, int[] seeds, params ModelPart[] parts) =>
        Report(name, Array.ConvertAll(seeds, seed => _bed.Translate(_bed.Tune(_bed.With(parts), seed))));

    private void Report(string name, string[][] outputs)
    {
        _outputs[name] = outputs;
        (Score Before, Score After)[] bleu = [.. _outputs[Baseline].Zip(outputs, (before, after) => (BleuOf(before), BleuOf(after)))];
        double words = outputs.Average(output => output.Sum(line => line.Split(' ').Length));
        _table.Row(
            name, $"{bleu.Average(run => run.After.Value):F2}",
            $"{bleu.Average(run => run.After.Value - run.Before.Value):+0.00;-0.00;0.00}",
            $"{outputs.Average(output => _scorer.Score(Metric.Chrf, output).Value):F2}",
            string.Join(", ", bleu.Select(run => $"{run.After.Value:F2}")),
            name == Baseline ? "" : string.Join(", ", bleu.Select(run => $"{new Bootstrap().PValue(run.Before, run.After):F3}")),
            $"{words / _bed.LinkedTest.Sum(pair => pair.Reference.Length):F3}");

        Score BleuOf(string[] output) => _scorer.Score(Metric.Bleu, output);
    }

    // Every system's neighbours are those of the words that the published classifier covers.
    private void CompareWords(Parser parser, LocalModelPart published, SensePart trained)
    {
        LinkedSentence[] sentences = Describe(published);
        (string Name, TagScores[] Rows)[] systems =
            Array.ConvertAll([Baseline, Published, Trained], name => (name, Judge(sentences, _outputs[name])));

        var coverage = new Table("tag", "words", "published, % covered", "`wsd`, % covered");
        string[][] once = _outputs[Baseline][..1];
        foreach ((TagScores narrow, TagScores wide) in Judge(sentences, once).Zip(Judge(Describe(trained), once)))
            coverage.Row(narrow.Tag, $"{narrow.Count:N0}", Covered(narrow), Covered(wide));

        var words = new Table("tag", "system", "correct", "w-2", "w-1", "w+1", "w+2");
        for (int tag = 0; tag < systems[0].Rows.Length; tag++)
        {
            foreach ((string name, TagScores[] rows) in systems)
            {
                TagScores row = rows[tag];
                words.Row([row.Tag, name, .. row.Neighbours.Prepend(row.Own).Select(score => $"{score.Accuracy:F1}")]);
            }
        }

        static string Covered(TagScores row) => $"{100.0 * row.Disambiguated / row.Count:F1}";

        LinkedSentence[] Describe(ModelPart part) => Array.ConvertAll(_bed.LinkedTest, pair => new LinkedSentence(
            Array.ConvertAll(parser.Tag(pair.Source), word => word.Tag), IDisambiguator.Coverage(_bed.With(part), pair.Source),
            pair.Reference, pair.Links));
    }

    private static TagScores[] Judge(LinkedSentence[] sentences, string[][] outputs) => Array.FindAll(
        LexicalEvaluation.Score(
            [.. outputs.SelectMany(_ => sentences)], outputs.SelectMany(output => output).Select(line => line.Split(' '))),
        row => row.Tag == LexicalEvaluation.AllWords || ContentTags.Contains(row.Tag));
}
