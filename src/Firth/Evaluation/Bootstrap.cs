using Firth.Infrastructure;

namespace Firth.Evaluation;

/// <summary>
/// Tells how much a score owes to the choice of test sentences, by scoring many test sets drawn from them with replacement
/// (Koehn 2004). Two systems are scored on the same draws, so that the sentences' difficulty cancels.
/// </summary>
public sealed record Bootstrap
{
    /// <summary>How many test sets to draw.</summary>
    public int Samples { get; init; } = 1000;

    /// <summary>Seeds the draws.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The 95% confidence interval of a score.</summary>
    public (double Low, double High) Interval(Score score, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(score);
        double[] values = [.. Resample(score, cancellation).Order()];
        int tail = Samples / 40;
        return (values[tail], values[^(tail + 1)]);
    }

    /// <summary>The two-sided probability of so large a difference between two systems that are equally good.</summary>
    /// <exception cref="ArgumentException">The scores differ in their metric, settings or number of sentences.</exception>
    public double PValue(Score baseline, Score system, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(baseline);
        ArgumentNullException.ThrowIfNull(system);
        if (baseline.Signature != system.Signature || baseline.Sentences.Count != system.Sentences.Count)
            throw new ArgumentException("The two scores must share their test set, metric and settings.", nameof(system));

        // Centred on zero, the differences are those that chance alone would give.
        double[] differences =
            [.. Resample(system, cancellation).Zip(Resample(baseline, cancellation), (ours, theirs) => ours - theirs)];
        double mean = differences.Average(), observed = Math.Abs(system.Value - baseline.Value);
        return (1.0 + differences.Count(difference => Math.Abs(difference - mean) >= observed)) / (1 + Samples);
    }

    private IEnumerable<double> Resample(Score score, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Samples);
        var random = new SeededRandom(Seed);
        int[] draw = new int[score.Sentences.Count];
        for (int sample = 0; sample < Samples; sample++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int place = 0; place < draw.Length; place++)
                draw[place] = random.Next(draw.Length);
            yield return score.Over(draw);
        }
    }
}
