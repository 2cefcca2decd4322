using Firth.Memory.Indexing;
using Firth.Rules.Extraction;
using Firth.Text;

namespace Firth.Memory;

/// <summary>
/// What corrections say about one source phrase, set against what the model says. The model's distribution is a Dirichlet
/// prior for the corrections' counts: p(e|f) = (c(f,e) + α p₀(e|f)) / (c(f) + α). A phrase with many rules was seen often in
/// training, so α grows with their number; for a phrase that the model lacks, one correction decides.
/// </summary>
internal sealed class Recollection
{
    // How many more times a use counts while it is new.
    private const float RecencyWeight = 4;

    // Tables are cut off at about this many rules for a phrase, so more says nothing more.
    private const int MostRules = 20;

    private readonly List<Recalled> _translations = [];
    private readonly StaticKnowledge _knowledge;
    private readonly (int First, int Count) _rules;
    private readonly float _priorStrength;
    private float _count;
    private float _recent;

    private Recollection(ReadOnlySpan<int> source, StaticKnowledge knowledge)
    {
        (_knowledge, _rules) = (knowledge, knowledge.Rules.RulesFor(source));
        _priorStrength = 1 + (Math.Min(MostRules, _rules.Count) / 2f);
    }

    public IReadOnlyList<Recalled> Translations => _translations;

    /// <summary>The prior of a translation that no rule gives.</summary>
    private float Unseen => 0.1f / (1 + Math.Min(MostRules, _rules.Count));

    /// <summary>The phrase pairs that corrections have for some words, found at these <paramref name="occurrences"/>.</summary>
    public static Recollection OfPhrase(ReadOnlySpan<int> source, List<Occurrence> occurrences, StaticKnowledge knowledge)
    {
        var recollection = new Recollection(source, knowledge);
        foreach ((LearnedPair pair, int start, float recency) in occurrences)
        {
            ReadOnlySpan<RuleSpan> spans = pair.PhrasesFor(start, source.Length);
            recollection.Observe(recency);
            foreach (RuleSpan span in spans)
            {
                ReadOnlySpan<int> target = pair.Target.AsSpan(span.Whole.Target.Start, span.Whole.Target.Length);
                Recalled phrase = recollection.Add(target, recency, spans.Length);
                phrase.LatestUse ??= (pair, span);
            }
        }

        return recollection;
    }

    /// <summary>The single words that corrections link a word to.</summary>
    public static Recollection OfWord(int source, List<Occurrence> occurrences, StaticKnowledge knowledge)
    {
        var recollection = new Recollection([source], knowledge);
        Recalled[]? unopposed = null;
        foreach ((LearnedPair pair, int position, float recency) in occurrences)
        {
            Link[] links = Array.FindAll(pair.Links, link => link.Source == position);
            recollection.Observe(recency);
            Recalled[] used = Array.ConvertAll(links, link => recollection.Add([pair.Target[link.Target]], recency, links.Length));
            unopposed = unopposed is null ? used : Array.FindAll(unopposed, word => Array.IndexOf(used, word) >= 0);
            foreach (Recalled word in unopposed)
            {
                MeantWords meant = pair.MeantWords ??= MeantWords.Of(pair, knowledge);
                if (meant.Links.Contains(links[Array.IndexOf(used, word)]))
                    word.Intent = Math.Max(word.Intent, meant.Intent);
            }
        }

        return recollection;
    }

    public Recalled? Find(ReadOnlySpan<int> target)
    {
        foreach (Recalled translation in _translations)
        {
            if (target.SequenceEqual(translation.Target))
                return translation;
        }

        return null;
    }

    /// <summary>p(e|f) / p₀(e|f), for one of <see cref="Translations"/>, or for null, which stands for any other.</summary>
    public float Lift(Recalled? translation) =>
        ((translation?.Count / translation?.Prior ?? 0) + _priorStrength) / (_count + _priorStrength);

    /// <summary>p(e|f).</summary>
    public float Probability(Recalled translation) => translation.Prior * Lift(translation);

    /// <summary>Its share of the recent uses, which tends to 0 as those fade.</summary>
    public float RecentShare(Recalled? translation) => (translation?.Recent ?? 0) / (_recent + 0.5f);

    private static float Weight(float recency) => 1 + (RecencyWeight * recency);

    private void Observe(float recency) => (_count, _recent) = (_count + Weight(recency), _recent + recency);

    private Recalled Add(ReadOnlySpan<int> target, float recency, int sharers)
    {
        if (Find(target) is not { } translation)
        {
            int rule = _knowledge.Find(_rules, target);
            float prior = rule < 0 ? Unseen : Math.Max(Unseen, _knowledge.Probability(rule, _rules.Count));
            _translations.Add(translation = new([.. target], rule < 0 ? -1 : rule - _rules.First, prior));
        }

        translation.Count += Weight(recency) / sharers;
        translation.Recent += recency / sharers;
        return translation;
    }
}
