using System.Runtime.InteropServices;
using Firth.Storage;
using Firth.Text;

namespace Firth.Rules;

/// <summary>
/// How often each pair of words is linked in a corpus: the table behind lexical weights (Koehn, Och and Marcu 2003).
/// </summary>
internal sealed class WordTranslations
{
    /// <summary>What an unlinked word counts as linked to. No sentence holds this id.</summary>
    public const int Nothing = Vocabulary.SentenceStart;

    private const float UnseenProbability = 1e-6f;

    private readonly Jagged<Entry> _bySource;
    private readonly FlatArray<int> _sourceTotals;
    private readonly FlatArray<int> _targetTotals;

    private WordTranslations(Jagged<Entry> bySource, FlatArray<int> sourceTotals, FlatArray<int> targetTotals) =>
        (_bySource, _sourceTotals, _targetTotals) = (bySource, sourceTotals, targetTotals);

    public static WordTranslations Estimate(AlignedCorpus corpus)
    {
        Dictionary<long, int> counts = CountLinks(corpus);
        long[] pairs = [.. counts.Keys];
        int[] pairCounts = [.. counts.Values];
        Array.Sort(pairs, pairCounts);

        var entries = new Entry[pairs.Length];
        int[] starts = new int[corpus.Source.Vocabulary.Count + 1];
        int[] sourceTotals = new int[corpus.Source.Vocabulary.Count];
        int[] targetTotals = new int[corpus.Target.Vocabulary.Count];
        for (int pair = 0; pair < pairs.Length; pair++)
        {
            (long source, long target) = Math.DivRem(pairs[pair], targetTotals.Length);
            entries[pair] = new((int)target, pairCounts[pair]);
            starts[source + 1]++;
            sourceTotals[source] += pairCounts[pair];
            targetTotals[target] += pairCounts[pair];
        }

        for (int source = 1; source < starts.Length; source++)
            starts[source] += starts[source - 1];
        return new(new(entries, starts), sourceTotals, targetTotals);
    }

    /// <summary>The words that a source word is linked to, in order of id. A word outside the vocabulary has none.</summary>
    public ReadOnlySpan<Entry> Of(int source) => source < _bySource.Count ? _bySource[source] : [];

    public int Count(int source, int target)
    {
        ReadOnlySpan<Entry> entries = Of(source);
        int found = entries.BinarySearch(new TargetIs(target));
        return found < 0 ? 0 : entries[found].Count;
    }

    /// <summary>Both relative frequencies, or a small floor for words that were never linked.</summary>
    public (float TargetGivenSource, float SourceGivenTarget) Probabilities(int source, int target) =>
        Count(source, target) is int count and > 0
            ? ((float)count / _sourceTotals[source], (float)count / _targetTotals[target])
            : (UnseenProbability, UnseenProbability);

    /// <summary>
    /// Gives each word of a pair the logarithm of its mean probability given the words it is linked to. No link leaves a
    /// rule, so a rule's lexical weight is the sum of these over the words of one side.
    /// </summary>
    public void ScoreWords(
        ReadOnlySpan<int> source, ReadOnlySpan<int> target, ReadOnlySpan<Link> links,
        Span<float> sourceScores, Span<float> targetScores)
    {
        int words = source.Length + target.Length;
        Span<int> degrees = words <= 512 ? stackalloc int[words] : new int[words];
        sourceScores.Clear();
        targetScores.Clear();
        foreach ((int from, int to) in links)
        {
            (float targetGivenSource, float sourceGivenTarget) = Probabilities(source[from], target[to]);
            sourceScores[from] += sourceGivenTarget;
            targetScores[to] += targetGivenSource;
            degrees[from]++;
            degrees[source.Length + to]++;
        }

        for (int at = 0; at < source.Length; at++)
        {
            float mean = degrees[at] > 0 ? sourceScores[at] / degrees[at] : Probabilities(source[at], Nothing).SourceGivenTarget;
            sourceScores[at] = MathF.Log(mean);
        }

        degrees = degrees[source.Length..];
        for (int at = 0; at < target.Length; at++)
        {
            float mean = degrees[at] > 0 ? targetScores[at] / degrees[at] : Probabilities(Nothing, target[at]).TargetGivenSource;
            targetScores[at] = MathF.Log(mean);
        }
    }

    private static Dictionary<long, int> CountLinks(AlignedCorpus corpus)
    {
        Dictionary<long, int> counts = [];
        long targetWords = corpus.Target.Vocabulary.Count;
        for (int pair = 0; pair < corpus.Count; pair++)
        {
            ReadOnlySpan<int> source = corpus.Source[pair], target = corpus.Target[pair];
            bool[] isLinked = new bool[source.Length + target.Length];
            foreach ((int from, int to) in corpus.Links[pair])
            {
                Add(source[from], target[to]);
                isLinked[from] = isLinked[source.Length + to] = true;
            }

            for (int at = 0; at < isLinked.Length; at++)
            {
                if (!isLinked[at])
                    Add(at < source.Length ? source[at] : Nothing, at < source.Length ? Nothing : target[at - source.Length]);
            }
        }

        return counts;

        void Add(int source, int target) =>
            CollectionsMarshal.GetValueRefOrAddDefault(counts, (source * targetWords) + target, out _)++;
    }

    internal readonly record struct Entry(int Target, int Count);

    private readonly struct TargetIs(int target) : IComparable<Entry>
    {
        public int CompareTo(Entry other) => target - other.Target;
    }
}
