using Firth.Text;

namespace Firth.Memory.Indexing;

/// <summary>
/// The words of a correction that the model would not have chosen. A user who changes one or two words of a draft means just
/// those, and expects to see them from then on, however often training said otherwise. In a translation written afresh most such
/// words are free variation. So the fewer there are, the more each is taken as meant.
/// </summary>
/// <param name="Links">The links that put an unlikely content word for a content word that the model knows.</param>
/// <param name="Intent">How surely each is meant, from 0 to 1.</param>
internal sealed record MeantWords(Link[] Links, float Intent)
{
    private const float Unlikely = 0.1f;

    // With this many unlikely words, the odds are even.
    private const float EvenOdds = 3;

    public static MeantWords Of(LearnedPair pair, StaticKnowledge knowledge)
    {
        List<Link> meant = [];
        int unlikelyWords = 0;
        for (int place = 0; place < pair.Target.Length; place++)
        {
            int word = pair.Target[place];
            Link[] links = Array.FindAll(pair.Links, link => link.Target == place);
            if (!knowledge.IsContent(word) || links.Any(link => IsExpected(pair.Source[link.Source], word)))
                continue;
            unlikelyWords++;
            meant.AddRange(links.Where(link => knowledge.TranslatesAsContent(pair.Source[link.Source])));
        }

        return new([.. meant], 1 / (1 + MathF.Pow(unlikelyWords / EvenOdds, 4)));

        bool IsExpected(int source, int target)
        {
            (int First, int Count) rules = knowledge.Rules.RulesFor([source]);
            int rule = knowledge.Find(rules, [target]);
            return rules.Count == 0 || (rule >= 0 && knowledge.Probability(rule, rules.Count) >= Unlikely);
        }
    }
}
