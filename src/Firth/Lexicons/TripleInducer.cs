using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.Lexicons;

/// <summary>
/// Wang and Zhou's cross-language similarity (their section 4). A word is described by its supportive dependencies,
/// the triples of positive information. Two words' similarity is the share of their summed information that lies in
/// triples which correspond: the same relation, to words that the dictionary pairs.
/// </summary>
internal static class TripleInducer
{
    public static InductionResult Induce(InductionTask task, Job job)
    {
        job.Report("Counting contexts");
        (ContextVectors sourceCounts, ContextVectors targetCounts) = DependencyContexts.CountTriples(task.Source, task.Target, job);
        ContextVectors source = Information(sourceCounts, job), target = Information(targetCounts, job);
        ContextVectors words = source.Subset(task.Words), candidates = target.Subset(task.Candidates);
        double[] wordTotals = source.RowSums(), candidateTotals = candidates.RowSums();

        // Equation 2 is two dot products: each word's information, against marks on whatever the other's triples correspond to.
        (ContextVectors, ContextVectors)[] common =
            [(words, Counterparts(candidates, task.Seeds.Transpose(), job)), (Counterparts(words, task.Seeds, job), candidates)];
        return new(DotProducts.Rank(task, common, DivideByOverall, job), DotProducts.SharedContexts(task, source, target));

        // Equations 3 and 4.
        void DivideByOverall(int word, float[] scores)
        {
            for (int candidate = 0; candidate < scores.Length; candidate++)
            {
                if (scores[candidate] != 0)
                    scores[candidate] = (float)(scores[candidate] / (wordTotals[word] + candidateTotals[candidate]));
            }
        }
    }

    /// <summary>Equation 1, where it is positive: log2 of c(w1, R, w2) c(*, R, *) / (c(w1, R, *) c(*, R, w2)).</summary>
    internal static ContextVectors Information(ContextVectors triples, Job job)
    {
        var layout = ContextLayout.Of(triples, triples.Count);
        double[] contextTotals = triples.ContextSums(), relationTotals = new double[layout.Slots];
        for (int context = 0; context < contextTotals.Length; context++)
            relationTotals[layout.SlotOf(context)] += contextTotals[context];

        return ContextVectors.Build(triples.Count, triples.Dimensions, job, (word, vector) =>
        {
            double[] wordTotals = new double[layout.Slots];
            foreach (Weighted triple in triples[word])
                wordTotals[layout.SlotOf(triple.Id)] += triple.Weight;
            foreach ((int context, float count) in triples[word])
            {
                int relation = layout.SlotOf(context);
                double ratio = count * relationTotals[relation] / (wordTotals[relation] * contextTotals[context]);
                vector.Add(context, (float)Math.Log2(Math.Max(1, ratio)));
            }
        });
    }

    private static ContextVectors Counterparts(ContextVectors triples, ContextVectors dictionary, Job job) =>
        triples.Project(ContextLayout.Of(triples, dictionary.Count).Lift(dictionary, job), job).Reweight((_, _) => 1, job);
}
