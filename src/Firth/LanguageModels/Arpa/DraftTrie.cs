using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.LanguageModels.Arpa;

/// <summary>
/// Collects n-grams, shortest first but otherwise in any order. A pruned file can lack an n-gram's prefix or suffix, which the
/// automaton needs; each is filled in with the probability that backing off gives it, so that no score changes.
/// </summary>
internal sealed class DraftTrie
{
    // A header is not trusted with more memory than this many n-grams take. Larger levels grow as they are read.
    private const int MostExpected = 1 << 24;

    private const int RunLength = 1 << 16;

    private readonly List<DraftLevel> _levels = [new(1)];

    public DraftTrie() => _levels[0].Add(HashOf([]), default);

    public void AddLevel(long expected) =>
        _levels.Add(new(_levels[^1].Ngrams.Count == 0 ? 0 : (int)Math.Min(expected, MostExpected)));

    /// <summary>Finds the contexts and suffixes of n-grams whose words lie end to end, and starts to load their slots.</summary>
    public void Link(Span<DraftNgram> ngrams, ReadOnlySpan<int> words, int length)
    {
        DraftLevel below = _levels[length - 1];
        Span<ulong> hashes = stackalloc ulong[2 * ngrams.Length];
        for (int index = 0; index < hashes.Length; index++)
            below.Prefetch(hashes[index] = HashOf(words.Slice((index / 2 * length) + (index % 2), length - 1)));
        for (int index = 0; index < ngrams.Length; index++)
            _levels[length].Prefetch(HashOf(words.Slice(index * length, length)));
        for (int index = 0; index < ngrams.Length; index++)
            (ngrams[index].Context, ngrams[index].Suffix) = (below.Find(hashes[2 * index]), below.Find(hashes[(2 * index) + 1]));
    }

    /// <summary>Adds an n-gram that has been through <see cref="Link"/>, unless it is there already.</summary>
    public bool Add(ReadOnlySpan<int> words, DraftNgram ngram)
    {
        if (ngram.Context == DraftLevel.Missing)
            ngram.Context = FindOrFillIn(words[..^1]);
        if (ngram.Suffix == DraftLevel.Missing)
            ngram.Suffix = FindOrFillIn(words[1..]);
        ngram.Key = Cell.KeyOf(words[^1]);
        return _levels[words.Length].Add(HashOf(words), ngram);
    }

    /// <summary>Puts every level in the trie's order, and uses this draft up.</summary>
    public StoredTrie Sort(RunStore store, Job job)
    {
        (var trie, var below) = (new StoredTrie(store), new NgramLevel(1));
        int[] newIndex = [0];
        for (_levels.RemoveAt(0); _levels.Count > 0; _levels.RemoveAt(0))
        {
            job.Cancellation.ThrowIfCancellationRequested();
            NgramLevel level = SortLevel(_levels[0].Ngrams, below, ref newIndex, job);
            trie.Add(below, weight => weight, job);
            below = level;
        }

        trie.Add(below, weight => weight, job);
        return trie;
    }

    private static ulong HashOf(ReadOnlySpan<int> words) => Hash.Of(words);

    /// <summary><paramref name="newIndex"/> tells where the contexts went, and afterwards where the n-grams did.</summary>
    private static NgramLevel SortLevel(Arena<DraftNgram> ngrams, NgramLevel contexts, ref int[] newIndex, Job job)
    {
        (int count, int[] below) = (ngrams.Count, newIndex);
        ForRuns(count, job, (first, end) =>
        {
            foreach (ref DraftNgram ngram in ngrams.Span[first..end])
                (ngram.Context, ngram.Suffix) = (below[ngram.Context], below[ngram.Suffix]);
        });

        int[] starts = contexts.ChildStarts = new int[contexts.Count + 1];
        foreach (ref DraftNgram ngram in ngrams.Span)
            starts[ngram.Context]++;
        for (int context = 1; context < starts.Length; context++)
            starts[context] += starts[context - 1];

        var level = new NgramLevel(count) { Probabilities = new float[count], BackOffs = new float[count] };

        // Each slot holds its n-gram's old index until the suffix replaces it.
        int[] oldIndex = level.Suffixes, slots = newIndex = new int[count];
        for (int index = count - 1; index >= 0; index--)
        {
            int slot = --starts[ngrams[index].Context];
            (level.Keys[slot], oldIndex[slot]) = (ngrams[index].Key, index);
        }

        ForRuns(contexts.Count, job, (first, end) =>
        {
            for (int context = first; context < end; context++)
            {
                if (starts[context + 1] - starts[context] > 1)
                    level.Keys.AsSpan(contexts.Children(context)).Sort(oldIndex.AsSpan(contexts.Children(context)));
            }

            for (int slot = starts[first]; slot < starts[end]; slot++)
            {
                DraftNgram ngram = ngrams[oldIndex[slot]];
                slots[oldIndex[slot]] = slot;
                level.Suffixes[slot] = ngram.Suffix;
                (level.Probabilities[slot], level.BackOffs[slot]) = (ngram.Probability, ngram.BackOff);
            }
        });
        return level;
    }

    private static void ForRuns(int count, Job job, Action<int, int> body) =>
        job.For((count + RunLength - 1) / RunLength, run => body(run * RunLength, (int)Math.Min(count, (run + 1L) * RunLength)));

    private int FindOrFillIn(ReadOnlySpan<int> words)
    {
        DraftLevel level = _levels[words.Length];
        if (level.Find(HashOf(words)) is not DraftLevel.Missing and int found)
            return found;

        (int context, int suffix) = (FindOrFillIn(words[..^1]), FindOrFillIn(words[1..]));
        Arena<DraftNgram> below = _levels[words.Length - 1].Ngrams;
        float probability = words.Length == 1 ? NgramLevel.Impossible : below[context].BackOff + below[suffix].Probability;
        Add(words, new() { Context = context, Suffix = suffix, Probability = probability });
        return level.Ngrams.Count - 1;
    }
}
