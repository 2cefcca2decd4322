using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Methods.Subwords;

/// <summary>
/// Tells a new form of a known word from a new word. Pieces give some translation of either. But each view cuts the word in other places,
/// and so they write the same letters only if they found a stem that means something.
/// </summary>
internal static class Legibility
{
    // Below this the words read as nonsense. chrF would gain a little from writing them all the same.
    private const float LeastShared = 0.25f;

    /// <summary>Whether enough of what one view writes for a source word is written by the others too.</summary>
    /// <param name="position">The source word.</param>
    /// <param name="views">Each view's samples.</param>
    public static bool IsRead(int position, IReadOnlyList<Sample[]> views)
    {
        Dictionary<ulong, int>[] runs = [.. views.Select(samples => RunsOf(position, samples))];
        (float shared, float all) = (0, 0);
        for (int one = 0; one < runs.Length; one++)
        {
            for (int other = 0; other < one; other++)
            {
                shared += 2 * runs[one].Sum(run => Math.Min(run.Value, runs[other].GetValueOrDefault(run.Key)));
                all += runs[one].Values.Sum() + runs[other].Values.Sum();
            }
        }
        return shared > LeastShared * all;
    }

    private static Dictionary<ulong, int> RunsOf(int position, Sample[] samples)
    {
        var keys = new Arena<ulong>();
        foreach ((Block block, Link[] links) in samples.SelectMany(sample => sample))
        {
            if (position < block.Start || position >= block.End)
                continue;
            string[] words = block.Target.Split(' ');
            foreach (Link link in links.Where(link => block.Start + link.Source == position))
                Consensus.AddKeys(words[link.Target], keys);
        }
        return keys.ToArray().CountBy(key => key).ToDictionary();
    }
}
