using Firth.LanguageModels;

namespace Firth.Tests.LanguageModels;

public sealed class LanguageModelTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("model.arpa")]
    [InlineData("model.arpa.gz")]
    [InlineData("model.firth")]
    public void ScoresTheSameAfterSavingAndLoading(string name)
    {
        using var trained = LanguageModel.Train(["Open the file.", "Save the file.", "Close the window."], new() { Order = 3 });
        trained.Save(_folder[name]);
        var loaded = LanguageModel.Open(_folder[name]);
        TextScore score = loaded.Score("OPEN the door.");
        loaded.Dispose();

        Assert.Equal(trained.Score("open the door ."), score);
        Assert.Equal((5, 1), (score.Tokens, score.UnknownTokens));
        Assert.Equal([10, 11, 10], loaded.NgramCounts);
        Assert.Throws<ObjectDisposedException>(() => loaded.Score("open"));
    }

    [Fact]
    public void TrainsAndQueriesFromTheCommandLine()
    {
        ToolResult train = Tool.Pipe("a b\na\n", "lm", "train", "--order", "2", "--tokenized").Succeeded();
        string model = _folder.Write("model", train.Output);
        ToolResult query = Tool.Pipe("A\n\n<s>\n", "lm", "query", "-m", model, "--tokenized").Succeeded();

        // 0.625 * 0.4375; 0.5 * 0.375; 0.5 * 0.125 * 0.375.
        Assert.Equal(["-0.563142", "-0.726999", "-1.630089"], query.Lines);
        Assert.Contains("3.8375 with unknown words, 2.6855 without; 1 unknown of 5", query.Error, StringComparison.Ordinal);
        Assert.Contains("discounts", train.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1")]
    [InlineData("4")]
    public void ScoresALongTextInOrder(string threads)
    {
        string model = _folder.Write("model", "\\data\\\nngram 1=2\n\\1-grams:\n-1 a\n0 </s>\n\\end\\");
        int[] lengths = [.. Enumerable.Range(0, 5000).Select(line => 1 + (line % 37))];
        string text = string.Join('\n', lengths.Select(length => string.Join(' ', Enumerable.Repeat("a", length))));

        ToolResult query = Tool.Pipe(text, "lm", "query", "-m", model, "--threads", threads).Succeeded();

        Assert.Equal(lengths.Select(length => $"-{length}.000000"), query.Lines);
    }

    [Fact]
    public void ConvertsBothWaysAndRemembersPreparedText()
    {
        string arpa = Tool.Pipe("it's a.b\n", "lm", "train", "--tokenized").Succeeded().Output;
        Tool.Run("lm", "convert", "-m", _folder.Write("model", arpa), "-o", _folder["model.bin"], "--tokenized").Succeeded();

        Assert.Equal(arpa, Tool.Run("lm", "convert", "-m", _folder["model.bin"]).Succeeded().Output);
        ToolResult query = Tool.Pipe("it's a.b", "lm", "query", "-m", _folder["model.bin"]);
        Assert.Contains("0 unknown of 3", query.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void UsesTheCaseOfAModelThatHasIt()
    {
        string path = _folder.Write("cased", "\\data\\\nngram 1=3\n\\1-grams:\n-1 bill\n-2 Bill\n0 </s>\n\\end\\");
        using var model = LanguageModel.Open(path);

        Assert.Equal([-1, -2, -1], ((string[])["bill", "Bill", "BILL"]).Select(word => model.Score(word).Log10Probability));
    }

    [Fact]
    public void RefusesBadInputAndKeepsTheEarlierFile()
    {
        string earlier = _folder.Write("model.arpa", "earlier");

        Tool.Pipe("\n \n", "lm", "train", "-o", earlier).Refused("no words");
        Tool.Pipe("a", "lm", "train", "-o", earlier, "--prune-from", "1").Refused("2 or more");
        Tool.Pipe("a", "lm", "train", "-o", _folder["none/model.arpa"]).Refused("folder does not exist");
        Tool.Pipe("a", "lm", "query", "-m", earlier).Refused("model.arpa", "not a language model");
        Tool.Pipe("a", "lm", "query", "-m", _folder["missing"]).Refused("no such file");
        Assert.Equal("earlier", File.ReadAllText(earlier));
    }

    [Fact]
    public void GivesKenLmsPerplexity()
    {
        (string data, string model) = (Repository.SharedData("multi30k"), _folder["model.firth"]);
        Tool.Run("lm", "train", "-i", $"{data}/train.fr.gz", "-o", model, "--tokenized").Succeeded();
        ToolResult query = Tool.Run("lm", "query", "-m", model, "-i", $"{data}/test.fr.gz").Succeeded();

        Assert.Contains("22.2942 with unknown words, 20.2112 without; 151 unknown of 14988", query.Error, StringComparison.Ordinal);
    }
}
