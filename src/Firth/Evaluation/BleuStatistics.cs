using System.Runtime.Intrinsics;

namespace Firth.Evaluation;

/// <summary>What BLEU needs to know of a sentence. A corpus's statistics are the sum of its sentences'.</summary>
/// <param name="Matches">The clipped n-gram matches, unigrams first.</param>
/// <param name="Totals">The translation's n-grams.</param>
/// <param name="ReferenceLength">The length of the reference that is closest to the translation's.</param>
internal readonly record struct BleuStatistics(Vector128<int> Matches, Vector128<int> Totals, int ReferenceLength)
{
    public int Length => Totals[0];

    public double LengthRatio => ReferenceLength == 0 ? 0 : (double)Length / ReferenceLength;

    public double BrevityPenalty => Length >= ReferenceLength ? 1 : Math.Exp(1 - ((double)ReferenceLength / Length));

    /// <summary>BLEU, from 0 to 1.</summary>
    public double Score => ScoreUpTo(Bleu.Order);

    /// <summary>BLEU over only the orders that the translation is long enough to have, as suits a single sentence.</summary>
    public double SentenceScore => ScoreUpTo(Math.Min(Length, Bleu.Order));

    public static BleuStatistics operator +(BleuStatistics left, BleuStatistics right) =>
        new(left.Matches + right.Matches, left.Totals + right.Totals, left.ReferenceLength + right.ReferenceLength);

    public static BleuStatistics operator -(BleuStatistics left, BleuStatistics right) =>
        new(left.Matches - right.Matches, left.Totals - right.Totals, left.ReferenceLength - right.ReferenceLength);

    // Orders without a match are credited with a half, a quarter and so on of one: Chen and Cherry's (2014) third smoothing.
    private double ScoreUpTo(int order)
    {
        if (Matches[0] == 0 || Totals[order - 1] == 0)
            return 0;

        double product = 1, credit = 1;
        for (int n = 0; n < order; n++)
            product *= (Matches[n] > 0 ? Matches[n] : credit /= 2) / Totals[n];
        return BrevityPenalty * (order == 4 ? Math.Sqrt(Math.Sqrt(product)) : Math.Pow(product, 1.0 / order));
    }
}
