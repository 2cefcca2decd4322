using Firth.Infrastructure;

namespace Firth.Tests.Infrastructure;

/// <summary>The watch sees the whole process, so no other test runs beside these.</summary>
[CollectionDefinition(nameof(MemoryWatchTests), DisableParallelization = true)]
[Collection(nameof(MemoryWatchTests))]
public sealed class MemoryWatchTests
{
    private const int Block = 16 << 20;

    [Fact]
    public void Warns_once_when_live_data_outgrows_the_budget()
    {
        var progress = new RecordedProgress();
        List<byte[]> live = [];
        Garbage.Release();
        using (new MemoryWatch(budget: 4 * Block, new() { Progress = progress }))
        {
            while (live.Count < 12)
                live.Add(Enumerable.Repeat((byte)1, Block).ToArray());
            SpinWait.SpinUntil(() => progress.Warnings.Length > 0, TimeSpan.FromMinutes(1));
        }

        Assert.Contains("more memory than its budget of 67 MB", Assert.Single(progress.Warnings));
        GC.KeepAlive(live);
    }
}
