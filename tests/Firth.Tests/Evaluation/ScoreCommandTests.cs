using System.Text.Json.Nodes;

namespace Firth.Tests.Evaluation;

public sealed class ScoreCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Reference => _folder.Write("ref.txt", "The café is open.\nWe close at six.\n");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_summary_gives_each_metric_with_its_signature()
    {
        string[] lines =
            Tool.Pipe("the café is open .\nWE CLOSE AT SIX.", "score", "--ref", Reference, "--lowercase").Succeeded().Lines;

        Assert.Equal(["BLEU", "chrF", "chrF++", "TER", "NIST"], lines.Select(line => line.Split(' ')[0]));
        Assert.StartsWith(
            "BLEU    100.00  nrefs:1|case:lc|eff:no|tok:13a|smooth:exp|version:firth-", lines[0], StringComparison.Ordinal);
    }

    [Fact]
    public void Sentence_scores_keep_their_lines_even_when_the_last_is_empty() => Assert.Equal(
        ["0.00\t100.00", "100.00\t0.00"],
        Tool.Pipe("The café is open.\n\n\n", "score", "--ref", Reference, "--sentences", "--metrics", "ter,chrF").Succeeded().Lines);

    [Fact]
    public void Later_systems_are_tested_against_the_first()
    {
        string other = _folder.Write("other.txt", "The bar is open.\nWe close at ten.\n");

        JsonNode systems = Json("", "--ref", Reference, "--hyp", Reference, other, "--bootstrap", "99")["systems"];

        Assert.Null(systems[0]["ter"]["p"]);
        Assert.Equal((25, 0.01), ((double)systems[1]["ter"]["score"], (double)systems[1]["ter"]["p"]));
        Assert.Equal("[25,25]", systems[1]["ter"]["interval"].ToJsonString());
        Assert.Contains(
            $"TER     25.00  25.00 to 25.00  0.0010  {other}",
            Tool.Run("score", "--ref", Reference, "--hyp", Reference, other, "--metrics", "ter").Succeeded().Lines);
    }

    [Fact]
    public void Decomposed_accents_match_unless_normalising_is_off()
    {
        const string Decomposed = "The cafe\u0301 is open.\nWe close at six.\n";

        Assert.Equal(0, (double)Json(Decomposed, "--ref", Reference)["systems"][0]["ter"]["score"]);
        Assert.Equal(12.5, (double)Json(Decomposed, "--ref", Reference, "--no-normalize")["systems"][0]["ter"]["score"]);
    }

    [Theory]
    [InlineData("one\n", "standard input has 1 lines")]
    [InlineData("one\ntwo\nthree\n", "standard input has 3 lines")]
    public void Unequal_line_counts_are_refused_with_both_counts(string input, string message) =>
        Tool.Pipe(input, "score", "--ref", Reference).Refused(message, "ref.txt has 2");

    [Fact]
    public void Bad_usage_is_refused_with_the_cure()
    {
        Tool.Run("score", "--hyp", Reference).Refused("--ref", "--gold-links");
        Tool.Run("score", "--ref", Reference, "--gold-links", Reference).Refused("either");
        Tool.Run("score", "--ref", "-").Refused("only once");
        Tool.Run("score", "--ref", Reference, "--metrics", "meteor").Refused("meteor", "chrf++");
        Tool.Run("score", "--ref", Reference, "--tokenize", "ja").Refused("intl");
        Tool.Run("score", "--ref", _folder.Write("empty.txt", "\n")).Refused("empty.txt", "no text");
        Tool.Run("score", "--gold-links", Reference).Refused("ref.txt, line 1", "not a link");
        Tool.Run("score", "--gold-links", Reference, "--metrics", "bleu").Refused("apply to translations");
    }

    [Theory]
    [InlineData("今天天气很好。\n", "--tokenize zh")]
    [InlineData("one\n\nthree\n", "line 2: a blank reference")]
    public void Doubtful_references_draw_a_warning(string text, string warning) =>
        Assert.Contains(
            warning, Tool.Pipe(text, "score", "--ref", _folder.Write("odd.txt", text)).Succeeded().Error, StringComparison.Ordinal);

    [Fact]
    public void Links_are_scored_on_the_lines_that_the_gold_covers()
    {
        string gold = _folder.Write("gold.txt", "0-0 1-1 2?2\n0-1 1-0\n\n");

        JsonNode score = Json("0-0 0-0 2-2 3-3\n0-1 1-0\n5-5\n", "--gold-links", gold)["systems"][0];

        // Of 5 links, 3 are sure and 1 possible; the gold has 4 sure links.
        Assert.Equal([22.2222, 80, 75, 77.4194], new[] { "aer", "precision", "recall", "f" }.Select(name => (double)score[name]));
        Assert.Equal(["40.00", "0.00"], Tool.Pipe("0-0 2-2 3-3\n0-1 1-0\n", "score", "--gold-links", gold, "--sentences").Lines);
        Tool.Pipe("0-0\n", "score", "--gold-links", gold).Refused("has 1 lines", "gold.txt has 2");
    }

    [Theory]
    [InlineData("1-0 2-1 5-2", "swapped")]
    [InlineData("1-2 2-3 3-6", "from 1")]
    public void Gold_in_another_convention_draws_a_warning(string gold, string warning)
    {
        ToolResult result = Tool.Pipe("0-1 1-2 2-5", "score", "--gold-links", _folder.Write("gold.txt", gold)).Succeeded();

        Assert.Contains(warning, result.Error, StringComparison.Ordinal);
    }

    private static JsonNode Json(string input, params string[] arguments) =>
        JsonNode.Parse(Tool.Pipe(input, ["score", "--json", .. arguments]).Succeeded().Output);
}
