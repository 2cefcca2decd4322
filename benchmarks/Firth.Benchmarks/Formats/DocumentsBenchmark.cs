extern alias OpenXml;

using System.CommandLine;
using System.Text;
using System.Text.RegularExpressions;
using Firth.Documents;
using Firth.Engine;
using Firth.Formats;
using Firth.Input;
using Firth.Messages;
using Firth.Text;
using OpenXml::DocumentFormat.OpenXml.Packaging;
using OpenXml::DocumentFormat.OpenXml.Validation;
using static System.FormattableString;

namespace Firth.Benchmarks;

/// <summary>
/// Sends other projects' files through each format. Translating into capitals changes every word and no meaning, so the result must
/// read as the same text, and its format's own consumer must see the same structure.
/// </summary>
internal sealed partial class DocumentsBenchmark : Benchmark
{
    private readonly Option<string?> _files = new(
        "--files")
    { Description = "A folder of documents. Without one, a large XLIFF file is drafted." };

    public DocumentsBenchmark()
        : base("documents", "Round trips of public test files through every format.") => Add(_files);

    private enum Outcome
    {
        Sound,
        Refused,
        Differs,
    }

    protected override void Run()
    {
        if (Arguments.GetValue(_files) is not { } folder)
        {
            DraftLargeFile();
            return;
        }

        var table = new Table("format", "files", "units", "refused", "changed in text or structure");
        IEnumerable<string> files = InputFiles.Under(folder);
        foreach (var group in files.GroupBy(FormatRegistry.InFolder).Where(group => group.Key is not (null or PlainFormat)))
        {
            (Outcome Outcome, int Units)[] results = [.. group.Select(file => Try(file, group.Key!))];
            table.Row(
                group.Key!.Name, Invariant($"{results.Length}"), Invariant($"{results.Sum(result => result.Units):N0}"),
                Invariant($"{results.Count(result => result.Outcome == Outcome.Refused)}"),
                Invariant($"{results.Count(result => result.Outcome == Outcome.Differs)}"));
        }
    }

    /// <summary>Captions in turn, of which every tenth has no translation yet.</summary>
    private void DraftLargeFile()
    {
        var captions = new PublicCorpus(Data("multi30k/raw"), "en", "fr", IsTokenized: false, TrainingLimit: 3000);
        SentencePair[] pairs = [.. captions.TrainingPairs];
        using (Model model = Trainer.Train(pairs, new("en", "fr") { Tune = false, Without = ["subwords"] }))
            model.Save(Work("small.firth"));

        IEnumerable<string> units = Enumerable.Range(0, 300_000).Select(unit => (unit, Pair: pairs[unit % pairs.Length])).Select(each =>
            Invariant($"""<trans-unit id="{each.unit}"><source>{XmlCharacters.Escape(each.Pair.Source)}</source>""")
            + (each.unit % 10 == 0 ? "" : $"<target>{XmlCharacters.Escape(each.Pair.Target)}</target>") + "</trans-unit>");
        File.WriteAllLines(Work("large.xlf"), ["""<xliff version="1.2"><file><body>""", .. units, "</body></file></xliff>"]);

        Measurement run = ChildProcess.Firth("translate", "-m", Work("small.firth"), "-i", Work("large.xlf"), "-o", Work("drafted.xlf"));
        double size = new FileInfo(Work("large.xlf")).Length / 1e6;
        new Table("XLIFF, MB", "peak memory, MB", "ratio")
            .Row(Invariant($"{size:F0}"), Invariant($"{run.PeakMegabytes:F0}"), Invariant($"{run.PeakMegabytes / size:F1}"));
    }

    private static (Outcome, int) Try(string path, Format format)
    {
        using var file = DocumentFile.Read(ByteInput.Open(path), "en", "", new());
        Document document;
        try
        {
            document = format.Open(file);
        }
        catch (InputException fault)
        {
            Console.Error.WriteLine(fault.Message);
            return (Outcome.Refused, 0);
        }

        try
        {
            var shouter = new SentenceTranslator(
                (sentences, _) => [.. sentences.Select(each => new DraftedText(Shouted(each.Segment)))], "en", "");
            var drafter = new Drafter(shouter, file);
            using DocumentFile result = file.With(
                document.Merge(drafter.Draft([.. document.Units.Where(unit => unit.State == UnitState.Open)], [])));
            string? difference = drafter.Failed > 0 ? "a unit was left untranslated"
                : Difference(TextOf(document), TextOf(format.Open(result)))
                    ?? (format is MarkdownFormat ? Difference(HtmlOf(file), HtmlOf(result)) : null)
                    ?? FaultsOf(result, format).Except(FaultsOf(file, format)).FirstOrDefault();
            if (difference is not null)
                Console.Error.WriteLine($"{path}: {difference}");
            return (difference is null ? Outcome.Sound : Outcome.Differs, drafter.Drafted);
        }
        catch (Exception fault)
        {
            Console.Error.WriteLine($"{path}: {fault}");
            return (Outcome.Differs, 0);
        }
    }

    private static Segment Shouted(Segment sentence)
    {
        var shouted = new Revision(sentence);
        foreach ((int start, int end) in sentence.Runs())
            shouted.Replace(start, end, sentence.Text[start..end].ToUpperInvariant());
        return shouted.Result;
    }

    private static string TextOf(Document document) =>
        Bare(string.Concat(document.Units.SelectMany(unit => unit.Sources).Select(source => source.PlainText())));

    private static string HtmlOf(DocumentFile file) =>
        Bare(Markdig.Markdown.ToHtml(Encoding.UTF8.GetString(file.Bytes.ToArray()), MarkdownText.Pipeline));

    /// <summary>What the Open XML validator finds.</summary>
    private static string[] FaultsOf(DocumentFile file, Format format)
    {
        using var bytes = new MemoryStream(file.Bytes.ToArray());
        using OpenXmlPackage? package = format switch
        {
            WordFormat => WordprocessingDocument.Open(bytes, isEditable: false),
            PresentationFormat => PresentationDocument.Open(bytes, isEditable: false),
            WorkbookFormat => SpreadsheetDocument.Open(bytes, isEditable: false),
            _ => null,
        };
        var validator = new OpenXmlValidator(OpenXml::DocumentFormat.OpenXml.FileFormatVersions.Microsoft365);
        return package is null ? [] : [.. validator.Validate(package).Select(error => error.Description)];
    }

    private static string Bare(string text) => Space().Replace(text, "").ToUpperInvariant();

    private static string? Difference(string before, string after)
    {
        int from = Math.Max(0, before.AsSpan().CommonPrefixLength(after) - 30);
        return before == after ? null : $"'{Excerpt(before)}' became '{Excerpt(after)}'";

        string Excerpt(string text) => text.Substring(from, Math.Min(110, text.Length - from));
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();
}
