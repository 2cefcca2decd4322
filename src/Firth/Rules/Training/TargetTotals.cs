using System.Runtime.InteropServices;
using Firth.Infrastructure;

namespace Firth.Rules.Training;

/// <summary>One distinct rule's count, under the hash of its target side.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Tally(ulong Key, int Count) : IKeyed;

/// <summary>
/// The totals of each target side, which are the one thing that shards must pool. Only targets with several sources are
/// kept, since the totals of the rest are those of their one rule.
/// </summary>
internal sealed class TargetTotals
{
    private readonly HashIndex<SideTotals>[] _buckets;

    public TargetTotals(Exchange<Tally> tallies, Job job)
    {
        _buckets = new HashIndex<SideTotals>[tallies.Buckets];
        job.For(_buckets.Length, () => (Tallies: new Arena<Tally>(), Sums: new HashIndex<SideTotals>()), (bucket, workspace) =>
        {
            tallies.Receive(bucket, workspace.Tallies);
            _buckets[bucket] = Sum(workspace.Tallies.Span, workspace.Sums);
        });
    }

    public void Prefetch(in CountedRule rule) => BucketOf(rule).Prefetch(rule.TargetHash);

    public SideTotals Of(in CountedRule rule) =>
        BucketOf(rule).TryGet(rule.TargetHash, out SideTotals totals) ? totals : new(rule.Count, 1);

    private static HashIndex<SideTotals> Sum(ReadOnlySpan<Tally> tallies, HashIndex<SideTotals> sums)
    {
        sums.Reset(tallies.Length);
        int sharedCount = 0;
        foreach (Tally tally in tallies)
        {
            ref SideTotals totals = ref sums.GetOrAdd(tally.Key, out _);
            totals = new(totals.Count + tally.Count, totals.Partners + 1);
            sharedCount += totals.Partners == 2 ? 1 : 0;
        }

        var shared = new HashIndex<SideTotals>(sharedCount);
        foreach (HashIndex<SideTotals>.Slot slot in sums.Slots)
        {
            if (slot.Value.Partners > 1)
                shared.GetOrAdd(slot.Key, out _) = slot.Value;
        }

        return shared;
    }

    private HashIndex<SideTotals> BucketOf(in CountedRule rule) => _buckets[Hash.Bucket(rule.TargetHash, _buckets.Length)];
}
