using System.Diagnostics;
using Firth.Engine;
using Firth.Text;

namespace Firth.Benchmarks.Assistance;

internal sealed class LearningSpeedBenchmark()
    : NewsBenchmark("learning-speed", "Times learning, opening and translating as the journal grows.", "newstest2013")
{
    private const int Timed = 200;

    protected override void Run()
    {
        string path = ModelPath(), journal = $"{path}.corrections";
        SentencePair[] test = [.. Read(SetName).Take(2 * Timed)], filler = [.. Read("train").TakeLast(10_000)];
        var table = new Table(
            "corrections before", "open, ms", "translate, ms a sentence", "learn, median ms", "learn, 99th percentile ms");
        try
        {
            Measure(path, test, []);
            foreach (int count in (int[])[0, 1000, 10_000])
                table.Row([$"{count:N0}", .. Measure(path, test, filler[..count]).Select(figure => $"{figure:F1}")]);
        }
        finally
        {
            File.Delete(journal);
        }
    }

    private static double[] Measure(string path, SentencePair[] test, SentencePair[] before)
    {
        File.Delete($"{path}.corrections");
        using (var filled = Model.Open(path))
            filled.Corrections.LearnAll(before);

        long start = Stopwatch.GetTimestamp();
        using var model = Model.Open(path);
        double open = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        var translator = new Translator(model, new() { Explain = false });
        double translate = test[Timed..].Average(pair => Milliseconds(() => translator.Translate(pair.Source)));
        double[] learn =
            [.. test[..Timed].Select(pair => Milliseconds(() => model.Corrections.Learn(pair.Source, pair.Target))).Order()];
        return [open, translate, learn[Timed / 2], learn[Timed * 99 / 100]];
    }

    private static double Milliseconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
