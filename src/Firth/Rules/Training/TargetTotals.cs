using System.Runtime.InteropServices;
using Firth.Infrastructure;

namespace Firth.Rules.Training;

/// <summary>
/// The totals of each target side, which are the one thing that shards must pool. Each shard sets aside a tally for each of
/// its rules, sorted into buckets by the target's hash; then each bucket is summed by itself. Only targets with several
/// sources are kept, since the totals of the rest are those of their one rule.
/// </summary>
internal sealed class TargetTotals
{
    private readonly Dictionary<ulong, SideTotals>[] _buckets;

    public TargetTotals(IReadOnlyList<Part> parts, int buckets, RunStore store, Job job)
    {
        _buckets = new Dictionary<ulong, SideTotals>[buckets];
        job.For(buckets, () => (Sums: new Dictionary<ulong, SideTotals>(), Buffer: new Arena<Tally>()), (bucket, workspace) =>
        {
            workspace.Sums.Clear();
            foreach ((Run<Tally> run, int[] starts) in parts)
            {
                foreach (Tally tally in store.Get(run, starts[bucket], starts[bucket + 1] - starts[bucket], workspace.Buffer))
                {
                    ref SideTotals totals = ref CollectionsMarshal.GetValueRefOrAddDefault(workspace.Sums, tally.Target, out _);
                    totals = new(totals.Count + tally.Count, totals.Partners + 1);
                }
            }

            _buckets[bucket] = new(workspace.Sums.Where(target => target.Value.Partners > 1));
        });
    }

    public static Part SetAside(Arena<Tally> tallies, int buckets, RunStore store)
    {
        int[] starts = new int[buckets + 2];
        foreach (Tally tally in tallies.Span)
            starts[Hash.Bucket(tally.Target, buckets) + 2]++;
        for (int bucket = 2; bucket < starts.Length; bucket++)
            starts[bucket] += starts[bucket - 1];

        // A counting sort into the arena's own tail. Filling a bucket moves its start down one place in the array.
        int count = tallies.Count;
        Span<Tally> sorted = tallies.Extend(count);
        foreach (Tally tally in tallies.Slice(0, count))
            sorted[starts[Hash.Bucket(tally.Target, buckets) + 1]++] = tally;
        return new(store.Put<Tally>(sorted), starts);
    }

    public SideTotals Of(ReadOnlySpan<int> target, int ruleCount)
    {
        ulong hash = Hash.Of(target);
        return _buckets[Hash.Bucket(hash, _buckets.Length)].TryGetValue(hash, out SideTotals totals) ? totals : new(ruleCount, 1);
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    internal readonly record struct Tally(ulong Target, int Count);

    internal sealed record Part(Run<Tally> Run, int[] BucketStarts);
}
