using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Firth.Evaluation;

namespace Firth.Tuning;

/// <summary>BLEU to first order, which is near enough for the little that one sentence moves a corpus.</summary>
internal static class LinearBleu
{
    /// <summary>What a candidate adds, given for each order the worth of a match and the cost of an n-gram.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float PrecisionGain(this in BleuStatistics candidate, Vector128<float> perMatch, Vector128<float> perNgram)
    {
        Vector128<float> matches = Vector128.ConvertToSingle(candidate.Matches), totals = Vector128.ConvertToSingle(candidate.Totals);
        return Vector128.Sum((matches * perMatch) - (totals * perNgram));
    }
}
