using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Lexicons;
using Firth.Text;

namespace Firth.Alignment.Monolingual;

/// <summary>
/// Concept similarity, which the paper names and does not define. For two thesaurus classes it is their Dice coefficient
/// over the sentence pairs, and for two words the best that any of their classes reach.
/// </summary>
/// <param name="sourceClasses">For each source word id, its classes.</param>
/// <param name="targetClasses">For each target word id, its classes.</param>
internal sealed class ConceptSimilarity(ContextVectors sourceClasses, ContextVectors targetClasses)
{
    // Two classes seen once, together, would have a coefficient of 1.
    private const int LeastMeetings = 2;
    private const int ClassesKept = 20, WordsKept = 200;

    public static ContextVectors Classify(string[][] headwords, Thesaurus thesaurus, Job job) =>
        ContextVectors.Build(headwords.Length, thesaurus.ClassCount, job, (word, row) =>
        {
            foreach (int @class in headwords[word].SelectMany(thesaurus.ClassesOf).Distinct())
                row.Add(@class);
        });

    /// <summary>For each source word id, its most similar target word ids.</summary>
    public ContextVectors Estimate(ParallelCorpus corpus, Job job)
    {
        ContextVectors pairsWith = ClassesInSentences(corpus.Source, sourceClasses, job).Transpose();
        ContextVectors classesIn = ClassesInSentences(corpus.Target, targetClasses, job);
        double[] targetCounts = classesIn.ContextSums();
        ContextVectors dice = pairsWith.Project(classesIn, job).Reweight(Dice, job, ClassesKept);

        ContextVectors members = targetClasses.Transpose();
        return ContextVectors.Build(sourceClasses.Count, targetClasses.Count, job, (word, row) =>
        {
            foreach (Weighted @class in sourceClasses[word])
            {
                foreach (Weighted similar in dice[@class.Id])
                {
                    foreach (Weighted member in members[similar.Id])
                        row.Add(member.Id, Math.Max(0, similar.Weight - row[member.Id]));
                }
            }
        }, WordsKept);

        float Dice(int source, Weighted met) =>
            met.Weight < LeastMeetings ? 0 : (float)(2 * met.Weight / (pairsWith[source].Length + targetCounts[met.Id]));
    }

    private static ContextVectors ClassesInSentences(Corpus corpus, ContextVectors classes, Job job) =>
        ContextVectors.Build(corpus.Count, classes.Dimensions, job, (sentence, row) =>
        {
            foreach (int word in corpus[sentence])
                row.Add(classes[word]);
        }).Reweight((_, _) => 1, job);
}
