using System.CommandLine;
using Firth.Evaluation;

namespace Firth.Benchmarks.Rules;

/// <summary>
/// Hierarchical beside phrase-based translation, each trained, tuned and run as a user would, with the default settings.
/// </summary>
internal sealed class HierarchicalBenchmark : Benchmark
{
    private readonly Option<string[]> _sets = new("--sets")
    {
        AllowMultipleArgumentsPerToken = true,
        DefaultValueFactory = _ => ["multi30k", "news", "chinese"],
    };

    private readonly Option<string[]> _decoders = new("--decoders")
    {
        AllowMultipleArgumentsPerToken = true,
        DefaultValueFactory = _ => ["phrase", "hiero"],
    };

    public HierarchicalBenchmark()
        : base("hierarchical", "BLEU, time and memory of hierarchical and phrase-based models.")
    {
        Add(_sets);
        Add(_decoders);
    }

    protected override void Run()
    {
        var table = new Table("corpus", "decoder", "BLEU", "model", "training", "peak memory", "translating", "peak memory");
        foreach (string name in Arguments.GetRequiredValue(_sets))
        {
            PublicCorpus set = DataSet(name);
            foreach (string decoder in Arguments.GetRequiredValue(_decoders))
            {
                string model = Work($"{name}.{decoder}.firth");
                Measurement training = set.RunTraining(
                    Work($"{name}.source"), Work($"{name}.target"),
                    ["--decoder", decoder, "--memory", "4G", "--threads", $"{Job.Threads}", "-o", model]);
                Measurement translating = ChildProcess.Firth(
                    "translate", "-m", model, "-i", set.SourcePath("test"), "--threads", $"{Job.Threads}");
                Score bleu = set.TestScorer().Score(Metric.Bleu, translating.Lines);
                string size = $"{new FileInfo(model).Length / 1e6:F0} MB";
                table.Row([name, decoder, $"{bleu.Value:F2}", size, .. Cost(training), .. Cost(translating)]);
            }
        }
    }

    private static string[] Cost(Measurement run) =>
        [$"{run.Seconds:F0} s ({run.CpuSeconds:F0} s CPU)", $"{run.PeakMegabytes / 1000:F2} GB"];
}
