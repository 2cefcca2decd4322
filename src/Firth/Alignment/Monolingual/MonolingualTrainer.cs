using Firth.Alignment.Classic;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Lexicons;
using Firth.Text;

namespace Firth.Alignment.Monolingual;

/// <summary>
/// Trains the aligners of Wang and Zhou (2004): STATS, DICT and CLASS, each alone or interpolated with the similarities
/// that untranslated text gives. The paper's English is the source here, and its Chinese the target.
/// </summary>
/// <param name="corpus">Pairs whose sides have from 1 to <see cref="AlignmentModel.LongestSentence"/> words.</param>
/// <param name="resources">All that the methods to be trained need.</param>
/// <param name="job">Threads and progress.</param>
internal sealed class MonolingualTrainer(ParallelCorpus corpus, AlignmentResources resources, Job job)
{
    // The paper gives no threshold for equation 8. In its table 5, this one admits every true translation and few others.
    private const float UsualThreshold = 0.1f;

    private SeedDictionary Dictionary => resources.Dictionary!;

    private string[][] SourceHeadwords => field ??= resources.Source.Headwords(corpus.Source.Vocabulary);

    private string[][] TargetHeadwords => field ??= resources.Target.Headwords(corpus.Target.Vocabulary);

    private ParallelCorpus Turned => new(corpus.Target, corpus.Source);

    private DirectionalModel Forward => field ??= DirectionalModel.Train(corpus, AlignmentMethod.Ibm2, [], job);

    private DirectionalModel Reverse => field ??= DirectionalModel.Train(Turned, AlignmentMethod.Ibm2, [], job);

    private ContextVectors Overlap => field ??= MatchDictionary();

    private ConceptSimilarity Thesauri => field ??= new(
        Classify(SourceHeadwords, resources.Source.Thesaurus!, "source"), Classify(TargetHeadwords, resources.Target.Thesaurus!, "target"));

    private ContextVectors Concepts => field ??= Thesauri.Estimate(corpus, job);

    public static bool Trains(AlignmentMethod method) => method is >= AlignmentMethod.Stats and <= AlignmentMethod.ClassInterp;

    /// <exception cref="InputException">The dictionary or a thesaurus does not fit the texts.</exception>
    public AlignmentModel Train(AlignmentMethod method)
    {
        if (method is AlignmentMethod.Stats or AlignmentMethod.Dict or AlignmentMethod.Class)
            return Train(method, mixture: null);
        var similarity = new CrossSimilarity(corpus, Dictionary, resources.Source, resources.Target, job);
        return Train(method, new(similarity.TargetGivenSource(), resources.Weight, resources.Threshold)
        {
            Reverse = method == AlignmentMethod.StatsInterp ? similarity.SourceGivenTarget() : null,
        });
    }

    /// <summary>The same with a given q. What does not depend on it is learned only once.</summary>
    public AlignmentModel Train(AlignmentMethod method, Mixture? mixture)
    {
        (Vocabulary source, Vocabulary target) = (corpus.Source.Vocabulary, corpus.Target.Vocabulary);
        if (method is AlignmentMethod.Stats or AlignmentMethod.StatsInterp)
        {
            DirectionalModel forward = MixStats(Forward, corpus, mixture?.Q, mixture?.Weight, "target");
            DirectionalModel reverse = MixStats(Reverse, Turned, mixture?.Reverse, mixture?.Weight, "source");
            return new ClassicModel(method, forward, reverse, source, target);
        }

        ContextVectors lexical = method == AlignmentMethod.DictInterp ? MixDictionary(mixture!) : Overlap;
        ContextVectors concepts = method switch
        {
            AlignmentMethod.Class => Concepts,
            AlignmentMethod.ClassInterp => MixConcepts(mixture!),
            _ => lexical.Subset([]),
        };
        return new HeuristicModel(method, HeuristicLinker.Train(corpus, lexical, concepts), source, target);
    }

    /// <summary>Equation 6.</summary>
    private DirectionalModel MixStats(DirectionalModel model, ParallelCorpus pairs, ContextVectors? q, float? weight, string produced)
    {
        return q is null
            ? model
            : model with { Table = new(Interpolation.Mix(new(model.Table.Rows, q.Dimensions), q, weight ?? Estimate(), job).Rows) };

        float Estimate()
        {
            (ParallelCorpus training, ParallelCorpus heldOut) = Interpolation.Split(pairs);
            DirectionalModel trial = DirectionalModel.Train(training, AlignmentMethod.Ibm2, [], job);
            var p = new ContextVectors(trial.Table.Rows, q.Dimensions);
            float estimate = Interpolation.EstimateWeight(heldOut, p, q, (IndependentPositions)trial.Positions);
            job.Note($"In producing {produced} words, held-out pairs give the untranslated text a weight of {estimate:F3}.");
            return estimate;
        }
    }

    /// <summary>DTSim, which is the graded form of "is in the dictionary".</summary>
    private ContextVectors MatchDictionary()
    {
        job.Report("Matching the dictionary");
        if (Dictionary.WrongWayRound(new(corpus.Source), new(corpus.Target)) is { } message)
            throw new InputException(message);
        ContextVectors overlap = DictionarySimilarity.Of(SourceHeadwords, TargetHeadwords, Dictionary, job);
        return overlap.ElementCount > 0
            ? overlap
            : throw new InputException("None of the dictionary's entries fits the pairs. Check that it is for these languages.");
    }

    /// <summary>Equation 8.</summary>
    private ContextVectors MixDictionary(Mixture mixture)
    {
        (ContextVectors overlap, float weight) = (Overlap, mixture.Weight ?? Interpolation.UsualWeight);
        return ContextVectors.Build(overlap.Count, overlap.Dimensions, job, (source, row) =>
        {
            row.Add(overlap[source]);
            foreach ((int target, float similarity) in mixture.Q[source])
                row.Add(target, similarity > (mixture.Threshold ?? UsualThreshold) ? weight * (similarity - row[target]) : 0);
        });
    }

    /// <summary>Equation 10.</summary>
    private ContextVectors MixConcepts(Mixture mixture)
    {
        return Interpolation.Mix(Concepts, mixture.Q, mixture.Weight ?? Estimate(), job);

        // A likelihood needs distributions, which Dice coefficients are not.
        float Estimate()
        {
            (ParallelCorpus training, ParallelCorpus heldOut) = Interpolation.Split(corpus);
            float weight = Interpolation.EstimateWeight(
                heldOut, Thesauri.Estimate(training, job).ToDistributions(job), mixture.Q, new UniformPositions());
            job.Note($"Against the thesauri, held-out pairs give the untranslated text a weight of {weight:F3}.");
            return weight;
        }
    }

    private ContextVectors Classify(string[][] headwords, Thesaurus thesaurus, string side)
    {
        job.Report("Relating the thesauri");
        ContextVectors classes = ConceptSimilarity.Classify(headwords, thesaurus, job);
        return classes.ElementCount > 0 ? classes : throw new InputException(
            $"The {side} thesaurus lists none of the {side} words. Check its language, and that the thesauri are not swapped.");
    }
}
