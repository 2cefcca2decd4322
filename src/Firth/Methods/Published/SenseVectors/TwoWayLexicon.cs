using Firth.Contexts;
using Firth.LanguageModels;
using Firth.Rules;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.Published.SenseVectors;

/// <summary>The filtered lexicon of Apidianaki and others (2012, section 3.1), which says what may be disambiguated.</summary>
internal static class TwoWayLexicon
{
    private const float LeastProbability = 0.01f;
    private const int TooManyTranslations = 20;

    /// <summary>Each content word's translations in order of id, with their probabilities.</summary>
    /// <param name="links">How often words are linked.</param>
    /// <param name="source">The source words' lemmas.</param>
    /// <param name="target">The target words' lemmas.</param>
    /// <param name="agree">Whether a source word and a target word are the same part of speech.</param>
    public static Jagged<Weighted> Filter(WordTranslations links, WordTypes source, WordTypes target, Func<int, int, bool> agree)
    {
        // The directions are intersected by lemma, so that one form of a word vouches for the others.
        HashSet<(int, int)> backward = [.. Enumerable.Range(0, source.Lemmas.Length).SelectMany(word => Linked(links, word)
            .Where(other => links.Probabilities(word, other).SourceGivenTarget >= LeastProbability && agree(word, other))
            .Select(other => (source.Lemmas[word], target.Lemmas[other])))];

        var lexicon = new Jagged<Weighted>.Builder();
        for (int word = 0; word < source.Lemmas.Length; word++)
        {
            // In GIZA++'s tables a function word has too many translations to pass. Symmetrised links are too clean for that.
            Weighted[] kept = [.. (source.IsContent[word] ? Linked(links, word) : [])
                .Select(other => new Weighted(other, links.Probabilities(word, other).TargetGivenSource))
                .Where(other => other.Weight >= LeastProbability && agree(word, other.Id))
                .Where(other => backward.Contains((source.Lemmas[word], target.Lemmas[other.Id])))];
            lexicon.Add(kept.Length < TooManyTranslations ? Array.FindAll(kept, other => links.Count(word, other.Id) > 1) : []);
        }

        return lexicon.Build();
    }

    /// <summary>Agreement in part of speech, or null unless both languages were tagged.</summary>
    public static Func<int, int, bool>? TagsAgree(WordTypes source, WordTypes target) =>
        (source.Categories, target.Categories) is ({ } sourceTags, { } targetTags)
            ? (word, other) => (sourceTags[word] & targetTags[other]) != 0
            : null;

    /// <summary>
    /// What stands in for agreement in part of speech when a tagger is missing. The two languages' induced classes have nothing
    /// in common, so two of them agree if their words are linked more often than chance would have it.
    /// </summary>
    public static Func<int, int, bool> ClassesAgree(WordTranslations links, int sourceWords, WordClasses source, WordClasses target)
    {
        long[,] counts = new long[source.Count, target.Count];
        long[] sourceTotals = new long[source.Count], targetTotals = new long[target.Count];
        for (int word = Vocabulary.FirstWord; word < sourceWords; word++)
        {
            foreach ((int other, int count) in links.Of(word))
            {
                counts[source[word], target[other]] += count;
                sourceTotals[source[word]] += count;
                targetTotals[target[other]] += count;
            }
        }

        double total = sourceTotals.Sum();
        return (word, other) =>
            counts[source[word], target[other]] * total >= (double)sourceTotals[source[word]] * targetTotals[target[other]];
    }

    private static IEnumerable<int> Linked(WordTranslations links, int word) => word == WordTranslations.Nothing
        ? []
        : links.Of(word).ToArray().Select(entry => entry.Target).Where(other => other != WordTranslations.Nothing);
}
