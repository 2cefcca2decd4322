using Firth.Formats;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Tests.Syntax;

public sealed class ParserTests
{
    private static readonly string[] Unseen = "The goats kicked the cat near the rivers .".Split(' ');

    private static readonly ParsedWord[] Expected =
    [
        new("The", "the", "DET", "DT", 1, "det"), new("goats", "goat", "NOUN", "NNS", 2, "nsubj"),
        new("kicked", "kick", "VERB", "VBD", -1, "root"), new("the", "the", "DET", "DT", 4, "det"),
        new("cat", "cat", "NOUN", "NN", 2, "obj"), new("near", "near", "ADP", "IN", 7, "case"),
        new("the", "the", "DET", "DT", 7, "det"), new("rivers", "river", "NOUN", "NNS", 2, "obl"),
        new(".", ".", "PUNCT", ".", 2, "punct"),
    ];

    [Fact]
    public void It_parses_words_that_it_never_saw() => Assert.Equal(Expected, Trees.Learned.Parse(Unseen));

    [Fact]
    public void The_preposition_decides_the_attachment()
    {
        ParsedWord farmer = Trees.Learned.Parse("the dog watched the cat of the farmer .".Split(' '))[7];
        Assert.Equal((4, "nmod"), (farmer.Head, farmer.Relation));
    }

    [Fact]
    public void Tagging_alone_agrees_with_parsing_on_any_thread() => Parallel.For(0, 200, _ =>
    {
        Assert.Equal(Expected.Select(word => new TaggedWord(word.Lemma, word.Tag, word.LanguageTag)), Trees.Learned.Tag(Unseen));
        Assert.Equal(Expected, Trees.Learned.Parse(Unseen));
    });

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(3000)]
    public void Any_words_give_one_tree(int length)
    {
        string[] odd = ["", "_", "<s>", "\uD800", "İ", "😀", "of", "dogs", "中文"];
        ParsedWord[] parsed = Trees.Learned.Parse([.. Enumerable.Range(0, length).Select(index => odd[index * index % 11 % odd.Length])]);
        Assert.Equal(Math.Min(length, 1), parsed.Count(word => word.Head < 0));

        // The reader refuses cycles and heads that are out of range.
        string tree = Trees.Sentence(parsed.Select(word => $"w _ _ _ {word.Head + 1} dep"));
        Assert.Equal(length, Trees.Read(tree).Sum(sentence => sentence.Words.Count));
    }

    [Fact]
    public void The_file_depends_on_the_seed_and_not_on_the_threads()
    {
        using var folder = new TempFolder();
        string treebank = folder.Write("a.conllu", Trees.Grammar(40));
        Assert.Equal(Bytes(new() { Threads = 1 }), Bytes(new() { Threads = 3 }));
        Assert.NotEqual(Bytes(new()), Bytes(new() { Seed = 2 }));

        byte[] Bytes(ParserOptions options)
        {
            using var parser = Parser.Train([treebank], options);
            parser.Save(folder["a.parser"]);
            return File.ReadAllBytes(folder["a.parser"]);
        }
    }

    // The fixture learned Trees.Grammar(60). Never train it again: it fails when a change to the features breaks users' files.
    [Fact]
    public void A_version_1_file_still_parses()
    {
        var parser = Parser.Open(Repository.PathOf("tests/Firth.Tests/Syntax/version1.parser"));
        Assert.Equal(Expected, parser.Parse(Unseen));
        parser.Dispose();
        Assert.Throws<ObjectDisposedException>(() => parser.Parse(Unseen));
    }

    [Fact]
    public void It_can_live_inside_another_file()
    {
        using var folder = new TempFolder();
        ContainerWriter.Write(folder["a.firth"], ContainerKind.Model, file => Trees.Learned.Write(file, "source/parser"));
        using var model = Container.Open(folder["a.firth"], ContainerKind.Model);
        Assert.Equal(Expected, Parser.Read(model, "source/parser").Parse(Unseen));
    }

    [Fact]
    public void A_newer_file_is_refused()
    {
        using var folder = new TempFolder();
        ContainerWriter.Write(folder["a"], ContainerKind.Parser, file => file.Add<int>("parser/version", [Parser.Version + 1]));
        Assert.Contains("newer Firth", Assert.Throws<InputException>(() => Parser.Open(folder["a"])).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void One_word_without_lemma_or_tags_trains()
    {
        using Parser parser = Trees.Train(Trees.Sentence("Hi _ _ _ 0 _"));
        ParsedWord[] parsed = parser.Parse(["Hello", "Dogs"]);
        Assert.Equal([("Hello", "_"), ("Dogs", "_")], parsed.Select(word => (word.Lemma, word.Tag)));
        Assert.Equal(["dep", "root"], parsed.Select(word => word.Relation).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Crossing_arcs_and_second_roots_are_learned_as_the_nearest_tree()
    {
        string tree = Trees.Sentence("a _ A _ 3 x", "b _ B _ 0 root", "c _ C _ 2 y", "d _ D _ 0 root");
        using Parser parser = Trees.Train(string.Concat(Enumerable.Repeat(tree, 20)));
        Assert.Equal([1, -1, 1, 1], parser.Parse(["a", "b", "c", "d"]).Select(word => word.Head));
    }

    [Fact]
    public void Training_can_be_cancelled() => Assert.Throws<OperationCanceledException>(() =>
        Parser.Train(Trees.Read(Trees.Grammar(5)), new Job { Cancellation = new(canceled: true) }));

    [Fact]
    public void A_parsed_corpus_keeps_lines_and_tokens_in_step()
    {
        string[] lines = ["", "The dogs helped the cat."];
        var fromText = ParsedCorpus.Parse(Trees.Learned, lines, Tokenizer.Standard, Job.Default);
        var fromWords = ParsedCorpus.Parse(Trees.Learned, fromText.Words, Job.Default);
        Assert.All([fromText, fromWords], corpus =>
        {
            Assert.Equal([0, 0, 6], corpus.Heads.Starts.Span.ToArray());
            Assert.Equal([1, 2, ParsedCorpus.Root, 4, 2, 2], corpus.Heads[1].ToArray());
            Assert.Equal("help", corpus.Lemmas.Vocabulary[corpus.Lemmas[1][2]]);
        });
    }

    // Guards the features on real text, with a sixth of the benchmark's training data.
    [Fact]
    public void It_learns_English()
    {
        ConlluSentence[] gold = [.. ConlluReader.ReadTrees([Repository.SharedData("treebanks/en_ewt-ud-dev.conllu.gz")])];
        IEnumerable<ConlluSentence> training = ConlluReader.ReadTrees([Repository.SharedData("treebanks/en_ewt-ud-train.conllu.gz")]);
        using var parser = Parser.Train(training.Where((_, index) => index % 6 == 0), Job.Default);
        var score = ParserScore.Of(gold, parser.Annotate(gold, Job.Default));
        Assert.InRange(100.0 * score.Tags / score.Words, 92, 100);
        Assert.InRange(100.0 * score.LabelledHeads / score.Words, 74, 100);
    }
}
