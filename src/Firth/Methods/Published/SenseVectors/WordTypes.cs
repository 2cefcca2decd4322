using Firth.Infrastructure;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Methods.Published.SenseVectors;

/// <summary>The lemma and the parts of speech of each word of a vocabulary, whatever its context.</summary>
/// <param name="Lemmas">Each word's usual lemma, as the id of the first word that has it.</param>
/// <param name="IsContent">Whether it is usually a noun, verb, adjective or adverb.</param>
/// <param name="Categories">One bit for each part of speech that it has had, or null if there was no tagger.</param>
internal sealed record WordTypes(int[] Lemmas, bool[] IsContent, int[]? Categories)
{
    // A sentence is tagged only if one of its words has been tagged fewer times than this.
    private const int Sightings = 3;

    private const int StemLength = 5;
    private const double FunctionWordShare = 0.002;
    private const int FewestFunctionWordTokens = 20;

    // Content words first. Treebanks draw the lines between the others differently, so they count as one category.
    private static readonly string[][] ContentTags = [["NOUN", "PROPN"], ["VERB"], ["ADJ"], ["ADV"]];

    public static WordTypes Of(Corpus corpus, Parser? parser, Job job) => parser is null ? Guess(corpus) : Tag(corpus, parser, job);

    private static WordTypes Tag(Corpus corpus, Parser parser, Job job)
    {
        int[][] sample = [.. Sample(corpus)];
        var tagged = new TaggedWord[sample.Length][];
        job.For(sample.Length, sentence =>
            tagged[sentence] = parser.Tag(Array.ConvertAll(sample[sentence], word => corpus.Vocabulary[word])));

        string[] lemmas = [.. Enumerable.Range(0, corpus.Vocabulary.Count).Select(word => corpus.Vocabulary[word])];
        bool[] isContent = new bool[lemmas.Length];
        int[] categories = new int[lemmas.Length];
        IEnumerable<(int Word, TaggedWord Reading)> tokens = sample.SelectMany((words, sentence) => words.Zip(tagged[sentence]));
        foreach (IGrouping<int, TaggedWord> sightings in tokens.GroupBy(token => token.Word, token => token.Reading))
        {
            var readings = sightings.CountBy(word => (word.Lemma, Category: CategoryOf(word.Tag))).ToDictionary();
            (string lemma, int category) = readings.MaxBy(reading => reading.Value).Key;
            (lemmas[sightings.Key], isContent[sightings.Key]) = (lemma, category < ContentTags.Length);
            categories[sightings.Key] = readings.Keys.Aggregate(0, (bits, reading) => bits | (1 << reading.Category));
        }

        return new(Number(lemmas), isContent, categories);
    }

    // A word's first letters stand in for its lemma, and every word but the most frequent is taken to have content.
    private static WordTypes Guess(Corpus corpus)
    {
        int[] counts = corpus.CountWords();
        string[] words = [.. Enumerable.Range(0, counts.Length).Select(word => corpus.Vocabulary[word])];
        double most = Math.Max(FewestFunctionWordTokens, FunctionWordShare * corpus.TokenCount);
        return new(
            Number(Array.ConvertAll(words, word => word[..Math.Min(word.Length, StemLength)])),
            [.. words.Zip(counts, (word, count) => count > 0 && count <= most && word.Any(char.IsLetter))],
            Categories: null);
    }

    private static IEnumerable<int[]> Sample(Corpus corpus)
    {
        int[] seen = new int[corpus.Vocabulary.Count];
        for (int sentence = 0; sentence < corpus.Count; sentence++)
        {
            int[] words = corpus[sentence].ToArray();
            if (words.All(word => seen[word] >= Sightings))
                continue;
            foreach (int word in words)
                seen[word]++;
            yield return words;
        }
    }

    private static int CategoryOf(string tag) =>
        Array.FindIndex(ContentTags, tags => tags.Contains(tag)) is >= 0 and int category ? category : ContentTags.Length;

    private static int[] Number(string[] lemmas)
    {
        Dictionary<string, int> first = [];
        return [.. lemmas.Select((lemma, word) => first.TryAdd(lemma, word) ? word : first[lemma])];
    }
}
