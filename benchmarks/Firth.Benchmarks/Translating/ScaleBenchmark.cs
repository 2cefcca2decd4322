using Firth.Evaluation;

namespace Firth.Benchmarks.Translating;

internal sealed class ScaleBenchmark()
    : HeadlineBenchmark("scale", "How time and memory of training grow from a tenth of the news pairs to all.")
{
    protected override void Run()
    {
        var table = new Table("pairs", "train and tune", "training memory", "model", "BLEU");
        Scorer scorer = News.TestScorer();
        foreach (int pairs in (int[])[27_000, 272_000])
        {
            string model = Work("scale.firth");
            Measurement training = Train(News with { TrainingLimit = pairs }, model);
            string[] output = ChildProcess.Firth("translate", "-m", model, "-i", News.SourcePath("test")).Lines;
            table.Row(
                $"{pairs:N0}", $"{training.Seconds:F1} s", $"{training.PeakMegabytes:N0} MB", $"{new FileInfo(model).Length / 1e6:N0} MB",
                $"{scorer.Score(Metric.Bleu, output).Value:F2}");
        }
    }
}
