using Firth.Formats;

namespace Firth.Benchmarks.Alignment;

internal sealed class AlignmentSpeedBenchmark()
    : Benchmark("alignment-speed", "Time and memory to align hansards in both directions, beside fast_align if --peers has it.")
{
    protected override void Run()
    {
        string corpus = Work("hansards.txt");
        File.WriteAllLines(
            corpus,
            CorpusReader.Read(Data("align/hansards.src.gz"), Data("align/hansards.tgt.gz"))
                .Select(pair => $"{pair.Source} ||| {pair.Target}"));

        var table = new Table("program", "seconds", "CPU seconds", "peak MB", "time against Firth's");
        Measurement firth = ChildProcess.Firth("align", "--corpus", corpus, "--tokenized", "--threads", $"{Job.Threads}");
        Row("firth align", firth);
        if (Peer("fast_align") is not { } peer)
            return;

        // Its recommended options, once for each direction. Symmetrising the two is not counted.
        Environment.SetEnvironmentVariable("OMP_NUM_THREADS", $"{Job.Threads}");
        Measurement forward = ChildProcess.Run(peer, ["-i", corpus, "-d", "-o", "-v"]);
        Measurement reverse = ChildProcess.Run(peer, ["-i", corpus, "-d", "-o", "-v", "-r"]);
        Row("fast_align", new(
            forward.Seconds + reverse.Seconds, forward.CpuSeconds + reverse.CpuSeconds,
            Math.Max(forward.PeakMegabytes, reverse.PeakMegabytes), Output: ""));

        void Row(string name, Measurement run) => table.Row(
            name, $"{run.Seconds:F1}", $"{run.CpuSeconds:F1}", $"{run.PeakMegabytes:F0}", $"{run.Seconds / firth.Seconds:F1}");
    }
}
