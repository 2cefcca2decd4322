namespace Firth.Server;

/// <summary>Three kinds of work that must not wait for one another.</summary>
internal sealed class Queues(ServerOptions options) : IDisposable
{
    /// <summary>Translations and look-ups, for which someone is waiting.</summary>
    public WorkQueue Texts { get; } = new(options.Threads, options.Limits.QueuedRequests);

    /// <summary>Whole files, which may take minutes.</summary>
    public WorkQueue Files { get; } = new(1, options.Limits.QueuedFiles);

    /// <summary>Changes to the corrections, which wait for the disk.</summary>
    public WorkQueue Changes { get; } = new(1, options.Limits.QueuedRequests);

    public void Dispose()
    {
        Texts.Dispose();
        Files.Dispose();
        Changes.Dispose();
    }
}
