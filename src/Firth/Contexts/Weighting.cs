using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Contexts;

/// <summary>Turns counts F(r, c) of row r with context c into weights. Each keeps a row's <c>keep</c> heaviest elements.</summary>
internal static class Weighting
{
    /// <inheritdoc cref="PmiWeights"/>
    public static ContextVectors PositivePmi(this ContextVectors counts, Job job, double smoothing = 1, int keep = int.MaxValue)
    {
        var pmi = new PmiWeights(counts.ContextSums(), smoothing);
        return ContextVectors.FromRows(counts.Count, counts.Dimensions, job, (row, vector) =>
        {
            vector.Add(counts[row]);
            return pmi.Apply(vector.Take()).KeepHeaviest(keep);
        });
    }

    /// <summary>(F(r, c) + k) / (F(c) + kR) for R rows, as in Chen, Foster and Kuhn (2010). Pairs never seen stay out.</summary>
    public static ContextVectors SmoothedConditional(this ContextVectors counts, Job job, double k = 0.5, int keep = int.MaxValue)
    {
        double[] contextSums = counts.ContextSums();
        return counts.Reweight((_, count) => (float)((count.Weight + k) / (contextSums[count.Id] + (k * counts.Count))), job, keep);
    }

    /// <summary>
    /// F(r, c) times the inverse document frequency of c's word, for contexts that <see cref="ContextLayout"/> numbered.
    /// </summary>
    public static ContextVectors TfIdf(this ContextVectors counts, Corpus corpus, Job job)
    {
        // Documents have 1,000 words, as in Garera and others. A short text has shorter ones, or every word would be in all.
        float[] idf = InverseDocumentFrequencies(corpus, Math.Clamp(corpus.TokenCount / 100, 1, 1000));
        var layout = ContextLayout.Of(counts, corpus.Vocabulary.Count);
        return counts.Reweight((_, count) => count.Weight * idf[layout.WordOf(count.Id)], job);
    }

    /// <summary>ln(documents / documents that hold the word), with a document boundary after every so many words.</summary>
    public static float[] InverseDocumentFrequencies(Corpus corpus, int wordsPerDocument)
    {
        int[] holding = new int[corpus.Vocabulary.Count];
        int[] lastSeen = new int[corpus.Vocabulary.Count];
        int documents = 0;
        for (int token = 0; token < corpus.TokenCount; token++)
        {
            int word = corpus.Sentences.Items[token];
            documents = (token / wordsPerDocument) + 1;
            holding[word] += lastSeen[word] == documents ? 0 : 1;
            lastSeen[word] = documents;
        }

        return Array.ConvertAll(holding, count => count == 0 ? 0 : MathF.Log((float)documents / count));
    }
}
