using System.Numerics.Tensors;
using Firth.Decoding;
using Firth.Infrastructure;
using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Memory.Matching;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Text;

namespace Firth.Pipeline.Adapting;

/// <summary>A translation of a whole sentence that was made from a near match.</summary>
/// <param name="Phrase">The translation.</param>
/// <param name="Match">What it was made from.</param>
/// <param name="KeptWords">How many of the sentence's words the match translates.</param>
/// <param name="Literalness">The log probability of its translation of them, word by word. A free one fits a new text less well.</param>
internal sealed record Repair(SuppliedPhrase Phrase, NearMatch Match, int KeptWords, float Literalness);

/// <summary>
/// Repairs near matches by translating only what differs (Koehn and Senellart 2010). Each repair is supplied as one phrase, with the
/// scores of the rules that filled its holes, so that one search weighs it against the fresh translations, and tuning sees both.
/// </summary>
internal sealed class Repairer(Draft draft)
{
    private const float LeastSimilarity = 0.5f;
    private const float LogOfNoRule = -4;
    private const int MatchesRepaired = 3;
    private const int RepairsOfOne = 8;

    private readonly Sentence _sentence = draft.Sentence;
    private readonly RuleTable _rules = draft.Model.Rules;

    // The sentence's own, where stand-ins may have taken their places.
    private readonly int[] _words = draft.Model.SourceVocabulary.FindAll(draft.Sentence.Spellings);

    public static List<Repair> Supply(Draft draft, IEnumerable<NearMatch> matches)
    {
        if (matches.Where(match => match.Similarity >= LeastSimilarity).Take(MatchesRepaired).ToArray() is not [_, ..] close)
            return [];
        List<Repair> repairs =
            [.. close.SelectMany(new Repairer(draft).Repair).DistinctBy(repair => Hash.Of<int>(repair.Phrase.Target))];
        foreach (Repair repair in repairs)
            draft.Sentence.Supply(repair.Phrase);
        return repairs;
    }

    private IEnumerable<Repair> Repair(NearMatch match)
    {
        if (RepairPlan.For(match) is not { } plan)
            return [];
        int each = (int)MathF.Round(MathF.Pow(RepairsOfOne, 1f / Math.Max(1, plan.Holes.Length)));
        IEnumerable<Filling[]> choices = [[]];
        foreach ((Range words, _) in plan.Holes)
        {
            Filling[] fillings = [.. Fillings(words.Start.Value, words.End.Value).Take(each)];
            choices = [.. choices.SelectMany(chosen => fillings.Select(filling => (Filling[])[.. chosen, filling]))];
        }

        int kept = plan.Edits.Partners.Count(partner => partner >= 0);
        float literalness = Literalness(match.Entry, plan);
        return choices.Select(chosen => new Repair(Assemble(match, plan, chosen), match, kept, literalness))
            .Where(repair => repair.Phrase.Target is not []);
    }

    private float Literalness(Entry pair, RepairPlan plan)
    {
        var knowledge = new StaticKnowledge(_rules, draft.Model.LanguageModel);
        int column = knowledge.Column(RuleFeatures.LexicalTargetGivenSource);
        Link[] links = [.. pair.Links];
        return plan.Edits.Partners.Where(partner => partner >= 0).Sum(partner => links.Where(link => link.Source == partner)
            .Select(link => knowledge.Score(knowledge.Find([pair.Source[partner]], [pair.Target[link.Target]]), column, LogOfNoRule))
            .Append(LogOfNoRule).Max());
    }

    private SuppliedPhrase Assemble(NearMatch match, RepairPlan plan, Filling[] fillings)
    {
        var whole = Filling.Nothing(_rules);
        for (int place = 0; place <= plan.Stays.Length; place++)
        {
            for (int hole = 0; hole < fillings.Length; hole++)
            {
                if (plan.Holes[hole].Place == place)
                    whole.Append(fillings[hole]);
            }

            if (place == plan.Stays.Length || !plan.Stays[place])
                continue;
            foreach (Link link in match.Entry.Links)
            {
                if (link.Target == place)
                    whole.Links.Add(new(Array.IndexOf(plan.Edits.Partners, link.Source), whole.Target.Count));
            }

            whole.Target.Add(MemoryWords.Take(draft, match.Entry, place));
        }

        return new(0, _sentence.Length, [.. whole.Target], PhraseOrigin.NearMatch)
        {
            Links = [.. whole.Links.OrderBy(link => (link.Source, link.Target))],
            TableFeatures = whole.Scores,
            Parts = whole.Parts,
        };
    }

    /// <summary>Translations of some words, likeliest first: as one phrase, or else as the longest first phrase and the rest.</summary>
    private IEnumerable<Filling> Fillings(int start, int end)
    {
        for (int middle = end; middle > start; middle--)
        {
            if (Phrases(start, middle).Take(RepairsOfOne).ToArray() is not [_, ..] firsts)
                continue;
            Filling? rest = middle == end ? Filling.Nothing(_rules) : Fillings(middle, end).FirstOrDefault();
            return rest is null ? [] : firsts.Select(first => first.Append(rest));
        }

        if (_sentence.IsForced(start, start + 1))
            return [];
        Filling copy = From(new(start, start + 1, [_sentence.TargetId(_sentence.Spellings[start])], PhraseOrigin.Unknown));
        return start + 1 == end ? [copy] : Fillings(start + 1, end).Take(1).Select(copy.Append);
    }

    private IEnumerable<Filling> Phrases(int start, int end)
    {
        IEnumerable<SuppliedPhrase> supplied = _sentence.Supplied.Where(phrase => phrase.Start == start && phrase.End == end);
        if (_sentence.IsForced(start, end))
            return supplied.Where(phrase => phrase.IsForced).Select(From);
        (int first, int count) = _rules.RulesFor(_words.AsSpan(start..end));

        // The user's own phrases come first, and guesses only where there is no rule.
        IEnumerable<Filling> ofRules = Enumerable.Range(first, count).Select(rule => FromRule(rule, start));
        return supplied.Where(phrase => phrase.Origin == PhraseOrigin.Correction || (count == 0 && phrase.Origin != PhraseOrigin.Unknown))
            .Select(From).Concat(ofRules);
    }

    private Filling From(SuppliedPhrase phrase)
    {
        var filling = Filling.Nothing(_rules);
        filling.Target.AddRange(phrase.Target);
        filling.Links.AddRange(phrase.Links?.Select(link => link with { Source = phrase.Start + link.Source })
            ?? Enumerable.Range(phrase.Start, phrase.End - phrase.Start)
                .SelectMany(_ => Enumerable.Range(0, phrase.Target.Length), (source, target) => new Link(source, target)));
        phrase.TableFeatures?.CopyTo(filling.Scores, 0);
        filling.Parts.Add(phrase);
        return filling;
    }

    private Filling FromRule(int rule, int start)
    {
        (var filling, var links) = (Filling.Nothing(_rules), new Arena<Link>());
        filling.Target.AddRange(_rules.Target(rule));
        _rules.GetLinks(rule, links);
        filling.Links.AddRange(links.ToArray().Select(link => link with { Source = start + link.Source }));
        _rules.GetFeatures(rule, filling.Scores);
        return filling;
    }

    /// <summary>Target words, their links to the sentence's words, their rules' scores, and the supplied phrases among them.</summary>
    private sealed record Filling(List<int> Target, List<Link> Links, float[] Scores, List<SuppliedPhrase> Parts)
    {
        public static Filling Nothing(RuleTable rules) => new([], [], new float[rules.FeatureNames.Count], []);

        public Filling Append(Filling next)
        {
            Links.AddRange(next.Links.Select(link => link with { Target = Target.Count + link.Target }));
            Target.AddRange(next.Target);
            TensorPrimitives.Add<float>(Scores, next.Scores, Scores);
            Parts.AddRange(next.Parts);
            return this;
        }
    }
}
