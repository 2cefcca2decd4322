using Firth.Formats;
using Firth.Infrastructure;
using Firth.Lexicons;
using Firth.Lexicons.Ranking;
using Firth.Tests.Contexts;
using static Firth.Tests.Lexicons.TwinLanguages;

namespace Firth.Tests.Lexicons;

public class RankingTests
{
    [Fact]
    public void Spelling_decides_in_another_script_where_contexts_say_nothing()
    {
        static string Cyrillic(int word) => string.Concat(Source(word).Select(letter => (char)(letter - 'a' + 'а')));

        // The target's words are renumbered, so a word keeps other company than its translation.
        string[] source = Lines(Cyrillic, seed: 1), target = Lines(word => Source(word * 7 % Words), seed: 2);
        DictionaryEntry[] seeds = [.. Enumerable.Range(0, 100).Select(word => new DictionaryEntry(Cyrillic(word), Source(word)))];

        Assert.InRange(Right(useSpelling: true), 19, 20);
        Assert.InRange(Right(useSpelling: false), 0, 3);

        int Right(bool useSpelling) => LexiconInducer
            .Induce(source, target, seeds, new() { UseSpelling = useSpelling, Words = Enumerable.Range(100, 20).Select(Cyrillic) })
            .Where((word, place) => word.Translations[0].Target == Source(100 + place)).Count();
    }

    [Theory]
    [InlineData("nación", "nation", 5 / 6.0)]
    [InlineData("kitten", "sitting", 4 / 7.0)]
    [InlineData("", "a", 0)]
    public void Likeness_is_one_minus_the_share_of_edits(string left, string right, double likeness) =>
        Assert.Equal(likeness, Letters.Likeness(Letters.Plain(left), right), 5);

    [Fact]
    public void A_word_that_cannot_be_normalised_is_compared_as_it_is() =>
        Assert.All(["caf\u00E9\uFFFE", "caf\u00E9\uD83D"], word => Assert.Equal(word, Letters.Plain(word)));

    [Fact]
    public void A_seed_does_not_vouch_for_its_own_labels()
    {
        // Words 0 and 1 pair label 0 with label 0. Word 2 alone pairs label 1 with label 1, and word 3 is new.
        var cue = new AgreementCue(
            ContextKernelTests.Matrix([1, 0], [1, 0], [0, 1], [0, 0]), sourceLabels: [0, 0, 1, 1], targetLabels: [0, 1], Job.Default);
        float[] feature = [float.NaN];

        cue.Describe(2, 1, feature);
        Assert.Equal(0, feature[0]);
        cue.Describe(3, 1, feature);
        Assert.Equal(Math.Log((1 + 1) / ((1 / 3.0) + 1)), feature[0], 5);
    }

    [Fact]
    public void A_words_best_rival_is_not_itself()
    {
        var neighbourhoods = new Neighbourhoods(1);
        foreach (float score in (float[])[0.25f, 0.75f, 0.5f])
            neighbourhoods.Add([score]);

        Assert.Equal(1.5f / Neighbourhoods.Size, neighbourhoods.Mean(0));
        Assert.Equal((0.5f, 0.75f), (neighbourhoods.BestRival(0, 0.75f), neighbourhoods.BestRival(0, 0.5f)));
    }

    [Fact]
    public void The_ranker_overrules_its_prior_and_learns_how_often_it_is_right()
    {
        // The candidate whose feature is 0 is right for three words in four, and for the fourth none is.
        RankingExample[] examples = [.. Enumerable.Range(0, 4000).Select(word => new RankingExample([0, 1], [word % 4 > 0, false]))];

        float[] probabilities = new Ranker([1], examples, Job.Default).Probabilities([0, 1]);

        Assert.InRange(probabilities[0], 0.72f, 0.78f);
        Assert.InRange(probabilities[1], 0, 0.02f);
    }
}
