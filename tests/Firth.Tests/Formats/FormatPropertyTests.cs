using System.Text;
using CsCheck;
using Firth.Formats;
using Firth.Text;

namespace Firth.Tests.Formats;

public sealed class FormatPropertyTests : IDisposable
{
    private static readonly string[] Fragments =
        ["a", "en", "es", "é", "猫", "😀", " ", "\t", "\n", "\"", "'", ",", ";", "|||", "=", "+", "-", "@", "<b>", "&amp;", "]]>",
            "\\", "\u00A0"];

    private static readonly Gen<string> AwkwardText = Gen.Int[0, Fragments.Length - 1].Select(index => Fragments[index]).Array[1, 6]
        .Select(parts => string.Concat(parts)).Where(text => !string.IsNullOrWhiteSpace(text));

    private static readonly Gen<SentencePair[]> AwkwardPairs =
        Gen.Select(AwkwardText, AwkwardText, (source, target) => new SentencePair(source, target)).Array[1, 5];

    private readonly TempFolder _folder = new();

    public static TheoryData<string> Names => [.. Samples.Keys];

    private static Dictionary<string, byte[]> Samples => new()
    {
        ["a.tmx"] = Readings.Utf8(
            SampleFiles.Tmx(SampleFiles.Unit("en:a <ph>&lt;</ph><![CDATA[b]]>", "es:año"), SampleFiles.Unit("en:c", "es:d"))),
        ["1.xlf"] = Readings.Utf8(SampleFiles.Xliff1),
        ["2.xlf"] = Encoding.Unicode.GetBytes('\uFEFF' + SampleFiles.Xliff2),
        ["a.tbx"] = Readings.Utf8(SampleFiles.Tbx),
        ["a.po"] = Readings.Utf8(SampleFiles.Po),
        ["a.mo"] = SampleFiles.Mo(false, Encoding.UTF8, ("", "Language: es\n"), ("year\0years", "año\0años")),
        ["a.csv"] = Encoding.Latin1.GetBytes("Title\nid,en,es\n1,\"a \"\"b\"\"\nc\",año\n2,d,e\n"),
        ["a.tsv.gz"] = Readings.Gzip(Readings.Utf8("a\tb\nc\td\n")),
        ["a.tsv"] = Readings.Utf8("\"a\"\tb\nc\t猫\n"),
        ["a.jsonl"] = Readings.Utf8("{\"translation\":{\"en\":\"a\",\"es\":\"\\ud83d\\ude00\"}}\n[\"c\",\"d\"]\n"),
        ["a.xlsx"] = SampleFiles.Xlsx("en|es\na|b"),
    };

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Tmx_round_trips() => AwkwardPairs.Check(cases: 300, pairs =>
        Assert.Equal(pairs, CorpusReader.Read([Write("a.tmx", writer => TmxWriter.Write(writer, pairs, "en", "es"))], "en", "es")));

    [Fact]
    public void Csv_round_trips() =>
        AwkwardPairs.Check(cases: 300, pairs => Assert.Equal(pairs, ThroughTable("a.csv", TableWriter.Csv, pairs)));

    [Fact]
    public void Tsv_round_trips_on_one_line() => AwkwardPairs.Check(cases: 300, pairs =>
    {
        pairs = Tidied(pairs, text => TableWriter.OnOneLine(text).Trim());
        Assert.Equal(pairs, ThroughTable("a.tsv", TableWriter.Tsv, pairs));
    });

    [Fact]
    public void Tbx_round_trips() => AwkwardPairs.Check(cases: 300, pairs =>
    {
        DictionaryEntry[] entries =
            [.. Tidied(pairs, text => text.Replace('\n', ' ').Trim()).Select(
                pair => new DictionaryEntry(pair.Source, pair.Target, pair.Source == pair.Target))];
        Assert.Equal(
            entries, DictionaryReader.Read(Write("a.tbx", writer => TbxWriter.Write(writer, entries, "en", "es")), "en", "es"));
    });

    [Fact]
    public void Po_strings_round_trip() => AwkwardPairs.Check(cases: 300, pairs =>
    {
        IEnumerable<string> entries = pairs.Select(pair => $"msgid {PoString.Quote(pair.Source)}\nmsgstr {PoString.Quote(pair.Target)}\n");
        Assert.Equal(pairs, CorpusReader.Read([_folder.Write("a.po", string.Concat(entries))], "en", "es"));
    });

    [Fact]
    public void Cells_that_a_spreadsheet_would_run_stay_text()
    {
        using var written = new StringWriter { NewLine = "\n" };
        TableWriter.Csv(written).WriteRow("=1+1", "+a", "-b", " @c", "a;=1", "a-b");
        TableWriter.Tsv(written).WriteRow("\"=1+1\"", "a\t=1");
        Assert.Equal("'=1+1,'+a,'-b,' @c,\"a;=1\",a-b\n\"\"\"=1+1\"\"\"\ta =1\n", written.ToString());
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_mutated_file_is_read_or_refused(string name)
    {
        Assert.NotEmpty(CorpusReader.Read([_folder.Write(name, Samples[name])], "en", "es"));
        foreach ((int index, byte[] bytes) in Mutations.Of(Samples[name], count: 400).Index())
        {
            (string? from, string? to) = index % 2 == 0 ? ("en", "es") : (null, null);
            Exception? error = Record.Exception(() => CorpusReader.Read([_folder.Write(name, bytes)], from, to).Count());
            Assert.True(error is null or InputException, $"{error}\n{Convert.ToBase64String(bytes)}");
        }
    }

    private static SentencePair[] Tidied(SentencePair[] pairs, Func<string, string> tidy) =>
        [.. pairs.Select(pair => new SentencePair(tidy(pair.Source), tidy(pair.Target)))];

    private IEnumerable<SentencePair> ThroughTable(string name, Func<TextWriter, TableWriter> create, SentencePair[] pairs)
    {
        string path = Write(name, writer =>
        {
            TableWriter table = create(writer);
            foreach ((string source, string target) in pairs.Prepend(new("en", "es")))
                table.WriteRow(source, target);
        });
        return CorpusReader.Read([path], "en", "es");
    }

    private string Write(string name, Action<TextWriter> write)
    {
        using var text = new StringWriter();
        write(text);
        return _folder.Write(name, text.ToString());
    }
}
