using System.Numerics.Tensors;
using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.Lexicons.Ranking;

/// <summary>The columns that may be chosen, and those among them that the cues put forward for each of some rows.</summary>
internal sealed class Proposals
{
    private const int PerCue = 8;

    private readonly int[][] _columns;

    /// <param name="pools">The words.</param>
    /// <param name="cues">The cues.</param>
    /// <param name="words">The source word ids to propose for.</param>
    /// <param name="allowed">The target word ids that may be chosen.</param>
    /// <param name="job">The threads.</param>
    public Proposals(WordPools pools, ICue[] cues, int[] words, int[] allowed, Job job)
    {
        Bars = [.. pools.TargetWords.Select(_ => float.NegativeInfinity)];
        foreach (int word in allowed)
            Bars[pools.ColumnOf[word]] = 0;

        _columns = new int[pools.SourceWords.Length][];
        job.For(words.Length, () => (Scores: new float[Bars.Length], Best: new TopK(PerCue)), (word, work) =>
        {
            List<int> columns = [];
            foreach (IProposingCue cue in cues.OfType<IProposingCue>())
            {
                cue.Propose(words[word], work.Scores);
                TensorPrimitives.Add(work.Scores, Bars, work.Scores);
                work.Best.OfferAll(work.Scores);
                foreach (Weighted column in work.Best.Take())
                    columns.Add(column.Id);
            }

            _columns[pools.RowOf[words[word]]] = [.. columns];
        });
    }

    /// <summary>To be added to the columns' scores: 0 for one that may be chosen, and minus infinity for any other.</summary>
    public float[] Bars { get; }

    public int[] this[int row] => _columns[row];
}
