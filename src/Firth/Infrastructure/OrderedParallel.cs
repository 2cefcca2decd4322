using System.Collections.Concurrent;

namespace Firth.Infrastructure;

/// <summary>Maps a stream on several threads and keeps its order.</summary>
internal static class OrderedParallel
{
    // Room for the other threads to go on while one works on a slow item.
    private const int LeadPerThread = 64;

    /// <summary>
    /// Each result is given out as soon as those before it are, even while the next input is awaited, so a caller may
    /// type a line and wait for its answer. A failure is thrown in its item's turn.
    /// </summary>
    public static IEnumerable<TResult> Select<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> map, Job job)
    {
        if (job.Threads == 1)
        {
            foreach (TItem item in items)
            {
                job.Cancellation.ThrowIfCancellationRequested();
                yield return map(item);
            }

            yield break;
        }

        var run = new Run<TItem, TResult>(items.GetEnumerator(), map, job.Threads);
        try
        {
            foreach (Task<TResult> result in run.Results.GetConsumingEnumerable(job.Cancellation))
                yield return result.GetAwaiter().GetResult();
        }
        finally
        {
            run.Stop();
        }
    }

    private sealed class Run<TItem, TResult>
    {
        private readonly IEnumerator<TItem> _items;
        private readonly Func<TItem, TResult> _map;
        private readonly Lock _reading = new();
        private bool _isExhausted;

        public Run(IEnumerator<TItem> items, Func<TItem, TResult> map, int threads)
        {
            (_items, _map, Results) = (items, map, new(LeadPerThread * threads));
            for (int thread = 0; thread < threads; thread++)
                new Thread(Work) { IsBackground = true }.Start();
        }

        public BlockingCollection<Task<TResult>> Results { get; }

        /// <summary>Waits for the items under way, but not for the workers, one of which may be blocked on the input for good.</summary>
        public void Stop()
        {
            Results.CompleteAdding();
            foreach (Task abandoned in Results)
                abandoned.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        private void Work()
        {
            while (Take() is { } task)
                task.RunSynchronously(TaskScheduler.Default);
        }

        private Task<TResult>? Take()
        {
            lock (_reading)
            {
                if (_isExhausted)
                    return null;
                try
                {
                    if (_items.MoveNext())
                    {
                        TItem item = _items.Current;
                        var task = new Task<TResult>(() => _map(item));
                        if (Queue(task))
                            return task;
                    }
                }
                catch (Exception error)
                {
                    Queue(Task.FromException<TResult>(error));
                }

                _isExhausted = true;
                _items.Dispose();
                Results.CompleteAdding();
                return null;
            }
        }

        private bool Queue(Task<TResult> result)
        {
            try
            {
                Results.Add(result);
                return true;
            }
            catch (InvalidOperationException)
            {
                // The consumer has stopped.
                return false;
            }
        }
    }
}
