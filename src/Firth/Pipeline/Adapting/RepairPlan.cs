using Firth.Memory;
using Firth.Memory.Matching;
using Firth.Text;

namespace Firth.Pipeline.Adapting;

/// <summary>
/// Which words of a near match's translation stay, and where the translations of the sentence's other words go among them.
/// </summary>
/// <param name="Edits">The match's, less any kept word that shares a target word with a changed one, as in a compound.</param>
/// <param name="Stays">For each word of the match's translation.</param>
/// <param name="Holes">The sentence's words that are to be translated, each with the target word that they go before.</param>
internal sealed record RepairPlan(WordEdits Edits, bool[] Stays, (Range Words, int Place)[] Holes)
{
    private const int MostDifferences = 3;

    /// <summary>Null if too little would be left of the match.</summary>
    public static RepairPlan? For(NearMatch match)
    {
        Link[] links = [.. match.Entry.Links];
        int[] partners = [.. match.Edits.Partners];
        bool[] stays = [.. match.Entry.Target.ToArray().Select(_ => true)];
        for (bool spreads = true; spreads;)
        {
            spreads = false;
            foreach (Link link in links)
            {
                int position = Array.IndexOf(partners, link.Source);
                if (position >= 0 == stays[link.Target])
                    continue;
                (stays[link.Target], spreads) = (false, true);
                if (position >= 0)
                    partners[position] = -1;
            }
        }

        WordEdits edits = match.Edits with { Partners = partners };
        (Range Words, Range OtherWords)[] differences = [.. edits.Differences()];
        if (links is [] || differences.Length > MostDifferences || 2 * partners.Count(partner => partner >= 0) < partners.Length)
            return null;

        List<(Range, int)> holes = [];
        foreach ((Range words, Range old) in differences)
        {
            int[] freed =
                [.. links.Where(link => link.Source >= old.Start.Value && link.Source < old.End.Value).Select(link => link.Target)];
            if (freed is not [] && PhraseLinks.TargetOf(links, old.Start.Value, old.End.Value) is var (first, after))
                stays.AsSpan(first..after).Clear();
            if (words.End.Value > words.Start.Value)
                holes.Add((words, freed is [] ? PlaceOfNew(old, links, edits.OtherLength, stays.Length) : freed.Min()));
        }

        return new(edits, stays, [.. holes]);
    }

    // Words that take the place of none go to the same end of the translation, or else after that of the word before them.
    private static int PlaceOfNew(Range old, Link[] links, int sourceLength, int targetLength) =>
        old.End.Value == sourceLength ? targetLength : links.LastOrDefault(link => link.Source < old.Start.Value, new(0, -1)).Target + 1;
}
