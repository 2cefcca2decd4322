using System.Collections.Concurrent;

namespace Firth.Server.Service;

/// <summary>Keeps the warnings of some work, for its client.</summary>
internal sealed class WarningList : IProgress<ProgressReport>
{
    public ConcurrentQueue<string> Messages { get; } = new();

    public void Report(ProgressReport value)
    {
        if (value.Kind == ProgressKind.Warning)
            Messages.Enqueue(value.Message);
    }
}
