using System.CommandLine;

namespace Firth.Benchmarks.Induction;

/// <summary>Runs the command itself, so that the times include starting and reading.</summary>
internal sealed class InduceBenchmark : InductionBenchmark
{
    private readonly Option<bool> _first = new("--first") { Description = "Run only the first row." };

    public InduceBenchmark()
        : base("induce", "Accuracy, time and memory of firth induce on 1,000 Spanish nouns.") => Add(_first);

    protected override void Run()
    {
        string frequent = Work("candidates.txt");
        File.WriteAllLines(frequent, Frequent(Plain(DisjointFile), 20_000));
        var table = new Table("run", "top 1 / top 10", "seconds", "CPU seconds", "peak MB");
        Row("default", SpanishFile, DisjointFile);
        if (Arguments.GetValue(_first))
            return;
        Row("`--no-spelling`", SpanishFile, DisjointFile, "--no-spelling");
        if (!HasParsers)
            return;
        foreach (string text in (string[])[SpanishFile, DisjointFile])
            Parsed(text);
        Row("parsed", $"{SpanishFile}.conllu", $"{DisjointFile}.conllu");
        Row("parsed, `--no-spelling`", $"{SpanishFile}.conllu", $"{DisjointFile}.conllu", "--no-spelling");

        void Row(string name, string source, string target, params string[] flags)
        {
            Measurement run = ChildProcess.Firth(
            [
                "induce", "--source-text", source, "--target-text", target, "--tokenized", "--threads", $"{Job.Threads}",
                "--dictionary", Data("lexicons/induction.seed.tsv"), "--words", Data("lexicons/induction.test.tsv"),
                "--candidates", frequent, .. flags,
            ]);
            var results = run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split('\t'))
                .GroupBy(cells => cells[0], cells => cells[1], (word, translations) => (word, translations));
            table.Row(name, Nouns([]).Mark(results), $"{run.Seconds:F1}", $"{run.CpuSeconds:F1}", $"{run.PeakMegabytes:F0}");
        }
    }
}
