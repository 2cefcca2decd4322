using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Text;

namespace Firth.Methods.Subwords;

/// <summary>One view's language model, read a word at a time. Unlike that of words, it can tell one unseen form from another.</summary>
internal sealed class PieceModelFeature(View view) : SequenceFeature(new("piece-model", 0.2f))
{
    private readonly Dictionary<int, int[]> _pieces = [];
    private Sentence _sentence = null!;

    public override int StartState => view.LanguageModel.StartState;

    public override int EmptyState => view.LanguageModel.EmptyState;

    // So many pieces are at most so many words.
    public override int Depth(int state) => view.LanguageModel.ContextLength(state);

    public override void Begin(Sentence sentence)
    {
        _sentence = sentence;
        _pieces.Clear();
        _pieces[Vocabulary.SentenceEnd] = [Vocabulary.SentenceEnd];
        foreach (int word in new GivenWords(sentence))
            _pieces[word] = [];
        Forget();
    }

    public override void Project(in OptionView option, Span<int> symbols) => option.Target.CopyTo(symbols);

    protected override float Step(int state, int symbol, out int next)
    {
        if (!_pieces.TryGetValue(symbol, out int[]? pieces))
            _pieces[symbol] = pieces = view.Target.Vocabulary.FindAll(view.Target.Split(_sentence.TargetSpelling(symbol)));
        return MathF.Log(10) * view.LanguageModel.Score(state, pieces, out next);
    }
}
