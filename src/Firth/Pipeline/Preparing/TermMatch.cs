using Firth.Decoding;
using Firth.Memory;
using Firth.Pipeline.Core;
using Firth.Text;

namespace Firth.Pipeline.Preparing;

/// <summary>A glossary term among a text's words.</summary>
/// <param name="Start">Its first word.</param>
/// <param name="End">The position after its last.</param>
/// <param name="Translations">The ways in which it may be written, the preferred one first.</param>
internal sealed record TermMatch(int Start, int End, IReadOnlyList<string> Translations)
{
    /// <summary>Which of the translations to enforce.</summary>
    public int Choice { get; init; }

    /// <summary>Makes the search use the chosen translation. Its words are the model's, so that its neighbours adapt to it.</summary>
    public void Enforce(Draft draft)
    {
        (ModelContents model, Sentence sentence, string text) = (draft.Model, draft.Sentence, Translations[Choice]);
        string[] words = model.Text.Words(text) is [_, ..] found ? found : [text];
        int[] target = Array.ConvertAll(words, sentence.TargetId);
        sentence.Supply(new(Start - draft.Offset, End - draft.Offset, target, PhraseOrigin.Term)
        {
            IsForced = true,
            Literal = model.Text.Tokenizer.IsPrepared ? null : text,
            TableFeatures = FeaturesOfRule(model, sentence.Words.AsSpan(Start - draft.Offset, End - Start), target),
        });
    }

    /// <summary>Whether a finished translation has one of the term's translations, in any case.</summary>
    public bool IsIn(string translation, TextPipeline text)
    {
        string[] words = text.Words(translation);
        return Translations.Any(one => Text.Scanning.Characters.IsUnspaced(one)
            ? translation.Contains(one, StringComparison.OrdinalIgnoreCase)
            : words.AsSpan().IndexOf(text.Words(one)) >= 0);
    }

    // If the term came free, it would beat every longer rule that holds it, and those know best what goes beside it.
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
