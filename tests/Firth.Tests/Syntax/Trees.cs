using Firth.Formats;
using Firth.Infrastructure;
using Firth.Syntax;

namespace Firth.Tests.Syntax;

/// <summary>Small treebanks for tests.</summary>
internal static class Trees
{
    private static readonly string[] Nouns = ["dog", "cat", "bird", "farmer", "garden", "river", "teacher", "book"];
    private static readonly string[] Verbs = ["watch", "follow", "paint", "visit", "help"];

    /// <summary>A parser that has learned <see cref="Grammar"/>.</summary>
    public static Parser Learned { get; } = Train(Grammar(200));

    public static Parser Train(string treebank) => Parser.Train(Read(treebank), Job.Default);

    public static ConlluSentence[] Read(string text) => [.. ConlluReader.Read(text.Split('\n'), "trees", requireTrees: true)];

    /// <summary>One sentence in CoNLL-U, from words written as "form lemma UPOS XPOS head relation".</summary>
    public static string Sentence(params IEnumerable<string> words) => string.Concat(words.Select((word, index) =>
    {
        string[] parts = word.Split(' ');
        return $"{index + 1}\t{string.Join('\t', parts[..4])}\t_\t{parts[4]}\t{parts[5]}\t_\t_\n";
    })) + "\n";

    /// <summary>
    /// Sentences such as "The dogs watched a cat of the farmer ." A phrase with "of" belongs to the object, and one with "near"
    /// to the verb.
    /// </summary>
    public static string Grammar(int sentences)
    {
        var random = new SeededRandom(7);
        return string.Concat(Enumerable.Range(0, sentences).Select(_ =>
        {
            string verb = Verbs[random.Next(Verbs.Length)];
            string[] phrase = random.Next(3) switch
            {
                0 => [],
                1 => ["of of ADP IN 8 case", "the the DET DT 8 det", $"{Noun()} 5 nmod"],
                _ => ["near near ADP IN 8 case", "the the DET DT 8 det", $"{Noun()} 3 obl"],
            };
            return Sentence([
                "The the DET DT 2 det", $"{Noun()} 3 nsubj", $"{verb}ed {verb} VERB VBD 0 root",
                "the the DET DT 5 det", $"{Noun()} 3 obj", .. phrase, ". . PUNCT . 3 punct"]);
        }));

        string Noun()
        {
            string noun = Nouns[random.Next(Nouns.Length)];
            return random.Next(2) == 0 ? $"{noun} {noun} NOUN NN" : $"{noun}s {noun} NOUN NNS";
        }
    }
}
