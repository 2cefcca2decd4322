using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Methods.Published.RuleSimilarity;

/// <summary>
/// One thread's workspace for making the context vectors of one language. Among R rules, a word c that stood F(r, c) times in
/// the context of r, and F(c) times in any, weighs w(r, c) = (F(r, c) + k) / (F(c) + kR).
/// </summary>
internal sealed class ContextSpace(Corpus text, bool isSource, float[] inverseTotals)
{
    /// <summary>The paper's k.</summary>
    private const float Smoothing = 0.5f;

    private readonly SparseAccumulator _counts = new(text.Vocabulary.Count);

    /// <summary>1 / (F(c) + kR) for each word.</summary>
    public static float[] InverseTotals(IReadOnlyList<long[]> totalsByThread, int rules) =>
        [.. Enumerable.Range(0, totalsByThread[0].Length)
            .Select(word => (float)(1 / (totalsByThread.Sum(totals => totals[word]) + ((double)Smoothing * rules))))];

    public void Prefetch(in SideOccurrence occurrence) => CpuCache.Prefetch(text[occurrence.Sentence]);

    /// <summary>F(r, c) over some occurrences, valid until the next call.</summary>
    public ReadOnlySpan<Weighted> Count(ReadOnlySpan<SideOccurrence> occurrences)
    {
        foreach (ref readonly SideOccurrence occurrence in occurrences)
        {
            Context context = isSource ? occurrence.Source : occurrence.Target;
            ReadOnlySpan<int> words = text[occurrence.Sentence];
            foreach (int word in words[context.First.Start..context.First.End])
                _counts.Add(word);
            foreach (int word in words[context.Second.Start..context.Second.End])
                _counts.Add(word);
        }

        return _counts.Take();
    }

    /// <summary>The heaviest words under w(r, c), written into <paramref name="buffer"/>.</summary>
    public ReadOnlySpan<Weighted> Weigh(ReadOnlySpan<Weighted> counts, int keep, Arena<Weighted> buffer)
    {
        buffer.Clear();
        foreach ((int word, float count) in counts)
            buffer.Add(new(word, (count + Smoothing) * inverseTotals[word]));
        return buffer.Span.KeepHeaviest(keep);
    }
}
