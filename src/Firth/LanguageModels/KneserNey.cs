using Firth.Infrastructure;
using Firth.LanguageModels.Counting;
using Firth.Storage;
using Firth.Text;

namespace Firth.LanguageModels;

/// <summary>
/// Interpolated modified Kneser-Ney estimation (Chen and Goodman 1998), with the conventions of Heafield and others (2013).
/// An n-gram's adjusted count is the number of different words seen before it, or its plain count if it is of the top order or
/// starts a sentence. Each count gives up a discount, and what a context collects that way is its back-off: the weight with which
/// it mixes in the distribution of the next shorter context. Unigrams mix in the uniform one, which covers the unknown word.
/// </summary>
internal static class KneserNey
{
    private const string Stage = "Estimating the language model";
    private const int Lookahead = 8;

    /// <summary>Turns what <see cref="NgramCounts"/> gives into a trie, and uses the counts up. It works on three levels.</summary>
    public static StoredTrie Estimate(CountedLevel[][] counts, RunStore store, Job job)
    {
        (Discounts[] discounts, var trie) = (ChooseDiscounts(counts, job), new StoredTrie(store));
        NgramLevel unigrams = Unigrams([.. counts[0].SelectMany(shard => store.Get(shard.Ngrams))], discounts[0]);
        (var twoBelow, NgramLevel below) = (new NgramLevel(1) { ChildStarts = [0, unigrams.Count] }, unigrams);
        trie.Add(twoBelow, Log10, job);
        for (int length = 2; length <= counts.Length; length++)
        {
            job.Report(Stage, (length - 1.0) / counts.Length);
            NgramLevel level = NextLevel(twoBelow, below, counts[length - 2], counts[length - 1], discounts[length - 1], store, job);
            trie.Add(below, Log10, job);
            (twoBelow, below, counts[length - 2]) = (below, level, []);
        }

        trie.Add(below, Log10, job);
        return trie;
    }

    private static float Log10(float weight) => weight == 0 ? NgramLevel.Impossible : (float)Math.Log10(weight);

    private static Discounts[] ChooseDiscounts(CountedLevel[][] counts, Job job)
    {
        Discounts?[] estimates = Array.ConvertAll(counts, shards => Discounts.Estimate(shards.Select(shard => shard.Census)));
        int[] fallbacks = [.. Enumerable.Range(1, counts.Length).Where(length => estimates[length - 1] is null)];
        if (fallbacks.Length > 0)
        {
            job.Note("The text is too small or too repetitive to estimate Kneser-Ney discounts for n-grams of length "
                + $"{string.Join(", ", fallbacks)}; using 0.5, 1 and 1.5.");
        }

        return Array.ConvertAll(estimates, estimate => estimate ?? Discounts.Fallback);
    }

    private static NgramLevel Unigrams(CountedNgram[] unigrams, Discounts discounts)
    {
        var level = new NgramLevel(unigrams.Length) { Probabilities = new float[unigrams.Length] };
        Array.ConvertAll(unigrams, unigram => unigram.Key).CopyTo(level.Keys, 0);

        // The sentence start is never predicted.
        Array.Fill(level.Probabilities, 1f / (unigrams.Length - 1));
        Interpolate(unigrams, pruned: 0, discounts, level.Probabilities);
        level.Probabilities[Array.IndexOf(level.Keys, Cell.KeyOf(Vocabulary.SentenceStart))] = 0;
        return level;
    }

    /// <summary>Also gives the level below its back-offs and its children.</summary>
    private static NgramLevel NextLevel(
        NgramLevel twoBelow, NgramLevel below, CountedLevel[] contextShards, CountedLevel[] shards, Discounts discounts, RunStore store,
        Job job)
    {
        (int[] firstContexts, int[] firstNgrams) = (StartsOf(contextShards), StartsOf(shards));
        var level = new NgramLevel(firstNgrams[^1]) { Probabilities = new float[firstNgrams[^1]] };
        (below.ChildStarts, below.BackOffs) = (new int[below.Count + 1], new float[below.Count]);
        job.For(shards.Length, () => new Arena<CountedNgram>(), (shard, room) =>
        {
            room.Clear();
            Span<CountedNgram> both = room.Extend(contextShards[shard].Ngrams.Count + shards[shard].Ngrams.Count);
            Span<CountedNgram> contexts = both[..contextShards[shard].Ngrams.Count], ngrams = both[contexts.Length..];
            store.Get(contextShards[shard].Ngrams, 0, contexts);
            store.Get(shards[shard].Ngrams, 0, ngrams);

            Range shardContexts = firstContexts[shard]..firstContexts[shard + 1];
            Span<int> suffixes = level.Suffixes.AsSpan(firstNgrams[shard]..firstNgrams[shard + 1]);
            FindSuffixes(contexts, below.Suffixes.AsSpan(shardContexts), ngrams, twoBelow, below, suffixes);

            // In a loop of their own, these scattered reads overlap.
            for (int ngram = firstNgrams[shard]; ngram < firstNgrams[shard + 1]; ngram++)
            {
                level.Keys[ngram] = ngrams[ngram - firstNgrams[shard]].Key;
                level.Probabilities[ngram] = below.Probabilities[level.Suffixes[ngram]];
            }

            (int index, int first) = (firstContexts[shard], firstNgrams[shard]);
            foreach (CountedNgram context in contexts)
            {
                ReadOnlySpan<CountedNgram> continuations = ngrams.Slice(first - firstNgrams[shard], context.Kept);
                below.BackOffs[index] = Interpolate(continuations, context.Pruned, discounts, level.Probabilities.AsSpan(first));
                below.ChildStarts[++index] = first += context.Kept;
            }
        });
        return level;
    }

    private static int[] StartsOf(CountedLevel[] shards)
    {
        int[] starts = new int[shards.Length + 1];
        for (int shard = 0; shard < shards.Length; shard++)
            starts[shard + 1] = starts[shard] + shards[shard].Ngrams.Count;
        return starts;
    }

    /// <summary>
    /// An n-gram's suffix continues its context's suffix with the same word. It occurs at least as often, so it was not pruned.
    /// </summary>
    private static void FindSuffixes(
        ReadOnlySpan<CountedNgram> contexts, ReadOnlySpan<int> contextSuffixes, ReadOnlySpan<CountedNgram> ngrams,
        NgramLevel twoBelow, NgramLevel below, Span<int> suffixes)
    {
        (int[] starts, uint[] keys) = (twoBelow.ChildStarts, below.Keys);
        for (int context = 0, ngram = 0; context < contexts.Length; context++)
        {
            if (context + (2 * Lookahead) < contexts.Length)
            {
                CpuCache.Prefetch(in starts[contextSuffixes[context + (2 * Lookahead)]]);
                CpuCache.Prefetch(in keys[Math.Min(starts[contextSuffixes[context + Lookahead]], keys.Length - 1)]);
            }

            (int from, int end) = (starts[contextSuffixes[context]], starts[contextSuffixes[context] + 1]);
            for (int last = ngram + contexts[context].Kept; ngram < last; ngram++)
                suffixes[ngram] = from += keys.AsSpan(from..end).BinarySearch(ngrams[ngram].Key);
        }
    }

    /// <summary>
    /// Mixes one context's counts into the probabilities that the shorter context gives, and returns its back-off. A pruned
    /// n-gram gives up its whole count.
    /// </summary>
    private static float Interpolate(ReadOnlySpan<CountedNgram> ngrams, int pruned, Discounts discounts, Span<float> probabilities)
    {
        ReadOnlySpan<float> discountOf = [0, discounts.One, discounts.Two, discounts.More];
        (double total, double givenUp) = (pruned, pruned);
        foreach (CountedNgram ngram in ngrams)
            (total, givenUp) = (total + ngram.Count, givenUp + discountOf[Math.Min(ngram.Count, 3)]);

        double backOff = total == 0 ? 1 : givenUp / total;
        double share = 1 / Math.Max(total, 1);
        for (int ngram = 0; ngram < ngrams.Length; ngram++)
        {
            double kept = ngrams[ngram].Count - (double)discountOf[Math.Min(ngrams[ngram].Count, 3)];
            probabilities[ngram] = (float)((kept * share) + (backOff * probabilities[ngram]));
        }

        return (float)backOff;
    }
}
