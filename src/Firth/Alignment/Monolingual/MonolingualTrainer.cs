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
    private const float LeastTrustedSimilarity = 0.1f;

    private SeedDictionary Dictionary => resources.Dictionary!;

    private string[][] SourceHeadwords => field ??= resources.Source.Headwords(corpus.Source.Vocabulary);

    private string[][] TargetHeadwords => field ??= resources.Target.Headwords(corpus.Target.Vocabulary);

    private CrossSimilarity Similarity => field ??= new(corpus, Dictionary, resources.Source, resources.Target, job);

    private ContextVectors Q => field ??= Similarity.TargetGivenSource();

    public static bool Trains(AlignmentMethod method) => method is >= AlignmentMethod.Stats and <= AlignmentMethod.ClassInterp;

    /// <exception cref="InputException">The dictionary or a thesaurus does not fit the texts.</exception>
    public AlignmentModel Train(AlignmentMethod method)
    {
        (Vocabulary source, Vocabulary target) = (corpus.Source.Vocabulary, corpus.Target.Vocabulary);
        if (method is AlignmentMethod.Stats or AlignmentMethod.StatsInterp)
        {
            bool mixes = method == AlignmentMethod.StatsInterp;
            DirectionalModel forward = Stats(corpus, mixes ? Q : null, "target");
            var turned = new ParallelCorpus(corpus.Target, corpus.Source);
            DirectionalModel reverse = Stats(turned, mixes ? Similarity.SourceGivenTarget() : null, "source");
            return new ClassicModel(method, forward, reverse, source, target);
        }

        ContextVectors lexical = Lexical(mixes: method == AlignmentMethod.DictInterp);
        ContextVectors concepts = method is AlignmentMethod.Class or AlignmentMethod.ClassInterp
            ? Concepts(mixes: method == AlignmentMethod.ClassInterp)
            : lexical.Subset([]);
        return new HeuristicModel(method, HeuristicLinker.Train(corpus, lexical, concepts), source, target);
    }

    /// <summary>IBM Model 2, and equation 6.</summary>
    private DirectionalModel Stats(ParallelCorpus pairs, ContextVectors? q, string produced)
    {
        DirectionalModel model = DirectionalModel.Train(pairs, AlignmentMethod.Ibm2, [], job);
        if (q is null)
            return model;

        (ParallelCorpus training, ParallelCorpus heldOut) = Interpolation.Split(pairs);
        DirectionalModel trial = DirectionalModel.Train(training, AlignmentMethod.Ibm2, [], job);
        var p = new ContextVectors(trial.Table.Rows, q.Dimensions);
        float weight = Interpolation.EstimateWeight(heldOut, p, q, (IndependentPositions)trial.Positions);
        job.Note($"In producing {produced} words, held-out pairs give the untranslated text a weight of {weight:F3}.");
        return model with { Table = new(Interpolation.Mix(new(model.Table.Rows, q.Dimensions), q, weight, job).Rows) };
    }

    /// <summary>DTSim, and equation 8, in which DTSim is the graded form of "is in the dictionary".</summary>
    private ContextVectors Lexical(bool mixes)
    {
        job.Report("Matching the dictionary");
        if (Dictionary.WrongWayRound(new(corpus.Source), new(corpus.Target)) is { } message)
            throw new InputException(message);
        ContextVectors overlap = DictionarySimilarity.Of(SourceHeadwords, TargetHeadwords, Dictionary, job);
        if (overlap.ElementCount == 0)
            throw new InputException("None of the dictionary's entries fits the pairs. Check that it is for these languages.");
        if (!mixes)
            return overlap;

        ContextVectors q = Q;
        return ContextVectors.Build(overlap.Count, overlap.Dimensions, job, (source, row) =>
        {
            row.Add(overlap[source]);
            foreach ((int target, float similarity) in q[source])
                row.Add(target, similarity > LeastTrustedSimilarity ? Interpolation.UsualWeight * (similarity - row[target]) : 0);
        });
    }

    /// <summary>Concept similarity, and equation 10.</summary>
    private ContextVectors Concepts(bool mixes)
    {
        job.Report("Relating the thesauri");
        var similarity = new ConceptSimilarity(
            Classify(SourceHeadwords, resources.Source.Thesaurus!, "source"),
            Classify(TargetHeadwords, resources.Target.Thesaurus!, "target"));
        ContextVectors concepts = similarity.Estimate(corpus, job);
        if (!mixes)
            return concepts;

        // A likelihood needs distributions, which Dice coefficients are not.
        (ParallelCorpus training, ParallelCorpus heldOut) = Interpolation.Split(corpus);
        float weight = Interpolation.EstimateWeight(
            heldOut, similarity.Estimate(training, job).ToDistributions(job), Q, new UniformPositions());
        job.Note($"Against the thesauri, held-out pairs give the untranslated text a weight of {weight:F3}.");
        return Interpolation.Mix(concepts, Q, weight, job);
    }

    private ContextVectors Classify(string[][] headwords, Thesaurus thesaurus, string side)
    {
        ContextVectors classes = ConceptSimilarity.Classify(headwords, thesaurus, job);
        return classes.ElementCount > 0 ? classes : throw new InputException(
            $"The {side} thesaurus lists none of the {side} words. Check its language, and that the thesauri are not swapped.");
    }
}
