using System.Collections.Concurrent;

namespace Firth.Server.Service;

/// <summary>
/// Runs work first come, first served, on threads of its own, so that the web server's threads stay free to answer
/// /health, to refuse, and to notice a dropped connection.
/// </summary>
internal sealed class WorkQueue : IDisposable
{
    private readonly BlockingCollection<Action> _waiting = [];
    private readonly Thread[] _threads;
    private readonly int _capacity;
    private int _admitted;

    public WorkQueue(int threads, int capacity)
    {
        _capacity = capacity;
        _threads = [.. Enumerable.Range(0, threads).Select(_ => new Thread(Work) { IsBackground = true })];
        foreach (Thread thread in _threads)
            thread.Start();
    }

    /// <summary>The requests that are being read, waiting or running.</summary>
    public int Admitted => Volatile.Read(ref _admitted);

    /// <summary>Holds a place for one request until it is disposed. Taken before a body is read, places bound memory too.</summary>
    public Place Admit()
    {
        if (Interlocked.Increment(ref _admitted) <= _capacity)
            return new(this);
        Interlocked.Decrement(ref _admitted);
        throw new ApiException(StatusCodes.Status429TooManyRequests, "The server has all the work it can take. Try again in a moment.");
    }

    /// <summary>Work that is cancelled while it waits is never started.</summary>
    public Task<T> RunAsync<T>(Func<T> work, CancellationToken cancellation)
    {
        var result = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        _waiting.Add(() =>
        {
            try
            {
                cancellation.ThrowIfCancellationRequested();
                result.SetResult(work());
            }
            catch (Exception error)
            {
                result.SetException(error);
            }
        }, cancellation);
        return result.Task;
    }

    /// <summary>Queues only as many items at a time as there are threads, so that others get their turn during a large batch.</summary>
    public async Task<TResult[]> SelectAsync<T, TResult>(T[] items, Func<T, TResult> work, CancellationToken cancellation)
    {
        var results = new TResult[items.Length];
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = _threads.Length, CancellationToken = cancellation };
        await Parallel.ForAsync(0, items.Length, parallel, async (i, token) => results[i] = await RunAsync(() => work(items[i]), token));
        return results;
    }

    /// <summary>Waits for the work that was queued.</summary>
    public void Dispose()
    {
        _waiting.CompleteAdding();
        foreach (Thread thread in _threads)
            thread.Join();
        _waiting.Dispose();
    }

    private void Work()
    {
        foreach (Action work in _waiting.GetConsumingEnumerable())
            work();
    }

    internal readonly struct Place(WorkQueue queue) : IDisposable
    {
        public void Dispose() => Interlocked.Decrement(ref queue._admitted);
    }
}
