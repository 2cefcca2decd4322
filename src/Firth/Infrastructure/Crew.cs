using System.Runtime.ExceptionServices;

namespace Firth.Infrastructure;

/// <summary>Threads that stay for many short rounds of work. Unlike <see cref="Job.For"/>, a round allocates nothing.</summary>
internal sealed class Crew : IDisposable
{
    private readonly Barrier _barrier;
    private readonly Thread[] _others;
    private Action<int, int>? _body;
    private ExceptionDispatchInfo? _failure;
    private int _count, _lastTaken;

    public Crew(int size)
    {
        _barrier = new(size);
        _others = [.. Enumerable.Range(1, size - 1).Select(member => new Thread(() => Serve(member)) { IsBackground = true })];
        Array.ForEach(_others, thread => thread.Start());
    }

    public int Size => _others.Length + 1;

    /// <summary>Runs <paramref name="body"/> for each item, with the number of the member that took it.</summary>
    public void For(int count, Action<int, int> body)
    {
        (_body, _count, _lastTaken) = (body, count, -1);
        _barrier.SignalAndWait();
        Work(member: 0);
        Interlocked.Exchange(ref _failure, null)?.Throw();
    }

    public void Dispose()
    {
        _body = null;
        _barrier.SignalAndWait();
        Array.ForEach(_others, thread => thread.Join());
        _barrier.Dispose();
    }

    private void Serve(int member)
    {
        for (_barrier.SignalAndWait(); _body is not null; _barrier.SignalAndWait())
            Work(member);
    }

    private void Work(int member)
    {
        try
        {
            for (int item; (item = Interlocked.Increment(ref _lastTaken)) < _count;)
                _body!(item, member);
        }
        catch (Exception error)
        {
            Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(error), null);
        }

        _barrier.SignalAndWait();
    }
}
