using Firth.Text;

namespace Firth.Formats;

/// <summary>
/// Reads sentence pairs from the files that translators have. Pairs are streamed, with their accents composed (NFC).
/// </summary>
public static class CorpusReader
{
    /// <summary>Reads two files that translate each other line by line. Pair N is line N, so either side may be empty.</summary>
    /// <exception cref="InputException">The files differ in length, which is checked before this returns.</exception>
    public static IEnumerable<SentencePair> Read(string sourcePath, string targetPath, InputOptions? options = null) =>
        LinePairs.Read(sourcePath, targetPath, options ?? InputOptions.Default);

    /// <summary>
    /// Reads any mix of files and folders of TMX, XLIFF, PO, MO, TSV, CSV, xlsx, JSON Lines, TBX and <c>source ||| target</c> lines.
    /// Inline codes that stand for a word become <c>{code1}</c>, <c>{code2}</c> and so on, and others are dropped. Rows and lines
    /// with an empty side are passed on. What was read and skipped is reported at the end of each path.
    /// </summary>
    /// <param name="paths">The files and folders.</param>
    /// <param name="from">The source language. It may be left out where the files leave no doubt.</param>
    /// <param name="to">The target language, likewise.</param>
    /// <param name="options">The encoding, and where to report.</param>
    /// <exception cref="InputException">A path is missing; or, as the pairs are read, a file cannot be used.</exception>
    public static IEnumerable<SentencePair> Read(IEnumerable<string> paths, string? from, string? to, InputOptions? options = null) =>
        BilingualFiles.Read([.. paths], from, to, options ?? InputOptions.Default, isDictionary: false);
}
