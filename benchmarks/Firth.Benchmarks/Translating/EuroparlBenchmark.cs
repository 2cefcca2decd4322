using System.CommandLine;
using System.Xml.Linq;
using Firth.Evaluation;
using Firth.Text;

namespace Firth.Benchmarks.Translating;

/// <summary>Trains on raw Europarl, less the last quarter of 2000, which is by custom kept for testing.</summary>
internal sealed class EuroparlBenchmark : Benchmark
{
    private const int DevPairs = 1000, TestPairs = 2000;

    private readonly Option<string> _corpus = new("--corpus") { Description = "Europarl-ConcoDisco's xml-files folder.", Required = true };
    private readonly Option<string> _memory = new("--memory") { Description = "As for firth train.", DefaultValueFactory = _ => "8G" };

    public EuroparlBenchmark()
        : base("europarl", "Time, memory, size and quality of training on two million English-French pairs.")
    {
        Add(_corpus);
        Add(_memory);
    }

    protected override void Run()
    {
        string[] sittings = [.. Directory.GetFiles(Arguments.GetRequiredValue(_corpus), "ep-*.xml").Order(StringComparer.Ordinal)];
        int pairs = Write("train", sittings.Where(sitting => MonthOf(sitting) is not ("00-10" or "00-11" or "00-12")).SelectMany(Read));
        Write("dev", Spread(["00-10"], DevPairs));
        Write("test", Spread(["00-11", "00-12"], TestPairs));

        (string model, string memory, string threads) = (Work("europarl.firth"), Arguments.GetRequiredValue(_memory), $"{Job.Threads}");
        Measurement training = ChildProcess.Firth(
            "train", "--source", Work("europarl-train.en"), "--target", Work("europarl-train.fr"), "--from", "en", "--to", "fr",
            "--dev-source", Work("europarl-dev.en"), "--dev-target", Work("europarl-dev.fr"),
            "--memory", memory, "--threads", threads, "-o", model);
        Measurement test = ChildProcess.Firth("translate", "-m", model, "-i", Work("europarl-test.en"), "--threads", threads);

        var scorer = new Scorer(File.ReadAllLines(Work("europarl-test.fr")));
        string[] output = test.Lines;
        new Table("pairs", "--memory", "train and tune", "training memory", "model", "BLEU", "chrF", "translating the test set").Row(
            $"{pairs:N0}", memory, $"{training.Seconds:N0} s", $"{training.PeakMegabytes:N0} MB",
            $"{new FileInfo(model).Length / 1e6:N0} MB", $"{scorer.Score(Metric.Bleu, output).Value:F2}",
            $"{scorer.Score(Metric.Chrf, output).Value:F2}", $"{test.Seconds:F1} s, {test.PeakMegabytes:N0} MB");

        // Different sentences, evenly spaced through some months.
        IEnumerable<SentencePair> Spread(string[] months, int count)
        {
            IEnumerable<string> chosen = sittings.Where(sitting => months.Contains(MonthOf(sitting)));
            SentencePair[] all = [.. chosen.SelectMany(Read).DistinctBy(pair => pair.Source)];
            return Enumerable.Range(0, count).Select(place => all[(long)place * all.Length / count]);
        }
    }

    private static string MonthOf(string sitting) => Path.GetFileName(sitting)["ep-".Length.."ep-00-00".Length];

    private static IEnumerable<SentencePair> Read(string sitting) => XDocument.Load(sitting, LoadOptions.PreserveWhitespace)
        .Descendants("ParallelChunk")
        .Select(chunk => new SentencePair(TextOf(chunk.Element("en")), TextOf(chunk.Element("fr"))))
        .Where(pair => pair is { Source: not "", Target: not "" });

    // The files indent the marks round connectives, which is no part of the text.
    private static string TextOf(XElement? side)
    {
        IEnumerable<XText> pieces = side?.DescendantNodes().OfType<XText>().Where(text => text.Parent!.Name != "Alignment") ?? [];
        string joined = string.Concat(pieces.Select(text => text.Value));
        return string.Join(' ', joined.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
    }

    private int Write(string part, IEnumerable<SentencePair> pairs)
    {
        using StreamWriter source = new(Work($"europarl-{part}.en")), target = new(Work($"europarl-{part}.fr"));
        int count = 0;
        foreach (SentencePair pair in pairs)
        {
            source.WriteLine(pair.Source);
            target.WriteLine(pair.Target);
            count++;
        }

        return count;
    }
}
