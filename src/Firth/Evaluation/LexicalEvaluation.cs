using Firth.Text;

namespace Firth.Evaluation;

/// <summary>A test sentence, linked to its reference.</summary>
/// <param name="Tags">Each source word's part of speech.</param>
/// <param name="IsDisambiguated">For each source word, whether its neighbours are to be looked at.</param>
/// <param name="Reference">The reference's words.</param>
/// <param name="Links">From source words to reference words.</param>
internal sealed record LinkedSentence(string[] Tags, bool[] IsDisambiguated, string[] Reference, Link[] Links);

/// <summary>One system's scores for the source words with one tag.</summary>
/// <param name="Tag">The part of speech, or <see cref="LexicalEvaluation.AllWords"/>.</param>
/// <param name="Own">For those words.</param>
/// <param name="Disambiguated">How many of them, judged or not, are disambiguated.</param>
/// <param name="Count">How many there are, judged or not.</param>
/// <param name="Neighbours">For the words at each of <see cref="LexicalEvaluation.Offsets"/> from the disambiguated ones.</param>
internal sealed record TagScores(string Tag, LexicalScore Own, int Disambiguated, int Count, LexicalScore[] Neighbours);

/// <summary>Contrastive lexical evaluation, as in tables 3 and 4 of Apidianaki and others (2012).</summary>
internal static class LexicalEvaluation
{
    public const string AllWords = "all";

    public static IReadOnlyList<int> Offsets { get; } = [-2, -1, 1, 2];

    /// <summary>A row for all words, and then one for each tag in alphabetical order.</summary>
    public static TagScores[] Score(IReadOnlyList<LinkedSentence> sentences, IEnumerable<string[]> translations)
    {
        Judged[] words = [.. sentences.Zip(translations, Judge).SelectMany(sentence => sentence)];
        IEnumerable<TagScores> byTag = words.Where(word => word.Tag != AllWords).GroupBy(word => word.Tag)
            .OrderBy(group => group.Key, StringComparer.Ordinal).Select(group => Sum(group.Key, [.. group]));
        return [Sum(AllWords, words), .. byTag];
    }

    private static IEnumerable<Judged> Judge(LinkedSentence sentence, string[] translation)
    {
        LexicalScore[] scores = LexicalScore.OfWords(sentence.Tags.Length, sentence.Reference, sentence.Links, translation);
        return sentence.Tags.Select((tag, position) => new Judged(tag, sentence.IsDisambiguated[position], scores, position));
    }

    private static TagScores Sum(string tag, Judged[] words)
    {
        Judged[] disambiguated = Array.FindAll(words, word => word.IsDisambiguated);
        LexicalScore[] neighbours = [.. Offsets.Select(offset => Sum(disambiguated, offset))];
        return new(tag, Sum(words, 0), disambiguated.Length, words.Length, neighbours);
    }

    private static LexicalScore Sum(Judged[] words, int offset) =>
        words.Aggregate(default(LexicalScore), (sum, word) => sum + word.Sentence.ElementAtOrDefault(word.Position + offset));

    private readonly record struct Judged(string Tag, bool IsDisambiguated, LexicalScore[] Sentence, int Position);
}
