using System.Numerics.Tensors;
using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.Lexicons;

/// <summary>Ranks a task's candidates for each of its words by a sum of dot products, as both papers' methods do.</summary>
internal static class DotProducts
{
    /// <param name="task">The words and the candidates.</param>
    /// <param name="terms">For each term of the sum, one row for each word and one for each candidate.</param>
    /// <param name="adjust">Given a word's id, may change the candidates' sums.</param>
    /// <param name="job">The threads.</param>
    public static Weighted[][] Rank(
        InductionTask task, (ContextVectors Words, ContextVectors Candidates)[] terms, Action<int, float[]>? adjust, Job job)
    {
        var best = new Weighted[task.Words.Length][];
        int[][] batches = [.. Enumerable.Range(0, best.Length).Chunk(BatchScorer.Size)];
        job.For(batches.Length, () => new Workspace(terms, task), (batch, work) =>
        {
            job.Report("Comparing contexts", (double)batch / batches.Length);
            for (int term = 0; term < terms.Length; term++)
                work.Scorers[term].Score(terms[term].Words, batches[batch]);
            foreach ((int lane, int row) in batches[batch].Index())
            {
                Array.Clear(work.Sums);
                foreach (BatchScorer scorer in work.Scorers)
                    TensorPrimitives.Add(work.Sums, scorer[lane], work.Sums);
                adjust?.Invoke(task.Words[row], work.Sums);
                work.Best.OfferAll(work.Sums);
                best[row] = [.. work.Best.Take().ToArray().Select(column => column with { Id = task.Candidates[column.Id] })];
            }
        });
        return best;
    }

    /// <summary>Finds the context words that translate each other in two words' vectors, by the product of their weights.</summary>
    public static Func<int, int, IEnumerable<(int Source, int Target)>> SharedContexts(
        InductionTask task, ContextVectors source, ContextVectors target)
    {
        var sourceLayout = ContextLayout.Of(source, task.Source.Vocabulary.Count);
        var targetLayout = ContextLayout.Of(target, task.Target.Vocabulary.Count);
        return (word, candidate) =>
            from context in source[word].ToArray()
            from translation in task.Seeds[sourceLayout.WordOf(context.Id)].ToArray()
            let counterpart = targetLayout.Context(translation.Id, sourceLayout.SlotOf(context.Id))
            let product = context.Weight * target[candidate].WeightOf(counterpart)
            where product > 0
            orderby product descending
            select (sourceLayout.WordOf(context.Id), translation.Id);
    }

    private sealed class Workspace((ContextVectors Words, ContextVectors Candidates)[] terms, InductionTask task)
    {
        public BatchScorer[] Scorers { get; } = Array.ConvertAll(terms, term => new BatchScorer(term.Candidates));

        public float[] Sums { get; } = new float[task.Candidates.Length];

        public TopK Best { get; } = new(Math.Min(task.Top, task.Candidates.Length));
    }
}
