using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Tests.Text;

public sealed class TextPipelineTests
{
    private static readonly TextPipeline Untrained = TextPipeline.Untrained(Tokenizer.Standard);

    [Fact]
    public void Training_drops_tags_classes_placeholders_and_counts_what_it_leaves_out()
    {
        SentencePair[] pairs =
        [
            new("", "nada"), new("Press <b>%s</b>", "Pulse {0}\\n"), new("a b c d", "x"), new("<br/>", "x"), new("See a@b.org", "_Ver"),
        ];
        List<SentencePair> kept = [];
        TrainingText text = TextPipeline.Train(pairs, Tokenizer.Standard, maxLength: 3, Job.Default, kept.Add);

        Assert.Equal([pairs[1], pairs[4]], kept);
        Assert.Equal((2, 1), (text.Empty, text.TooLong));
        Assert.Equal(["press {value}", "see {address}"], Lines(text.Corpus.Source));
        Assert.Equal(["pulse {value}", "ver"], Lines(text.Corpus.Target));
    }

    [Fact]
    public void Every_route_gives_the_same_model_words()
    {
        string[] texts = [.. RandomText.Samples(seed: 3, count: 2000)];
        string[] expected = [.. texts.Select(text => string.Join(' ', Untrained.Source.Words(text)))];
        Assert.Equal(expected, Lines(Untrained.Source.ToCorpus(texts, Job.Default)));
        Assert.Equal(expected, texts.Select(text => string.Join(' ', Untrained.Prepare(text).Words.Select(word => word.Word))));
    }

    [Fact]
    public void The_stored_pipeline_is_the_same_at_any_thread_count_and_renders_alike()
    {
        using var folder = new TempFolder();
        SentencePair[] pairs = [.. RandomText.Samples(seed: 4, count: 10_000).Select(text => new SentencePair(text, text)), new(
            "a", "Voilà donc Zoé ?")];
        foreach (int threads in (int[])[1, 3])
        {
            TextPipeline pipeline = TextPipeline.Train(pairs, Tokenizer.Standard, 50, new Job { Threads = threads }).Pipeline;
            ContainerWriter.Write(folder[$"{threads}"], ContainerKind.Model, writer => pipeline.Write(writer, "text"));
        }

        Assert.Equal(File.ReadAllBytes(folder["1"]), File.ReadAllBytes(folder["3"]));
        using var file = Container.Open(folder["1"], ContainerKind.Model);
        Assert.Equal("Avec Zoé ?", TextPipeline.Read(file, "text").Render("With", "avec zoé ?").Text);
    }

    [Fact]
    public void Known_words_reveal_compounds_and_shortcuts()
    {
        Vocabulary known = Untrained.Source.ToCorpus(["well fed well-known como x ray"], Job.Default).Vocabulary;
        Assert.Equal(
            ["well", "fed", "well-known", "x-ray", "well-oiled", "como"],
            Untrained.Prepare("Well-fed well-known x-ray well-oiled co_mo", known).Words.Select(word => word.Word));
        Assert.Equal("Bien nourri", Untrained.Render("Well-fed", "bien^0 nourri^1", known).Text);
        Assert.Equal("Well-fed", Untrained.Render("Well-fed", "well^0 fed^1", known).Text);
    }

    [Theory]
    [InlineData("a b c", 5, "3")]
    [InlineData("a b, c. \"D e, f g h", 8, "5 7")]
    [InlineData("a b c, d e f g h i j", 8, "4 7")]
    [InlineData("a b c\nd e f g h i j", 8, "3 7")]
    [InlineData("a b c", 1, "1 1 1")]
    [InlineData("", 5, "")]
    public void Long_text_is_cut_at_the_strongest_boundary(string text, int maxWords, string lengths) =>
        Assert.Equal(
            lengths, string.Join(' ', Untrained.Prepare(text).Pieces(maxWords).Select(piece => piece.End.Value - piece.Start.Value)));

    private static IEnumerable<string> Lines(Corpus corpus) => Enumerable.Range(0, corpus.Count)
        .Select(sentence => string.Join(' ', corpus[sentence].ToArray().Select(word => corpus.Vocabulary[word])));
}
