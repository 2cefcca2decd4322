using System.Collections;
using Firth.Infrastructure;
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

    /// <summary>A trie with log10 weights, for <see cref="NgramModel.Estimate"/>.</summary>
    public static NgramLevel[] Estimate(Jagged<int> sentences, int vocabularySize, int order, int? pruneFrom, Job job)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(order, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(vocabularySize, Vocabulary.FirstWord);
        ArgumentOutOfRangeException.ThrowIfLessThan(pruneFrom ?? 2, 2, nameof(pruneFrom));

        job.Report(Stage);
        (List<NgramLevel> levels, List<BitArray?> pruned) = Smooth(new(sentences, vocabularySize), order, pruneFrom, job);
        Prune(levels, pruned);
        job.For(levels.Count - 1, index => TakeLogarithms(levels[^(index + 1)]));
        levels[1].Probabilities[SentenceStartIn(levels[1])] = NgramLevel.Impossible;
        return [.. levels];
    }

    /// <summary>Smooths each length as soon as the next has been counted, so that only two lengths' counts are ever held.</summary>
    private static (List<NgramLevel> Levels, List<BitArray?> Pruned) Smooth(NgramCounter counter, int order, int? pruneFrom, Job job)
    {
        // The sentence start is never predicted.
        (int unigrams, int start) = (counter.Level.Count, SentenceStartIn(counter.Level));
        List<NgramLevel> levels = [new(1) { ChildStarts = [0, unigrams], Probabilities = [1f / (unigrams - 1)] }];
        List<BitArray?> pruned = [null];
        List<int> fallbacks = [];
        Range openers = start..(start + 1);
        for (bool hasLonger = true; hasLonger;)
        {
            (NgramLevel level, int[] counts, int length) = (counter.Level, counter.Counts, levels.Count);
            pruned.Add(length >= pruneFrom ? Singletons(counts) : null);
            hasLonger = length < order && counter.Lengthen();
            if (length == 1)
                counts[start] = 0;
            if (hasLonger)
            {
                Adjust(counts, counter.Level.Suffixes, openers);
                openers = level.ChildStarts[openers.Start]..level.ChildStarts[openers.End];
            }

            Discounts? discounts = Discounts.Estimate(counts);
            if (discounts is null)
                fallbacks.Add(length);
            Interpolate(levels[^1], level, counts, discounts ?? Discounts.Fallback, pruned[^1]);
            levels.Add(level);
            job.Report(Stage, hasLonger ? (double)length / order : 1);
        }

        if (fallbacks.Count > 0)
        {
            job.Note("The text is too small or too repetitive to estimate Kneser-Ney discounts for n-grams of length "
                + $"{string.Join(", ", fallbacks)}; using 0.5, 1 and 1.5.");
        }

        return (levels, pruned);
    }

    private static int SentenceStartIn(NgramLevel unigrams) => Array.IndexOf(unigrams.Keys, Cell.KeyOf(Vocabulary.SentenceStart));

    private static BitArray Singletons(int[] counts)
    {
        var singletons = new BitArray(counts.Length);
        for (int ngram = 0; ngram < counts.Length; ngram++)
            singletons[ngram] = counts[ngram] == 1;
        return singletons;
    }

    /// <summary>Recounts each n-gram as the suffix of longer ones, except those that open a sentence.</summary>
    private static void Adjust(int[] counts, int[] suffixesOfLonger, Range openers)
    {
        counts.AsSpan(..openers.Start).Clear();
        counts.AsSpan(openers.End..).Clear();
        foreach (int suffix in suffixesOfLonger)
            counts[suffix]++;
    }

    /// <summary>Sets a level's probabilities and its contexts' back-offs. A pruned n-gram gives up its whole count.</summary>
    private static void Interpolate(NgramLevel contexts, NgramLevel level, int[] counts, Discounts discounts, BitArray? pruned)
    {
        ReadOnlySpan<float> discountOf = [0, discounts.One, discounts.Two, discounts.More];
        float[] backOffs = contexts.BackOffs = new float[contexts.Count];
        float[] probabilities = level.Probabilities = new float[level.Count];

        // In a loop of their own, these scattered reads overlap.
        for (int ngram = 0; ngram < probabilities.Length; ngram++)
            probabilities[ngram] = contexts.Probabilities[level.Suffixes[ngram]];

        for (int context = 0; context < backOffs.Length; context++)
        {
            (int first, int end) = (contexts.ChildStarts[context], contexts.ChildStarts[context + 1]);
            (double total, double givenUp) = (0, 0);
            for (int ngram = first; ngram < end; ngram++)
            {
                total += counts[ngram];
                givenUp += pruned?[ngram] == true ? counts[ngram] : discountOf[Math.Min(counts[ngram], 3)];
            }

            double backOff = total == 0 ? 1 : givenUp / total;
            double share = 1 / Math.Max(total, 1);
            backOffs[context] = (float)backOff;
            for (int ngram = first; ngram < end; ngram++)
            {
                double kept = counts[ngram] - (double)discountOf[Math.Min(counts[ngram], 3)];
                probabilities[ngram] = (float)((kept * share) + (backOff * probabilities[ngram]));
            }
        }
    }

    /// <summary>An n-gram that occurs twice has a prefix and a suffix that do, so no link is left dangling.</summary>
    private static void Prune(List<NgramLevel> levels, List<BitArray?> pruned)
    {
        for (int length = 1; length < levels.Count; length++)
        {
            if (pruned[length] is not { } dropped)
                continue;
            int[] newIndex = levels[length].Remove(dropped);
            Renumber(levels[length - 1].ChildStarts.AsSpan(0, levels[length - 1].Count + 1), newIndex);
            if (length + 1 < levels.Count)
                Renumber(levels[length + 1].Suffixes, newIndex);
        }

        static void Renumber(Span<int> indices, int[] newIndex)
        {
            foreach (ref int index in indices)
                index = newIndex[index];
        }
    }

    private static void TakeLogarithms(NgramLevel level)
    {
        foreach (float[] weights in (float[][])[level.Probabilities, level.BackOffs])
        {
            foreach (ref float weight in weights.AsSpan(0, Math.Min(weights.Length, level.Count)))
                weight = (float)Math.Log10(weight);
        }
    }
}
