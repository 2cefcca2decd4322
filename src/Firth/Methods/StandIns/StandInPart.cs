using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Methods.StandIns.Choosing;
using Firth.Methods.StandIns.Derivation;
using Firth.Methods.StandIns.Published;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns;

/// <summary>
/// Keeps unknown words from spoiling a sentence. Each gets translations, from the lexicon or derived from known words, or is copied;
/// and a known word that stands in for it gives it a context and a place.
/// </summary>
internal sealed class StandInPart(StandInSettings settings, RuleTable rules, Deriver deriver, IStandInChooser chooser) : ModelPart
{
    public static ModelPart Read(Container file, string name, ModelContents model)
    {
        StandInSettings settings = file.GetJson($"{name}/settings", StandInSettingsJson.Default.StandInSettings);
        var deriver = Deriver.Read(file, $"{name}/deriver", model.SourceVocabulary, model.TargetVocabulary);
        return new StandInPart(settings, model.Rules, deriver, settings.Model == StandInModel.Likeness
            ? LikenessChooser.Read(file, $"{name}/chooser", deriver.Known, model.Rules)
            : PublishedChooser.Read(file, $"{name}/chooser", settings));
    }

    public override void Write(ContainerWriter file, string name)
    {
        file.AddJson($"{name}/settings", settings, StandInSettingsJson.Default.StandInSettings);
        deriver.Write(file, $"{name}/deriver");
        chooser.Write(file, $"{name}/chooser");
    }

    public override IEnumerable<Feature> CreateFeatures() => [new SubstitutionFeature()];

    public override void Prepare(Draft draft)
    {
        Sentence sentence = draft.Sentence;
        int[] unknown = [.. Enumerable.Range(0, sentence.Length).Where(draft.IsUnknown)];
        if (unknown.Length == 0)
            return;

        int[] words = [.. sentence.Words];
        string[]? tags = chooser is PublishedChooser { NeedsTags: true }
            ? Candidates.Tag(draft.Model.SourceParser!, sentence.Spellings)
            : null;
        var chosen = new Chosen([]);
        var names = UnseenNames.Of(sentence);
        sentence.Attach(chosen);
        foreach (int position in unknown)
        {
            bool hasCapital = Capitals.MarkName(draft, position);
            bool isName = names.Contains(position) || deriver.IsName(sentence.Spellings[position], hasCapital);
            if (isName)
                names.Add(position);
            var word = new UnknownWord(sentence.Spellings, words, position) { IsName = isName, Tags = tags };
            if (Place(sentence, word, TranslationsOf(sentence, position, hasCapital)) is { } slot)
                chosen.Slots.Add(slot);
        }
    }

    public override void Finish(Draft draft)
    {
        if (draft.Sentence.Attached<Substitution>() is { } substitution)
            draft.Hypotheses = substitution.Restore(draft.Hypotheses);
    }

    public override void Explain(Draft draft)
    {
        foreach (Slot slot in draft.Sentence.Attached<Chosen>()?.Slots ?? [])
            draft.Notes[slot.Position] = draft.Notes[slot.Position] with { StandIn = draft.Model.SourceVocabulary[slot.StandIn] };
    }

    /// <summary>What other parts have supplied for the word, or else what can be derived, which is then supplied.</summary>
    private SuppliedPhrase[] TranslationsOf(Sentence sentence, int position, bool hasCapital)
    {
        SuppliedPhrase[] given = [.. sentence.Supplied.Where(phrase => phrase.Start == position && phrase.End == position + 1)];
        if (given.Length > 0 || !settings.Derives)
            return given;

        SuppliedPhrase[] derived = Array.ConvertAll(deriver.Translate(sentence.Spellings[position], hasCapital), ToPhrase);
        foreach (SuppliedPhrase phrase in derived)
            sentence.Supply(phrase);
        return derived;

        SuppliedPhrase ToPhrase(Guess guess)
        {
            int[] words = Array.ConvertAll(guess.Text.Split(' '), sentence.TargetId);
            return new(position, position + 1, words, PhraseOrigin.Lexicon) { LogConfidence = MathF.Log(guess.Confidence) };
        }
    }

    private Slot? Place(Sentence sentence, UnknownWord word, SuppliedPhrase[] translations)
    {
        // A word that has no rule alone may still have one with its neighbours, which a stand-in would hide.
        var context = new PhraseContext(rules, word.Words, word.Position, settings.IsLiteral);
        if (context.CountPhrases(word.Words[word.Position]) > 0)
            return null;
        int standIn = chooser.Choose(word, context);
        if (standIn == Vocabulary.Unknown)
            return null;

        Slot slot = context.SlotFor(standIn);
        if (translations.Length > 0)
            Frames.Supply(sentence, rules, context, slot, translations);
        else
            Substitution.Replace(sentence, slot);
        return slot;
    }

    private sealed record Chosen(List<Slot> Slots);
}
