using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Methods.Common;
using Firth.Pipeline.Core;
using Firth.Storage;

namespace Firth.Methods.Published.SenseVectors;

/// <summary>
/// A unigram language model for each sentence, of the translations predicted for its words (Apidianaki and others 2012,
/// section 4.2). It does not ask which source word a target word stands for.
/// </summary>
internal sealed class LocalModelPart(IWordPredictor predictor) : ModelPart, IDisambiguator
{
    public const string Name = "wsd-local-model";

    public static ModelPart Train(TrainingData data) => new LocalModelPart(PublishedSenses.Train(data));

    public static ModelPart Read(Container file, string name, ModelContents _) =>
        new LocalModelPart(VectorClassifier.Read(file, name));

    public static ModelPart TrainIbm1(TrainingData data) => new LocalModelPart(Ibm1Predictor.Train(data.Corpus, data.Quietly));

    public static ModelPart ReadIbm1(Container file, string name, ModelContents _) =>
        new LocalModelPart(Ibm1Predictor.Read(file, name));

    public override void Write(ContainerWriter file, string name) => predictor.Write(file, name);

    public bool Covers(int word) => predictor.Predict([word], 0) is not [];

    public override IEnumerable<Feature> CreateFeatures() => [new LocalModel(predictor)];

    public override void Explain(Draft draft)
    {
        if (predictor is VectorClassifier classifier)
            PublishedSenses.Explain(draft, classifier);
    }

    // Log probabilities are counted up from that of an unpredicted word, which differs from the paper's model by a multiple
    // of the word count: another feature.
    private sealed class LocalModel(IWordPredictor predictor)
        : OptionFeature(new Dimension(predictor is Ibm1Predictor ? "ibm1-local-model" : Name, 0.02f))
    {
        private const float Unpredicted = 0.001f;

        private readonly Dictionary<int, float> _gains = [];

        public override void Begin(Sentence sentence)
        {
            _gains.Clear();
            for (int position = 0; position < sentence.Length; position++)
            {
                foreach ((int word, float probability) in predictor.Predict(sentence.Words, position))
                    _gains[word] = Math.Max(_gains.GetValueOrDefault(word), MathF.Log(probability / Unpredicted));
            }
        }

        public override void Score(in OptionView option, ref Accumulator accumulator)
        {
            float total = 0;
            foreach (int word in option.Target)
                total += _gains.TryGetValue(word, out float gain) ? gain : 0;
            accumulator.Add(Index, total);
        }
    }
}
