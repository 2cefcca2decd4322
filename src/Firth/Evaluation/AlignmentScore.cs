using Firth.Text;

namespace Firth.Evaluation;

/// <summary>
/// How well word links match gold links (Och and Ney 2003). A sure link must be found; a possible one may be. Add up the sentences'
/// scores to get a corpus's. Rates run from 0 to 100.
/// </summary>
/// <param name="Links">The number of links proposed.</param>
/// <param name="Sure">The number of sure gold links.</param>
/// <param name="SureFound">How many proposed links are sure.</param>
/// <param name="Correct">How many proposed links are sure or possible.</param>
public readonly record struct AlignmentScore(long Links, long Sure, long SureFound, long Correct)
{
    /// <summary>The share of proposed links that are sure or possible.</summary>
    public double Precision => 100.0 * Correct / Math.Max(1, Links);

    /// <summary>The share of sure links that were proposed.</summary>
    public double Recall => 100.0 * SureFound / Math.Max(1, Sure);

    /// <summary>The harmonic mean of precision and recall.</summary>
    public double FScore => Recall == 0 ? 0 : 2 * Precision * Recall / (Precision + Recall);

    /// <summary>The alignment error rate, AER. Lower is better.</summary>
    public double ErrorRate => 100.0 * (Links + Sure - SureFound - Correct) / Math.Max(1, Links + Sure);

    /// <summary>Joins the scores of two parts of a corpus.</summary>
    public static AlignmentScore operator +(AlignmentScore left, AlignmentScore right) =>
        new(left.Links + right.Links, left.Sure + right.Sure, left.SureFound + right.SureFound, left.Correct + right.Correct);

    /// <summary>Scores one sentence pair. A repeated link counts once, and a sure link is possible without being listed so.</summary>
    public static AlignmentScore Of(IEnumerable<Link> links, IEnumerable<Link> sure, IEnumerable<Link> possible)
    {
        HashSet<Link> proposed = [.. links], required = [.. sure];
        int correct = required.Union(possible).Count(proposed.Contains);
        return new(proposed.Count, required.Count, required.Count(proposed.Contains), correct);
    }
}
