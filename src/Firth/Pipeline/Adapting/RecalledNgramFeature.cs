using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.LanguageModels;
using Firth.Memory;
using Firth.Text;

namespace Firth.Pipeline.Adapting;

/// <summary>Scores the translation's words by <see cref="AdaptedNgrams"/>.</summary>
internal sealed class RecalledNgramFeature(float scale, NgramModel model)
    : SequenceFeature(new("corrected-ngrams", 0.15f * scale, IsTuned: false))
{
    private readonly AdaptedNgrams _ngrams = new(model);
    private SentenceRecall? _recall;

    public override int StartState => _ngrams.StateAfter(Vocabulary.SentenceStart);

    public override int EmptyState => AdaptedNgrams.EmptyState;

    public override void Begin(Sentence sentence)
    {
        SentenceRecall recall = sentence.Attached<SentenceRecall>()!;
        if (!ReferenceEquals(recall.Memory, _recall?.Memory))
            Forget();
        _recall = recall;
        _ngrams.Begin(recall.Memory.TargetText);
    }

    public override int Depth(int state) => _ngrams.Depth(state);

    public override void Project(in OptionView option, Span<int> symbols) => _recall!.Translate(option.Target, symbols);

    protected override float Step(int state, int symbol, out int next) => _ngrams.Score(state, symbol, out next);
}
