using System.CommandLine;
using Firth.Evaluation;
using Firth.Formats;

namespace Firth.Benchmarks.Translating;

internal sealed class TranslationBenchmark : Benchmark
{
    private readonly Option<string?> _without = new("--without") { Description = "Methods to leave out, as for firth train." };

    public TranslationBenchmark()
        : base("translation", "Quality, time and memory of firth train and firth translate with their defaults.") => Add(_without);

    protected override void Run()
    {
        var table = new Table(
            "set", "BLEU", "chrF", "Moses's BLEU", "p", "train and tune", "training memory", "model", "first translation", "translating memory");
        foreach (HeadlineSet set in HeadlineSet.All)
        {
            string model = Work(set.ModelFile(Arguments.GetValue(_without)));
            Measurement training = Train(set, model);
            File.WriteAllLines(Work("one-line"), TextFile.ReadLines(Data(set.Source("test"))).Take(1));
            Measurement first = Translate(model, Work("one-line")), test = Translate(model, Data(set.Source("test")));

            string[] output = test.Output.Split('\n')[..^1];
            var scorer = new Scorer([.. TextFile.ReadLines(Data(set.Target("test")))], new() { Tokenizer = ScoreTokenizer.None, Lowercase = true });
            Score bleu = scorer.Score(Metric.Bleu, output), moses = scorer.Score(Metric.Bleu, [.. TextFile.ReadLines(Data(set.MosesOutput))]);
            table.Row(
                $"{set.Name} {set.From}-{set.To}", $"{bleu.Value:F2}", $"{scorer.Score(Metric.Chrf, output).Value:F2}", $"{moses.Value:F2}",
                $"{new Bootstrap().PValue(moses, bleu):F3}", $"{training.Seconds:F1} s", $"{training.PeakMegabytes:N0} MB",
                $"{new FileInfo(model).Length / 1e6:N0} MB", $"{first.Seconds:F2} s", $"{test.PeakMegabytes:N0} MB");
        }
    }

    private Measurement Train(HeadlineSet set, string model)
    {
        File.WriteAllLines(Work("train.source"), TextFile.ReadLines(Data(set.Source("train"))).Take(set.Pairs));
        File.WriteAllLines(Work("train.target"), TextFile.ReadLines(Data(set.Target("train"))).Take(set.Pairs));
        return ChildProcess.Firth(
        [
            "train", "--source", Work("train.source"), "--target", Work("train.target"), "--from", set.From, "--to", set.To, "--tokenized",
            "--dev-source", Data(set.Source("dev")), "--dev-target", Data(set.Target("dev")), "--threads", $"{Job.Threads}", "-o", model,
            .. Arguments.GetValue(_without) is { } methods ? (string[])["--without", methods] : [],
        ]);
    }

    private Measurement Translate(string model, string input) => ChildProcess.Firth("translate", "-m", model, "-i", input, "--threads", $"{Job.Threads}");
}
