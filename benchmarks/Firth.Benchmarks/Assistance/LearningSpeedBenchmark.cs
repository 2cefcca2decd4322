using System.Diagnostics;
using Firth.Engine;
using Firth.Text;

namespace Firth.Benchmarks.Assistance;

internal sealed class LearningSpeedBenchmark()
    : NewsBenchmark("learning-speed", "Times learning, opening and translating as the journal grows.", "newstest2013")
{
    private const int Timed = 500, Rounds = 3;

    protected override void Run()
    {
        string path = ModelPath(), journal = $"{path}.corrections";
        SentencePair[] test = [.. Read(SetName).Take((Rounds + 1) * Timed)], filler = [.. Read("train").TakeLast(10_000)];
        var table = new Table(
            "corrections before", "open, ms", "translating, against none", "learn, median ms", "learn, 99th percentile ms",
            "withdraw 100, ms");
        try
        {
            foreach (int count in (int[])[0, 1000, 10_000])
                table.Row([$"{count:N0}", .. Measure(path, test, filler[..count])]);
        }
        finally
        {
            File.Delete(journal);
        }
    }

    private static string[] Measure(string path, SentencePair[] test, SentencePair[] before)
    {
        File.Delete($"{path}.corrections");
        using (var filled = Model.Open(path))
            filled.Corrections.LearnAll(before);

        long start = Stopwatch.GetTimestamp();
        using var model = Model.Open(path);
        double open = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        double slowing = Slowing(model, test[Timed..]);
        double[] learn =
            [.. test[..Timed].Select(pair => Milliseconds(() => model.Corrections.Learn(pair.Source, pair.Target))).Order()];
        double withdraw = Milliseconds(() => model.Corrections.WithdrawAll(model.Corrections.All.Take(100).Select(one => one.Id)));
        return [$"{open:F0}", $"{slowing:F2}", $"{learn[Timed / 2]:F1}", $"{learn[Timed * 99 / 100]:F1}", $"{withdraw:F0}"];
    }

    /// <summary>The two take each sentence in turn, and take turns to go first, so that neither has the warmer caches.</summary>
    private static double Slowing(Model model, SentencePair[] pairs)
    {
        using var plain = new Model(model.Contents);
        Translator[] translators = [new(plain, new() { Explain = false }), new(model, new() { Explain = false })];
        double[] totals = new double[2];
        foreach ((int index, SentencePair pair) in pairs.Index())
        {
            foreach (int which in (int[])[index % 2, 1 - (index % 2)])
            {
                double time = Milliseconds(() => translators[which].Translate(pair.Source));

                // The first sentences pay for compiling the code.
                totals[which] += index < 20 ? 0 : time;
            }
        }

        return totals[1] / totals[0];
    }

    private static double Milliseconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
