namespace Firth.Server.Service;

/// <summary>Three kinds of work that must not wait for one another.</summary>
internal enum Lane
{
    /// <summary>Translations and look-ups, for which someone is waiting.</summary>
    Texts,

    /// <summary>Whole files, which may take minutes.</summary>
    Files,

    /// <summary>Changes to corrections and glossaries, which wait for the disk.</summary>
    Changes,
}

/// <summary>A queue for each lane.</summary>
internal sealed class Queues(ServerOptions options) : IDisposable
{
    private readonly Dictionary<Lane, WorkQueue> _queues = new()
    {
        [Lane.Texts] = new(options.Threads, options.Limits.QueuedRequests),
        [Lane.Files] = new(1, options.Limits.QueuedFiles),
        [Lane.Changes] = new(1, options.Limits.QueuedRequests),
    };

    public WorkQueue this[Lane lane] => _queues[lane];

    public IEnumerable<(string Queue, int Requests)> Admitted() =>
        _queues.Select(queue => (queue.Key.ToString().ToLowerInvariant(), queue.Value.Admitted));

    public void Dispose()
    {
        foreach (WorkQueue queue in _queues.Values)
            queue.Dispose();
    }
}
