using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.Lexicons;

/// <summary>
/// Garera, Callison-Burch and Yarowsky (2009), after Rapp (1999). A word's TF-IDF context vector is carried through the
/// dictionary, each translation of a context word taking its whole weight, and compared by cosine with the candidates'.
/// </summary>
internal static class ProjectionInducer
{
    public static InductionResult Induce(InductionTask task, InductionMethod method, Job job)
    {
        job.Report("Counting contexts");
        ContextVectors source = Vectors(task.Source, method, job), target = Vectors(task.Target, method, job);
        ContextVectors words = source.Subset(task.Words), candidates = target.Subset(task.Candidates);
        List<(ContextVectors, ContextVectors)> cosines = [(Project(words, task.Seeds, job), candidates.ToUnitLength(job))];
        if (method == InductionMethod.DependencyBothWays)
            cosines.Add((words.ToUnitLength(job), Project(candidates, task.Seeds.Transpose(), job)));

        Action<int, float[]>? applyTags = method is InductionMethod.TagFiltered or InductionMethod.TagWeighted
            ? TagConstraint(task, method, job)
            : null;
        return new(DotProducts.Rank(task, [.. cosines], applyTags, job), DotProducts.SharedContexts(task, source, target));
    }

    private static ContextVectors Vectors(MonolingualText text, InductionMethod method, Job job) => (method switch
    {
        InductionMethod.AdjacentBag => text.Concordance.CountWindows(2, job),
        InductionMethod.AdjacentPositional => text.Concordance.CountWindows(2, job, byPosition: true),
        _ => text.CountRelatives(byPosition: method != InductionMethod.DependencyBag, job),
    }).TfIdf(text.Words, job);

    private static ContextVectors Project(ContextVectors vectors, ContextVectors dictionary, Job job) =>
        vectors.Project(ContextLayout.Of(vectors, dictionary.Count).Lift(dictionary, job), job).ToUnitLength(job);

    // Section 6 of the paper speaks of ranking by the probability of the candidate's tag, and 6.1 of keeping only the likeliest.
    private static Action<int, float[]> TagConstraint(InductionTask task, InductionMethod method, Job job)
    {
        WordTags source = WordTags.Of(task.Source, job), target = WordTags.Of(task.Target, job);
        ContextVectors map = source.MapTo(target, task.Seeds, job);
        return (word, scores) =>
        {
            // A tag that no seed has says nothing.
            ReadOnlySpan<Weighted> mapped = map[source.Likeliest[word]];
            int likeliest = mapped.HeaviestId();
            for (int candidate = 0; candidate < scores.Length && !mapped.IsEmpty; candidate++)
            {
                int tag = target.Likeliest[task.Candidates[candidate]];
                scores[candidate] *= method == InductionMethod.TagWeighted ? mapped.WeightOf(tag) : tag == likeliest ? 1 : 0;
            }
        };
    }
}
