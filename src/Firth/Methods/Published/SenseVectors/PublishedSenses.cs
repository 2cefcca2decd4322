using Firth.Contexts;
using Firth.Methods.Common;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Storage;

namespace Firth.Methods.Published.SenseVectors;

/// <summary>What the parts that use a <see cref="VectorClassifier"/> have in common.</summary>
internal static class PublishedSenses
{
    /// <summary>The name of the method that selects <see cref="EntropySign.Turned"/>.</summary>
    public const string TurnedSign = "wsd-turned-sign";

    public static VectorClassifier Train(TrainingData data)
    {
        EntropySign sign = data.Options.With.Contains(TurnedSign) ? EntropySign.Turned : EntropySign.AsPrinted;
        (Jagged<Weighted> lexicon, WordTypes source) = Lexicon(data);
        return VectorClassifier.Train(data.Corpus, lexicon, source, sign, data.Job);
    }

    public static ModelPart? WarnIfSignIsIdle(TrainingData data)
    {
        if (!data.Options.With.Intersect([LocalModelPart.Name, RerankPart.FromZero, RerankPart.FromTuned]).Any())
            data.Job.Warn($"'{TurnedSign}' has no effect without the published classifier, such as '{LocalModelPart.Name}'.");
        return null;
    }

    /// <summary>Notes the senses of the words about which the trained classifier says nothing.</summary>
    public static void Explain(Draft draft, VectorClassifier classifier)
    {
        int[] words = draft.Sentence.Words;
        for (int position = 0; position < words.Length; position++)
        {
            Weighted[] senses = classifier.Predict(words, position);
            if (senses.Length < 2 || draft.Notes[position].Senses is not null || !SenseNotes.IsChosenByModel(draft, position))
                continue;
            SenseNotes.Add(draft, position, Array.ConvertAll(senses, sense => sense.Weight),
                sense => ([senses[sense].Id], classifier.Support(words, position, sense)));
        }
    }

    private static (Jagged<Weighted> Lexicon, WordTypes Source) Lexicon(TrainingData data)
    {
        var source = WordTypes.Of(data.Corpus.Source, data.Options.SourceParser, data.Job);
        var target = WordTypes.Of(data.Corpus.Target, data.Options.TargetParser, data.Job);
        var links = WordTranslations.Estimate(data.Corpus);
        Func<int, int, bool> agree = TwoWayLexicon.TagsAgree(source, target)
            ?? TwoWayLexicon.ClassesAgree(links, source.Lemmas.Length, data.SourceClasses, data.TargetClasses);
        return (TwoWayLexicon.Filter(links, source, target, agree), source);
    }
}
