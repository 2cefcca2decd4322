using Firth.Decoding;
using Firth.Engine;
using Firth.Methods.StandIns.Choosing;
using Firth.Methods.StandIns.Derivation;
using Firth.Methods.StandIns.Published;
using Firth.Syntax;
using Firth.Tests.Rules;
using Firth.Text;

namespace Firth.Tests.StandIns;

public class ChoiceTests
{
    private static readonly AlignedText[] Pairs =
    [
        .. Times(3, "is half about", "is about 50%", "0-0 1-2 2-1"),
        .. Times(5, "is good", "is fine", "0-0 1-1"),
        .. Times(5, "what about", "what about", "0-0 1-1"),
        .. Times(2, "in 1990", "during 1990", "0-0 1-1"),
        .. Times(4, "in 12", "within 12", "0-0 1-1"),
    ];

    private static readonly ToySystem Toy = new(DecoderKind.Phrase, Pairs);

    [Theory]
    [InlineData(DecoderKind.Phrase, null, "is about six")]
    [InlineData(DecoderKind.Hierarchical, null, "is about six")]
    [InlineData(DecoderKind.Phrase, "6 %", "is about 6 %")]
    [InlineData(DecoderKind.Hierarchical, "6 %", "is about 6 %")]
    public void The_word_lands_where_its_stand_in_would(DecoderKind decoder, string? translation, string expected)
    {
        using Model model = new ToySystem(decoder, Pairs).WithStandIn("half", translation);
        Assert.Equal(expected, new Translator(model).Translate("is six about").Text);
    }

    [Theory]
    [InlineData((int)StandInModel.Forward, "good")]
    [InlineData((int)StandInModel.Backward, "what")]
    [InlineData((int)StandInModel.Bidirectional, "half")]
    public void Each_language_model_reads_its_own_side(int kind, string expected)
    {
        var model = NgramRoleModel.Train(Toy.Corpus.Source, (StandInModel)kind, ToySystem.OneThread);
        Assert.Equal(expected, Choose(Published(model), "is six about", 1));
    }

    [Fact]
    public void The_phrase_constraint_needs_a_phrase_with_a_neighbour()
    {
        PublishedChooser chooser = Published(
            NgramRoleModel.Train(Toy.Corpus.Source, StandInModel.Forward, ToySystem.OneThread), StandInConstraint.TagAndPhrase);
        Assert.Equal("is", Choose(chooser, "six good", 0));
        Assert.Equal("in", Choose(chooser, "six 12", 0));
        Assert.Null(Choose(chooser, "six seven", 0));
    }

    [Theory]
    [InlineData(false, "drinks sake")]
    [InlineData(true, "drinks some sake")]
    public void Only_the_literal_method_uses_and_counts_a_phrase_with_an_unlinked_word(bool isLiteral, string expected)
    {
        var toy = new ToySystem(DecoderKind.Phrase, [.. Times(3, "bebe vino", "drinks some wine", "0-0 1-2")]);
        toy.RemoveRules((source, target) => source != "bebe vino" && target.Contains("some", StringComparison.Ordinal));
        int[] words = toy.Corpus.Source.Vocabulary.FindAll(["bebe", "sake"]);
        using Model model = toy.WithStandIn("vino", isLiteral: isLiteral);

        var context = new PhraseContext(toy.Rules, words, 1, isLiteral);

        Assert.Equal(isLiteral, context.HasUsablePhrase(toy.Corpus.Source.Vocabulary.Find("vino")));
        Assert.Equal(expected, new Translator(model).Translate("bebe sake").Text);
    }

    [Fact]
    public void A_word_is_a_candidate_only_under_its_usual_tag()
    {
        using var folder = new TempFolder();
        string trees = Tree("the", "DET", "NOUN") + Tree("they", "PRON", "VERB");
        using Parser tagger = Parser.Train([folder.Write("trees.conllu", string.Concat(Enumerable.Repeat(trees, 20)))]);
        var toy = new ToySystem(
            DecoderKind.Phrase, [.. Times(3, "the run", "A B", "0-0 1-1"), .. Times(1, "they run", "C B", "0-0 1-1")]);

        var candidates = Candidates.ByTag(toy.Rules, toy.Corpus.Source, tagger, ToySystem.OneThread);

        Assert.Equal(["PRON", "VERB"], Candidates.Tag(tagger, ["they", "run"]));
        Assert.Equal(["run"], With("NOUN"));
        Assert.Empty(With("VERB"));

        string[] With(string tag) => toy.Corpus.Source.Vocabulary.Spell(candidates.For(new(["walk"], [0], 0) { Tags = [tag] }));

        static string Tree(string first, string firstTag, string tag) =>
            $"1\t{first}\t_\t{firstTag}\t_\t_\t2\tdep\t_\t_\n2\trun\t_\t{tag}\t_\t_\t0\troot\t_\t_\n\n";
    }

    [Fact]
    public void The_distributional_model_compares_mutual_information()
    {
        var model = DistributionalRoleModel.Train(Toy.Corpus.Source, Toy.Rules, window: 1, ToySystem.OneThread);
        float[] scores = model.Score(At("is six about", 1), Toy.Corpus.Source.Vocabulary.FindAll(["half", "good", "12"]));

        // "is" and "about" occur 8 times in 41 words, and once more in these 3. "half" has both equally, and "good" only one.
        double weight = Math.Log(44.0 / 9);
        Assert.Equal(Math.Sqrt(2) * weight, scores[0], 1e-5);
        Assert.Equal(weight, scores[1], 1e-5);
        Assert.Equal(float.NegativeInfinity, scores[2]);
        Assert.Null(Choose(Published(model), "six", 0));
    }

    [Theory]
    [InlineData("in 2031", "1990")]
    [InlineData("in 77", "12")]
    [InlineData("is shelf", "half")]
    [InlineData("is §", null)]
    public void By_default_a_stand_in_looks_like_the_word(string sentence, string? expected) =>
        Assert.Equal(expected, Choose(LikenessChooser.Collect(Deriver.Train(Toy.Corpus, ToySystem.OneThread), Toy.Rules), sentence, 1));

    private static IEnumerable<AlignedText> Times(int count, string source, string target, string links) =>
        Enumerable.Repeat(AlignedText.Parse(source, target, links), count);

    private static PublishedChooser Published(IRoleModel model, StandInConstraint constraint = StandInConstraint.None) =>
        new(model, Candidates.Unconstrained(Toy.Rules, Toy.Corpus.Source), constraint);

    private static UnknownWord At(string sentence, int position) =>
        new(sentence.Split(' '), Toy.Corpus.Source.Vocabulary.FindAll(sentence.Split(' ')), position);

    private static string? Choose(IStandInChooser chooser, string sentence, int position)
    {
        UnknownWord word = At(sentence, position);
        int chosen = chooser.Choose(word, new(Toy.Rules, word.Words, position));
        return chosen == Vocabulary.Unknown ? null : Toy.Corpus.Source.Vocabulary[chosen];
    }
}
