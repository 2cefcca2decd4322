using System.Collections.Concurrent;

namespace Firth.Tests.Support;

internal sealed class RecordedProgress : IProgress<ProgressReport>
{
    private readonly ConcurrentQueue<ProgressReport> _reports = new();

    public string[] Notes => Messages(ProgressKind.Note);

    public string[] Warnings => Messages(ProgressKind.Warning);

    public void Report(ProgressReport value) => _reports.Enqueue(value);

    private string[] Messages(ProgressKind kind) => [.. _reports.Where(report => report.Kind == kind).Select(report => report.Message)];
}
