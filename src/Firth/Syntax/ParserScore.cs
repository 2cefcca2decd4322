using Firth.Formats;

namespace Firth.Syntax;

/// <summary>
/// How many words a parser got right, counted as in the CoNLL 2018 shared task with gold tokens: punctuation counts, relations
/// are compared without their subtypes, and any lemma is right where the treebank has none.
/// </summary>
internal readonly record struct ParserScore(int Words, int Tags, int LanguageTags, int Lemmas, int Heads, int LabelledHeads)
{
    public static ParserScore Of(IEnumerable<ConlluSentence> gold, IEnumerable<ConlluSentence> parsed)
    {
        (ConlluWord Gold, ConlluWord Parsed)[] words = [.. gold.Zip(parsed).SelectMany(pair => pair.First.Words.Zip(pair.Second.Words))];
        return new(
            words.Length,
            words.Count(word => word.Gold.Tag == word.Parsed.Tag),
            words.Count(word => word.Gold.LanguageTag == word.Parsed.LanguageTag),
            words.Count(word => word.Gold.Lemma == ConlluWord.Absent || word.Gold.Lemma == word.Parsed.Lemma),
            words.Count(word => word.Gold.Head == word.Parsed.Head),
            words.Count(word => word.Gold.Head == word.Parsed.Head && MainType(word.Gold) == MainType(word.Parsed)));
    }

    /// <summary>A count as a percentage of the words.</summary>
    public string Percent(int count) => FormattableString.Invariant($"{100.0 * count / Math.Max(Words, 1):F2}");

    private static string MainType(ConlluWord word) => word.Relation.Split(':')[0];
}
