using Firth.Learning;
using Firth.Memory.Indexing;
using Firth.Memory.Journaling;

namespace Firth.Memory;

/// <summary>Tells the new pairs of a batch from those that are in force already, so that learning a file again changes nothing.</summary>
internal static class Repeats
{
    /// <summary>A correction for each of the batch's pairs, and the records to add, numbered on from <paramref name="lastId"/>.</summary>
    public static (Correction[] Results, Learned[] Fresh) Sift(Learned[] batch, LearnedPairs held, IPairReader reader, long lastId)
    {
        var results = new Correction?[batch.Length];
        var standsFor = new int[batch.Length];

        // A file may translate one message in several ways, as with plural forms. They are in force if the latest so many are the same.
        foreach (var message in Enumerable.Range(0, batch.Length).GroupBy(index => MessageOf(batch[index].Correction, reader)))
        {
            int[] distinct = [.. message.Reverse().DistinctBy(index => batch[index].Correction.Target)];
            Correction[] latest = [.. held.PairsWithSkeleton(Skeleton.HashOf(message.Key.Key)).Select(pair => held[pair])
                .Where(pair => pair.Message == message.Key).Take(distinct.Length).Select(pair => pair.Correction)];
            bool isInForce = latest.Select(Essence).SequenceEqual(distinct.Select(index => Essence(batch[index].Correction)));
            foreach (int index in message)
            {
                int rank = Array.FindIndex(distinct, other => batch[other].Correction.Target == batch[index].Correction.Target);
                (standsFor[index], results[index]) = (distinct[rank], isInForce ? latest[rank] : null);
            }
        }

        List<Learned> fresh = [];
        foreach (int index in Enumerable.Range(0, batch.Length).Where(index => results[index] is null && standsFor[index] == index))
        {
            results[index] = batch[index].Correction with { Id = ++lastId };
            fresh.Add(batch[index] with { Correction = results[index]! });
        }

        return ([.. standsFor.Select(index => results[index]!)], [.. fresh.Select(record => record with { Batch = fresh.Count })]);
    }

    public static (string Key, string? Context, string? Project) MessageOf(Correction correction, IPairReader reader) =>
        (reader.KeyOf(correction.Source), correction.Context, correction.Scope?.Project);

    private static (string, CorrectionScope?) Essence(Correction correction) => (correction.Target, correction.Scope);
}
