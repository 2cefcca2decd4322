using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Methods.Common;
using Firth.Neural.Classifiers;
using Firth.Pipeline.Core;
using Firth.Storage;

namespace Firth.Methods.WordSenses;

/// <summary>Lets a <see cref="SenseClassifier"/> judge the translation of each word in its context.</summary>
internal sealed class SensePart(SenseClassifier classifier) : ModelPart, IDisambiguator
{
    public SenseClassifier Classifier => classifier;

    public static ModelPart Train(TrainingData data) =>
        new SensePart(SenseClassifier.Train(data.Corpus, data.SourceClasses, data.TargetClasses, data.Job));

    public static ModelPart Read(Container file, string name, ModelContents _) => new SensePart(SenseClassifier.Read(file, name));

    public override void Write(ContainerWriter file, string name) => classifier.Write(file, name);

    public bool Covers(int word) => !classifier.Inventory[word].IsEmpty;

    public override IEnumerable<Feature> CreateFeatures() => [new SenseFeature(classifier)];

    public override void Explain(Draft draft)
    {
        Sentence sentence = draft.Sentence;
        var predictor = new Predictor(classifier.Network);
        predictor.Read(sentence.Words, sentence.Spellings);
        float[] buffer = new float[Network.MostChoices];
        for (int position = 0; position < sentence.Length; position++)
        {
            int word = sentence.Words[position];
            if (classifier.Inventory[word].Length <= SenseInventory.FirstListed + 1 || !SenseNotes.IsChosenByModel(draft, position))
                continue;

            float[] probabilities = predictor.Predict(position, classifier.Inventory[word], buffer).ToArray();
            SenseNotes.Add(draft, position, probabilities[SenseInventory.FirstListed..], listed => (
                classifier.Inventory.Translation(word, SenseInventory.FirstListed + listed).ToArray(),
                predictor.Support(position, classifier.Inventory[word], SenseInventory.FirstListed + listed)));
        }
    }
}
