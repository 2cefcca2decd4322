using Firth.Infrastructure;
using Firth.Learning.Memory;
using Firth.Rules.Extraction;
using Firth.Text;

namespace Firth.Learning;

/// <summary>One way in which corrections translate a source phrase.</summary>
/// <param name="Target">Ids in <see cref="MemorySnapshot.TargetWords"/>.</param>
/// <param name="Links">The links of its latest use, counted from the phrase's own first words.</param>
/// <param name="Rank">Its place among the model's rules for the phrase, or -1.</param>
/// <param name="Prior">p(target | source) before any correction.</param>
internal sealed record Recalled(int[] Target, Link[] Links, int Rank, float Prior)
{
    /// <summary>How often it was used, with recent uses counting for more.</summary>
    public float Count { get; set; }

    public float Recent { get; set; }
}

/// <summary>
/// What corrections say about one source phrase, set against what the model says. The model's distribution is a Dirichlet
/// prior for the corrections' counts: p(e|f) = (c(f,e) + α p₀(e|f)) / (c(f) + α). A phrase with many rules was seen often in
/// training, so α grows with their number; for a phrase that the model lacks, one correction decides.
/// </summary>
internal sealed class Recollection
{
    private readonly List<Recalled> _translations = [];
    private readonly (int First, int Count) _rules;
    private readonly float _priorStrength;
    private float _count;
    private float _recent;

    private Recollection((int First, int Count) rules) => (_rules, _priorStrength) = (rules, 1 + (Knobs.Alpha * rules.Count));

    public IReadOnlyList<Recalled> Translations => _translations;

    /// <summary>The prior of a translation that no rule gives.</summary>
    private float Unseen => 0.1f / (1 + _rules.Count);

    /// <summary>The phrase pairs that corrections have for some words, found at these <paramref name="occurrences"/>.</summary>
    public static Recollection OfPhrase(ReadOnlySpan<int> source, List<Occurrence> occurrences, StaticKnowledge knowledge)
    {
        var recollection = new Recollection(knowledge.Rules.RulesFor(source));
        var links = new Arena<Link>();
        foreach ((LearnedPair pair, int start, float recency) in occurrences)
        {
            var extent = new Extent(start, start + source.Length);
            RuleSpan[] spans = Array.FindAll(pair.Phrases, span => span.Whole.Source == extent);
            recollection.Observe(recency);
            foreach (RuleSpan span in spans)
            {
                links.Clear();
                span.GetLinks(pair.Links, links);
                recollection.Add(pair.Target.AsSpan(span.Whole.Target.Start, span.Whole.Target.Length), links.Span, recency, spans.Length, knowledge);
            }
        }

        return recollection;
    }

    /// <summary>The single words that corrections link a word to.</summary>
    public static Recollection OfWord(int source, List<Occurrence> occurrences, StaticKnowledge knowledge)
    {
        var recollection = new Recollection(knowledge.Rules.RulesFor([source]));
        foreach ((LearnedPair pair, int position, float recency) in occurrences)
        {
            Link[] links = Array.FindAll(pair.Links, link => link.Source == position);
            recollection.Observe(recency);
            foreach (Link link in links)
                recollection.Add([pair.Target[link.Target]], [], recency, links.Length, knowledge);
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
    public float Lift(Recalled? translation) => ((translation?.Count / translation?.Prior ?? 0) + _priorStrength) / (_count + _priorStrength);

    public float RecentShare(Recalled? translation) => (translation?.Recent ?? 0) / (_recent + 0.5f);

    private static float Weight(float recency) => 1 + (Knobs.PhraseKappa * recency);

    private void Observe(float recency) => (_count, _recent) = (_count + Weight(recency), _recent + recency);

    private void Add(ReadOnlySpan<int> target, ReadOnlySpan<Link> links, float recency, int sharers, StaticKnowledge knowledge)
    {
        if (Find(target) is not { } translation)
        {
            int rule = knowledge.Find(_rules, target);
            float prior = rule < 0 ? Unseen : Math.Max(Unseen, knowledge.Probability(rule, _rules.Count));
            _translations.Add(translation = new([.. target], [.. links], rule < 0 ? -1 : rule - _rules.First, prior));
        }

        translation.Count += Weight(recency) / sharers;
        translation.Recent += recency / sharers;
    }
}
