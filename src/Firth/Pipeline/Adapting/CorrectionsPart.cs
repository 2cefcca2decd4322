using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Storage;
using Firth.Text.Rendering;

namespace Firth.Pipeline.Adapting;

/// <summary>
/// Brings a draft's <see cref="Draft.Corrections"/> to bear on its search: it supplies their phrases that the rule table lacks,
/// and its features favour the phrases, links and n-grams that they use.
/// </summary>
internal sealed class CorrectionsPart(ModelContents model, StaticKnowledge knowledge) : ModelPart
{
    private const float LeastChance = 0.1f;

    private readonly NewPhraseScorer _scorer = new(knowledge);

    // Tuning fixes the weights only up to a common factor, so the corrections' weights are multiples of the main ones' sum.
    private readonly float _scale = ScaleOf(model.CreateDecoder().Features);

    // Those of the snapshot that was last asked about.
    private volatile Recollections? _recollections;

    public override void Write(ContainerWriter file, string name) =>
        throw new NotSupportedException("Corrections live in their journal.");

    public override IEnumerable<Feature> CreateFeatures() =>
        [new RecallFeature(_scale), new RecalledNgramFeature(_scale, model.LanguageModel)];

    public override void Prepare(Draft draft)
    {
        MemorySnapshot memory = draft.Corrections!;
        Recollections? recollections = _recollections;
        if (recollections is null || !ReferenceEquals(recollections.Memory, memory))
            _recollections = recollections = new(memory, knowledge);

        var recall = new SentenceRecall(memory, draft.Sentence);
        int[] words = memory.SourceWords.FindAll(draft.Tokens);
        for (int start = 0; start < words.Length; start++)
        {
            for (int end = start + 1; end <= Math.Min(words.Length, start + LearnedPair.LongestPhrase); end++)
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
    }

    /// <summary>The model can't know how a new word is written, but the correction that brought it shows any capitals.</summary>
    public override void Finish(Draft draft)
    {
        if (model.Text.Tokenizer.IsPrepared)
            return;
        MemorySnapshot memory = draft.Corrections!;
        IEnumerable<int> written = draft.Hypotheses.SelectMany(hypothesis => hypothesis.Words);
        foreach (int id in written.Where(id => !draft.Sentence.IsKnownTarget(id)).Distinct())
        {
            if (memory.LastUseOf(memory.TargetWords.Find(draft.Sentence.TargetSpelling(id))) is not var (pair, place))
                continue;
            string text = pair.Correction.Target;
            if (GivenCase.OfCorrectedWord(text, model.Text.Target.Tokenize(text), place) is { } typed)
                draft.WrittenForms[id] = typed;
        }
    }

    private static float ScaleOf(FeatureSet features) =>
        features.OfSequences.Sum(feature => Math.Abs(features.Weights[feature.Index]))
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
        GrowingVocabulary words = draft.Corrections!.TargetWords;
        int[] target = Array.ConvertAll(phrase.Target, word => words.IsNew(word) ? draft.Sentence.TargetId(words[word]) : word);
        draft.Sentence.Supply(new(start, start + source.Length, target, PhraseOrigin.Correction)
        {
            Links = phrase.Links,
            TableFeatures = phrase.TableFeatures ??= _scorer.Score(source, phrase),
        });
    }
}
