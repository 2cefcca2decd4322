using Firth.LanguageModels;
using Firth.Learning.Memory;

namespace Firth.Learning;

/// <summary>
/// How much likelier the corrections make each next word than the language model does. As in a hierarchical Dirichlet model
/// (MacKay and Peto 1995), the estimate for a shorter context is the prior for the counts in a longer one:
/// lift(w|h) = (c(h,w) / p₀(w|h) + μ lift(w|h′)) / (c(h) + μ), where h′ is h without its first word. Recent occurrences count for
/// more, as in a cache model (Kuhn and De Mori 1990). A state is the longest context that the corrections hold, named by its cell.
/// </summary>
internal readonly struct AdaptedNgrams(NgramIndex.View text, NgramModel model)
{
    public const int EmptyState = NgramIndex.None;

    private static float[] PriorStrengths => [Knobs.Mu1, Knobs.Mu2, Knobs.Mu3, Knobs.Mu4];

    public int StateAfter(int word) => text.Find([word]);

    public int Depth(int state) => state == EmptyState ? 0 : text.Ngram(state).Length;

    /// <summary>The natural log of the word's lift, and the state after it.</summary>
    public float Score(int state, int word, out int next)
    {
        ReadOnlySpan<int> words = [.. state == EmptyState ? [] : text.Ngram(state), word];
        (float lift, bool isFound, next) = (1, true, EmptyState);
        for (int size = 1; size <= words.Length; size++)
        {
            ReadOnlySpan<int> ngram = words[^size..], context = ngram[..^1];
            int cell = isFound ? text.Find(ngram) : NgramIndex.None;
            isFound = cell != NgramIndex.None;
            if (isFound && size < MemorySnapshot.TargetOrder)
                next = cell;

            float evidence = isFound ? Weigh(text.Tally(cell)) / Probability(context, word) : 0;
            float total = Weigh(size == 1 ? (text.Length, Knobs.Tau * (1 - NgramIndex.Fade(text.Length))) : text.Tally(text.Find(context)));
            lift = (evidence + (PriorStrengths[size - 1] * lift)) / (total + PriorStrengths[size - 1]);
        }

        return MathF.Log(lift);
    }

    private static float Weigh((int Count, float Recent) tally) => tally.Count + (Knobs.Kappa * tally.Recent);

    private float Probability(ReadOnlySpan<int> context, int word)
    {
        const float Least = 1e-8f;
        model.Score(model.EmptyState, context, out int state);
        return Math.Max(Least, float.Exp10(model.Score(state, word, out _)));
    }
}
