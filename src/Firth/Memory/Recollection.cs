using Firth.Memory.Indexing;
using Firth.Text;

namespace Firth.Memory;

/// <summary>
/// What learned pairs say about one source phrase, set against what the model says. The model's distribution is a Dirichlet prior for
/// their counts: p(e|f) = (c(f,e) + α p₀(e|f)) / (c(f) + α). α grows with the evidence that training had, so one correction is weak
/// against many pairs, and decides for a phrase that the model lacks.
/// </summary>
internal sealed class Recollection
{
    public const int LongestPhrase = 7;

    // How many more times a use counts while it is new.
    private const float RecencyWeight = 4;

    // Tables are cut off at about this many rules for a phrase, so more says nothing more.
    private const int MostRules = 20;

    // A word that was chosen on purpose has even odds against so many training pairs.
    private const float PairsPerIntent = 150;

    private readonly List<Recalled> _translations = [];
    private readonly StaticKnowledge _knowledge;
    private readonly (int First, int Count) _rules;
    private readonly int _trainedPairs;
    private readonly float _priorStrength, _recentPrior;
    private float _count;
    private float _recent;
    private float _logLiftOfOthers;

    private Recollection(ReadOnlySpan<int> source, TranslationMemory memory, StaticKnowledge knowledge)
    {
        (_knowledge, _rules) = (knowledge, knowledge.Rules.RulesFor(source));
        _trainedPairs = source is [int word] && memory.Trained is { } trained ? trained.PairsWith(word).Length : 0;
        _recentPrior = 0.5f + (0.1f * MathF.Sqrt(_trainedPairs));
        _priorStrength = 1 + (Math.Min(MostRules, _rules.Count) / 2f) + (0.3f * MathF.Sqrt(_trainedPairs));
    }

    public IReadOnlyList<Recalled> Translations => _translations;

    /// <summary>The prior of a translation that no rule gives.</summary>
    private float Unseen => 0.1f / (1 + Math.Min(MostRules, _rules.Count));

    /// <summary>The phrase pairs that a memory's learned pairs have for some words, at these <paramref name="occurrences"/>.</summary>
    public static Recollection OfPhrase(
        ReadOnlySpan<int> source, List<Occurrence> occurrences, TranslationMemory memory, StaticKnowledge knowledge)
    {
        var recollection = new Recollection(source, memory, knowledge);
        foreach (Occurrence occurrence in occurrences)
        {
            (Entry entry, int start, int end) = (occurrence.Entry, occurrence.Start, occurrence.Start + source.Length);
            if (recollection.IsLeftAsName(occurrence, memory))
                continue;
            recollection.Observe(occurrence);
            if (entry.Links.TargetOf(start, end) is not var (first, after) || after - first > LongestPhrase)
                continue;

            // An unlinked word on either side may or may not belong to the phrase.
            int before = first > 0 && !entry.Links.Reach(first - 1) ? 1 : 0;
            int beyond = after < entry.Target.Length && !entry.Links.Reach(after) ? 1 : 0;
            for (int from = first - before; from <= first; from++)
            {
                for (int to = after; to <= after + beyond; to++)
                {
                    Recalled phrase = recollection.Add(entry.Target[from..to], occurrence, (1 + before) * (1 + beyond));
                    if (phrase.LatestUse == default)
                        phrase.LatestUse = (entry, start, end, from);
                }
            }
        }

        return recollection.Closed();
    }

    /// <summary>The single words that they link a word to.</summary>
    public static Recollection OfWord(int source, List<Occurrence> occurrences, TranslationMemory memory, StaticKnowledge knowledge)
    {
        var recollection = new Recollection([source], memory, knowledge);
        List<Recalled>? unopposed = null;
        foreach (Occurrence occurrence in occurrences)
        {
            if (recollection.IsLeftAsName(occurrence, memory))
                continue;
            ReadOnlySpan<Link> links = occurrence.Entry.Links.From(occurrence.Start, occurrence.Start + 1);
            List<Recalled> agreeing = [];
            recollection.Observe(occurrence);
            foreach (Link link in links)
            {
                Recalled word = recollection.Add([occurrence.Entry.Target[link.Target]], occurrence, links.Length);
                if (unopposed?.Contains(word) == false)
                    continue;
                agreeing.Add(word);
                if (word.Prior < MeantWords.Unlikely && occurrence.Emphasis > 0.1f)
                {
                    float odds = PairsPerIntent / (PairsPerIntent + recollection._trainedPairs);
                    float intent = MeantWords.Intent(occurrence.Entry, link, memory, knowledge);
                    word.Intent = Math.Max(word.Intent, odds * occurrence.Emphasis * intent);
                }
            }

            unopposed = agreeing;
        }

        return recollection.Closed();
    }

    public Recalled? Find(ReadOnlySpan<int> target)
    {
        foreach (Recalled translation in _translations)
        {
            if (translation.Target.Length == target.Length && translation.Target[0] == target[0]
                && target.SequenceEqual(translation.Target))
                return translation;
        }

        return null;
    }

    /// <summary>p(e|f) / p₀(e|f), for one of <see cref="Translations"/>, or for null, which stands for any other.</summary>
    public float Lift(Recalled? translation) =>
        ((translation?.Count / translation?.Prior ?? 0) + _priorStrength) / (_count + _priorStrength);

    /// <summary>The log of <see cref="Lift"/>. A search asks for it often.</summary>
    public float LogLift(Recalled? translation) => translation?.LogLift ?? _logLiftOfOthers;

    /// <summary>p(e|f).</summary>
    public float Probability(Recalled translation) => translation.Prior * Lift(translation);

    /// <summary>Its share of the recent uses, which tends to 0 as those fade.</summary>
    public float RecentShare(Recalled? translation) => (translation?.Recent ?? 0) / (_recent + _recentPrior);

    private static float Weight(Occurrence occurrence) => occurrence.Weight + (RecencyWeight * occurrence.Recency);

    // A pair of several words that is its own translation is a name, which says nothing about how known words are translated.
    private bool IsLeftAsName(Occurrence occurrence, TranslationMemory memory)
    {
        ReadOnlySpan<int> source = occurrence.Entry.Source, target = occurrence.Entry.Target;
        bool isName = _rules.Count > 0 && source.Length > 1 && source.Length == target.Length;
        for (int position = 0; isName && position < source.Length; position++)
            isName = memory.IsCopy(source[position], target[position]);
        return isName;
    }

    private Recollection Closed()
    {
        _logLiftOfOthers = MathF.Log(Lift(null));
        foreach (Recalled translation in _translations)
            translation.LogLift = MathF.Log(Lift(translation));
        return this;
    }

    private void Observe(Occurrence occurrence) => (_count, _recent) = (_count + Weight(occurrence), _recent + occurrence.Recency);

    private Recalled Add(ReadOnlySpan<int> target, Occurrence occurrence, int sharers)
    {
        if (Find(target) is not { } translation)
        {
            int rule = _knowledge.Find(_rules, target);
            float prior = rule < 0 ? Unseen : Math.Max(Unseen, _knowledge.Probability(rule, _rules.Count));
            _translations.Add(translation = new([.. target], rule < 0 ? -1 : rule - _rules.First, prior));
        }

        translation.Count += Weight(occurrence) / sharers;
        translation.Recent += occurrence.Recency / sharers;
        return translation;
    }
}
