namespace Firth.Infrastructure;

/// <summary>
/// Holds a long job to a budget as far as garbage is concerned. The collector paces itself by the machine's memory, and would let
/// outgrown arrays pile up far past the budget. A hard limit on the heap would instead end the job, and belongs to the host.
/// </summary>
internal sealed class MemoryWatch : IDisposable
{
    private const long LeastGrowth = 64 << 20;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly long _budget;
    private readonly Job _job;

    // What the process held before the job is not the job's.
    private readonly long _before = Environment.WorkingSet;
    private readonly ManualResetEventSlim _stopped = new();
    private readonly Thread _watcher;

    public MemoryWatch(long budget, Job job)
    {
        (_budget, _job, _watcher) = (budget, job, new(Watch) { IsBackground = true });
        _watcher.Start();
    }

    private long Used => Environment.WorkingSet - _before;

    public void Dispose()
    {
        _stopped.Set();
        _watcher.Join();
        _stopped.Dispose();
    }

    // Collects from two thirds of the budget on. What is left must then grow by a tenth before it is worth trying again.
    private void Watch()
    {
        (long kept, bool hasWarned) = (0, false);
        while (!_stopped.Wait(Interval))
        {
            long used = Used;
            kept = Math.Min(kept, used);
            if (used < Math.Max(_budget / 3 * 2, kept + Math.Max(kept / 10, LeastGrowth)))
                continue;

            Garbage.Release();
            kept = Used;
            if (kept > _budget && !hasWarned)
            {
                hasWarned = true;
                _job.Warn($"Training needs more memory than its budget of {_budget / 1e6:N0} MB, and goes on with it. "
                    + "The text, and each part of the model while it is being made, must fit in memory.");
            }
        }
    }
}
