using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Contexts;

/// <summary>Weighs counts F(r, c) of row r with context c by how few documents hold c's word.</summary>
internal static class Weighting
{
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
