using Firth.Formats;
using Firth.Input;

namespace Firth.Benchmarks.Translating;

/// <summary>
/// Runs Moses's standard recipe on a set: fast_align with grow-diag-final-and, phrases of up to seven words, lexicalised
/// reordering, a 5-gram KenLM model and MERT. Cube pruning and at most ten rounds make its tuning quicker than by default.
/// </summary>
/// <param name="peer">The path of a program in the peers' folder.</param>
/// <param name="folder">Where its files go. Its scripts pass paths to a shell, so this must have no spaces.</param>
/// <param name="threads">For every step that takes them.</param>
internal sealed class Moses(Func<string, string> peer, string folder, int threads)
{
    // As its corpus cleaner is usually set.
    private const int LongestSentence = 80;

    public string Decoder => peer("mosesdecoder/bin/moses");

    /// <summary>Where <see cref="ArgumentsFor"/> leaves its model.</summary>
    public string FilteredFolder => In("filtered");

    private string[] Search =>
        ["-search-algorithm", "1", "-cube-pruning-pop-limit", "100", "-s", "100", "-threads", $"{threads}", "-v", "0"];

    /// <summary>A line in lower case, without the characters that Moses reserves.</summary>
    public static string Prepare(string line) => string.Join(' ', Words(line.ToLowerInvariant()).Select(ReservedWords.Escape));

    public static string Restore(string line) => string.Join(' ', Words(line).Select(ReservedWords.Unescape));

    /// <summary>Trains and tunes, and gives the seconds that each step took.</summary>
    public (double Align, double Model, double Extract, double Tune) Train(PublicCorpus set)
    {
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        Directory.CreateDirectory(In("model"));
        (string Source, string Target)[] pairs = [.. Read(set.SourcePath("train")).Zip(Read(set.TargetPath("train")))
            .Take(set.TrainingLimit).Where(pair => IsClean(pair.First) && IsClean(pair.Second))];
        File.WriteAllLines(In("train.f"), pairs.Select(pair => pair.Source));
        File.WriteAllLines(In("train.e"), pairs.Select(pair => pair.Target));
        File.WriteAllLines(In("train.both"), pairs.Select(pair => $"{pair.Source} ||| {pair.Target}"));
        File.WriteAllLines(In("dev.f"), Read(set.SourcePath("dev")));
        File.WriteAllLines(In("dev.e"), Read(set.TargetPath("dev")));
        return (Align(), EstimateLanguageModel(), Extract(), Tune());

        static IEnumerable<string> Read(string path) => TextFile.ReadLines(path).Select(Prepare);
        static bool IsClean(string line) => Words(line).Length is > 0 and <= LongestSentence;
    }

    /// <summary>The decoder's arguments for some input, with the tuned tables cut down to what that needs.</summary>
    public string[] ArgumentsFor(IEnumerable<string> input)
    {
        if (Directory.Exists(FilteredFolder))
            Directory.Delete(FilteredFolder, recursive: true);
        File.WriteAllLines(In("test.f"), input);
        Script("filter-model-given-input.pl", FilteredFolder, In("tuning/moses.ini"), In("test.f"));
        return ["-f", In("filtered/moses.ini"), .. Search];
    }

    private static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private double Align()
    {
        Environment.SetEnvironmentVariable("OMP_NUM_THREADS", $"{threads}");
        string[] options = ["-i", In("train.both"), "-d", "-o", "-v"];
        return Keep("forward", "fast_align", options) + Keep("reverse", "fast_align", [.. options, "-r"])
            + Keep("links.grow-diag-final-and", "atools", ["-i", In("forward"), "-j", In("reverse"), "-c", "grow-diag-final-and"]);

        double Keep(string output, string program, string[] arguments)
        {
            Measurement run = ChildProcess.Run(peer(program), arguments);
            File.WriteAllText(In(output), run.Output);
            return run.Seconds;
        }
    }

    private double EstimateLanguageModel() =>
        ChildProcess.Run(peer("lmplz"), ["-o", "5", "-S", "2G", "-T", folder, "--arpa", In("e.arpa")], In("train.e")).Seconds
        + ChildProcess.Run(peer("build_binary"), [In("e.arpa"), In("e.bin")]).Seconds;

    private double Extract() => Script(
        "train-model.perl", "-root-dir", folder, "-corpus", In("train"), "-f", "f", "-e", "e", "-first-step", "4",
        "-alignment-file", In("links"), "-alignment", "grow-diag-final-and", "-max-phrase-length", "7",
        "-reordering", "msd-bidirectional-fe", "-lm", $"0:5:{In("e.bin")}:8", "-cores", $"{threads}", "-sort-buffer-size", "2G");

    private double Tune() => Script(
        "mert-moses.pl", In("dev.f"), In("dev.e"), Decoder, In("model/moses.ini"), "--working-dir", In("tuning"),
        "--mertdir", Path.GetDirectoryName(Decoder)!, "--decoder-flags", string.Join(' ', Search), "--threads", $"{threads}",
        "--predictable-seeds", "--maximum-iterations", "10");

    private double Script(string name, params string[] arguments) =>
        ChildProcess.Run(peer($"mosesdecoder/scripts/training/{name}"), arguments).Seconds;

    private string In(string name) => Path.Combine(folder, name);
}
