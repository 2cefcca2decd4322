using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Methods.Common;
using Firth.Pipeline.Core;
using Firth.Pipeline.Preparing;
using Firth.Storage;
using Firth.Text;
using Firth.Tuning;
using Weighted = Firth.Contexts.Weighted;

namespace Firth.Methods.Published.SenseVectors;

/// <summary>
/// Reorders the search's best translations with two more features (Apidianaki and others 2012, section 4.1). It has weights of
/// its own for all features, which a model stores beside the search's. Until they are tuned, it changes nothing.
/// </summary>
/// <param name="name">One of the two methods, which differ in where tuning starts.</param>
/// <param name="classifier">Predicts the senses.</param>
internal sealed class RerankPart(string name, VectorClassifier classifier) : ModelPart, IDisambiguator
{
    public const string FromZero = "wsd-rerank";
    public const string FromTuned = "wsd-rerank-warm";

    private const int ListLength = 100;

    private static readonly Dimension[] Added = [new("senses", 0), new("senses-per-word", 0)];

    // Laying the weights out takes a decoder, so it is done once for a model.
    private readonly ConditionalWeakTable<ModelContents, float[]> _weights = [];

    public static ModelPart TrainFromZero(TrainingData data) => new RerankPart(FromZero, PublishedSenses.Train(data));

    public static ModelPart TrainFromTuned(TrainingData data) => new RerankPart(FromTuned, PublishedSenses.Train(data));

    public static ModelPart Read(Container file, string name, ModelContents _) =>
        new RerankPart(name, VectorClassifier.Read(file, name));

    /// <summary>Gives a model whose search has been tuned the weights of any reranker that it holds.</summary>
    public static ModelContents TuneAll(ModelContents model, TuningSet set, Job job) =>
        model.Parts.OfType<RerankPart>().Aggregate(model, (tuned, part) => part.Tune(tuned, set, Search(tuned, set, job), job));

    /// <summary>The lists to tune on.</summary>
    public static Draft[] Search(ModelContents model, TuningSet set, Job job)
    {
        job.Report("Tuning the reranker");
        Draft[] drafts = [.. set.Pairs.Select(pair => Draft.Split(model, pair.Source, ListLength).Single())];
        Array.ForEach(drafts, Amounts.Keep);
        job.For(drafts.Length, model.CreateDecoder, (sentence, decoder) =>
            drafts[sentence].Decode(decoder, model.Settings.Limits, job.Cancellation));
        return drafts;
    }

    /// <summary>The summed probability of the predicted translations that stand in their own source word's phrase.</summary>
    public static float Agreement(Hypothesis hypothesis, Weighted[][] senses)
    {
        // A rule comes before those in its gaps, so each word ends up with the innermost rule around it.
        int[] sourceRules = new int[senses.Length], targetRules = new int[hypothesis.Words.Length];
        foreach ((int index, AppliedRule rule) in hypothesis.Rules.Index())
        {
            sourceRules.AsSpan(rule.SourceStart..rule.SourceEnd).Fill(index);
            targetRules.AsSpan(rule.TargetStart..rule.TargetEnd).Fill(index);
        }

        float total = 0;
        for (int position = 0; position < senses.Length; position++)
        {
            foreach (Weighted sense in senses[position])
                total += Holds(sourceRules[position], sense.Id) ? sense.Weight : 0;
        }

        return total;

        bool Holds(int rule, int word)
        {
            for (int place = hypothesis.Rules[rule].TargetStart; place < hypothesis.Rules[rule].TargetEnd; place++)
            {
                if (hypothesis.Words[place] == word && targetRules[place] == rule)
                    return true;
            }

            return false;
        }
    }

    public override void Write(ContainerWriter file, string name) => classifier.Write(file, name);

    public bool Covers(int word) => classifier.Predict([word], 0) is not [];

    public override void Prepare(Draft draft) =>
        draft.Wanted = IsTuned(draft.Model) ? Math.Max(draft.Wanted, ListLength) : draft.Wanted;

    public override void Finish(Draft draft)
    {
        if (IsTuned(draft.Model))
            draft.Hypotheses = Rerank(draft, draft.Model);
    }

    public override void Explain(Draft draft) => PublishedSenses.Explain(draft, classifier);

    /// <summary>The draft's hypotheses under the weights that a model has for this part, best first.</summary>
    public Hypothesis[] Rerank(Draft draft, ModelContents model)
    {
        float[] weights = _weights.GetValue(model, LayOut);
        return [.. draft.Hypotheses
            .Zip(Describe(draft), (hypothesis, values) => hypothesis with { Score = TensorPrimitives.Dot<float>(values, weights) })
            .OrderByDescending(hypothesis => hypothesis.Score)];
    }

    public ModelContents Tune(ModelContents model, TuningSet set, Draft[] drafts, Job job)
    {
        var words = new Vocabulary.Builder();
        int[][][] references = [.. set.Pairs.Select(pair => new[] { Array.ConvertAll(pair.Reference, word => words.Add(word)) })];
        Candidate[][] lists = Array.ConvertAll(drafts, Candidate[] (draft) =>
            [.. draft.Hypotheses.Zip(Describe(draft), (hypothesis, values) => new Candidate(Number(draft, hypothesis), values))]);

        Dimension[] dimensions = DimensionsOf(model);
        int[] fixedFeatures = [.. Enumerable.Range(0, dimensions.Length).Where(index => !dimensions[index].IsTuned)];
        var settings = new TuningSettings { Optimizer = Optimizer.Mert, FixedFeatures = fixedFeatures };
        TuningResult result = Tuner.Rerank(Array.ConvertAll(dimensions, StartingWeight), references, lists, settings, job);

        var weights = new OrderedDictionary<string, float>(model.Settings.Weights);
        foreach ((Dimension dimension, float weight) in dimensions.Zip(result.Weights))
            weights[KeyOf(dimension)] = weight;
        return model with { Settings = model.Settings with { Weights = weights, TuningBleu = Math.Round(result.Bleu, 2) } };

        float StartingWeight(Dimension dimension) => name == FromZero && dimension.IsTuned ? 0 : SearchWeight(model, dimension);

        int[] Number(Draft draft, Hypothesis hypothesis) =>
            Array.ConvertAll(hypothesis.Words, word => words.Add(draft.Sentence.TargetSpelling(word)));
    }

    private static Dimension[] DimensionsOf(ModelContents model) => [.. model.CreateDecoder().Features.Dimensions, .. Added];

    private static float SearchWeight(ModelContents model, Dimension dimension) =>
        model.Settings.Weights.GetValueOrDefault(dimension.Name, dimension.DefaultWeight);

    private string KeyOf(Dimension dimension) => $"{name}/{dimension.Name}";

    private bool IsTuned(ModelContents model) => model.Settings.Weights.ContainsKey(KeyOf(Added[0]));

    private float[] LayOut(ModelContents model) => Array.ConvertAll(
        DimensionsOf(model),
        dimension => model.Settings.Weights.GetValueOrDefault(KeyOf(dimension), SearchWeight(model, dimension)));

    private float[][] Describe(Draft draft)
    {
        int[] words = draft.Sentence.Words;
        Weighted[][] senses = [.. words.Select((_, position) => classifier.Predict(words, position))];
        return Array.ConvertAll<Hypothesis, float[]>(draft.Hypotheses, hypothesis =>
        {
            float total = Agreement(hypothesis, senses);
            return [.. hypothesis.Features, total, total / Math.Max(1, hypothesis.Words.Length)];
        });
    }
}
