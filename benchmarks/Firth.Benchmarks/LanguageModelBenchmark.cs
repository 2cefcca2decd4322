using System.Globalization;
using Firth.Input;

namespace Firth.Benchmarks;

/// <summary>Estimates a 5-gram model of the English news and scores text with it, beside lmplz, build_binary and query.</summary>
internal sealed class LanguageModelBenchmark() : Benchmark("lm", "Time and memory of a 5-gram language model, beside KenLM.")
{
    // The held-out text is small, so it is repeated until scoring outweighs starting.
    private const int Repeats = 40;

    private static readonly string[] HeldOutSets = ["dev", "test", "newstest2012", "newstest2013"];

    private Table Table => field ??= new("job", "Firth: s", "CPU s", "MB", "KenLM: s", "CPU s", "MB");

    protected override void Run()
    {
        string train = Prepare("lm-train.txt", ["train"]);
        string heldOut = Prepare("lm-held-out.txt", Enumerable.Repeat(HeldOutSets, Repeats).SelectMany(sets => sets));
        (string arpa, string binary) = (Work("lm.arpa"), Work("lm.firth"));
        (string peerArpa, string peerBinary) = (Work("kenlm.arpa"), Work("kenlm.bin"));
        string[] peerQuery = ["query", "-v", "sentence", peerBinary];

        Compare("text to ARPA", ["train", "-o", arpa], ["lmplz", "-o", "5", "-S", "2G", "-T", Work("."), "--arpa", peerArpa], train);
        Compare("text to binary", ["train", "-o", binary], [], train);
        Compare("ARPA to binary", ["convert", "-m", arpa, "-o", Work("lm-converted.firth")], ["build_binary", peerArpa, peerBinary]);
        Compare("score the training text", ["query", "-m", binary], peerQuery, train);
        (string ours, string? theirs) = Compare("score held-out text", ["query", "-m", binary], peerQuery, heldOut);

        Console.WriteLine($"\nBinary model: {new FileInfo(binary).Length / 1e6:F0} MB.");
        if (theirs is null)
            return;
        double difference = Column(ours, 0).Zip(Column(theirs, 1), (first, second) => Math.Abs(first - second)).Max();
        Console.WriteLine($"KenLM's: {new FileInfo(peerBinary).Length / 1e6:F0} MB.");
        Console.WriteLine($"Largest difference in a held-out sentence's log10 probability: {difference:F4}.");
    }

    private static string[] Cells(Measurement? run) =>
        run is null ? ["", "", ""] : [$"{run.Seconds:F1}", $"{run.CpuSeconds:F1}", $"{run.PeakMegabytes:F0}"];

    private static IEnumerable<double> Column(string output, int column) => output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .Select(line => double.Parse(line.Split(' ')[column], CultureInfo.InvariantCulture));

    private (string Ours, string? Theirs) Compare(string job, string[] arguments, string[] peerCommand, string? input = null)
    {
        Measurement firth = ChildProcess.Run(
            ChildProcess.FirthProgram, ["lm", .. arguments, "--tokenized", "--threads", $"{Job.Threads}"], input);
        Measurement? peer = peerCommand is [var name, .. var rest] && Peer(name) is { } program
            ? ChildProcess.Run(program, rest, input)
            : null;
        Table.Row([job, .. Cells(firth), .. Cells(peer)]);
        return (firth.Output, peer?.Output);
    }

    /// <summary>KenLM does not fold case, so both programs get a file in which that is done.</summary>
    private string Prepare(string name, IEnumerable<string> sets)
    {
        IEnumerable<string> lines = sets.SelectMany(set => TextFile.ReadLines(News.TargetPath(set)));
        File.WriteAllLines(Work(name), lines.Select(line => line.ToLowerInvariant()));
        return Work(name);
    }
}
