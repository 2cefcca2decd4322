using System.Text.Json;

namespace Firth.Tests.Alignment;

public sealed class AlignCommandTests : IDisposable
{
    private static readonly string[] SampleFiles = ["--source", Kitchen.SourcePath, "--target", Kitchen.TargetPath];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_input_line_gets_a_line_and_indices_count_the_users_tokens()
    {
        string corpus = _folder.Write("c.txt", "<s> 10\u00A0000 x ||| <s> 10\u00A0000 x\n ||| only target\nonly source |||\nx|||x\n");
        ToolResult result = Tool.Run("align", "--corpus", corpus, "--tokenized").Succeeded();
        Assert.Equal(["0-0 1-1 2-2", "", "", "0-0"], result.Lines);
        Assert.Contains("empty side, which get no links: 2", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_saved_aligner_repeats_the_links_of_its_training()
    {
        string trained = Tool.Run(["align", .. SampleFiles, "--save", _folder["a"], "--symmetrize", "grow-diag-final-and"])
            .Succeeded().Output;
        Tool.Run(["align", .. SampleFiles, "-m", _folder["a"], "--symmetrize", "grow-diag-final-and", "-o", _folder["links"]])
            .Succeeded();
        Assert.Equal(trained, File.ReadAllText(_folder["links"]));
        Tool.Run(["align", .. SampleFiles, "-m", _folder["a"], "--tokenized"]).Refused("trained on ordinary text");
    }

    [Fact]
    public void Json_gives_offsets_into_the_text_confidences_and_a_score()
    {
        Kitchen.Aligner.Save(_folder["a"]);
        string corpus = _folder.Write("c.txt", "¡Más  Sal! ||| More salt!\n");
        using var json = JsonDocument.Parse(Tool.Run("align", "--corpus", corpus, "-m", _folder["a"], "--json").Succeeded().Output);
        JsonElement link =
            json.RootElement.GetProperty("links").EnumerateArray().Single(link => link.GetProperty("target").GetInt32() == 1);
        JsonElement word = json.RootElement.GetProperty("source")[link.GetProperty("source").GetInt32()];
        Assert.Equal("""{"word":"sal","start":6,"end":9}""", word.GetRawText());
        Assert.InRange(link.GetProperty("confidence").GetDouble(), 0.9, 1);
        Assert.InRange(json.RootElement.GetProperty("score").GetDouble(), 0.5, 1);
    }

    [Fact]
    public void A_translation_model_aligns_and_gives_a_glossary()
    {
        Tool.Run(["train", .. SampleFiles, "--from", "es", "--to", "en", "--no-tune", "-o", _folder["m"]]).Succeeded();
        string corpus = _folder.Write("c.txt", "agua caliente ||| hot water\n");
        Assert.Equal(["0-1 1-0"], Tool.Run("align", "--corpus", corpus, "-m", _folder["m"]).Succeeded().Lines);

        string[] rows = Tool.Run("glossary", "-m", _folder["m"], "--top", "60").Succeeded().Lines;
        Assert.StartsWith("source (es)\ttarget (en)\t", rows[0], StringComparison.Ordinal);
        Assert.Contains(rows, row => row.StartsWith("ajo\tgarlic\t", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("--method takes joint", "--method", "ibm9")]
    [InlineData("above 0 and at most 1", "--threshold", "0")]
    [InlineData("only to the posterior", "--threshold", "0.4", "--symmetrize", "union")]
    [InlineData("--method applies to training", "--method", "hmm", "-m", "any")]
    [InlineData("folder does not exist", "--save", "no/such/folder")]
    public void Options_that_cannot_work_are_refused(string message, params string[] options) =>
        Tool.Run(["align", .. SampleFiles, .. options]).Refused(message);

    [Fact]
    public void Another_kind_of_file_is_no_aligner() =>
        Tool.Run(["align", .. SampleFiles, "-m", Kitchen.SourcePath]).Refused("a text file, not a saved Firth aligner");
}
