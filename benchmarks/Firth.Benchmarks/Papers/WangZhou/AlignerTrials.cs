using Firth.Alignment;
using Firth.Alignment.Monolingual;
using Firth.Contexts;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Benchmarks.Papers.WangZhou;

/// <summary>Each aligner alone, and mixed with q, a shuffled q and a perfect one. Every mixture gets its own best settings.</summary>
internal sealed class AlignerTrials(ParallelCorpus corpus, GoldHalves gold, AlignmentResources resources, Job job)
{
    private static readonly float[] Weights = [0.01f, 0.03f, 0.1f, 0.3f, 0.5f, 0.7f];
    private static readonly float[] Thresholds = [0.04f, 0.06f, 0.08f, 0.1f, 0.15f, 0.2f, 0.3f];
    private static readonly float[] PriorWeights = [0.1f, 0.3f, 1];

    private readonly MonolingualTrainer _trainer = new(corpus, resources, job);
    private readonly SimilarityControls _controls = new(corpus, gold, job);

    private ParallelCorpus Scored => field ??=
        new(corpus.Source.Subset(Enumerable.Range(0, gold.Links.Length)), corpus.Target.Subset(Enumerable.Range(0, gold.Links.Length)));

    private ContextVectors Q => field ??= Similarity(mapsRelations: true);

    private (string Name, ContextVectors Q)[] Kinds =>
        [("q", Q), ("shuffled", SimilarityControls.Shuffled(Q)), ("perfect", _controls.Perfect(Q))];

    /// <summary>The paper's tables 2, 3 and 6.</summary>
    public void ComparePublished()
    {
        PrintAccuracy([("relations matched by name", Similarity(mapsRelations: false)), .. Kinds]);
        Table table = NewTable();
        Compare(AlignmentMethod.Stats, AlignmentMethod.StatsInterp, Weights.Select(weight => new Mixture(Q, weight)));
        Compare(
            AlignmentMethod.Dict, AlignmentMethod.DictInterp, Thresholds.Select(least => new Mixture(Q, Interpolation.UsualWeight, least)));
        Compare(AlignmentMethod.Class, AlignmentMethod.ClassInterp, Weights.Select(weight => new Mixture(Q, weight)));

        void Compare(AlignmentMethod alone, AlignmentMethod mixed, IEnumerable<Mixture> mixtures)
        {
            AlignmentScore[] baseline = gold.Mark(Align(alone, null));
            Row(table, $"{alone}", baseline, baseline);
            Row(table, $"{mixed}, default settings", baseline, gold.Mark(Align(mixed, new(Q))));
            foreach ((string name, ContextVectors kind) in Kinds)
            {
                Row(table, $"{mixed}, {name}", baseline,
                    gold.Choose(mixtures.Select(Mixture? (mixture) => mixture with { Q = kind }), mixture => Align(mixed, mixture)));
            }
        }
    }

    /// <summary>The default aligner takes q as priors. Its baseline has the dictionary too, which q cannot do without.</summary>
    public void CompareDefault()
    {
        (ParallelCorpus extended, PriorPair[] dictionary) = AlignerCorpus.WithDictionary(
            corpus, resources.Dictionary!.Pairs.Select(pair => new DictionaryEntry(pair.Source, pair.Target)), new(Tokenizer.Prepared));
        Table table = NewTable();
        AlignmentScore[] baseline = gold.Mark(AlignJointly(extended, dictionary));
        Row(table, "Joint, dictionary", baseline, baseline);
        Row(table, "Joint, dictionary and q, default settings", baseline, gold.Mark(WithPriors(new(Q))));
        foreach ((string name, ContextVectors kind) in Kinds)
        {
            Row(table, $"Joint, dictionary and {name}", baseline,
                gold.Choose(PriorWeights.Select(Mixture? (weight) => new(kind, weight)), WithPriors));
        }

        Row(table, "Joint alone", baseline, gold.Mark(AlignJointly(corpus, [])));

        Jagged<Link> WithPriors(Mixture? mixture) => AlignJointly(extended, [.. dictionary, .. mixture!.AsPriors()]);
    }

    private static Table NewTable() =>
        new("aligner", "precision / recall / F", "gain", "gain in development", "weight and threshold, by seed");

    private void Row(Table table, string name, AlignmentScore[] baseline, AlignmentScore[] lines) =>
        Row(table, name, baseline, [.. Draws.Seeds.Select(_ => ((Mixture?)null, lines))]);

    private void Row(Table table, string name, AlignmentScore[] baseline, (Mixture? Setting, AlignmentScore[] Lines)[] runs)
    {
        AlignmentScore[][] lines = Array.ConvertAll(runs, run => run.Lines);
        AlignmentScore[] sums = Array.ConvertAll(lines, run => GoldHalves.Sum(run, gold.Test));
        table.Row(
            name, $"{sums.Average(sum => sum.Precision):F2} / {sums.Average(sum => sum.Recall):F2} / {sums.Average(sum => sum.FScore):F2}",
            $"{GoldHalves.Lead(baseline, lines, gold.Test)}", $"{GoldHalves.Lead(baseline, lines, gold.Development)}",
            string.Join(", ", runs.Select(run => run.Setting).OfType<Mixture>().Select(one => $"{one.Weight} {one.Threshold}".Trim())));
    }

    private ContextVectors Similarity(bool mapsRelations) =>
        new CrossSimilarity(corpus, resources.Dictionary!, resources.Source, resources.Target, job, mapsRelations).TargetGivenSource();

    // Only where the dictionary lacks the right translation has q anything to add to it.
    private void PrintAccuracy((string Name, ContextVectors Q)[] kinds)
    {
        AlignmentModel dictionary = _trainer.Train(AlignmentMethod.Dict);
        var table = new Table("q: first / among 20", "development", "test", "test, not in the dictionary");
        foreach ((string name, ContextVectors q) in kinds)
        {
            table.Row(
                name, _controls.Accuracy(q, gold.Development), _controls.Accuracy(q, gold.Test),
                _controls.Accuracy(q, gold.Test, IsMissing));
        }

        bool IsMissing(int word, int[] partners) => partners.All(other => dictionary.TargetGivenSource(word, other) == 0);
    }

    // The paper's STATS runs in one direction, in which English words produce the others.
    private Jagged<Link> Align(AlignmentMethod method, Mixture? mixture) => _trainer.Train(method, mixture)
        .Align(Scored, new() { Symmetrization = HeuristicModel.Serves(method) ? default : Symmetrization.Forward }, job);

    private Jagged<Link> AlignJointly(ParallelCorpus pairs, PriorPair[] priors) =>
        AlignmentModels.Learn(pairs, new() { Priors = priors }, job).Align(Scored, AlignmentSettings.Default, job);
}
