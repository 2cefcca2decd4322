using Firth.Text;

namespace Firth.Formats;

/// <summary>Reads sentence pairs from the files that translators have. Pairs are streamed, with their accents composed (NFC).</summary>
public static class CorpusReader
{
    /// <summary>Reads two files that translate each other line by line. Pair N is line N, so either side may be empty.</summary>
    /// <exception cref="InputException">The files differ in length. They are checked at once, before any pair is given out.</exception>
    public static IEnumerable<SentencePair> Read(string sourcePath, string targetPath, InputOptions? options = null) =>
        LinePairs.Read(sourcePath, targetPath, options ?? InputOptions.Default);

    /// <summary>Reads any mix of files and folders.</summary>
    public static IEnumerable<SentencePair> Read(IEnumerable<string> paths, string? from, string? to, InputOptions? options = null) =>
        paths.SelectMany(path => TextFile.ReadLines(path, options))
            .Select(line => line.Split(line.Contains("|||", StringComparison.Ordinal) ? "|||" : "\t", StringSplitOptions.TrimEntries))
            .Select(cells => new SentencePair(cells[0], cells.ElementAtOrDefault(1) ?? ""));
}
