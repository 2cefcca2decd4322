using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Lexicons;

/// <summary>Draws a seed dictionary from a parallel corpus.</summary>
internal static class LinkedWords
{
    private const int LeastLinks = 2;
    private const double LeastShare = 0.2;

    /// <summary>
    /// The pairs that are linked more than once, in a good share of the source word's occurrences, and that are not a
    /// trifle for the target word either, as they are for an article that is often linked with its noun.
    /// </summary>
    public static IEnumerable<(int Source, int Target)> Of(AlignedCorpus corpus, Job job)
    {
        var counter = new ContextCounter(corpus.Source.Vocabulary.Count, corpus.Target.Vocabulary.Count, job);
        for (int pair = 0; pair < corpus.Count; pair++)
        {
            foreach (Link link in corpus.Links[pair])
                counter.Add(corpus.Source[pair][link.Source], corpus.Target[pair][link.Target]);
        }

        ContextVectors links = counter.Build();
        (int[] sourceCounts, int[] targetCounts) = (corpus.Source.CountWords(), corpus.Target.CountWords());
        return
            from source in Enumerable.Range(0, links.Count)
            from target in links[source].ToArray()
            where target.Weight >= LeastLinks && target.Weight >= LeastShare * sourceCounts[source]
                && target.Weight >= LeastShare / 10 * targetCounts[target.Id]
            select (source, target.Id);
    }
}
