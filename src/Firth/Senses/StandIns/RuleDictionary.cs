using Firth.Infrastructure;
using Firth.Rules;
using Firth.Text;

namespace Firth.Senses.StandIns;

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
        return [.. Enumerable.Range(first, Math.Min(count, RulesRead))
            .Where(rule => rules.LinksOf(rule).Length is int links and > 0 && links == rules.Target(rule).Length)
            .Take(MostGlosses)];
    }

    /// <summary>A rule's links, for a source side that is at <paramref name="start"/> in a sentence.</summary>
    public static Link[] LinksOf(this RuleTable rules, int rule, int start = 0)
    {
        var links = new Arena<Link>();
        rules.GetLinks(rule, links);
        return Array.ConvertAll(links.ToArray(), link => link with { Source = start + link.Source });
    }
}
