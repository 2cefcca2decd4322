using Firth.Documents;
using Firth.Text;

namespace Firth.Formats;

/// <summary>
/// Reads sentence pairs from the files that translators have. Pairs are streamed, with their accents composed (NFC).
/// </summary>
public static class CorpusReader
{
    /// <summary>
    /// Reads two files that translate each other line by line. Pair N is line N, so either side may be empty. Two documents of one
    /// format, or two folders of them, are paired by their keys or verses instead.
    /// </summary>
    /// <exception cref="InputException">Files of lines differ in length, which is checked before this returns.</exception>
    public static IEnumerable<SentencePair> Read(string sourcePath, string targetPath, InputOptions? options = null) =>
        ReadSides(sourcePath, targetPath, null, null, options ?? InputOptions.Default);

    /// <summary>
    /// Reads any mix of files and folders of TMX, XLIFF, PO, MO, TSV, CSV, xlsx, JSON Lines, TBX and <c>source ||| target</c> lines.
    /// Inline codes that stand for a word become <c>{code1}</c>, <c>{code2}</c> and so on, and others are dropped. Rows and lines
    /// with an empty side are passed on. What was read and skipped is reported at the end of each path. Just two
    /// documents or folders that each hold one language are read as a source and its translation.
    /// </summary>
    /// <param name="paths">The files and folders.</param>
    /// <param name="from">The source language. It may be left out where the files leave no doubt.</param>
    /// <param name="to">The target language, likewise.</param>
    /// <param name="options">The encoding, and where to report.</param>
    /// <exception cref="InputException">A path is missing; or, as the pairs are read, a file cannot be used.</exception>
    public static IEnumerable<SentencePair> Read(IEnumerable<string> paths, string? from, string? to, InputOptions? options = null)
    {
        string[] all = [.. paths];
        if (all is not [var first, var second] || !DocumentPairs.AreDocuments(first, second) || all.Any(HoldsBothLanguages))
            return BilingualFiles.Read(all, from, to, options ?? InputOptions.Default, isDictionary: false);

        bool isTurned = from is not null && to is not null && LocalePaths.Translate(second, from, to) == first;
        return ReadSides(isTurned ? second : first, isTurned ? first : second, from, to, options ?? InputOptions.Default);

        static bool HoldsBothLanguages(string path) =>
            (Directory.Exists(path) ? InputFiles.Under(path) : [path]).Any(file => BilingualFiles.HoldsPairs(file) || IsJsonLines(file));

        static bool IsJsonLines(string file) => InputFiles.ExtensionOf(file) == ".json" && FormatRegistry.ByContent(file) is null;
    }

    internal static IEnumerable<SentencePair> ReadSides(string source, string target, string? from, string? to, InputOptions options) =>
        DocumentPairs.AreDocuments(source, target)
            ? new DocumentPairs(from, to, options).Read(source, target)
            : LinePairs.Read(source, target, options);
}
