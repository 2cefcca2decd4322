using System.Numerics.Tensors;
using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.Lexicons.Ranking;

/// <summary>A row's candidates.</summary>
/// <param name="Row">The row.</param>
/// <param name="Columns">The candidates.</param>
/// <param name="Similarities">Each candidate's similarity in each view, one candidate after another.</param>
/// <param name="Nearest">In each view, the row's highest similarity, and the mean of its highest few.</param>
internal sealed record Shortlist(int Row, int[] Columns, float[] Similarities, (float Best, float Mean)[] Nearest);

/// <summary>
/// Compares rows with every column in every view, and keeps a few dozen candidates for the ranker: those that the cues
/// propose, and those whose similarities stand out most from both words' neighbourhoods.
/// </summary>
/// <param name="pools">The words.</param>
/// <param name="views">The rows and the columns in each view.</param>
/// <param name="evidence">What may be used.</param>
/// <param name="hubness">For each view, the mean of each column's neighbourhood. Until it is known, the row's own stands in.</param>
/// <param name="job">The threads.</param>
internal sealed class Shortlister(
    WordPools pools, (ContextVectors Source, ContextVectors Target)[] views, Evidence evidence, float[][]? hubness, Job job)
{
    /// <summary>Keeps ratios of similarities finite for a word without contexts.</summary>
    public const float Tiny = 1e-4f;

    private const int Length = 30;

    private readonly float _costOfFrequencyGap = evidence.HasFlag(Evidence.Frequency) ? 0.03f * views.Length : 0;
    private readonly float[] _logShares = Array.ConvertAll(pools.TargetWords, pools.Target.LogShare);

    public int ViewCount => views.Length;

    /// <summary>Hands each row's place and shortlist to <paramref name="use"/>, from any thread.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="proposals">What may be chosen, and what must be.</param>
    /// <param name="atLeast">How many candidates are wanted, if that is more than usual.</param>
    /// <param name="neighbourhoods">For each view, where to record all the similarities. May be empty.</param>
    /// <param name="use">The receiver.</param>
    public void Sweep(int[] rows, Proposals proposals, int atLeast, Neighbourhoods[] neighbourhoods, Action<int, Shortlist> use)
    {
        int[][] batches = [.. rows.Chunk(BatchScorer.Size)];
        int length = Math.Min(Math.Max(Length, atLeast), _logShares.Length);
        job.For(batches.Length, () => new Workspace(views, length), (batch, work) =>
        {
            for (int view = 0; view < views.Length; view++)
                work.Scorers[view].Score(views[view].Source, batches[batch]);
            for (int lane = 0; lane < batches[batch].Length; lane++)
            {
                for (int view = 0; view < neighbourhoods.Length && evidence.HasFlag(Evidence.Hubness); view++)
                    neighbourhoods[view].Add(work.Scorers[view][lane]);
                use((batch * BatchScorer.Size) + lane, Choose(batches[batch][lane], lane, proposals, work));
            }
        });
    }

    private Shortlist Choose(int row, int lane, Proposals proposals, Workspace work)
    {
        TensorPrimitives.Subtract(_logShares, pools.Source.LogShare(pools.SourceWords[row]), work.Total);
        TensorPrimitives.Abs(work.Total, work.Total);
        TensorPrimitives.MultiplyAdd(work.Total, -_costOfFrequencyGap, proposals.Bars, work.Total);
        var nearest = new (float Best, float Mean)[views.Length];
        for (int view = 0; view < views.Length; view++)
            nearest[view] = AddView(work.Scorers[view][lane], hubness?[view], work);

        // A word with no known context has only its cues to go by.
        if (nearest.Any(view => view.Best > 0))
            work.Best.OfferAll(work.Total, float.NegativeInfinity);
        int[] columns = [.. work.Best.Take().ToArray().Select(column => column.Id).Union(proposals[row])];
        float[] similarities = new float[columns.Length * views.Length];
        for (int i = 0; i < similarities.Length; i++)
            similarities[i] = work.Scorers[i % views.Length][lane][columns[i / views.Length]];
        return new(row, columns, similarities, nearest);
    }

    private static (float Best, float Mean) AddView(ReadOnlySpan<float> similarities, float[]? hubness, Workspace work)
    {
        work.Nearest.OfferAll(similarities);
        ReadOnlySpan<Weighted> nearest = work.Nearest.Take();
        float mean = nearest.Sum() / Neighbourhoods.Size;
        if (hubness is null)
            Array.Fill(work.Ratios, (2 * mean) + Tiny);
        else
            TensorPrimitives.Add(hubness, mean + Tiny, work.Ratios);
        TensorPrimitives.Divide(similarities, work.Ratios, work.Ratios);
        TensorPrimitives.Add(work.Total, work.Ratios, work.Total);
        return (nearest.IsEmpty ? 0 : nearest[0].Weight, mean);
    }

    private sealed class Workspace((ContextVectors Source, ContextVectors Target)[] views, int length)
    {
        public BatchScorer[] Scorers { get; } = Array.ConvertAll(views, view => new BatchScorer(view.Target));

        public float[] Total { get; } = new float[views[0].Target.Count];

        public float[] Ratios { get; } = new float[views[0].Target.Count];

        public TopK Nearest { get; } = new(Neighbourhoods.Size);

        public TopK Best { get; } = new(length);
    }
}
