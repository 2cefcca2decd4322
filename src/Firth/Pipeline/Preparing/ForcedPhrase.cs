using Firth.Decoding;
using Firth.Memory;
using Firth.Pipeline.Core;

namespace Firth.Pipeline.Preparing;

/// <summary>A translation that the search must use. Its words are the model's, so that its neighbours adapt to it.</summary>
internal static class ForcedPhrase
{
    /// <param name="draft">The piece to be decoded.</param>
    /// <param name="source">Positions in the piece.</param>
    /// <param name="text">Their translation.</param>
    /// <param name="origin">What users are told of it.</param>
    /// <param name="isLiteral">Whether it is written exactly so, rather than cased and spaced like other words.</param>
    public static void Supply(Draft draft, Range source, string text, PhraseOrigin origin, bool isLiteral)
    {
        (ModelContents model, Sentence sentence) = (draft.Model, draft.Sentence);
        string[] words = model.Text.Target.Words(text) is [_, ..] found ? found : [text];
        int[] target = Array.ConvertAll(words, sentence.TargetId);
        sentence.Supply(new(source.Start.Value, source.End.Value, target, origin)
        {
            IsForced = true,
            Literal = isLiteral ? text : null,
            TableFeatures = FeaturesOfRule(model, sentence.Words.AsSpan(source), target),
        });
    }

    // If the phrase came free, it would beat every longer rule that holds it, and those know best what goes beside it.
    private static float[]? FeaturesOfRule(ModelContents model, ReadOnlySpan<int> source, int[] target)
    {
        int rule = new StaticKnowledge(model.Rules, model.LanguageModel).Find(source, target);
        if (rule < 0)
            return null;
        float[] features = new float[model.Rules.FeatureNames.Count];
        model.Rules.GetFeatures(rule, features);
        return features;
    }
}
