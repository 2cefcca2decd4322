using System.Text.Json.Nodes;
using Firth.Decoding;
using Firth.Evaluation;

namespace Firth.Tests.Evaluation;

public sealed class LexicalEvaluationTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_word_earns_the_share_of_its_reference_words_that_the_translation_has()
    {
        LexicalScore[] scores = LexicalScore.OfWords(
            4, ["the", "bank", "of", "the", "town"], [new(0, 0), new(1, 1), new(1, 2), new(3, 4)], ["the", "town", "bank"]);

        Assert.Equal([new(1, 0.5), new(1, 0.5), default, new LexicalScore(1, 1)], scores);
    }

    [Fact]
    public void Rows_go_by_tag_and_neighbours_are_those_of_disambiguated_words()
    {
        var sentence =
            new LinkedSentence(["DET", "NOUN", "NOUN"], [false, true, false], ["a", "b", "c"], [new(0, 0), new(1, 1), new(2, 2)]);

        TagScores[] rows = LexicalEvaluation.Score([sentence], [["a", "b", "x"]]);

        Assert.Equal(
            [("all", new(3, 2)), ("DET", new(1, 1)), ("NOUN", new LexicalScore(2, 1))], rows.Select(row => (row.Tag, row.Own)));
        Assert.Equal([null, 100, 0, null], rows[2].Neighbours.Select(score => score.Accuracy));
        Assert.Equal((1, 2), (rows[2].Disambiguated, rows[2].Count));
    }

    [Fact]
    public void The_command_adds_a_table_of_words()
    {
        string[] lines = Score("--links", _folder.Write("links", "0-0 1-2 2-1\n")).Succeeded().Lines;

        Assert.Equal(["all", "3", "66.67", "100.00", "50.00", "50.00", "100.00"],
            lines[^1].Split(' ', StringSplitOptions.RemoveEmptyEntries)[..7]);
    }

    [Fact]
    public void A_model_makes_the_links()
    {
        Sample.ModelFor(DecoderKind.Phrase).Save(_folder["model"]);
        string references = Repository.PathOf("samples/test.en"), sources = Repository.PathOf("samples/test.es");

        ToolResult result = Tool.Run("score", "--ref", references, "--hyp", references, sources, "--source", sources, "-m",
            _folder["model"], "--json", "--metrics", "bleu");

        JsonArray systems = JsonNode.Parse(result.Succeeded().Output)!["systems"]!.AsArray();
        Assert.Equal(100, (double)systems[0]!["words"]![0]!["correct"]!);
        Assert.InRange((double)systems[1]!["words"]![0]!["correct"]!, 0, 40);
    }

    [Fact]
    public void Files_and_options_that_do_not_fit_are_refused()
    {
        Score().Refused("--model", "--links");
        Score("--links", _folder.Write("far", "0-0 3-1\n")).Refused("far, line 1", "3-1");
        Score("--links", _folder.Write("long", "0-0\n0-0\n")).Refused("has 2 lines");
        Score("--links", _folder["far"], "--sentences").Refused("--sentences");
        Tool.Run("score", "--ref", _folder["ref"], "--hyp", _folder["hyp"], "--links", _folder["far"]).Refused("--source");
    }

    private ToolResult Score(params string[] more) => Tool.Run(
    [
        "score", "--ref", _folder.Write("ref", "the green bench\n"), "--hyp", _folder.Write("hyp", "The green bank\n"),
        "--source", _folder.Write("source", "el banco verde\n"), .. more,
    ]);
}
