using Firth.Text;

namespace Firth.Memory;

/// <summary>Reads phrase pairs off one pair's links.</summary>
internal static class PhraseLinks
{
    /// <summary>The target words that some source words are linked to, or null if there are none or other words share them.</summary>
    public static (int Start, int End)? TargetOf(this ReadOnlySpan<Link> links, int start, int end)
    {
        (int first, int last) = (int.MaxValue, -1);
        foreach (Link link in links.From(start, end))
            (first, last) = (Math.Min(first, link.Target), Math.Max(last, link.Target));
        foreach (Link link in links)
        {
            if (link.Target >= first && link.Target <= last && (link.Source < start || link.Source >= end))
                return null;
        }

        return last < 0 ? null : (first, last + 1);
    }

    /// <summary>The links of some source words.</summary>
    public static ReadOnlySpan<Link> From(this ReadOnlySpan<Link> links, int start, int end)
    {
        int first = 0;
        while (first < links.Length && links[first].Source < start)
            first++;
        int after = first;
        while (after < links.Length && links[after].Source < end)
            after++;
        return links[first..after];
    }

    /// <summary>The links of the first source word that has any, and apart from them the rest.</summary>
    public static ReadOnlySpan<Link> TakeFirstSource(this ReadOnlySpan<Link> links, out ReadOnlySpan<Link> rest)
    {
        int count = 1;
        while (count < links.Length && links[count].Source == links[0].Source)
            count++;
        rest = links[count..];
        return links[..count];
    }

    /// <summary>Whether a target word is linked.</summary>
    public static bool Reach(this ReadOnlySpan<Link> links, int target)
    {
        foreach (Link link in links)
        {
            if (link.Target == target)
                return true;
        }

        return false;
    }
}
