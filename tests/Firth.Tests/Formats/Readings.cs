using System.IO.Compression;
using System.Text;
using Firth.Formats;

namespace Firth.Tests.Formats;

/// <summary>What came of reading one file. Each pair is written as <c>source→target</c>.</summary>
internal sealed record Outcome(string[] Pairs, string Notes, string Warnings);

internal static class Readings
{
    public static Outcome Corpus(string name, string text, string? from = "en", string? to = "es") =>
        Corpus(name, Utf8(text), from, to);

    public static Outcome Corpus(string name, byte[] bytes, string? from = "en", string? to = "es") =>
        Read(name, bytes, (path, options) => CorpusReader.Read([path], from, to, options).Select(pair => $"{pair.Source}→{pair.Target}"));

    public static Outcome Dictionary(string name, string text, string? from = "en", string? to = "es") => Read(
        name,
        Utf8(text),
        (path, options) => DictionaryReader.Read(path, from, to, options)
            .Select(entry => entry.DoNotTranslate ? $"{entry.Source}!" : $"{entry.Source}→{entry.Target}"));

    public static string Refusal(Func<object> read) => Assert.Throws<InputException>(read).Message;

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    private static Outcome Read(string name, byte[] bytes, Func<string, InputOptions, IEnumerable<string>> read)
    {
        using var folder = new TempFolder();
        var progress = new RecordedProgress();
        string[] pairs = [.. read(folder.Write(name, bytes), new() { Progress = progress })];
        return new(pairs, string.Join('\n', progress.Notes), string.Join('\n', progress.Warnings));
    }
}
