using System.CommandLine;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Methods.Published.RuleSimilarity;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Rules.Extraction;
using Firth.Rules.Training;
using Firth.Text;
using static Firth.Methods.Published.RuleSimilarity.SimilarityMeasure;
using Weights = System.Collections.Generic.IReadOnlyDictionary<string, float>;

namespace Firth.Benchmarks.Rules;

/// <summary>
/// Tables 2 and 4 to 7 of Chen, Foster and Kuhn (2010), and the cleaning of a table by its sense scores. Rules and scores
/// are made once; a system is a choice of the features whose weights may differ from zero.
/// </summary>
internal sealed class SenseBenchmark : Benchmark
{
    private const int BaselineRounds = 6;
    private const int FurtherRounds = 2;

    private static readonly (string Name, SimilarityMeasure[] Features)[] MainSystems =
    [
        ("baseline", []),
        ("Alg2 cosine", [Source, Target, Cosine, NoContext]),
        ("Alg2 IBM", [Source, Target, Ibm, NoContext]),
    ];

    private static readonly (string Name, SimilarityMeasure[] Features)[] Ablations =
    [
        ("Alg1 cosine", [FullCosine, NoContext]),
        ("Alg1 IBM", [FullIbm, NoContext]),
        ("source cosine alone", [Source, NoContext]),
        ("target cosine alone", [Target, NoContext]),
        ("bilingual cosine alone", [Cosine, NoContext]),
        ("bilingual IBM alone", [Ibm, NoContext]),
        ("Alg2 IBM and cosine", [Source, Target, Cosine, Ibm, NoContext]),
        ("Alg2 IBM per word", [Source, Target, IbmPerWord, NoContext]),
        ("control: source count", [SourceCount, NoContext]),
        ("control: target count", [TargetCount, NoContext]),
        ("control: source share", [SourceShare, NoContext]),
        ("control: target share", [TargetShare, NoContext]),
    ];

    private readonly Option<string> _set = new("--set") { DefaultValueFactory = _ => "chinese" };
    private readonly Option<bool> _phrases = new("--phrases") { Description = "Phrase pairs rather than hierarchical rules." };
    private readonly Option<bool> _plain =
        new("--plain") { Description = "Only rules and a word language model, as in the paper." };
    private readonly Option<bool> _four = new("--four-features") { Description = "Only the four standard rule features." };
    private readonly Option<bool> _ablations = new("--ablations") { Description = "Also the paper's other rows, with one seed." };
    private readonly Option<bool> _cleaning = new("--cleaning") { Description = "Also drop the lowest-scoring rules." };
    private readonly Option<int> _seeds = new("--seeds") { DefaultValueFactory = _ => 3 };
    private readonly Option<int> _beam = new("--beam") { DefaultValueFactory = _ => 30 };

    public SenseBenchmark()
        : base("sense-similarity", "BLEU with and without the sense features.")
    {
        foreach (Option option in (Option[])[_set, _phrases, _plain, _four, _ablations, _cleaning, _seeds, _beam])
            Add(option);
    }

    private IEnumerable<string> UnusedRuleFeatures => Arguments.GetValue(_four) ? RuleFeatures.OfHierarchicalRules.Skip(4) : [];

    protected override void Run()
    {
        string name = Arguments.GetRequiredValue(_set);
        PublicCorpus set = DataSet(name);
        using Model stored = RuleTestbed.OpenWithoutRules(set, Work($"{name}.without-rules"), Job);
        ModelContents model = stored.Contents with
        {
            Parts = Arguments.GetValue(_plain) ? [] : stored.Contents.Parts,
            Settings = stored.Contents.Settings with
            {
                Limits = new() { Beam = Arguments.GetValue(_beam) },
                Weights = UnusedRuleFeatures.ToDictionary(feature => feature, _ => 0f),
            },
        };
        var testbed = new RuleTestbed(set, model, Job);
        SentencePair[] test = [.. set.Pairs("test")];

        RuleSettings settings = Arguments.GetValue(_phrases) ? new PhraseSettings() : new HierarchicalSettings();
        RuleTable whole = RuleTrainer.Train(model.Corpus!, settings, Job);
        bool[] usable = testbed.FindUsable(whole, set.Pairs("dev").Concat(test));
        RuleTable rules = whole.Where((_, rule) => usable[rule]);
        SimilarityMeasure[] wanted = Arguments.GetValue(_ablations)
            ? Enum.GetValues<SimilarityMeasure>()
            : [Source, Target, Cosine, Ibm, NoContext];
        rules = SenseSimilarity.AddTo(rules, model.Corpus!, settings, new() { Features = wanted, RuleCount = whole.Count }, Job);

        Weights baseline = Compare(testbed, rules, new(testbed.With(rules), set.Pairs("dev"), Job), test);
        if (Arguments.GetValue(_cleaning))
            Clean(testbed, baseline, whole, SenseSimilarity.Score(whole, model.Corpus!, settings, new(), Job), usable, test);
    }

    // Each source word's best rule stays, so that no word becomes unknown.
    private static void Clean(
        RuleTestbed testbed, Weights baseline, RuleTable whole, SenseScores scores, bool[] usable, SentencePair[] test)
    {
        int[] spared = [.. whole.Sources().Where(side => side.Source.Length == 1).Select(side => side.First)];
        float[] features = new float[whole.FeatureNames.Count];
        (string Name, Func<int, float> Score)[] rankings =
        [
            ("Alg2 cosine", rule => scores[Source][rule] + scores[Cosine][rule] + scores[Target][rule]),
            ("both smoothed probabilities", Probabilities),
        ];

        var table = new Table("rules dropped, by", "none", "lowest 10%", "lowest 25%", "lowest 50%");
        string before = $"{testbed.Test(whole, baseline, test).Value:F2}";
        foreach ((string name, Func<int, float> score) in rankings)
        {
            int[] worstFirst = [.. Enumerable.Range(0, whole.Count).Except(spared).OrderBy(score)];
            table.Row([name, before, .. ((int[])[10, 25, 50]).Select(percent =>
            {
                HashSet<int> dropped = [.. worstFirst.Take((int)((long)whole.Count * percent / 100)).Where(rule => usable[rule])];
                RuleTable kept = whole.Where((_, rule) => usable[rule] && !dropped.Contains(rule));
                return $"{testbed.Test(kept, baseline, test).Value:F2}";
            })]);
        }

        float Probabilities(int rule)
        {
            whole.GetFeatures(rule, features);
            return features[0] + features[1];
        }
    }

    /// <summary>Prints a row for each system, and returns the first seed's weights for the baseline.</summary>
    private Weights Compare(RuleTestbed testbed, RuleTable rules, SharedPoolTuner tuner, SentencePair[] test)
    {
        foreach ((_, SimilarityMeasure[] features) in MainSystems)
            tuner.Explore(AllBut(features), features.Length == 0 ? BaselineRounds : FurtherRounds);

        var table = new Table("system", "dev", "test", "gain", "test, by seed", "p, by seed", "null-context weight");
        var bootstrap = new Bootstrap();
        Trial[]? baselines = null;
        foreach ((string name, SimilarityMeasure[] features) in MainSystems)
            AddRow(name, features, Arguments.GetValue(_seeds));
        foreach ((string name, SimilarityMeasure[] features) in Arguments.GetValue(_ablations) ? Ablations : [])
            AddRow(name, features, seeds: 1);
        return baselines![0].Weights;

        void AddRow(string name, SimilarityMeasure[] features, int seeds)
        {
            Trial[] trials = [.. Enumerable.Range(1, seeds)
                .Select(seed => tuner.Tune(AllBut(features), seed))
                .Select(tuned => new Trial(tuned.Weights, tuned.Bleu, testbed.Test(rules, tuned.Weights, test)))];
            baselines ??= trials;
            (Score Baseline, Score System)[] pairs = [.. baselines.Zip(trials, (baseline, trial) => (baseline.Test, trial.Test))];
            bool isBaseline = features.Length == 0;
            table.Row(
                name,
                $"{trials.Average(trial => trial.Dev):F2}",
                $"{trials.Average(trial => trial.Test.Value):F2}",
                isBaseline ? "" : $"{pairs.Average(pair => pair.System.Value - pair.Baseline.Value):+0.00;-0.00;0.00}",
                string.Join(", ", trials.Select(trial => $"{trial.Test.Value:F2}")),
                isBaseline ? "" : string.Join(", ", pairs.Select(pair => $"{bootstrap.PValue(pair.Baseline, pair.System):F3}")),
                isBaseline ? "" : $"{trials.Average(trial => trial.Weights[SenseSettings.NameOf(NoContext)]):F2}");
        }

        string[] AllBut(SimilarityMeasure[] used) =>
            [.. UnusedRuleFeatures, .. Enum.GetValues<SimilarityMeasure>().Except(used).Select(SenseSettings.NameOf)];
    }

    private sealed record Trial(Weights Weights, double Dev, Score Test);
}
