using System.Globalization;
using Firth.Formats;

namespace Firth.Benchmarks;

/// <summary>
/// Estimates a 5-gram model of the English news text and scores text with it, beside KenLM's lmplz, build_binary and query.
/// </summary>
internal sealed class LanguageModelBenchmark() : Benchmark("lm", "Time and memory to estimate and query a 5-gram model, beside KenLM.")
{
    // The held-out text is small, so it is repeated until scoring outweighs starting.
    private const int Repeats = 40;

    protected override void Run()
    {
        string train = Prepare("lm-train.txt", ["news/train.en.gz"]);
        string[] heldOutSets = ["news/dev.en.gz", "news/test.en.gz", "news/newstest2012.en.gz", "news/newstest2013.en.gz"];
        string heldOut = Prepare("lm-held-out.txt", Enumerable.Repeat(heldOutSets, Repeats).SelectMany(sets => sets));
        (string arpa, string binary, string peerArpa, string peerBinary) = (Work("lm.arpa"), Work("lm.firth"), Work("kenlm.arpa"), Work("kenlm.bin"));

        var table = new Table("job", "Firth: s", "CPU s", "MB", "KenLM: s", "CPU s", "MB");
        Compare("text to ARPA", ["train", "-i", train, "-o", arpa], "lmplz", ["-o", "5", "-S", "2G", "-T", Work("."), "--text", train, "--arpa", peerArpa]);
        Compare("text to binary", ["train", "-i", train, "-o", binary], null, []);
        Compare("ARPA to binary", ["convert", "-m", arpa, "-o", Work("lm-converted.firth")], "build_binary", [peerArpa, peerBinary]);
        Compare("score the training text", ["query", "-m", binary], "query", ["-v", "sentence", peerBinary], train);
        (Measurement ours, Measurement? theirs) = Compare("score held-out text", ["query", "-m", binary], "query", ["-v", "sentence", peerBinary], heldOut);

        Console.WriteLine($"\nBinary model: {new FileInfo(binary).Length / 1e6:F0} MB.");
        if (theirs is not null)
        {
            double difference = Numbers(ours.Output, field: 0).Zip(Numbers(theirs.Output, field: 1), (a, b) => Math.Abs(a - b)).Max();
            Console.WriteLine($"KenLM's: {new FileInfo(peerBinary).Length / 1e6:F0} MB. Largest difference in a held-out sentence's log10: {difference:F4}.");
        }

        (Measurement, Measurement?) Compare(string job, string[] arguments, string? peer, string[] peerArguments, string? input = null)
        {
            Measurement firth = ChildProcess.Run(ChildProcess.FirthProgram, ["lm", .. arguments, "--tokenized", "--threads", $"{Job.Threads}"], input);
            Measurement? kenLm = peer is not null && Peer(peer) is { } program ? ChildProcess.Run(program, peerArguments, input) : null;
            table.Row([job, .. Cells(firth), .. Cells(kenLm)]);
            return (firth, kenLm);
        }
    }

    private static string[] Cells(Measurement? run) => run is null ? ["", "", ""] : [$"{run.Seconds:F1}", $"{run.CpuSeconds:F1}", $"{run.PeakMegabytes:F0}"];

    private static IEnumerable<double> Numbers(string output, int field) =>
        output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => double.Parse(line.Split(' ')[field], CultureInfo.InvariantCulture));

    /// <summary>KenLM does not fold case, so both programs get a file in which that is done.</summary>
    private string Prepare(string name, IEnumerable<string> files)
    {
        File.WriteAllLines(Work(name), files.SelectMany(file => TextFile.ReadLines(Data(file))).Select(line => line.ToLowerInvariant()));
        return Work(name);
    }
}
