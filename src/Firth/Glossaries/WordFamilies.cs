using Firth.Text;
using Firth.Text.Inflecting;

namespace Firth.Glossaries;

/// <summary>
/// Groups the forms of each word, in both languages. Two words are forms of one if they share a stem and are translated alike. Whether
/// translations are alike depends on the other language's families, so the two sides take turns.
/// </summary>
internal static class WordFamilies
{
    private const int Rounds = 2, TranslationsCompared = 4, ShortestStem = 3;

    // The share of their translations that two forms must have in common.
    private const float LeastOverlap = 0.3f;

    /// <summary>For each word of each side, the commonest word of its family.</summary>
    public static (int[] Source, int[] Target) Find(AlignedCorpus corpus)
    {
        Dictionary<(int Source, int Target), int> links = CountLinks(corpus);
        var forward = links.ToLookup(link => link.Key.Source, link => (link.Key.Target, link.Value));
        var backward = links.ToLookup(link => link.Key.Target, link => (link.Key.Source, link.Value));
        Inflections ofSource = InflectionsOf(corpus.Source, backward), ofTarget = InflectionsOf(corpus.Target, forward);
        int[] source = [.. Enumerable.Range(0, corpus.Source.Vocabulary.Count)], target = [];
        for (int round = 0; round < Rounds; round++)
        {
            target = Group(corpus.Target, backward, source, ofTarget);
            source = Group(corpus.Source, forward, target, ofSource);
        }
        return (source, target);
    }

    /// <summary>
    /// For each word of each side, whether most of its uses are linked to one family, which has many forms on either side.
    /// </summary>
    public static (bool[] Source, bool[] Target) Inflected(AlignedCorpus corpus)
    {
        const int ManyForms = 6;
        (int[] source, int[] target) = Find(corpus);
        int[] sourceCounts = corpus.Source.CountWords(), targetCounts = corpus.Target.CountWords();
        (bool[] Source, bool[] Target) inflects = (new bool[source.Length], new bool[target.Length]);
        foreach (var links in CountLinks(corpus).GroupBy(link => (Source: source[link.Key.Source], Target: target[link.Key.Target])))
        {
            if (links.Count(link => link.Value > 1) < ManyForms)
                continue;
            foreach ((int word, int count) in links.AggregateBy(link => link.Key.Source, 0, (sum, link) => sum + link.Value))
                inflects.Source[word] |= 2 * count > sourceCounts[word];
            foreach ((int word, int count) in links.AggregateBy(link => link.Key.Target, 0, (sum, link) => sum + link.Value))
                inflects.Target[word] |= 2 * count > targetCounts[word];
        }
        return inflects;
    }

    private static Dictionary<(int Source, int Target), int> CountLinks(AlignedCorpus corpus) => Enumerable.Range(0, corpus.Count)
        .SelectMany(pair => corpus.Links[pair].ToArray()
        .Select(link => (corpus.Source[pair][link.Source], corpus.Target[pair][link.Target])))
        .CountBy(words => words).ToDictionary();

    private static Inflections InflectionsOf(Corpus side, ILookup<int, (int Word, int Count)> ofOthers) =>
        new(side.Vocabulary, ofOthers.Select(own => own.OrderByDescending(one => one.Count).Take(12).Select(one => one.Word)));

    /// <summary>Each word, the commonest first, joins the family whose head it is most like, or starts one.</summary>
    private static int[] Group(Corpus side, ILookup<int, (int Word, int Count)> translations, int[] otherFamilies, Inflections inflections)
    {
        int[] counts = side.CountWords(), heads = [.. Enumerable.Range(0, counts.Length)];
        Dictionary<int, List<(int Head, float Share)>> headsByTranslation = [];
        foreach (int word in heads.Where(word => counts[word] > 0).OrderByDescending(word => counts[word]).ToArray())
        {
            float total = translations[word].Sum(one => one.Count);
            KeyValuePair<int, float>[] shares =
                [.. translations[word].AggregateBy(one => otherFamilies[one.Word], 0f, (sum, one) => sum + (one.Count / total))
                .OrderByDescending(share => share.Value).Take(TranslationsCompared)];
            string spelling = side.Vocabulary[word];
            heads[word] = shares
                .SelectMany(share => headsByTranslation.GetValueOrDefault(share.Key) ?? [],
                    (own, other) => (other.Head, Math.Min(own.Value, other.Share)))
                .AggregateBy(overlap => overlap.Head, 0f, (sum, overlap) => sum + overlap.Item2)
                .Where(overlap => overlap.Value >= LeastOverlap && ShareStem(spelling, side.Vocabulary[overlap.Key], inflections))
                .OrderByDescending(overlap => overlap.Value).Select(overlap => overlap.Key).FirstOrDefault(word);
            foreach ((int translation, float share) in heads[word] == word ? shares : [])
            {
                headsByTranslation.TryAdd(translation, []);
                headsByTranslation[translation].Add((word, share));
            }
        }
        return heads;
    }

    // Affixes may stand at both ends, so the stem is the longest run of letters that the two have in common.
    private static bool ShareStem(string one, string other, Inflections inflections)
    {
        int longest = 0;
        for (int start = 0; start + longest < one.Length; start++)
        {
            while (start + longest < one.Length && other.AsSpan().IndexOf(one.AsSpan(start, longest + 1)) >= 0)
                longest++;
        }
        int longer = Math.Max(one.Length, other.Length);
        return inflections.AreCommonForms(one, other)
            || (longest >= ShortestStem && 2 * longest >= longer + (longest == ShortestStem ? 1 : 0));
    }
}
