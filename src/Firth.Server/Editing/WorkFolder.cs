using System.Text;
using System.Text.Json;
using Firth.Server.Http;
using Firth.Storage;

namespace Firth.Server.Editing;

/// <summary>What the list of files shows of one, without opening it.</summary>
internal sealed record FileSummary(string Id, string Name, string Source, string Target, DateTimeOffset Opened)
{
    public const int CurrentVersion = 1;

    public int Version { get; init; } = CurrentVersion;

    public int Segments { get; init; }

    public int Confirmed { get; init; }
}

/// <summary>What a person has made of a segment. Without forms, it takes an earlier edit back.</summary>
internal sealed record Edit(int Segment, Piece[][]? Forms = null, bool IsConfirmed = false)
{
    /// <summary>The segment's text, by which the edit finds it again if a later release counts the file's segments otherwise.</summary>
    public string? Source { get; init; }
}

/// <summary>One file's folder: the file as it came, which never changes, its summary, and a log of edits with one on each line.</summary>
internal sealed class WorkFolder(string path)
{
    public string Original => Path.Combine(path, "original");

    /// <summary>The summary is written last and removed first, so a folder without one is what a crash left.</summary>
    public bool Exists => File.Exists(SummaryPath);

    private string SummaryPath => Path.Combine(path, "summary.json");

    private string LogPath => Path.Combine(path, "edits.jsonl");

    public void Create(byte[] original, FileSummary summary)
    {
        Directory.CreateDirectory(path);
        AtomicFile.Write(Original, stream => stream.Write(original));
        Write(summary);
    }

    public void Write(FileSummary summary) =>
        AtomicFile.Write(SummaryPath, stream => JsonSerializer.Serialize(stream, summary, ApiJson.CamelCase));

    /// <exception cref="InputException">It is damaged, or from a later release.</exception>
    public FileSummary ReadSummary() => Parse<FileSummary>(File.ReadAllText(SummaryPath)) is { Version: FileSummary.CurrentVersion } summary
        ? summary
        : throw InputException.In(SummaryPath, "this file is damaged, or from a newer Firth.");

    /// <summary>They are on the disk when this returns. Each starts a line, so that one which a crash cut short harms no other.</summary>
    public void Append(IEnumerable<Edit> edits)
    {
        using var log = new FileStream(LogPath, FileMode.Append, FileAccess.Write, FileShare.Read);
        log.Write(Encoding.UTF8.GetBytes(string.Concat(edits.Select(edit => $"\n{JsonSerializer.Serialize(edit, ApiJson.CamelCase)}"))));
        log.Flush(flushToDisk: true);
    }

    /// <summary>Oldest first.</summary>
    public IEnumerable<Edit> ReadEdits() =>
        File.Exists(LogPath) ? File.ReadLines(LogPath).Where(line => line != "").Select(Parse<Edit>).OfType<Edit>() : [];

    public void Delete()
    {
        File.Delete(SummaryPath);
        Directory.Delete(path, recursive: true);
    }

    private static T? Parse<T>(string json)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json, ApiJson.CamelCase);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
