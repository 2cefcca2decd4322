using System.IO.Compression;

namespace Firth.Formats;

/// <summary>How input files are read.</summary>
public sealed record InputOptions
{
    /// <summary>The name of the files' encoding, when it should not be detected.</summary>
    public string? Encoding { get; init; }

    /// <summary>Receives notes, such as a guessed encoding, and warnings.</summary>
    public IProgress<ProgressReport>? Progress { get; init; }
}

/// <summary>Reads lines of text, gzipped or not.</summary>
internal static class TextFile
{
    public static IEnumerable<string> ReadLines(string path, InputOptions? options = null)
    {
        using Stream file = File.OpenRead(path);
        using Stream text = path.EndsWith(".gz", StringComparison.Ordinal) ? new GZipStream(file, CompressionMode.Decompress) : file;
        foreach (string line in ReadLines(text, path, options))
            yield return line;
    }

    public static IEnumerable<string> ReadLines(Stream stream, string name, InputOptions? options = null)
    {
        using var reader = new StreamReader(stream, leaveOpen: true);
        while (reader.ReadLine() is { } line)
            yield return line;
    }
}
