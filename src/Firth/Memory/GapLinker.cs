using Firth.Text;

namespace Firth.Memory;

/// <summary>
/// What a user corrects is often just what the model has never seen, and so what its aligner leaves unlinked. This links a
/// short run of unlinked source words to a short run of unlinked target words that lies beside its neighbours' translations.
/// </summary>
internal static class GapLinker
{
    private const int LongestGap = 3;

    /// <param name="links">The links so far.</param>
    /// <param name="sourceIsContent">For each source word, whether it says enough to need a counterpart.</param>
    /// <param name="targetIsContent">The same for each target word.</param>
    public static Link[] Close(Link[] links, bool[] sourceIsContent, bool[] targetIsContent)
    {
        // The edges of the two sentences count as linked to each other.
        List<Link> anchors = [new(-1, -1), .. links, new(sourceIsContent.Length, targetIsContent.Length)];
        List<(int Start, int End)> sourceGaps = Gaps(sourceIsContent, links.Select(link => link.Source));
        List<Link> all = [.. links];
        foreach ((int start, int end) in Gaps(targetIsContent, links.Select(link => link.Target)))
        {
            int[] neighbours = [.. anchors.Where(link => link.Target == start - 1 || link.Target == end).Select(link => link.Source)];
            int Contacts((int Start, int End) gap) =>
                (neighbours.Contains(gap.Start - 1) ? 1 : 0) + (neighbours.Contains(gap.End) ? 1 : 0);
            if (!sourceGaps.Exists(gap => Contacts(gap) > 0))
                continue;

            (int Start, int End) partner = sourceGaps.MaxBy(Contacts);
            sourceGaps.Remove(partner);
            all.AddRange(
                from source in Enumerable.Range(partner.Start, partner.End - partner.Start)
                from target in Enumerable.Range(start, end - start)
                where sourceIsContent[source] && targetIsContent[target]
                select new Link(source, target));
        }

        return [.. all.OrderBy(link => (link.Source, link.Target))];
    }

    /// <summary>The short runs of unlinked words that hold a word that matters.</summary>
    private static List<(int Start, int End)> Gaps(bool[] matters, IEnumerable<int> linked)
    {
        List<(int, int)> gaps = [];
        int start = 0;
        foreach (int end in linked.Append(matters.Length).Distinct().Order())
        {
            if (end - start <= LongestGap && matters.AsSpan(start..end).Contains(true))
                gaps.Add((start, end));
            start = end + 1;
        }

        return gaps;
    }
}
