using Firth.Alignment;
using Firth.Alignment.Monolingual;
using Firth.Contexts;
using Firth.Evaluation;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Benchmarks.Papers.WangZhou;

/// <summary>Each aligner alone, and mixed with q, a shuffled q and a perfect one. Every mixture gets its own best settings.</summary>
internal sealed class AlignerTrials(string set, ParallelCorpus corpus, GoldHalves gold, AlignmentResources resources, Job job)
{
    private static readonly float[] Weights = [0.01f, 0.03f, 0.1f, 0.3f, 0.5f, 0.7f];
    private static readonly float[] Thresholds = [0.04f, 0.06f, 0.08f, 0.1f, 0.15f, 0.2f, 0.3f];
    private static readonly float[] PriorWeights = [0.3f, 1, 3];

    private readonly MonolingualTrainer _trainer = new(corpus, resources, job);
    private readonly SimilarityControls _controls = new(corpus, gold, job);

    private ParallelCorpus Scored => field ??=
        new(corpus.Source.Subset(Enumerable.Range(0, gold.Links.Length)), corpus.Target.Subset(Enumerable.Range(0, gold.Links.Length)));

    public void Print()
    {
        ContextVectors q = Similarity(mapsRelations: true);
        (string Name, ContextVectors Q)[] kinds = [("q", q), ("shuffled", _controls.Shuffled(q)), ("perfect", _controls.Perfect(q))];
        PrintAccuracy([("relations matched by name", Similarity(mapsRelations: false)), .. kinds]);

        var table = new Table(set, "precision / recall / F", "gain", "gain in development", "weight and threshold, by seed");
        Compare(AlignmentMethod.Stats, AlignmentMethod.StatsInterp, Weights.Select(weight => new Mixture(q, weight)));
        Compare(
            AlignmentMethod.Dict, AlignmentMethod.DictInterp, Thresholds.Select(least => new Mixture(q, Interpolation.UsualWeight, least)));
        Compare(AlignmentMethod.Class, AlignmentMethod.ClassInterp, Weights.Select(weight => new Mixture(q, weight)));

        AlignmentScore[] joint = gold.Mark(AlignJointly(null));
        Row("Joint, with the dictionary", joint, [.. Draws.Seeds.Select(_ => ((Mixture?)null, joint))]);
        foreach ((string name, ContextVectors kind) in kinds)
            Row($"Joint, {name} as priors", joint, gold.Choose(PriorWeights.Select(Mixture? (weight) => new(kind, weight)), AlignJointly));

        void Compare(AlignmentMethod alone, AlignmentMethod mixed, IEnumerable<Mixture> mixtures)
        {
            AlignmentScore[] baseline = gold.Mark(Align(alone, null));
            Row($"{alone}", baseline, gold.Choose<Mixture?>([null], mixture => Align(alone, mixture)));
            Row($"{mixed}, default settings", baseline, gold.Choose<Mixture?>([new(q)], mixture => Align(mixed, mixture)));
            foreach ((string name, ContextVectors kind) in kinds)
            {
                Row($"{mixed}, {name}", baseline,
                    gold.Choose(mixtures.Select(Mixture? (mixture) => mixture with { Q = kind }), mixture => Align(mixed, mixture)));
            }
        }

        void Row(string name, AlignmentScore[] baseline, (Mixture? Setting, AlignmentScore[] Lines)[] runs)
        {
            AlignmentScore[][] lines = Array.ConvertAll(runs, run => run.Lines);
            AlignmentScore[] sums = Array.ConvertAll(lines, run => GoldHalves.Sum(run, gold.Test));
            table.Row(
                name,
                $"{sums.Average(sum => sum.Precision):F2} / {sums.Average(sum => sum.Recall):F2} / {sums.Average(sum => sum.FScore):F2}",
                $"{GoldHalves.Lead(baseline, lines, gold.Test)}", $"{GoldHalves.Lead(baseline, lines, gold.Development)}",
                string.Join(", ", runs.Select(run => $"{run.Setting?.Weight} {run.Setting?.Threshold}".Trim())));
        }
    }

    private ContextVectors Similarity(bool mapsRelations) =>
        new CrossSimilarity(corpus, resources.Dictionary!, resources.Source, resources.Target, job, mapsRelations).TargetGivenSource();

    // Only where the dictionary lacks the right translation has q anything to add to it.
    private void PrintAccuracy((string Name, ContextVectors Q)[] kinds)
    {
        AlignmentModel dictionary = _trainer.Train(AlignmentMethod.Dict);
        var table = new Table($"{set}: first / among 20", "development", "test", "test, not in the dictionary");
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

    private Jagged<Link> AlignJointly(Mixture? mixture)
    {
        IEnumerable<PriorPair> known = resources.Dictionary!.Pairs
            .Select(pair => new PriorPair(corpus.Source.Vocabulary.Find(pair.Source), corpus.Target.Vocabulary.Find(pair.Target), 1));
        IEnumerable<PriorPair> similar = Enumerable.Range(0, mixture?.Q.Count ?? 0).SelectMany(word =>
            mixture!.Q[word].ToArray().Select(other => new PriorPair(word, other.Id, other.Weight * mixture.Weight!.Value)));
        var settings = new AlignmentSettings { Priors = [.. known, .. similar] };
        return AlignmentModels.Learn(corpus, settings, job).Align(Scored, settings, job);
    }
}
