using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.LanguageModels;
using Firth.Methods.Common;
using Firth.Pipeline.Core;
using Firth.Storage;

namespace Firth.Methods.BilingualModel;

/// <summary>A language model of <see cref="BilingualWords"/>.</summary>
internal sealed class BilingualModelPart(BilingualWords words, NgramModel model) : ModelPart
{
    private static readonly NgramRecipe Recipe = new(Order: 4, Small: new(3), Medium: new(2), Large: new(2, TwiceFrom: 2));

    public static ModelPart Train(TrainingData data)
    {
        // A word too rare for any bigram of it to be kept would score much as an unknown one does, and most words are so rare.
        int leastCount = Recipe.PruningFor(data.Corpus.Target.TokenCount) switch
        {
            { TwiceFrom: 2 } => 3,
            { OnceFrom: 2 } => 2,
            _ => 1,
        };
        (BilingualWords words, int count, Jagged<int> text) = BilingualWords.Collect(data.Corpus, leastCount);
        return new BilingualModelPart(words, Recipe.Estimate(text, count, data.Stages, data.Quietly));
    }

    public static ModelPart Read(Container file, string name, ModelContents _) =>
        new BilingualModelPart(BilingualWords.Read(file, $"{name}/words"), NgramModel.Read(file, $"{name}/ngrams"));

    public override void Write(ContainerWriter file, string name)
    {
        words.Write(file, $"{name}/words");
        model.Write(file, $"{name}/ngrams");
    }

    public override IEnumerable<Feature> CreateFeatures() => [new BilingualFeature(words, model)];

    private sealed class BilingualFeature(BilingualWords words, NgramModel model) : NgramFeature(new("bilingual-model", 0.12f), model)
    {
        public override void Project(in OptionView option, Span<int> symbols) =>
            words.Find(option.Sentence.Words, option.Target, option.Links, symbols);
    }
}
