using Firth.Memory.Indexing;
using Firth.Text;

namespace Firth.Memory;

/// <summary>
/// The words of a correction that the model would not have chosen. A user who changes one or two words of a draft means just
/// those, and expects to see them from then on. In a translation written afresh most such words are free variation. So the fewer
/// there are, the more each is taken as meant. A word that is left untranslated is never taken so.
/// </summary>
internal static class MeantWords
{
    public const float Unlikely = 0.1f;

    // With this many unlikely words, the odds are even.
    private const float EvenOdds = 3;

    /// <summary>From 0 to 1, how surely a link puts an unlikely content word for a known one on purpose.</summary>
    public static float Intent(Entry pair, Link link, TranslationMemory memory, StaticKnowledge knowledge)
    {
        (int source, int target) = (pair.Source[link.Source], pair.Target[link.Target]);
        if (!IsUnlikely(pair, link.Target, knowledge) || !knowledge.TranslatesAsContent(source) || memory.IsCopy(source, target))
            return 0;
        int unlikelyWords = Enumerable.Range(0, pair.Target.Length).Count(place => IsUnlikely(pair, place, knowledge));
        return 1 / (1 + MathF.Pow(unlikelyWords / EvenOdds, 4));
    }

    private static bool IsUnlikely(Entry pair, int place, StaticKnowledge knowledge)
    {
        foreach (Link link in pair.Links)
        {
            if (link.Target != place)
                continue;
            (int First, int Count) rules = knowledge.Rules.RulesFor([pair.Source[link.Source]]);
            int rule = knowledge.Find(rules, [pair.Target[place]]);
            if (rules.Count == 0 || (rule >= 0 && knowledge.Probability(rule, rules.Count) >= Unlikely))
                return false;
        }

        return knowledge.IsContent(pair.Target[place]);
    }
}
