using Firth.Glossaries;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Tests.Glossaries;

public class SyllableTests
{
    [Theory]
    [InlineData("")]
    [InlineData("\u200B")]
    public void Terms_are_whole_words_and_the_limit_counts_words(string gap)
    {
        SentencePair[] pairs = [.. Sample.Pairs.Select(pair => pair with { Source = InThaiLetters(pair.Source, gap) })];
        (string, string)[] terms = [.. Glossary.Extract(pairs).Entries.Select(entry => (entry.Source, entry.Target))];
        Assert.Contains((InThaiLetters("cebolla", gap), "onion"), terms);
        Assert.Contains((InThaiLetters("antes de servir", gap), "before serving"), terms);
        Assert.DoesNotContain(terms, term => term.Item2 == "onion" && !term.Item1.Contains(InThaiLetters("cebolla", gap)));
    }

    [Fact]
    public void A_common_phrase_is_cut_where_both_parts_stand_alone()
    {
        int[][] runs = [.. Enumerable.Repeat<int[][]>([[1, 2, 3, 4], [1, 2], [3, 4], [5, 3, 6]], 20).SelectMany(some => some)];
        var lexicon = new SyllableLexicon(runs, _ => true, Job.Default);
        Assert.Equal([0..2, 2..4], lexicon.Segment([1, 2, 3, 4]));
        Assert.Equal([0..3, 3..4, 4..6], lexicon.Segment([5, 3, 6, 9, 1, 2]));
    }

    [Fact]
    public void A_stray_link_of_one_syllable_does_not_link_its_word()
    {
        var source = new JoinedText(Corpus.FromWords([["a", "b"]]));
        var target = new JoinedText(Corpus.FromWords([["wxyz", "v"]]), Jagged.Of<int>([[0, 4, 5]]));
        Jagged<Link> links = Jagged.Of<Link>([[new(0, 0), new(0, 1), new(0, 2), new(1, 3), new(1, 4)]]);
        Assert.Equal([new(0, 0), new(1, 1)], JoinedText.Link(source, target, links).Links[0].ToArray());
    }

    // Each letter becomes a syllable of its own.
    private static string InThaiLetters(string text, string gap) => string.Concat(text.ToLowerInvariant()
        .Select(letter => letter == ' ' ? gap : char.IsLetter(letter) ? $"{(char)('ก' + (letter % 46))}า" : $"{letter}"));
}
