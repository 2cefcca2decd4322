using System.CommandLine;
using System.Diagnostics;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Input;

namespace Firth.Benchmarks.Translating;

internal sealed class DecodingBenchmark : HeadlineBenchmark
{
    private const int Rounds = 9;

    private readonly Option<string?> _without = new("--without") { Description = "Use the models that 'translation --without' left." };

    public DecodingBenchmark()
        : base("decoding", "Decoding speed, loading excluded, with the models that the translation benchmark left.") => Add(_without);

    protected override void Run()
    {
        var table = new Table("set", "beam", "BLEU", "sentences a second", "on one thread", "ratio", "allocated a sentence");
        foreach (PublicCorpus set in Sets)
        {
            using var model = Model.Open(ModelPath(set, Arguments.GetValue(_without)));
            string[] input = [.. TextFile.ReadLines(set.SourcePath("test"))];
            foreach (int beam in (int[])[50, 20])
            {
                var options = new TranslationOptions { Beam = beam, Explain = false, Threads = Job.Threads };
                Translator parallel = new(model, options), single = new(model, options with { Threads = 1 });
                string[] output = [.. parallel.TranslateAll(input).Select(translation => translation.Text)];

                // The two take turns, so that a slow spell of the machine falls on both.
                (Pass Parallel, Pass Single)[] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => (Measure(parallel), Measure(single)))];
                table.Row(
                    set.Name, $"{beam}", $"{set.TestScorer().Score(Metric.Bleu, output).Value:F2}",
                    $"{Median(round => round.Parallel.Rate):N0}", $"{Median(round => round.Single.Rate):N0}",
                    $"{Median(round => round.Parallel.Rate / round.Single.Rate):F2}", $"{Median(round => round.Single.Bytes) / 1e3:F1} kB");

                double Median(Func<(Pass Parallel, Pass Single), double> figure) => rounds.Select(figure).Order().ElementAt(Rounds / 2);
            }

            Pass Measure(Translator translator)
            {
                (long allocated, var clock) = (GC.GetTotalAllocatedBytes(), Stopwatch.StartNew());
                int count = translator.TranslateAll(input).Count();
                return new(count / clock.Elapsed.TotalSeconds, (GC.GetTotalAllocatedBytes() - allocated) / count);
            }
        }
    }

    /// <summary>Sentences a second, and bytes allocated for each.</summary>
    private readonly record struct Pass(double Rate, long Bytes);
}
