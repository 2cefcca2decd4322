using Firth.Evaluation;
using Firth.Input;

namespace Firth.Tests.Evaluation;

public class MetricTests
{
    private const string Moses = "peers/moses.multi30k-test.tuned.fr";

    public static TheoryData<Metric, string, string[], double> WorkedExamples => new()
    {
        { Metric.Bleu, "a b c d x", ["a b c d e f"], 100 * Math.Exp(1 - (6.0 / 5)) * Math.Pow(4.0 / 5 * 3 / 4 * 2 / 3 * 1 / 2, 0.25) },

        // "a" counts twice, as in the second reference; the orders without a match get 1/2 and 1/4 of one.
        { Metric.Bleu, "a a a b", ["a x", "a a y"], 100 * Math.Pow(2.0 / 4 * 1 / 3 * 0.5 / 2 * 0.25 / 1, 0.25) },

        // Of two references that are equally close in length, the shorter counts.
        { Metric.Bleu, "a b c d", ["a b c d e", "a b c"], 100 },
        { Metric.Bleu, "w x y z", ["a b c d"], 0 },

        // Precision is 1, and recall the mean of 2/3 and 1/2.
        { Metric.Chrf, "a b", ["xyz", "abc"], 100 * 5 * (7.0 / 12) / (4 + (7.0 / 12)) },
        { Metric.Chrf, "😀", ["😁"], 0 },
        { Metric.ChrfPlusPlus, "ab", ["a b"], 100 * 2.0 / 3 },
        { Metric.ChrfPlusPlus, "ab.", ["ab ."], 100 },
        { Metric.Ter, "d e A B C", ["a b c d e"], 100 * 1.0 / 5 },
        { Metric.Ter, "d e a b c x y", ["a b c d e f"], 100 * 3.0 / 6 },
        { Metric.Ter, "a b", ["a b c", "v w x y z"], 100 * 1.0 / 4 },
        { Metric.Ter, "", ["a b"], 100 },
        { Metric.Ter, "a", [""], 100 },

        // "a" carries one bit, "b" two and "a b" one; two thirds of the length would halve the score.
        { Metric.Nist, "a b x y", ["a b a c"], (3.0 / 4) + (1.0 / 3) },
        { Metric.Nist, "a b", ["a b c"], 0.5 * Math.Log2(3) },
        { Metric.Nist, "", ["a b c"], 0 },
    };

    [Theory]
    [MemberData(nameof(WorkedExamples))]
    public void Scores_equal_those_worked_out_from_the_definitions(
        Metric metric, string translation, string[] references, double expected) =>
        Assert.Equal(expected, new Scorer([.. references.Select(line => new[] { line })]).Score(metric, [translation]).Value, 1e-9);

    [Theory]
    [InlineData(Moses, "multi30k/test.fr.gz", Metric.Bleu, ScoreTokenizer.None, 58.5418)]
    [InlineData(Moses, "multi30k/test.fr.gz", Metric.Bleu, ScoreTokenizer.Standard, 58.5646)]
    [InlineData(Moses, "multi30k/test.fr.gz", Metric.Chrf, ScoreTokenizer.Standard, 75.1350)]
    [InlineData(Moses, "multi30k/test.fr.gz", Metric.ChrfPlusPlus, ScoreTokenizer.Standard, 74.4207)]
    [InlineData(Moses, "multi30k/test.fr.gz", Metric.Ter, ScoreTokenizer.Standard, 26.2868)]
    [InlineData("chinese/wmt22.en.ref2.gz", "chinese/wmt22.en.gz", Metric.Bleu, ScoreTokenizer.Standard, 45.9732)]
    [InlineData("chinese/wmt22.en.ref2.gz", "chinese/wmt22.en.gz", Metric.Bleu, ScoreTokenizer.International, 46.5624)]
    [InlineData("chinese/wmt22.en.ref2.gz", "chinese/wmt22.en.gz", Metric.Chrf, ScoreTokenizer.Standard, 67.9736)]
    [InlineData("chinese/wmt22.en.ref2.gz", "chinese/wmt22.en.gz", Metric.Ter, ScoreTokenizer.Standard, 46.8556)]
    public void Scores_equal_sacreBLEUs(
        string translations, string references, Metric metric, ScoreTokenizer tokenizer, double expected)
    {
        var scorer = new Scorer(Read(references), new() { Tokenizer = tokenizer });

        Assert.Equal(expected, scorer.Score(metric, Read(translations)).Value, 1e-4);

        static string[] Read(string file) => [.. TextFile.ReadLines(Repository.SharedData(file))];
    }

    [Theory]
    [InlineData(ScoreTokenizer.Standard, "It's 3.14, or 1-2 (well-known).", "It's 3.14 , or 1 - 2 ( well-known ) .")]
    [InlineData(ScoreTokenizer.Standard, "&quot;R&amp;D&quot; <skipped>¿sí?", "\" R & D \" ¿sí ?")]
    [InlineData(ScoreTokenizer.International, "¿Sí? l'eau 1,5€😀 2020.", "¿ Sí ? l ' eau 1,5 € 😀 2020.")]
    [InlineData(ScoreTokenizer.Chinese, "他说“OK”，3.5元。", "他 说 “ OK ” ， 3.5 元 。")]
    [InlineData(ScoreTokenizer.None, " a,b\u00A0c\t", "a,b c")]
    public void Tokenizers_split_as_published(ScoreTokenizer tokenizer, string text, string words) =>
        Assert.Equal(words.Split(' '), tokenizer.Split(text));

    [Fact]
    public void Lower_casing_knows_final_sigma_and_dotted_I() => Assert.Equal("σοφος i\u0307", ScoringText.Lower("ΣΟΦΟΣ İ"));

    [Fact]
    public void A_short_sentence_is_scored_on_the_orders_that_it_has()
    {
        Score score = new Scorer(["good morning"]).Score(Metric.Bleu, ["good morning"]);

        Assert.Equal((0, 100), (score.Value, score.Sentences[0]));
    }

    [Fact]
    public void TER_handles_long_and_lopsided_lines()
    {
        int[] reference = [.. Enumerable.Range(0, 1500)];
        int[] moved = [.. reference[..700], .. reference[705..720], .. reference[700..705], .. reference[720..]];

        Assert.Equal(1, ShiftSearch.CountEdits(moved, reference));
        Assert.Equal(1500, ShiftSearch.CountEdits([-1, -2], reference));
        Assert.Equal(1500, ShiftSearch.CountEdits(reference, [-1, -2]));
    }

    [Fact]
    public void Unequal_counts_are_refused()
    {
        Assert.Throws<InputException>(() => new Scorer(Array.Empty<string>()));
        Assert.Throws<InputException>(() => new Scorer([["a", "b"], new[] { "a" }]));
        Assert.Throws<InputException>(() => new Scorer(["a", "b"]).Score(Metric.Bleu, ["a"]));
    }
}
