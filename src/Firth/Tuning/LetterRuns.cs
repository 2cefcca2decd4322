using System.Runtime.Intrinsics;
using Firth.Evaluation;
using Firth.Infrastructure;

namespace Firth.Tuning;

/// <summary>
/// Judges translations by their letters, which credits a right stem with a wrong ending. Words become their overlapping runs of letters,
/// so that the statistics of BLEU count the runs that chrF counts. Unlike there, spaces count too, or words would be run together.
/// </summary>
internal static class LetterRuns
{
    /// <summary>About so many runs say as much about the weights as one word does.</summary>
    public const float PerWord = 6;

    private const int Length = 2;

    // What a draft lacks costs a reviser more than what it has too much.
    private const float RecallWeight = 2.5f;

    // Nearly any word has some runs that match, so the F-score alone pads drafts without end. Past this multiple of the references'
    // length, development text lost more BLEU than it gained chrF.
    private const float LongestRatio = 1.1f;

    // The corner of that limit is rounded over about this share of the length.
    private const float Rounding = 0.01f;

    public static int[] Of(IEnumerable<string> words)
    {
        string text = $" {string.Join(' ', words)} ";
        int[] runs = new int[Math.Max(0, text.Length - Length + 1)];
        for (int start = 0; start < runs.Length; start++)
            runs[start] = (int)Hash.Of(text.AsSpan(start, Length));
        return runs;
    }

    /// <summary>The F-score of the matches, averaged over their lengths, less the share by which the drafts are too long.</summary>
    public static double Score(BleuStatistics sum) =>
        (1 + RecallWeight) * Vector128.Sum(sum.Matches) / Bleu.Order / (1 + sum.Length + (RecallWeight * sum.ReferenceLength))
        * Math.Min(1, LongestRatio * (1 + sum.ReferenceLength) / (1 + sum.Length));

    /// <summary>What one more run of each length takes from the log of the <see cref="Score"/>.</summary>
    public static Vector128<float> Cost(float length, float referenceLength)
    {
        float isTooLong = 1 / (1 + MathF.Exp((LongestRatio - (length / referenceLength)) / Rounding));
        return Vector128.CreateScalar((1 / (length + (RecallWeight * referenceLength))) + (isTooLong / length));
    }
}
