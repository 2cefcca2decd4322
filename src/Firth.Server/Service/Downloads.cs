using System.Security.Cryptography;

namespace Firth.Server.Service;

/// <summary>
/// Translated files that wait to be fetched. They are held in memory, so that none is left on disk, and each is found only
/// by a token that can't be guessed. They go when they expire, or oldest first when there are too many.
/// </summary>
internal sealed class Downloads : IDisposable
{
    private const int MostFiles = 10_000;

    private readonly OrderedDictionary<string, Download> _files = [];
    private readonly Lock _lock = new();
    private readonly Limits _limits;
    private readonly TimeProvider _clock;
    private readonly ITimer _sweeper;
    private long _bytes;

    public Downloads(Limits limits, TimeProvider clock)
    {
        (_limits, _clock) = (limits, clock);
        _sweeper = clock.CreateTimer(_ => Sweep(), null, TimeSpan.FromMinutes(1), TimeSpan.FromMinutes(1));
    }

    public static string NewToken() => RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>Returns the file's token.</summary>
    public string Add(string name, byte[] content, string? token = null, string? failure = null)
    {
        token ??= NewToken();
        lock (_lock)
        {
            while (_files.Count > 0 && (_files.Count == MostFiles || _bytes + content.Length > _limits.DownloadBytes))
                RemoveOldest();
            _files.Add(token, new(name, content, _clock.GetUtcNow() + _limits.DownloadLifetime, failure));
            _bytes += content.Length;
        }

        return token;
    }

    public Download? Find(string token)
    {
        Sweep();
        lock (_lock)
            return _files.GetValueOrDefault(token);
    }

    public void Dispose() => _sweeper.Dispose();

    private void Sweep()
    {
        lock (_lock)
        {
            while (_files.Count > 0 && _files.GetAt(0).Value.Expiry <= _clock.GetUtcNow())
                RemoveOldest();
        }
    }

    private void RemoveOldest()
    {
        _bytes -= _files.GetAt(0).Value.Content.Length;
        _files.RemoveAt(0);
    }
}

/// <summary>A translated file, or why there is none, for a client that did not wait for it.</summary>
internal sealed record Download(string Name, byte[] Content, DateTimeOffset Expiry, string? Failure);
