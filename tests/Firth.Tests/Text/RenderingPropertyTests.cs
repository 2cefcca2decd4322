using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Tests.Text;

public sealed partial class RenderingPropertyTests
{
    private static readonly TextPipeline Untrained = TextPipeline.Untrained(Tokenizer.Standard);

    [GeneratedRegex(@"%\d+s|\{p\d+\}|</?t\d+|\n")]
    private static partial Regex Protected { get; }

    [GeneratedRegex(@"%\d+s")]
    private static partial Regex Unnumbered { get; }

    [Fact]
    public void Whatever_the_decoder_does_placeholders_and_tags_come_out_once_in_order_and_well_nested()
    {
        var random = new SeededRandom(6);
        for (int sample = 0; sample < 4000; sample++)
        {
            string text = MarkedUpText(ref random);
            string rendered = RenderAtRandom(Untrained.Prepare(text), ref random).Text;

            Assert.Equal(Found(Protected, text).Order(StringComparer.Ordinal), Found(Protected, rendered).Order(StringComparer.Ordinal));
            Assert.Equal(Found(Unnumbered, text), Found(Unnumbered, rendered));
            Assert.Equal(Parents(text), Parents(rendered));
        }
    }

    [Fact]
    public void Any_text_renders_with_any_links_and_keeps_its_protected_tokens()
    {
        var random = new SeededRandom(7);
        foreach (string text in RandomText.Samples(seed: 7, count: 4000))
        {
            RenderedText rendered = RenderAtRandom(Untrained.Prepare(text), ref random);
            foreach (Token token in Tokenizer.Standard.Tokenize(text).Where(token => token.IsProtected))
                Assert.Contains(text[token.Start..token.End], rendered.Text, StringComparison.Ordinal);
            Assert.All(rendered.Words, word => Assert.InRange(word.End.Value, word.Start.Value, rendered.Text.Length));
        }
    }

    [Fact]
    public void Copying_every_word_gives_the_source_back()
    {
        foreach (string text in RandomText.Samples(seed: 8, count: 4000))
        {
            PreparedText source = Untrained.Prepare(text);
            Assert.Equal(
                text, Untrained.Render(source, [.. source.Words.Select((word, index) => new TargetWord(word.Word, index))], []).Text);
        }
    }

    // There is no clock here: the lines are long enough that quadratic work stalls the suite, and deep recursion crashes it.
    [Theory]
    [InlineData("<a ", "")]
    [InlineData("<a b=\"", "")]
    [InlineData("<b>x ", "</b>")]
    [InlineData("<i>x</i>{n} ", "")]
    [InlineData("<b>", "</i>")]
    [InlineData("<!--", "")]
    [InlineData("{", "")]
    [InlineData("${", "")]
    [InlineData("% ", "")]
    [InlineData("a/", "")]
    [InlineData("a.", "@")]
    [InlineData("a+", "")]
    [InlineData("=/.", "")]
    [InlineData("-a ", "")]
    [InlineData("a&", "")]
    [InlineData("a'", "")]
    [InlineData("http://(", "")]
    [InlineData("! ", "")]
    [InlineData("😀\u200D", "")]
    [InlineData("中", "")]
    public void A_hostile_line_is_handled(string first, string second)
    {
        const int Repeats = 40_000;
        string text = new StringBuilder().Insert(0, second, Repeats).Insert(0, first, Repeats).ToString();
        PreparedText source = Untrained.Prepare(text);
        TargetWord[] reversed = [.. source.Words.Select((word, index) => new TargetWord(word.Word, index)).Reverse()];

        Assert.Equal(text.AsSpan().Count('<'), Untrained.Render(source, reversed, []).Text.AsSpan().Count('<'));
        Assert.Equal(reversed.Length, source.Pieces(50).Sum(piece => piece.End.Value - piece.Start.Value));
        Assert.NotEmpty(SentenceSplitter.Split(Tokenizer.Standard.Read(text)));
    }

    private static string[] Found(Regex pattern, string text) => [.. pattern.Matches(text).Select(match => match.Value)];

    private static string[] Parents(string text) =>
        [.. XElement.Parse($"<root>{text}</root>").Descendants().Select(tag => $"{tag.Name} in {tag.Parent.Name}").Order(
            StringComparer.Ordinal)];

    private static string MarkedUpText(ref SeededRandom random)
    {
        var text = new StringBuilder();
        var open = new Stack<int>();
        for (int id = random.Next(25); id > 0; id--)
        {
            int choice = random.Next(12);
            if (choice < 2)
                open.Push(id);
            text.Append(choice switch
            {
                0 => $"<t{id}>",
                1 => random.Next(4) == 0 ? $"<t{id} href=\"%{id}s %s\">" : $"<t{id} id=\"1\">",
                2 or 3 when open.Count > 0 => $"</t{open.Pop()}>",
                4 => $"<t{id}/>",
                5 => $" %{id}s",
                6 => $"{{p{id}}}",
                7 => random.Next(2) == 0 ? "\n" : ", ",
                _ => " word ",
            });
        }

        return text.AppendJoin("", open.Select(id => $"</t{id}>")).ToString();
    }

    private static RenderedText RenderAtRandom(PreparedText source, ref SeededRandom random)
    {
        string[] vocabulary = ["uno", "l'", ".", "\"", "文件", "{value}", "{address}"];
        int sources = source.Words.Length;
        var words = new TargetWord[random.Next(15)];
        List<Link> links = [];
        for (int index = 0; index < words.Length; index++)
        {
            words[index] = random.Next(10) == 0
                ? TargetWord.Literal("A term")
                : new(vocabulary[random.Next(vocabulary.Length)], sources > 0 && random.Next(3) == 0 ? random.Next(sources) : -1);
            for (int left = sources == 0 ? 0 : random.Next(3); left > 0; left--)
                links.Add(new(random.Next(sources), index));
        }

        return Untrained.Render(source, words, links);
    }
}
