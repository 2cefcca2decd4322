using Firth.Infrastructure;
using Firth.Rules;
using Firth.Text;

namespace Firth.Methods.StandIns.Choosing;

/// <summary>The place of an unknown word, and the known word that stands in for it.</summary>
/// <param name="position">Where the unknown word is.</param>
/// <param name="standIn">The known word.</param>
/// <param name="rules">The rules.</param>
/// <param name="isLiteral">See <see cref="StandInSettings.IsLiteral"/>.</param>
internal sealed class Slot(int position, int standIn, RuleTable rules, bool isLiteral)
{
    private readonly int[] _glosses = rules.GlossesOf(standIn);

    public int Position => position;

    public int StandIn => standIn;

    /// <summary>
    /// Where the stand-in's translation lies in a rule's target, or null unless it is certain that replacing those words removes
    /// all of it and nothing else. So they must be adjacent, linked to the stand-in alone, and hold one of its main translations;
    /// and every other word must be linked to another source word, and be no such translation. A literal slot asks only
    /// that they be adjacent and linked to the stand-in alone.
    /// </summary>
    /// <param name="target">The rule's words and gaps.</param>
    /// <param name="links">From positions in the sentence to places in <paramref name="target"/>.</param>
    public Range? Landing(ReadOnlySpan<int> target, ReadOnlySpan<Link> links)
    {
        (int start, int end) = (target.Length, 0);
        foreach (Link link in links)
        {
            if (link.Source == position)
                (start, end) = (Math.Min(start, link.Target), Math.Max(end, link.Target + 1));
        }

        for (int place = 0; place < target.Length; place++)
        {
            (bool own, bool other) = (false, Symbol.IsGap(target[place]));
            foreach (Link link in links)
            {
                own |= link.Target == place && link.Source == position;
                other |= link.Target == place && link.Source != position;
            }

            if ((own ? other : !other && !isLiteral) || own != (start <= place && place < end))
                return null;
        }

        if (start >= end)
            return null;
        return isLiteral || (HoldsGloss(target[start..end]) && !HoldsGloss(target[..start]) && !HoldsGloss(target[end..]))
            ? start..end
            : null;
    }

    /// <summary>A translation with other words where the stand-in's landed, each linked to the slot.</summary>
    public (int[] Words, Link[] Links) Fill(ReadOnlySpan<int> words, ReadOnlySpan<Link> links, Range landing, int[] filler)
    {
        (int start, int end) = (landing.Start.Value, landing.End.Value);
        var filled = new Arena<Link>(links.Length + filler.Length);
        foreach (Link link in links)
        {
            if (link.Source != position)
                filled.Add(link.Target < end ? link : link with { Target = link.Target + filler.Length - (end - start) });
        }

        for (int place = start; place < start + filler.Length; place++)
            filled.Add(new(position, place));
        filled.Span.Sort(static (one, other) => (one.Source, one.Target).CompareTo((other.Source, other.Target)));
        return ([.. words[..start], .. filler, .. words[end..]], filled.ToArray());
    }

    private bool HoldsGloss(ReadOnlySpan<int> words)
    {
        foreach (int gloss in _glosses)
        {
            if (words.IndexOf(rules.Target(gloss)) >= 0)
                return true;
        }

        return false;
    }
}
