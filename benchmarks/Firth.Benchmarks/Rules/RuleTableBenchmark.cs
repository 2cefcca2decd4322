using System.CommandLine;
using Firth.Methods.Common;
using Firth.Rules;
using Firth.Rules.Extraction;
using Firth.Rules.Training;
using Firth.Storage;
using Firth.Text;

namespace Firth.Benchmarks.Rules;

/// <summary>
/// The cost of extracting and scoring a table from an aligned corpus. Each table is made in a process of its own.
/// </summary>
internal sealed class RuleTableBenchmark : Benchmark
{
    private readonly Option<string[]> _sets = new("--sets")
    {
        AllowMultipleArgumentsPerToken = true,
        DefaultValueFactory = _ => ["multi30k", "news", "chinese"],
    };

    private readonly Option<string[]> _kinds = new("--kinds")
    {
        AllowMultipleArgumentsPerToken = true,
        DefaultValueFactory = _ => ["phrase", "hiero"],
    };

    private readonly Option<string?> _aligned = new("--aligned") { Hidden = true };

    public RuleTableBenchmark()
        : base("rules", "Time, memory and size of phrase and hierarchical tables.")
    {
        Add(_sets);
        Add(_kinds);
        Add(_aligned);
    }

    protected override void Run()
    {
        string[] kinds = Arguments.GetRequiredValue(_kinds);
        if (Arguments.GetValue(_aligned) is { } path)
        {
            Console.Write(Train(path, kinds.Single()));
            return;
        }

        var table = new Table("corpus", "table", "rules", "size", "CPU time", "time", "peak memory");
        foreach (string name in Arguments.GetRequiredValue(_sets))
        {
            string aligned = Work($"{name}.aligned");
            if (!File.Exists(aligned))
            {
                var data = TrainingData.Prepare(DataSet(name).TrainingPairs, DataSet(name).Options, Job);
                ContainerWriter.Write(aligned, ContainerKind.Checkpoint, file => data.Corpus.Write(file, "corpus"));
            }

            foreach (string kind in kinds)
            {
                Measurement run = ChildProcess.Run(
                    Environment.ProcessPath!, [Name, "--aligned", aligned, "--kinds", kind, "--threads", $"{Job.Threads}"]);
                table.Row(name, kind, run.Output, $"{new FileInfo($"{aligned}.{kind}").Length / 1e6:F0} MB",
                    $"{run.CpuSeconds:F1} s", $"{run.Seconds:F1} s", $"{run.PeakMegabytes / 1000:F2} GB");
            }
        }
    }

    private string Train(string aligned, string kind)
    {
        using var file = Container.Open(aligned, ContainerKind.Checkpoint);
        var corpus = AlignedCorpus.Read(file, "corpus");
        RuleTable table = kind == "hiero"
            ? RuleTrainer.Train(corpus, new HierarchicalSettings(), Job with { Progress = null })
            : RuleTrainer.Train(corpus, new PhraseSettings(), Job with { Progress = null });
        ContainerWriter.Write($"{aligned}.{kind}", ContainerKind.Checkpoint, output => table.Write(output, "rules"));
        return $"{table.Count:N0}";
    }
}
