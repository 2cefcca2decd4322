using System.CommandLine;
using Firth.Documents;
using Firth.Engine;
using Firth.Formats;
using Firth.Input;
using Firth.Storage;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Benchmarks;

/// <summary>Checks the readers and the XLIFF writer against translate-toolkit, and measures a very large memory.</summary>
internal sealed class FormatsBenchmark : Benchmark
{
    private const string Toolkit = "benchmarks/Firth.Benchmarks/Formats/toolkit.py";
    private const long LargeFileBytes = 500_000_000;

    // The others are from English to French.
    private static readonly Dictionary<string, (string From, string To)> Languages = new()
    {
        ["okapi-Paragraph_TM.tmx"] = ("en", "de"),
        ["okapi-TS09-12-Test01.sdlxliff"] = ("en", "de"),
        ["okapi-Test_DrupalRussianCP1251.po"] = ("en", "ru"),
        ["omegat-ImportTest1L.tmx"] = ("en-US", "fr"),
        ["omegat-file-POFilter-be-utf8.po"] = ("en", "be"),
        ["omegat-file-XLIFFFilter-tags.xlf"] = ("en", "be"),
        ["omegat-sampleTBXfile.tbx"] = ("en", "hu"),
        ["omegat-test-level2.tmx"] = ("en", "be"),
        ["omegat-test-match-stat-en-ca.tmx"] = ("en", "ca"),
    };

    private readonly Option<bool> _large = new("--large") { Description = "Read a 500 MB TMX file instead." };

    private readonly Option<string> _python = new("--python")
    {
        Description = "A Python that has translate-toolkit.",
        DefaultValueFactory = _ => "/usr/bin/python3",
    };

    public FormatsBenchmark()
        : base("formats", "Pair counts and translated XLIFF against translate-toolkit; memory on a large TMX file.")
    {
        Add(_large);
        Add(_python);
    }

    protected override void Run()
    {
        if (Arguments.GetValue(_large))
        {
            ReadLargeMemory();
            return;
        }

        string[] files = [.. InputFiles.Under(Data("localisation")).Where(file => Path.GetFileName(file) != "MANIFEST.tsv")];
        CompareCounts(files);
        ReopenXliff(files.Where(file => FormatRegistry.ByName(file) is XliffFormat));
    }

    private void CompareCounts(string[] files)
    {
        var table = new Table("file", "Firth", "translate-toolkit");
        foreach (string file in files)
        {
            (string from, string to) = Languages.GetValueOrDefault(Path.GetFileName(file), ("en", "fr"));
            int ours = CorpusReader.Read([file], from, to).Count();
            table.Row(Path.GetFileName(file), Invariant($"{ours}"), AskToolkit("count", file, from, to));
        }
    }

    private void ReopenXliff(IEnumerable<string> files)
    {
        // What is tested is the markup, for which any model will do.
        string pairs = Work("captions.tmx"), path = Work("captions.firth");
        var captions = new PublicCorpus(Data("multi30k/raw"), "en", "fr", IsTokenized: false, TrainingLimit: 3000);
        AtomicFile.WriteText(pairs, writer => TmxWriter.Write(writer, captions.TrainingPairs, "en", "fr"));
        ChildProcess.Firth("train", "--corpus", pairs, "--from", "en", "--to", "fr", "--no-tune", "-o", path);
        using var model = Model.Open(path);
        var translator = new Translator(model);

        var table = new Table("file", "segments drafted", "left untranslated", "units reopened", "with the same source and codes");
        foreach (string file in files)
        {
            DocumentReport report = translator.TranslateDocument(file, Work("drafted.xlf"));
            string[] reopened = AskToolkit("reopen", file, Work("drafted.xlf")).Split(' ');
            table.Row([Path.GetFileName(file), Invariant($"{report.Drafted}"), Invariant($"{report.Failed}"), .. reopened]);
        }
    }

    private void ReadLargeMemory()
    {
        string path = Work("large.tmx");
        SentencePair[] news = [.. News.TrainingPairs];
        IEnumerable<SentencePair> endless = Enumerable.Repeat(news, int.MaxValue).SelectMany(pairs => pairs);
        using (FileStream file = File.Create(path))
        using (StreamWriter writer = AtomicFile.TextWriterOver(file))
            TmxWriter.Write(writer, endless.TakeWhile(_ => file.Position < LargeFileBytes), "es", "en");

        Measurement reading = ChildProcess.Firth("corpus", path, "--from", "es", "--to", "en", "-o", Work("large.tsv"));
        TimeSpan before = Environment.CpuUsage.TotalTime;
        int pairs = TextFile.ReadLines(Work("large.tsv")).Count();
        double lineSpeed = new FileInfo(Work("large.tsv")).Length / 1e6 / (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        new Table("TMX, MB", "pairs", "peak memory, MB", "time, s", "lines of UTF-8, MB a CPU second").Row(
            Invariant($"{new FileInfo(path).Length / 1e6:F0}"),
            Invariant($"{pairs:N0}"),
            Invariant($"{reading.PeakMegabytes:F0}"),
            Invariant($"{reading.Seconds:F1}"),
            Invariant($"{lineSpeed:F0}"));
        File.Delete(path);
        File.Delete(Work("large.tsv"));
    }

    private string AskToolkit(params string[] arguments) =>
        ChildProcess.Run(Arguments.GetRequiredValue(_python), [Toolkit, .. arguments]).Output.Trim();
}
