using System.Text.Encodings.Web;
using System.Text.Json;
using Firth.Input;
using Firth.Storage;
using static System.FormattableString;

namespace Firth.Server.Service;

/// <summary>Clients' glossaries. They are kept in one JSON file, which is whole on the disk before a change is acknowledged.</summary>
internal sealed class GlossaryStore
{
    private const int Version = 1;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly Lock _changing = new();
    private readonly string? _path;
    private readonly Limits _limits;
    private FileStamp? _read;

    /// <exception cref="InputException">The file is damaged, or from a newer Firth.</exception>
    public GlossaryStore(string? path, Limits limits)
    {
        (_path, _limits) = (path, limits);
        CatchUp();
    }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<StoredGlossary> All { get; private set; } = [];

    public StoredGlossary this[string id] =>
        All.FirstOrDefault(glossary => glossary.Id == id) ?? throw ApiException.NotFound("There is no such glossary.");

    public StoredGlossary Add(string name, IEnumerable<TermList> lists)
    {
        StoredGlossary glossary = lists.Aggregate(
            new StoredGlossary(Guid.NewGuid().ToString(), name, DateTime.UtcNow, []), (partial, list) => partial.With(list));
        Replace(() => [.. All, glossary]);
        return glossary;
    }

    public StoredGlossary Change(string id, Func<StoredGlossary, StoredGlossary> change)
    {
        StoredGlossary? changed = null;
        Replace(() =>
        {
            changed = change(this[id]);
            return [.. All.Select(glossary => glossary.Id == id ? changed : glossary)];
        });
        return changed!;
    }

    public void Remove(string id) => Replace(() => [.. All.Except([this[id]])]);

    private static long Characters(IEnumerable<StoredGlossary> glossaries) => glossaries.SelectMany(glossary => glossary.Lists)
        .SelectMany(list => list.Terms).Sum(term => (long)term.Source.Length + term.Target.Length);

    private void Replace(Func<StoredGlossary[]> decide)
    {
        lock (_changing)
        {
            CatchUp();
            StoredGlossary[] next = decide();
            if (next.Length > Math.Max(All.Count, _limits.Glossaries)
                || Characters(next) > Math.Max(Characters(All), _limits.GlossaryCharacters))
            {
                throw ApiException.Bad(Invariant($"This server holds up to {_limits.Glossaries:N0} glossaries, of ")
                    + Invariant($"{_limits.GlossaryCharacters:N0} characters in all. Delete one first."));
            }

            if (_path is not null)
            {
                AtomicFile.Write(_path, stream => JsonSerializer.Serialize(stream, new Contents(Version, next), Json));
                _read = FileStamp.Of(_path);
            }

            All = next;
        }
    }

    /// <summary>Reads the file if someone else has written it, so that a change does not undo theirs.</summary>
    private void CatchUp()
    {
        if (_path is null || FileStamp.Of(_path) is not { } stamp || stamp == _read)
            return;
        try
        {
            using FileStream file = ByteInput.OpenFile(_path);
            Contents contents = JsonSerializer.Deserialize<Contents>(file, Json) ?? throw new JsonException();
            if (contents.Version > Version)
                throw InputException.In(_path, "a newer Firth wrote these glossaries. Upgrade Firth to open them.");
            (All, _read) = (contents.Glossaries, stamp);
        }
        catch (JsonException error)
        {
            throw InputException.In(_path, "this is not a sound store of glossaries. Restore it from a copy, or move it away.", error);
        }
    }

    private sealed record Contents(int Version, StoredGlossary[] Glossaries);
}
