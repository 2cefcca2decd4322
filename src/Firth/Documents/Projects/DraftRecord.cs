using System.IO.Hashing;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Firth.Engine;
using Firth.Input;
using Firth.Storage;

namespace Firth.Documents;

/// <summary>
/// What each translation in a folder was made from, which a file of one language cannot say itself. It is JSON Lines, so that it
/// merges well in version control: a line for each file, and after it one for each of that file's units.
/// </summary>
internal sealed partial class DraftRecord
{
    public const string FileName = ".firth-drafts.jsonl";

    private const int Version = 1;

    private static readonly RecordJson Json = new(new JsonSerializerOptions(RecordJson.Default.Options)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    });

    private readonly string _folder;
    private readonly SortedDictionary<string, RecordedFile> _files = new(StringComparer.Ordinal);
    private bool _hasChanged;

    private DraftRecord(string folder) => _folder = folder;

    /// <summary>The record of a folder, which is empty if it has none yet.</summary>
    public static DraftRecord Open(string folder)
    {
        var record = new DraftRecord(folder == "" ? "." : folder);
        string path = Path.Combine(record._folder, FileName);
        RecordedFile? file = null;
        foreach ((int index, string text) in (File.Exists(path) ? TextFile.ReadLines(path) : []).Index().Where(line => line.Item != ""))
        {
            RecordLine line = Parse(text) ?? throw InputException.At(
                path, index + 1, "this line is damaged. Mend it, or delete the file: all translations then count as current.");
            if (line.Version > Version)
                throw InputException.In(path, "a later release of Firth wrote this. Upgrade Firth.");
            if (line.File is not null)
                record._files[line.File] = file = new(line.Source, line.Text, []);
            else if (line.Version is null)
                file?.Units.Add(line);
        }

        return record;
    }

    /// <summary>The nearest record at or above a file's folder that knows the file.</summary>
    public static RecordedFile? Find(string path)
    {
        for (string? folder = Path.GetDirectoryName(Path.GetFullPath(path)); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (File.Exists(Path.Combine(folder, FileName)) && Open(folder)[path] is { } recorded)
                return recorded;
        }

        return null;
    }

    public RecordedFile? this[string path]
    {
        get => _files.GetValueOrDefault(NameOf(path));
        set
        {
            _hasChanged |= this[path] is not { } old || (old.Source, old.Text) != (value!.Source, value.Text)
                || !old.Units.SequenceEqual(value.Units);
            _files[NameOf(path)] = value!;
        }
    }

    public static string Digest(Unit unit) =>
        Digest(Encoding.UTF8.GetBytes(string.Join('\0', unit.Sources.Select(source => source.Segment.Text))));

    /// <summary>Version control may change line ends, so they do not count.</summary>
    public static string Digest(ReadOnlySpan<byte> bytes)
    {
        var hash = new XxHash3();
        foreach (Range part in bytes.Split((byte)'\r'))
            hash.Append(bytes[part]);
        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }

    public void Save()
    {
        if (!_hasChanged)
            return;
        IEnumerable<RecordLine> lines = _files.SelectMany(file =>
            file.Value.Units.Prepend(new() { File = file.Key, Source = file.Value.Source, Text = file.Value.Text }));
        AtomicFile.WriteText(Path.Combine(_folder, FileName), writer =>
        {
            foreach (RecordLine line in lines.Prepend(new() { Version = Version }))
                writer.WriteLine(JsonSerializer.Serialize(line, Json.RecordLine));
        });
        _hasChanged = false;
    }

    private static RecordLine? Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize(line, Json.RecordLine);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private string NameOf(string path) => Path.GetRelativePath(_folder, path).Replace('\\', '/');

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            UseStringEnumConverter = true)]
    [JsonSerializable(typeof(RecordLine))]
    private sealed partial class RecordJson : JsonSerializerContext;
}

/// <summary>The digests of a whole source and of its translation, and a line for each unit of the source.</summary>
internal sealed record RecordedFile(string? Source, string? Text, List<RecordLine> Units);

/// <summary>A line of a <see cref="DraftRecord"/>.</summary>
internal sealed record RecordLine
{
    public int? Version { get; init; }

    public string? File { get; init; }

    public string? Key { get; init; }

    /// <summary>The digest of the source that was translated.</summary>
    public string? Source { get; init; }

    /// <summary>The digest of the translation. For a unit, only while that is Firth's and no person has changed it.</summary>
    public string? Text { get; init; }

    /// <summary>Where the draft came from. With a <see cref="Text"/> and no origin, the unit was left untranslated.</summary>
    public TranslationOrigin? Origin { get; init; }

    public double? Confidence { get; init; }

    /// <summary>A person's translation that a draft replaced, since its source had changed.</summary>
    public string? Replaced { get; init; }

    public static RecordLine Of(Unit source) => new() { Key = source.Key, Source = DraftRecord.Digest(source) };
}
