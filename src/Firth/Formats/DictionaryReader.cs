namespace Firth.Formats;

/// <summary>Reads dictionaries and glossaries.</summary>
public static class DictionaryReader
{
    /// <summary>Reads a dictionary.</summary>
    public static IEnumerable<DictionaryEntry> Read(string path, string? from = null, string? to = null, InputOptions? options = null) =>
        TextFile.ReadLines(path, options)
            .Select(line => line.Split(line.Contains('\t') ? '\t' : ' '))
            .Where(cells => cells.Length > 1)
            .Select(cells => new DictionaryEntry(cells[0], cells[1]));
}
