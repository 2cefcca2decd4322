using Firth.Rules;
using Firth.Text;

namespace Firth.Memory;

/// <summary>
/// Links a pair when there is no aligner, by competitive linking (Melamed 2000): the likeliest pair of words is linked, both
/// leave the contest, and so on. A pair is as likely as the rules make it, or certain if spelled alike, less its distance from
/// the diagonal.
/// </summary>
internal static class RuleLinker
{
    private const float DistancePenalty = 6;
    private const float Weakest = -8;

    public static Link[] Link(string[] source, string[] target, Vocabulary sourceWords, Vocabulary targetWords, StaticKnowledge knowledge)
    {
        int[] targetIds = targetWords.FindAll(target);
        int column = knowledge.Column(RuleFeatures.TargetGivenSource);
        List<(Link Link, float Score)> contest = [];
        for (int from = 0; from < source.Length; from++)
        {
            (int First, int Count) rules = knowledge.Rules.RulesFor([sourceWords.Find(source[from])]);
            for (int to = 0; to < target.Length; to++)
            {
                int rule = knowledge.Find(rules, [targetIds[to]]);
                float likelihood = source[from] == target[to] ? 0
                    : rule < 0 ? float.NegativeInfinity
                    : knowledge.Score(rule, column, 0);
                float distance = Math.Abs(((from + 0.5f) / source.Length) - ((to + 0.5f) / target.Length));
                float score = likelihood - (DistancePenalty * distance);
                if (score > Weakest)
                    contest.Add((new(from, to), score));
            }
        }

        List<Link> links = [];
        foreach ((Link link, _) in contest.OrderByDescending(entry => entry.Score))
        {
            if (!links.Exists(other => other.Source == link.Source || other.Target == link.Target))
                links.Add(link);
        }

        return [.. links.OrderBy(link => link.Source)];
    }
}
