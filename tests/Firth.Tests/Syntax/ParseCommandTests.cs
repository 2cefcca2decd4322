namespace Firth.Tests.Syntax;

public sealed class ParseCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public ParseCommandTests() => Trees.Learned.Save(Model);

    private string Model => _folder["a.parser"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void It_trains_and_scores()
    {
        string treebank = _folder.Write("a.conllu", Trees.Grammar(60));
        ToolResult training = Tool.Run("parse", "--train", treebank, "-o", _folder["b.parser"]).Succeeded();
        Assert.Contains("so few words", training.Error, StringComparison.Ordinal);
        Assert.Equal(
            ["UPOS 100.00  XPOS 100.00  lemmas 100.00  UAS 100.00  LAS 100.00"],
            Tool.Run("parse", "-m", _folder["b.parser"], "-i", treebank, "--score").Succeeded().Lines);
    }

    [Fact]
    public void Text_is_tokenised_and_keeps_its_case() => Assert.Equal(
        """
        # sent_id = 2
        # text = The dogs helped the cat.
        1|The|the|DET|DT|_|2|det|_|_
        2|dogs|dog|NOUN|NNS|_|3|nsubj|_|_
        3|helped|help|VERB|VBD|_|0|root|_|_
        4|the|the|DET|DT|_|5|det|_|_
        5|cat|cat|NOUN|NN|_|3|obj|_|SpaceAfter=No
        6|.|.|PUNCT|.|_|3|punct|_|_


        """,
        Parse("\nThe dogs\thelped the cat.\n").Output.Replace('\t', '|'));

    [Fact]
    public void Prepared_text_is_split_at_spaces_only() => Assert.Equal(
        ["#", "Dogs,", "10\u00A0000"],
        Parse("# Dogs, 10\u00A0000", "--tokenized").Lines[2..^1].Select(line => line.Split('\t')[1]));

    [Fact]
    public void Paragraphs_are_split_when_asked() => Assert.Equal(
        ["# sent_id = 1-1", "# text = The dog left.", "# sent_id = 1-2", "# text = The cat stayed."],
        Parse("The dog left. The cat stayed.", "--split-sentences").Lines.Where(line => line.StartsWith('#')));

    [Fact]
    public void Conllu_keeps_its_other_lines_and_columns()
    {
        const string input = """
            # newdoc
            1-2|Thedogs|_|_|_|_|_|_|_|_
            1|The|_|_|_|Definite=Def|_|_|2:det|Note=1
            2|dogs|old|X|X|_|_|_|_|_
            2.1|gap|_|_|_|_|_|_|_|_
            3|helped|_|_|_|_|_|_|_|_
            """;
        string[] lines = [.. Parse(input.Replace('|', '\t')).Lines.Select(line => line.Replace('\t', '|'))];
        Assert.Equal(
            [
                "# newdoc", "1-2|Thedogs|_|_|_|_|_|_|_|_", "1|The|the|DET|DT|Definite=Def|2|det|2:det|Note=1",
                "2|dogs|dog|NOUN|NNS|_|3|nsubj|_|_", "2.1|gap|_|_|_|_|_|_|_|_", "3|helped|help|VERB|VBD|_|0|root|_|_", "",
            ],
            lines);
    }

    [Fact]
    public void Mistakes_are_explained()
    {
        string cyclic = _folder.Write("cyclic.conllu", Trees.Sentence("a _ X _ 2 dep", "b _ X _ 1 dep"));
        Tool.Run("parse").Refused("-m PARSER");
        Tool.Run("parse", "--train", cyclic).Refused("-o PARSER");
        Tool.Run("parse", "--train", cyclic, "-m", Model).Refused("cannot go with");
        Tool.Run("parse", "--train", cyclic, "-o", cyclic).Refused("would replace");
        Tool.Run("parse", "--train", cyclic, "-o", Model).Refused("cyclic.conllu, line 1", "cycle");
        Tool.Run("parse", "--train", _folder.Write("empty", "# nothing\n"), "-o", Model).Refused("no sentence");
        Tool.Run("parse", "--train", _folder.Write("text", "Just text.\n"), "-o", Model).Refused("line 1", "10 columns");
        Tool.Run("parse", "-m", cyclic).Refused("not a Firth parser");
        Tool.Run("parse", "-m", Model, "--score").Refused("no sentence");
        Assert.Empty(Parse("").Output);
    }

    private ToolResult Parse(string input, params string[] flags) => Tool.Pipe(input, ["parse", "-m", Model, .. flags]).Succeeded();
}
