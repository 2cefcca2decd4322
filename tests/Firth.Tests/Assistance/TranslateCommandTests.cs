using System.Text.Json;
using Firth.Tests.Learning;

namespace Firth.Tests.Assistance;

public sealed class TranslateCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string _model;

    public TranslateCommandTests() => _model = Kitchen.File(_folder);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(
        "a.txt", "Fríe la cebolla. Lava la sartén.\r\n\r\nFríe el ajo.", "Fry the shallot. Wash the pan.\r\n\r\nFry the garlic.")]
    [InlineData("a.html", "<p class=\"sal\">Fríe <b>la cebolla</b>.</p>", "<p class=\"sal\">Fry <b>the shallot</b>.</p>")]
    [InlineData("a.es", "<p>Fríe la cebolla.</p>\r\n\r\n", "<p>Fry the shallot.</p>\n\n")]
    public void The_inputs_name_says_what_it_is(string name, string input, string expected)
    {
        Tool.Run("translate", "-m", _model, "-i", _folder.Write(name, input), "-o", _folder["out"], "--glossary",
            _folder.Write("g.tsv", "cebolla\tshallot\n")).Succeeded();
        Assert.Equal(expected, File.ReadAllText(_folder["out"]));
    }

    [Fact]
    public void A_document_can_come_through_a_pipe_but_not_as_json()
    {
        const string Catalogue = "msgid \"Fríe la cebolla.\"\nmsgstr \"\"\n";
        Assert.Contains("msgstr \"Fry the onion.\"",
            Tool.Pipe(Catalogue, "translate", "-m", _model, "--format", "po").Succeeded().Output, StringComparison.Ordinal);
        Tool.Run("translate", "-m", _model, "-i", _folder.Write("a.po", Catalogue), "--json").Refused("--format lines");
    }

    [Fact]
    public void Json_marks_exact_matches_and_gives_confidence()
    {
        const string Text = "Pica la cebolla y el ajo.\nFríe la cebolla.\n";
        JsonElement[] lines = Array.ConvertAll(
            Tool.Pipe(Text, "translate", "-m", _model, "--json").Succeeded().Lines, line => JsonElement.Parse(line));
        Assert.Equal([true, false], lines.Select(line => line.GetProperty("isExactMatch").GetBoolean()));
        Assert.InRange(lines[1].GetProperty("targetTokens")[2].GetProperty("confidence").GetSingle(), 0.5, 0.999);
        Assert.DoesNotContain("\"isExactMatch\":true",
            Tool.Pipe(Text, "translate", "-m", _model, "--json", "--no-exact-matches").Succeeded().Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("samples/test.en", "lines", 1)]
    [InlineData("samples/test.en", "text", 1)]
    [InlineData("samples/test.es", "lines", 0)]
    public void Text_in_the_target_language_gets_one_warning(string input, string format, int warnings) => Assert.Equal(
        warnings, Tool.Run("translate", "-m", _model, "-i", Repository.PathOf(input), "--format", format).Succeeded()
            .Error.Split("looks like en").Length - 1);
}
