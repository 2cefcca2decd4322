using static System.FormattableString;

namespace Firth.Formats;

/// <summary>A line from which on each source line's translation lies <paramref name="Offset"/> lines further down.</summary>
internal readonly record struct Shift(int Line, int Offset)
{
    public override string ToString() =>
        Invariant($"stop matching at about line {Line}: from there, the translations seem to lie {Math.Abs(Offset)} ")
        + $"{(Math.Abs(Offset) == 1 ? "line" : "lines")} too {(Offset > 0 ? "low" : "high")}. Look for a lost or split line there.";
}

/// <summary>
/// Finds where two files slip out of step, from line lengths alone.
/// <para>
/// Long sentences have long translations (Gale and Church 1993). For each small offset, a running sum gathers how much better the
/// lengths agree at that offset than line for line, and restarts whenever it falls to zero (Page's CUSUM). In matching files it
/// hardly leaves zero; after a slip it climbs steadily, and its last restart marks the place.
/// </para>
/// </summary>
internal static class ShiftDetector
{
    private const int FarthestOffset = 3;

    /// <summary>No single line may count for more than this, so that a few bad pairs raise no alarm.</summary>
    private const double LargestMismatch = 0.5;

    /// <summary>What each line costs the sum, so that it drifts down where lengths say nothing.</summary>
    private const double Drift = 0.04;

    private const double Alarm = 5;

    public static Shift? Find(List<int> sourceLengths, List<int> targetLengths)
    {
        int count = Math.Min(sourceLengths.Count, targetLengths.Count);
        (float[] source, float[] target) = (CentredLogs(sourceLengths, count), CentredLogs(targetLengths, count));
        var sums = new (double Sum, int Since)[2 * FarthestOffset + 1];
        for (int line = FarthestOffset; line < count - FarthestOffset; line++)
        {
            double inStep = Mismatch(source[line], target[line]);
            for (int offset = -FarthestOffset; offset <= FarthestOffset; offset++)
            {
                ref (double Sum, int Since) run = ref sums[offset + FarthestOffset];
                run.Sum += inStep - Mismatch(source[line], target[line + offset]) - Drift;
                if (run.Sum <= 0)
                    run = (0, line + 1);
                else if (run.Sum > Alarm)
                    return new(run.Since + 1, offset);
            }
        }

        return null;
    }

    private static double Mismatch(float source, float target) => Math.Min(Math.Abs(source - target), LargestMismatch);

    private static float[] CentredLogs(List<int> lengths, int count)
    {
        float[] logs = [.. lengths.Take(count).Select(length => MathF.Log(length + 1))];
        float mean = count == 0 ? 0 : logs.Average();
        foreach (ref float value in logs.AsSpan())
            value -= mean;
        return logs;
    }
}
