using System.CommandLine;
using System.Diagnostics;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Formats;

namespace Firth.Benchmarks.Translating;

internal sealed class DecodingBenchmark : Benchmark
{
    private const int Repeats = 3;

    private readonly Option<string?> _without = new("--without") { Description = "Use the models that 'translation --without' left." };

    public DecodingBenchmark()
        : base("decoding", "Decoding speed, loading excluded, with the models that the translation benchmark left.") => Add(_without);

    protected override void Run()
    {
        var table = new Table("set", "beam", "BLEU", "sentences a second", "on one thread", "ratio", "allocated a sentence");
        foreach (HeadlineSet set in HeadlineSet.All)
        {
            using var model = Model.Open(Work(set.ModelFile(Arguments.GetValue(_without))));
            string[] input = [.. TextFile.ReadLines(Data(set.Source("test")))];
            var scorer = new Scorer(
                [.. TextFile.ReadLines(Data(set.Target("test")))], new() { Tokenizer = ScoreTokenizer.None, Lowercase = true });
            foreach (int beam in (int[])[100, 20])
            {
                var options = new TranslationOptions { Beam = beam, Explain = false, Threads = Job.Threads };
                string[] output = [.. new Translator(model, options).TranslateAll(input).Select(translation => translation.Text)];
                (double rate, _) = Measure(new(model, options), input);
                (double singleRate, long bytes) = Measure(new(model, options with { Threads = 1 }), input);
                table.Row(
                    set.Name, $"{beam}", $"{scorer.Score(Metric.Bleu, output).Value:F2}", $"{rate:N0}", $"{singleRate:N0}",
                    $"{rate / singleRate:F2}",
                    $"{bytes / 1e3:F0} kB");
            }
        }
    }

    /// <summary>The median of several runs.</summary>
    private static (double SentencesPerSecond, long BytesPerSentence) Measure(Translator translator, string[] input) =>
        Enumerable.Range(0, Repeats).Select(_ =>
        {
            (long allocated, var clock) = (GC.GetTotalAllocatedBytes(), Stopwatch.StartNew());
            int count = translator.TranslateAll(input).Count();
            return (count / clock.Elapsed.TotalSeconds, (GC.GetTotalAllocatedBytes() - allocated) / count);
        }).Order().ElementAt(Repeats / 2);
}
