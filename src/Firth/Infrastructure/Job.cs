using System.Runtime.ExceptionServices;

namespace Firth.Infrastructure;

/// <summary>What every long computation is handed: its threads, its seed, where to report and when to stop.</summary>
internal sealed record Job
{
    /// <summary>All cores, the default seed, and nobody listening.</summary>
    public static Job Default { get; } = new();

    public int Threads { get; init; } = Environment.ProcessorCount;

    public int Seed { get; init; } = 1;

    public IProgress<ProgressReport>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Whether it may force collections, which stop every thread of the process.</summary>
    public bool CollectsGarbage { get; init; }

    /// <summary>Reports how far a stage has come, and stops here if the job was cancelled.</summary>
    public void Report(string stage, double fraction = 0)
    {
        Cancellation.ThrowIfCancellationRequested();
        Progress?.Report(new(ProgressKind.Stage, stage, fraction));
    }

    public void Note(string message) => Progress?.Report(new(ProgressKind.Note, message));

    public void Warn(string message) => Progress?.Report(new(ProgressKind.Warning, message));

    /// <summary>Runs independent pieces of work side by side.</summary>
    public void Run(params Action[] tasks) => For(tasks.Length, task => tasks[task]());

    /// <inheritdoc cref="For{TWorkspace}"/>
    public void For(int count, Action<int> body) => For(count, static () => 0, (item, _) => body(item));

    /// <summary>
    /// Runs <paramref name="body"/> once for each item, handing items out in order to whichever thread is free. So that
    /// results do not depend on the thread count, split work by the data's size and never by <see cref="Threads"/>.
    /// The first failure stops the rest and is rethrown as it was.
    /// </summary>
    public void For<TWorkspace>(int count, Func<TWorkspace> createWorkspace, Action<int, TWorkspace> body)
    {
        int lastTaken = -1;
        ExceptionDispatchInfo? failure = null;

        var others = new Thread[Math.Max(0, Math.Min(Threads, count) - 1)];
        foreach (ref Thread thread in others.AsSpan())
        {
            thread = new Thread(Work) { IsBackground = true };
            thread.Start();
        }

        Work();
        foreach (Thread thread in others)
            thread.Join();
        failure?.Throw();

        void Work()
        {
            try
            {
                TWorkspace workspace = createWorkspace();
                for (int item; Volatile.Read(ref failure) is null && (item = Interlocked.Increment(ref lastTaken)) < count;)
                {
                    Cancellation.ThrowIfCancellationRequested();
                    body(item, workspace);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }
}
