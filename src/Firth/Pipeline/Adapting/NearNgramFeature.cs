using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Text;

namespace Firth.Pipeline.Adapting;

/// <summary>Rewards the n-grams of a sentence's <see cref="NearGuidance"/>.</summary>
internal sealed class NearNgramFeature(float scale) : SequenceFeature(new(Name, 0.05f * scale))
{
    public const string Name = "near-ngrams";

    private NgramRewards? _ngrams;
    private MemoryWords? _words;

    public override int StartState
    {
        get
        {
            Step(NgramRewards.Empty, Vocabulary.SentenceStart, out int state);
            return state;
        }
    }

    public override int EmptyState => NgramRewards.Empty;

    public override void Begin(Sentence sentence)
    {
        if (_ngrams is not null || sentence.Attached<NearGuidance>() is not null)
            Forget();
        (_ngrams, _words) = (sentence.Attached<NearGuidance>()?.Ngrams, sentence.Attached<MemoryWords>());
    }

    public override int Depth(int state) => _ngrams?.Length(state) ?? 0;

    // All other words are one symbol, the 0 of an unknown word, so that the memo nearly always has the answer.
    public override void Project(in OptionView option, Span<int> symbols)
    {
        symbols.Clear();
        for (int place = 0; _ngrams is not null && place < symbols.Length; place++)
            symbols[place] = _words!.InMemory(option.Target[place]) is var word && _ngrams.Has(word) ? word : Vocabulary.Unknown;
    }

    protected override float Step(int state, int symbol, out int next)
    {
        next = NgramRewards.Empty;
        return _ngrams?.Read(state, symbol, out next) ?? 0;
    }
}
