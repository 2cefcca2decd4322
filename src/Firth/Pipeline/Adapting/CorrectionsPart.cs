using System.Runtime.CompilerServices;
using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Memory;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Storage;

namespace Firth.Pipeline.Adapting;

/// <summary>
/// Brings a memory's learned pairs to bear on a search: it supplies their phrases that the rule table lacks, and its feature favours
/// the phrases and links that they use.
/// </summary>
internal sealed class CorrectionsPart(ModelContents model, StaticKnowledge knowledge, float scale, float insistence) : ModelPart
{
    private const float LeastChance = 0.1f;

    // The sum of the main weights before tuning.
    private const float UsualScale = 1.85f;

    private readonly NewPhraseScorer _scorer = new(knowledge);
    private readonly ConditionalWeakTable<TranslationMemory, Recollections> _recollections = [];

    /// <summary>The model with this part, and with near matches among its learned pairs even if it has none among its own.</summary>
    public static ModelContents AddTo(ModelContents model, StaticKnowledge knowledge)
    {
        FeatureSet features = model.CreateDecoder().Features;
        float scale = ScaleOf(features, feature => feature.IsLogProbability), insistence = model.Stakes * ScaleOf(features, _ => true);
        ModelPart[] near = model.Part<NearMatchPart>() is null ? [NearMatchPart.OfLearnedPairs(scale / UsualScale)] : [];
        return model with { Parts = [new CorrectionsPart(model, knowledge, scale, insistence), .. model.Parts, .. near] };
    }

    public override void Write(ContainerWriter file, string name) =>
        throw new NotSupportedException("Corrections live in their journal.");

    public override IEnumerable<Feature> CreateFeatures() => [new RecallFeature(scale, insistence)];

    public override void Prepare(Draft draft)
    {
        Recollections recollections = _recollections.GetValue(draft.Memory, memory => new(memory, knowledge));
        var recall = new SentenceRecall(draft.Sentence.Length, recollections.Recent);
        int[] words = draft.MemoryWords;
        for (int start = 0; start < words.Length; start++)
        {
            for (int end = start + 1; end <= Math.Min(words.Length, start + Recollection.LongestPhrase); end++)
            {
                ReadOnlySpan<int> source = words.AsSpan(start..end);
                if (recollections.Of(source) is not var (ofPhrase, ofWord))
                    break;
                recall.OfWords[start] ??= ofWord;
                recall.OfPhrase(start, end) = ofPhrase;
                foreach (Recalled phrase in ofPhrase.Translations)
                {
                    if (IsWorthSupplying(phrase, ofPhrase, recall.OfWords[start]!) && !DropsUnknownWord(source, phrase))
                        Supply(draft, start, source, phrase);
                }
            }
        }

        draft.Sentence.Attach(recall);
        MemoryWords.AttachTo(draft);
    }

    // Tuning fixes the weights only up to a common factor, so those that are not tuned are multiples of the main ones' sum.
    private static float ScaleOf(FeatureSet features, Func<SequenceFeature, bool> counts) =>
        features.OfSequences.Where(counts).Sum(feature => Math.Abs(features.Weights[feature.Index]))
        + features.Name(features.Weights).Where(weight => IsTranslationModel(weight.Key)).Sum(weight => Math.Abs(weight.Value));

    private static bool IsTranslationModel(string feature) => feature is RuleFeatures.TargetGivenSource or RuleFeatures.SourceGivenTarget
        or RuleFeatures.LexicalTargetGivenSource or RuleFeatures.LexicalSourceGivenTarget;

    private bool IsWorthSupplying(Recalled phrase, Recollection ofPhrase, Recollection ofFirstWord) =>
        (phrase.Rank < 0 || phrase.Rank >= model.Settings.Limits.RulesRead)
        && (ofPhrase.Probability(phrase) >= LeastChance || phrase.Target.Any(word => ofFirstWord.Find([word])?.Intent >= LeastChance));

    // Any phrase is cheaper than copying an unknown word, so one that merely swallows it would always win.
    private bool DropsUnknownWord(ReadOnlySpan<int> source, Recalled phrase)
    {
        for (int position = 0; position < source.Length; position++)
        {
            if (!phrase.Links.Any(link => link.Source == position) && !knowledge.Translates(source[position]))
                return true;
        }

        return false;
    }

    private void Supply(Draft draft, int start, ReadOnlySpan<int> source, Recalled phrase)
    {
        int[] target = [.. Enumerable.Range(phrase.LatestUse.TargetStart, phrase.Target.Length)
            .Select(place => MemoryWords.Take(draft, phrase.LatestUse.Entry, place))];
        draft.Sentence.Supply(new(start, start + source.Length, target, PhraseOrigin.Correction)
        {
            Links = phrase.Links,
            TableFeatures = phrase.TableFeatures ??= _scorer.Score(source, phrase),
        });
    }
}
