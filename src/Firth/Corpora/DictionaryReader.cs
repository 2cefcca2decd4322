namespace Firth.Formats;

/// <summary>Reads dictionaries and glossaries.</summary>
public static class DictionaryReader
{
    /// <summary>
    /// Reads TSV, CSV, xlsx, TBX, two words on each line, or any format of <see cref="CorpusReader"/>. A term with several
    /// translations gives several entries, the preferred one first. A term that is its own translation is not to be translated.
    /// </summary>
    /// <param name="path">The file, or a folder of them.</param>
    /// <param name="from">The source language. It may be left out where the file leaves no doubt.</param>
    /// <param name="to">The target language, likewise.</param>
    /// <param name="options">The encoding, and where to report.</param>
    /// <exception cref="InputException">The path is missing; or, as the entries are read, the file cannot be used.</exception>
    public static IEnumerable<DictionaryEntry> Read(
        string path, string? from = null, string? to = null, InputOptions? options = null) =>
        ReadGlossary(path, from, to, options).Where(entry => entry.Usage != TermUsage.Forbidden);

    /// <summary>
    /// Like <see cref="Read"/>, but also gives the forbidden translations: TBX's deprecated terms, and the rows that are so marked.
    /// </summary>
    /// <inheritdoc cref="Read"/>
    public static IEnumerable<DictionaryEntry> ReadGlossary(
        string path, string? from = null, string? to = null, InputOptions? options = null) =>
        BilingualFiles.Read([path], from, to, options ?? InputOptions.Default, isDictionary: true)
            .Select(pair => (Source: pair.Source.Trim(), Target: pair.Target.Trim(), pair.Usage))
            .Where(entry => entry.Source != "" && entry.Target != "")
            .Select(entry => new DictionaryEntry(
                entry.Source, entry.Target, entry.Source == entry.Target && entry.Usage != TermUsage.Forbidden)
            {
                Usage = entry.Usage,
            });
}
