using Firth.LanguageModels;
using Firth.Memory.Indexing;

namespace Firth.Memory;

/// <summary>
/// How much likelier the corrections make each next word than the language model does. As in a hierarchical Dirichlet model
/// (MacKay and Peto 1995), the estimate for a shorter context is the prior for the counts in a longer one:
/// lift(w|h) = (c(h,w) / p₀(w|h) + μ lift(w|h′)) / (c(h) + μ), where h′ is h without its first word. Recent occurrences count for
/// more, as in a cache model (Kuhn and De Mori 1990). A state is the longest context that the corrections hold, named by its cell.
/// Each thread needs its own.
/// </summary>
internal sealed class AdaptedNgrams(NgramModel model)
{
    public const int EmptyState = NgramIndex.None;

    // How many more times an occurrence counts while it is new.
    private const float RecencyWeight = 16;

    // Kneser-Ney unigrams understate words commoner than this, so any text at all would seem to favour them.
    private const float CommonWord = 0.0005f;
    private const float LeastProbability = 1e-8f;

    // A search asks about few distinct contexts and words, in many combinations.
    private readonly Dictionary<int, Context> _contexts = [];
    private readonly Dictionary<int, Estimate> _words = [];
    private NgramIndex.View _text;

    /// <summary>μ for contexts of no, one, two and three words.</summary>
    private static ReadOnlySpan<float> PriorStrengths => [20_000, 300, 50, 20];

    public void Begin(NgramIndex.View text)
    {
        _text = text;
        _contexts.Clear();
        _words.Clear();
    }

    public int StateAfter(int word) => _text.Find([word]);

    public int Depth(int state) => state == EmptyState ? 0 : _text.Ngram(state).Length;

    /// <summary>The natural log of the word's lift, and the state after it.</summary>
    public float Score(int state, int word, out int next)
    {
        (float lift, _, next) = After(ContextOf(state), word);
        return MathF.Log(lift);
    }

    private static float Weigh((int Count, float Recent) tally) => tally.Count + (RecencyWeight * tally.Recent);

    private Estimate After(Context? context, int word)
    {
        if (context is null)
            return _words.TryGetValue(word, out Estimate known) ? known : _words[word] = Alone(word);

        Estimate shorter = After(context.Shorter, word);
        int cell = shorter.IsSeen ? Find(context.Words, word) : NgramIndex.None;
        bool isSeen = cell != NgramIndex.None;
        float evidence = isSeen ? Weigh(_text.Tally(cell)) / Probability(context.ModelState, word) : 0;
        float strength = PriorStrengths[context.Words.Length];
        int next = isSeen && context.Words.Length + 1 < MemorySnapshot.TargetOrder ? cell : shorter.Next;
        return new((evidence + (strength * shorter.Lift)) / (context.Count + strength), isSeen, next);
    }

    private int Find(ReadOnlySpan<int> context, int word)
    {
        Span<int> ngram = stackalloc int[MemorySnapshot.TargetOrder];
        context.CopyTo(ngram);
        ngram[context.Length] = word;
        return _text.Find(ngram[..(context.Length + 1)]);
    }

    private Estimate Alone(int word)
    {
        int cell = _text.Find([word]);
        float prior = Probability(model.EmptyState, word);
        float all = Weigh((_text.Length, NgramIndex.Horizon * (1 - NgramIndex.Fade(_text.Length))));
        float lift = prior > CommonWord && model.Knows(word)
            ? 1
            : ((Weigh(_text.Tally(cell)) / prior) + PriorStrengths[0]) / (all + PriorStrengths[0]);
        return new(lift, cell != NgramIndex.None, cell);
    }

    private Context? ContextOf(int state)
    {
        if (state == EmptyState)
            return null;
        if (_contexts.TryGetValue(state, out Context? known))
            return known;

        int[] words = [.. _text.Ngram(state)];
        model.Score(model.EmptyState, words, out int modelState);
        Context? shorter = words.Length == 1 ? null : ContextOf(_text.Find(words.AsSpan(1)));
        return _contexts[state] = new(words, Weigh(_text.Tally(state)), modelState, shorter);
    }

    private float Probability(int modelState, int word) =>
        Math.Max(LeastProbability, float.Exp10(model.Score(modelState, word, out _)));

    private sealed record Context(int[] Words, float Count, int ModelState, Context? Shorter);

    private readonly record struct Estimate(float Lift, bool IsSeen, int Next);
}
