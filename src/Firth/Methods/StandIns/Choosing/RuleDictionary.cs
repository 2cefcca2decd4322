using Firth.Infrastructure;
using Firth.Rules;
using Firth.Text;

namespace Firth.Methods.StandIns.Choosing;

/// <summary>Reads a rule table as a dictionary of single words.</summary>
internal static class RuleDictionary
{
    private const int RulesRead = 8;
    private const int MostGlosses = 4;

    /// <summary>
    /// The rules that give a word's main translations, best first. Those that bring unlinked words along are left out. A word
    /// needs one to be a stand-in.
    /// </summary>
    public static int[] GlossesOf(this RuleTable rules, int word)
    {
        (int first, int count) = rules.RulesFor([word]);
        var links = new Arena<Link>(capacity: 4);
        Span<int> glosses = stackalloc int[MostGlosses];
        int found = 0;
        for (int rule = first; rule < first + Math.Min(count, RulesRead) && found < MostGlosses; rule++)
        {
            links.Clear();
            rules.GetLinks(rule, links);
            if (links.Count > 0 && links.Count == rules.Target(rule).Length)
                glosses[found++] = rule;
        }

        return [.. glosses[..found]];
    }
}
