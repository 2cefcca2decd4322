using System.Net.Http.Json;
using Firth.Cli.Commands;
using Firth.Server.Service;
using static Firth.Tests.Support.Sample;

namespace Firth.Server.Tests;

public class LimitTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);
    private static readonly object Short = new { q = Wine, source = "es", target = "en" };

    /// <summary>One thread and one place, with a beam so wide that <see cref="Endless"/> outlasts any test.</summary>
    private static readonly ServerOptions Slow = new()
    {
        Threads = 1,
        Limits = new() { QueuedRequests = 1, BodyBytes = 5_000_000 },
        Translating = _ => new() { Beam = 20_000 },
    };

    private static readonly string Long = string.Join(' ', DemoCommand.Sample("train.es")).Replace('.', ',')[..19_000];
    private static readonly object Endless = new { q = Enumerable.Repeat(Long, 200), source = "es", target = "en" };

    [Fact]
    public async Task Sizes_are_accepted_up_to_each_limit_and_no_further()
    {
        await using var server = await TestServer.StartAsync(
            new() { Limits = new() { TextCharacters = 4, BatchTexts = 2, BodyBytes = 100 } });
        Task<Answer> Translate(object q) => server.PostAsync("/translate", new { q, source = "es", target = "en" });

        (await Translate(new[] { "vino", "sopa" })).Succeeded();
        (await Translate("vinos")).Refused(400, "5 characters, over the limit of 4");
        (await Translate(new[] { "a", "vinos" })).Refused(400, "over the limit of 4");
        (await server.PostAsync("/v1/explain", new StringContent("""{"Q": "vinos"}"""))).Refused(400, "over the limit of 4");
        (await Translate(new[] { "a", "b", "c" })).Refused(400, "3 texts, over the limit of 2");
        (await Translate(new string('a', 101))).Refused(400, "over the limit of 100 bytes");
    }

    [Fact]
    public async Task A_full_server_says_429_until_the_request_that_fills_it_is_dropped()
    {
        await using var server = await TestServer.StartAsync(Slow);
        using var drop = new CancellationTokenSource();
        Task endless = await FillAsync(server, drop.Token);

        Answer refused = await server.PostAsync("/translate", Short);
        refused.Refused(429, "Try again");
        Assert.Equal("1", refused.Header("Retry-After"));
        (await server.GetAsync("/health")).Succeeded();

        await drop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => endless);
        using var deadline = new CancellationTokenSource(Patience);
        while ((await server.PostAsync("/detect", Short)).Status != 200)
            await Task.Delay(20, deadline.Token);
        Assert.Empty(server.Log.Warnings);
    }

    [Fact]
    public async Task Stopping_cancels_work_that_would_not_finish()
    {
        await using var server = await TestServer.StartAsync(Slow);
        Task endless = await FillAsync(server, CancellationToken.None);
        await server.StopAsync().WaitAsync(Patience);
        await Assert.ThrowsAsync<HttpRequestException>(() => endless);
        Assert.Empty(server.Log.Warnings);
    }

    [Fact]
    public async Task Work_that_is_cancelled_while_it_waits_never_starts()
    {
        using var queue = new WorkQueue(threads: 1, capacity: 2);
        using var gate = new ManualResetEventSlim();
        using var cancel = new CancellationTokenSource();
        bool ran = false;
        Task<bool> first = queue.RunAsync(() => gate.Wait(Patience), default), second = queue.RunAsync(() => ran = true, cancel.Token);
        await cancel.CancelAsync();
        gate.Set();

        Assert.True(await first);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => second);
        Assert.False(ran);
    }

    [Fact]
    public async Task A_batch_lets_a_later_request_in_between_its_items()
    {
        using var queue = new WorkQueue(threads: 1, capacity: 2);
        int turn = 0;
        Task<int> later = null;
        int[] batch = await queue.SelectAsync(["a", "b", "c"], _ =>
        {
            later ??= queue.RunAsync(() => turn++, default);
            return turn++;
        }, default);

        Assert.Equal([0, 2, 3], batch);
        Assert.Equal(1, await later);
    }

    [Fact]
    public void A_place_is_free_again_once_disposed()
    {
        using var queue = new WorkQueue(threads: 1, capacity: 1);
        for (int round = 0; round < 2; round++)
        {
            using WorkQueue.Place place = queue.Admit();
            Assert.Equal(429, Assert.Throws<ApiException>(() => queue.Admit()).Status);
        }
    }

    /// <summary>Returns the endless request once it holds the only place. It may itself be refused while a probe holds it.</summary>
    private static async Task<Task> FillAsync(TestServer server, CancellationToken drop)
    {
        using var deadline = new CancellationTokenSource(Patience);
        Task endless = Task.CompletedTask;
        do
        {
            if (endless.IsCompleted)
                endless = server.Client.PostAsJsonAsync("/translate", Endless, drop);
            await Task.Delay(300, deadline.Token);
        }
        while ((await server.PostAsync("/detect", Short)).Status != 429);
        return endless;
    }
}
