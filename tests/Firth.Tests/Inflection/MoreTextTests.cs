using Firth.Engine;
using Firth.Text;

namespace Firth.Tests.Inflection;

public sealed class MoreTextTests
{
    private static readonly SentencePair[] Own =
        [new("the mouse", "el ratón"), new("the file", "el archivo"), new("file", "archivo"), new("a file", "un archivo")];

    [Fact]
    public void A_background_fills_gaps_but_neither_outvotes_the_own_pairs_nor_joins_the_memory()
    {
        SentencePair[] workshop = [new("file", "lima"), new("big file", "gran lima"), new("big hammer", "gran martillo"),
            new("hammer", "martillo")];
        using Model model = Trainer.Train(Own, new("en", "es") { Tune = false, BackgroundPairs = [.. workshop, .. workshop, .. workshop] });
        var translator = new Translator(model, new() { ExactMatches = false });

        Assert.Equal("un martillo", translator.Translate("a hammer").Text);
        Assert.Equal("archivo", translator.Translate("file").Text);
        Assert.Empty(model.Concordance("hammer"));
        Assert.Equal(Own.Length, model.Describe().TrainingPairs);
    }

    [Fact]
    public void A_second_source_teaches_other_wordings()
    {
        using var folder = new TempFolder();
        string[] files =
        [
            "--source", folder.Write("first", string.Join('\n', Own.Select(pair => pair.Source))),
            "--target", folder.Write("target", string.Join('\n', Own.Select(pair => pair.Target))),
            "--second-source", folder.Write("second", "the mouse\nthe document\ndocument\na document"),
        ];
        Tool.Run(["train", .. files, "--from", "en", "--to", "es", "-o", folder["m.firth"]]).Succeeded();
        Assert.Equal(["un archivo"], Tool.Pipe("a document\n", "translate", "-m", folder["m.firth"]).Succeeded().Lines);
    }

    [Fact]
    public void An_adjective_that_has_only_one_noun_is_not_taken_for_it()
    {
        (string, string)[] things = [("house", "uma"), ("tree", "ai"), ("road", "dalan"), ("boat", "ró"), ("small house", "uma ki'ik")];
        IEnumerable<SentencePair> pairs =
            from who in ((string, string)[])[("I", "ha'u"), ("you", "ó"), ("we", "ami"), ("they", "sira"), ("men", "mane")]
            from does in ((string, string)[])[("see", "haree"), ("wash", "fase"), ("like", "gosta"), ("climb", "sa'e"), ("want", "hakarak"),
                ("buy", "sosa")]
            from what in things
            select new SentencePair($"{who.Item1} {does.Item1} the {what.Item1}.", $"{who.Item2} {does.Item2} {what.Item2}.");
        using Model model = Trainer.Train(pairs, new("en", "tet") { Tune = false });
        Assert.Equal("ki'ik", new Translator(model).Translate("small").Text);
    }

    [Fact]
    public void Two_sentences_in_Thai_are_parted_by_a_space_between_words()
    {
        using Model model = Trainer.Train(
            [new("Open folder.", "เปิดโฟลเดอร์"), new("Print.", "พิมพ์"), new("folder", "โฟลเดอร์")], new("en", "th") { Tune = false });
        Assert.Equal("เปิดโฟลเดอร์ พิมพ์",
            new Translator(model, new() { ExactMatches = false }).Translate("Open folder. Print.").Text.Replace(".", ""));
    }
}
