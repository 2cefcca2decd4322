using System.Security.Cryptography;
using Firth.Server.Service;
using static System.FormattableString;

namespace Firth.Server.Editing;

/// <summary>The files that people have opened in the workbench, each in a folder. One is in memory only while it is in use.</summary>
internal sealed class FileCabinet(string root, Limits limits) : IDisposable
{
    private const int IdLength = 16;

    private static readonly TimeSpan IdleLifetime = TimeSpan.FromHours(1);

    private readonly Dictionary<string, (OpenFile File, long Used)> _open = [];
    private readonly Lock _lock = new();

    /// <summary>Newest first.</summary>
    public FileSummary[] List() => !Directory.Exists(root) ? [] :
    [
        .. Directory.EnumerateDirectories(root).Select(path => new WorkFolder(path)).Where(folder => folder.Exists)
            .Select(folder => folder.ReadSummary()).OrderByDescending(summary => summary.Opened),
    ];

    /// <exception cref="InputException">The file cannot be read, has nothing to translate, or there is no room.</exception>
    public OpenFile Add(Upload upload, ServedModel model)
    {
        if (List().Length >= limits.OpenFiles)
            throw new InputException(Invariant($"The workbench keeps at most {limits.OpenFiles:N0} files. Remove one that is done."));

        string id = RandomNumberGenerator.GetHexString(IdLength, lowercase: true);
        WorkFolder folder = FolderOf(id);
        var file = new OpenFile(folder, new(id, upload.Name, model.Source.Code, model.Target.Code, DateTimeOffset.UtcNow), upload.Content);
        try
        {
            if (file.Summary.Segments == 0)
                throw InputException.In(upload.Name, "there is no text to translate in this file.");
            folder.Create(upload.Content, file.Summary);
        }
        catch
        {
            file.Dispose();
            throw;
        }

        lock (_lock)
            return Use(id, file);
    }

    public OpenFile Get(string id)
    {
        lock (_lock)
        {
            if (_open.TryGetValue(id, out (OpenFile File, long) known))
                return Use(id, known.File);
            WorkFolder folder = Existing(id);
            return Use(id, new(folder, folder.ReadSummary(), File.ReadAllBytes(folder.Original)));
        }
    }

    public void Remove(string id)
    {
        lock (_lock)
        {
            Existing(id).Delete();
            Close(id);
        }
    }

    public void Dispose() => Array.ForEach([.. _open.Keys], Close);

    private WorkFolder FolderOf(string id) => new(Path.Combine(root, id));

    private WorkFolder Existing(string id) => id.Length == IdLength && id.All(char.IsAsciiHexDigitLower) && FolderOf(id).Exists
        ? FolderOf(id)
        : throw ApiException.NotFound("This file is not in the workbench. It may have been removed.");

    private OpenFile Use(string id, OpenFile file)
    {
        long now = Environment.TickCount64;
        _open[id] = (file, now);
        Array.ForEach([.. _open.Where(open => now - open.Value.Used > IdleLifetime.TotalMilliseconds).Select(open => open.Key)], Close);
        return file;
    }

    private void Close(string id)
    {
        if (_open.Remove(id, out (OpenFile File, long) open))
            open.File.Dispose();
    }
}
