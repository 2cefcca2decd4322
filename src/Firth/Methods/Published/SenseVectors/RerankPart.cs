using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Methods.Common;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Tuning;
using Weighted = Firth.Contexts.Weighted;

namespace Firth.Methods.Published.SenseVectors;

/// <summary>
/// Reorders the search's best translations with two more features (Apidianaki and others 2012, section 4.1).
/// </summary>
/// <param name="name">One of the two methods, which differ in where tuning starts.</param>
/// <param name="classifier">Predicts the senses.</param>
internal sealed class RerankPart(string name, VectorClassifier classifier)
    : Rescorer(name, listLength: 100, new("senses", 0), new("senses-per-word", 0)), IDisambiguator
{
    public const string FromZero = "wsd-rerank";
    public const string FromTuned = "wsd-rerank-warm";

    private readonly bool _startsFromZero = name == FromZero;

    protected override Optimizer Optimizer => Optimizer.Mert;

    public static ModelPart TrainFromZero(TrainingData data) => new RerankPart(FromZero, PublishedSenses.Train(data));

    public static ModelPart TrainFromTuned(TrainingData data) => new RerankPart(FromTuned, PublishedSenses.Train(data));

    public static ModelPart Read(Container file, string name, ModelContents _) =>
        new RerankPart(name, VectorClassifier.Read(file, name));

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

    public override void Explain(Draft draft) => PublishedSenses.Explain(draft, classifier);

    protected override float StartingWeight(ModelContents model, Dimension dimension) =>
        _startsFromZero && dimension.IsTuned ? 0 : base.StartingWeight(model, dimension);

    protected override IEnumerable<float[]> Measure(Draft draft)
    {
        int[] words = draft.Sentence.Words;
        Weighted[][] senses = [.. words.Select((_, position) => classifier.Predict(words, position))];
        return draft.Hypotheses.Select(hypothesis => (Total: Agreement(hypothesis, senses), hypothesis.Words.Length))
            .Select(float[] (found) => [found.Total, found.Total / Math.Max(1, found.Length)]);
    }
}
