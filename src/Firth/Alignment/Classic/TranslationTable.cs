using System.Runtime.CompilerServices;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Classic;

/// <summary>p(produced word | producer), for the words that have met in a pair. Immutable.</summary>
internal sealed class TranslationTable(Jagged<Weighted> rows)
{
    /// <summary>The producer that stands for no word.</summary>
    public const int NoWord = Vocabulary.SentenceStart;

    /// <summary>The probability of a pair that the table lacks. Pairs that fall below it are dropped.</summary>
    public const float Floor = 1e-7f;

    public Jagged<Weighted> Rows => rows;

    public float this[int producer, int produced] => Find(producer, produced) is >= 0 and int slot ? rows.Items[slot].Weight : 0;

    /// <summary>The same probability for every two words that share a pair, and for the priors.</summary>
    public static TranslationTable Uniform(ParallelCorpus corpus, PriorPair[] priors, Job job)
    {
        var concordance = new Concordance(corpus.Source);
        ILookup<int, int> known = priors.ToLookup(prior => prior.Source, prior => prior.Target);
        (int producers, int words) = (corpus.Source.Vocabulary.Count, corpus.Target.Vocabulary.Count);
        ContextVectors table = ContextVectors.FromRows(producers, words, job, (producer, row) =>
        {
            foreach (int word in producer == NoWord ? corpus.Target.Sentences.Items.Span : [.. known[producer]])
                row.Add(word);
            foreach (Occurrence occurrence in concordance[producer])
            {
                foreach (int word in corpus.Target[occurrence.Sentence])
                    row.Add(word);
            }

            Span<Weighted> met = row.Take();
            foreach (ref Weighted pair in met)
                pair = pair with { Weight = 1f / words };
            return met;
        });
        return new(table.Rows);
    }

    /// <summary>The pair's place among all the table's pairs, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int producer, int produced)
    {
        ReadOnlySpan<Weighted> row = producer < rows.Count ? rows[producer] : [];

        // A binary search with a mask for its branch, which could not be predicted.
        int low = 0;
        for (int length = row.Length; length > 1; length -= length / 2)
            low += (length / 2) & ~((produced - row[low + (length / 2)].Id) >> 31);
        return !row.IsEmpty && row[low].Id == produced ? rows.Starts[producer] + low : -1;
    }

    /// <summary>The M step.</summary>
    /// <param name="counts">Each pair's expected count, by its place.</param>
    /// <param name="sparse">Whether to use variational Bayes with a sparse prior (Riley and Gildea 2012).</param>
    /// <param name="least">Pairs with a lower probability are dropped.</param>
    public TranslationTable Reestimate(double[] counts, bool sparse, float least)
    {
        const double Prior = 0.01;
        var kept = new Jagged<Weighted>.Builder();
        var row = new Arena<Weighted>();
        for (int producer = 0; producer < rows.Count; producer++)
        {
            ReadOnlySpan<double> own = counts.AsSpan(rows.Starts[producer], rows[producer].Length);
            double total = 0;
            foreach (double count in own)
                total += count;
            total = sparse ? ExpDigamma(total + (Prior * own.Length)) : total;
            row.Clear();
            for (int index = 0; index < own.Length; index++)
            {
                float probability = (float)((sparse ? ExpDigamma(own[index] + Prior) : own[index]) / total);
                if (probability >= least)
                    row.Add(new(rows[producer][index].Id, probability));
            }

            kept.Add(row.Span);
        }

        return new(kept.Build());
    }

    // exp(digamma(x)) is very nearly x - 1/2 + 1/(24 (x - 1/2)) from 3 on, and digamma(x) = digamma(x + 1) - 1/x.
    private static double ExpDigamma(double x)
    {
        double exponent = 0;
        for (; x < 3; x++)
            exponent -= 1 / x;
        return (x - 0.5 + (1 / (24 * (x - 0.5)))) * Math.Exp(exponent);
    }
}
