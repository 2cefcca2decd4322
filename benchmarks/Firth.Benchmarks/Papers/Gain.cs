using Firth.Evaluation;
using Firth.Infrastructure;

namespace Firth.Benchmarks.Papers;

/// <summary>
/// One system's lead over another, as a mean over seeds, with its 95% interval by a paired bootstrap. Each sample draws both the
/// sentences and the seeds, so the interval holds the luck of tuning as well as that of the test set.
/// </summary>
internal readonly record struct Gain(double Mean, double Low, double High)
{
    private const int Samples = 1000;

    public static Gain Of(Score[] baseline, Score[] system) =>
        Of(baseline[0].Sentences.Count, (run, sentences) => system[run].Over(sentences) - baseline[run].Over(sentences));

    /// <param name="sentences">The size of the test set.</param>
    /// <param name="lead">Given a seed's index and some sentences, which may repeat, the difference of the two systems' scores.</param>
    public static Gain Of(int sentences, Func<int, int[], double> lead)
    {
        int[] runs = [.. Enumerable.Range(0, Draws.Seeds.Length)], all = [.. Enumerable.Range(0, sentences)];
        var random = new SeededRandom(1);
        double[] samples = [.. Enumerable.Range(0, Samples).Select(_ => Average(Redraw(runs), Redraw(all))).Order()];
        return new(Average(runs, all), samples[Samples / 40], samples[^((Samples / 40) + 1)]);

        int[] Redraw(int[] items) => Array.ConvertAll(items, _ => random.Next(items.Length));

        double Average(int[] drawn, int[] set) => drawn.Average(run => lead(run, set));
    }

    public override string ToString() => $"{Signed(Mean)} ({Signed(Low)}, {Signed(High)})";

    private static string Signed(double value) => $"{value:+0.00;-0.00;0.00}";
}
