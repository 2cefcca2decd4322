using System.Collections.Concurrent;
using System.Net.Sockets;
using Firth.Learning;

namespace Firth.Benchmarks;

/// <summary>
/// Kills a server again and again while clients teach it, and asks each new one for all that its forerunners acknowledged. A kill
/// spares the system's cache, so this tries Firth's part and not the disk's.
/// </summary>
internal sealed class KillTrial(string program, string model, Random random)
{
    private const int Clients = 4;
    private const int LongestDelayMilliseconds = 25;
    private const int PageSize = 1000;

    private readonly ConcurrentDictionary<long, string> _acknowledged = [];
    private int _sent;

    public int Acknowledged => _acknowledged.Count;

    public HashSet<long> Lost { get; } = [];

    /// <summary>Corrections that were stored, but whose answer the kill cut off. They show that kills fell in the midst of work.</summary>
    public int StoredUnanswered { get; private set; }

    public async Task RunAsync(int kills)
    {
        for (int round = 0; ; round++)
        {
            using var server = new ServerProcess(program, model);
            await CheckAsync(server);
            if (round == kills)
                return;

            var firstAnswer = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            Task clients = Task.WhenAll(Enumerable.Range(0, Clients).Select(_ => TeachAsync(server, firstAnswer)));
            await Task.WhenAny(firstAnswer.Task, clients);
            await Task.Delay(random.Next(LongestDelayMilliseconds));
            server.Process.Kill();
            await clients;
        }
    }

    private async Task TeachAsync(ServerProcess server, TaskCompletionSource firstAnswer)
    {
        try
        {
            while (true)
            {
                int number = Interlocked.Increment(ref _sent);
                string s = $"The table {number} is free.";
                Correction learned =
                    await server.PostAsync<Correction>("v1/corrections/learn", new { q = $"La mesa {number} está libre.", s });

                // An id can be given out twice only if its first holder was lost.
                if (!_acknowledged.TryAdd(learned.Id, s))
                    throw new InvalidOperationException($"Correction {learned.Id} was acknowledged twice.");
                firstAnswer.TrySetResult();
            }
        }
        catch (Exception error) when (error is HttpRequestException { StatusCode: null } or IOException or SocketException)
        {
            // The server has been killed.
        }
    }

    private async Task CheckAsync(ServerProcess server)
    {
        Dictionary<long, string> stored = [];
        for (int offset = 0; offset == stored.Count; offset += PageSize)
        {
            foreach (Correction one in (await server.PostAsync<Page>("v1/corrections/list", new { offset, limit = PageSize })).Items)
                stored.Add(one.Id, one.Target);
        }

        Lost.UnionWith(_acknowledged.Where(one => stored.GetValueOrDefault(one.Key) != one.Value).Select(one => one.Key));
        StoredUnanswered = stored.Keys.Except(_acknowledged.Keys).Count();
    }

    private sealed record Page(Correction[] Items);
}
