using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Methods.Subwords;

/// <summary>Rewards each pair of neighbouring words that the <see cref="Consensus"/> has. The state is the last word.</summary>
internal sealed class PairAgreementFeature(Voice voice) : SequenceFeature(voice.Dimension("agreed-pairs", 2.8f))
{
    private readonly Dictionary<int, ulong> _hashes = [];
    private Sentence _sentence = null!;
    private Consensus? _consensus;
    private GivenWords _given = null!;

    public override bool IsLogProbability => false;

    public override int StartState => Vocabulary.SentenceStart;

    public override int EmptyState => Vocabulary.Unknown;

    public override int Depth(int state) => state == EmptyState ? 0 : 1;

    public override void Begin(Sentence sentence)
    {
        (_sentence, _consensus, _given) = (sentence, voice.In(sentence), new(sentence));
        _hashes.Clear();
        _hashes[Vocabulary.SentenceStart] = _hashes[Vocabulary.SentenceEnd] = Consensus.SentenceEdge;
        Forget();
    }

    public override void Project(in OptionView option, Span<int> symbols) => option.Target.CopyTo(symbols);

    protected override float Step(int state, int symbol, out int next)
    {
        next = symbol;
        return _given.Contains(state) || _given.Contains(symbol) ? 1 : _consensus?.OfPair(HashOf(state), HashOf(symbol)) ?? 0;
    }

    private ulong HashOf(int word) =>
        _hashes.TryGetValue(word, out ulong hash) ? hash : _hashes[word] = Hash.Of<char>(_sentence.TargetSpelling(word));
}
