using System.CommandLine;
using Firth.Evaluation;
using Firth.Input;

namespace Firth.Benchmarks.Translating;

internal sealed class TranslationBenchmark : HeadlineBenchmark
{
    private readonly Option<string?> _without = new("--without") { Description = "Methods to leave out, as for firth train." };

    public TranslationBenchmark()
        : base("translation", "Quality, time and memory of firth train and firth translate with their defaults.") => Add(_without);

    protected override void Run()
    {
        var table = new Table(
            "set", "BLEU", "chrF", "Moses's BLEU", "p", "train and tune", "training memory", "model", "first translation",
            "translating memory");
        foreach (PublicCorpus set in Sets)
        {
            string model = ModelPath(set, Arguments.GetValue(_without));
            string[] without = Arguments.GetValue(_without) is { } methods ? ["--without", methods] : [];
            Measurement training = Train(set, model, without);
            File.WriteAllLines(Work("one-line"), TextFile.ReadLines(set.SourcePath("test")).Take(1));
            Measurement first = Translate(model, Work("one-line")), test = Translate(model, set.SourcePath("test"));

            (string[] output, Scorer scorer) = (test.Lines, set.TestScorer());
            Score bleu = scorer.Score(Metric.Bleu, output);
            Score moses = scorer.Score(Metric.Bleu, [.. TextFile.ReadLines(Data($"peers/moses.{set.Name}-test.tuned.{set.To}"))]);
            table.Row(
                $"{set.Name} {set.From}-{set.To}", $"{bleu.Value:F2}", $"{scorer.Score(Metric.Chrf, output).Value:F2}", $"{moses.Value:F2}",
                $"{new Bootstrap().PValue(moses, bleu):F3}", $"{training.Seconds:F1} s", $"{training.PeakMegabytes:N0} MB",
                $"{new FileInfo(model).Length / 1e6:N0} MB", $"{first.Seconds:F2} s", $"{test.PeakMegabytes:N0} MB");
        }
    }

    private Measurement Translate(string model, string input) =>
        ChildProcess.Firth("translate", "-m", model, "-i", input, "--threads", $"{Job.Threads}");
}
