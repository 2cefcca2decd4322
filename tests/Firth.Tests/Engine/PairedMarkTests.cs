using System.Globalization;
using Firth.Engine;
using Firth.Languages;
using Firth.Pipeline.Verifying;
using Firth.Text;

namespace Firth.Tests.Engine;

public sealed class PairedMarkTests
{
    private static readonly Lazy<QuotingHabits> French = new(new QuotingHabits(new MarkPair('«', '»'), new MarkPair('‹', '›')));

    // The number after a word is that of the source word that it is linked to.
    [Theory]
    [InlineData("a \"b c\" d", "A:0 C:3 B:2 \":1 \":4 D:5", "A « C B » D")]
    [InlineData("a \"b\" d", "A:0 «:1 B:2 «:3 D:4", "A « B » D")]
    [InlineData("a (b c)", "A:0 B:2 C:3", "A ( B C )")]
    [InlineData("a (b) c", "A:0 (:1 the B:2 ):3 C:4", "A ( the B ) C")]
    [InlineData("a (b) c", "A:0 (:1 ):3 C:4", "A C")]
    [InlineData("\"a.\"", "“:0 A:1 ”:3 .:2", "« A » .")]
    [InlineData("\"a!\"", "A:1 !:2", "« A ! »")]
    [InlineData("a?\" b \"c\"", "A:0 ?:1 «:2 B:3 C:5", "A ? » B « C »")]
    [InlineData("a \"b c", "A:0 B:2 C:3", "A « B C")]
    [InlineData("\"a 'b' (c)\"", "C:6 A:1 B:3", "« ( C ) A ‹ B › »")]
    [InlineData("[a] [b]", "B:4 ]:2 [:3 A:1", "[ B ] [ A ]")]
    [InlineData("a b", "A:0 “ B:1 ”", "A « B »")]
    [InlineData("\"a\"", "“ \":0 A:1 \":2 ”", "« A »")]
    [InlineData("a b", "A:0 ( ) B:1 ” (", "A B")]
    [InlineData("a b) c", "A:0 B:1 ):2 C:3 ):2", "A B ) C")]
    [InlineData("a() b", "A:0 (:1 ):2 B:3", "A ( ) B")]
    [InlineData("dogs' b", "A:0 \":1 B:2", "A B")]
    [InlineData("\"a b", "A:1 B:2 ”:0", "« A B")]
    [InlineData("a=\"b\"", "A:0 =:1 «:2 B:3 »:4", "A = \" B \"")]
    public void Marks_enclose_the_translation_of_what_they_enclosed(string source, string decoded, string expected)
    {
        string[][] given = [.. decoded.Split(' ').Select(word => word.Split(':'))];
        List<Link> links = [.. given.Index().Where(word => word.Item.Length > 1)
            .Select(word => new Link(int.Parse(word.Item[1], CultureInfo.InvariantCulture), word.Index))];

        Assert.Equal(expected, string.Join(' ', Mend(source, [.. given.Select(word => word[0])], links)));
    }

    [Fact]
    public void Any_words_and_links_give_marks_that_are_well_nested_and_not_empty()
    {
        var random = new Random(7);
        for (int round = 0; round < 2000; round++)
        {
            string[] decoded = random.GetItems(["A", "B", "C", "(", ")", "[", "]", "«", "»", "\""], random.Next(1, 14));
            List<Link> links = [.. decoded.Select((_, place) => new Link(random.Next(15), place)).Where(_ => random.Next(5) > 0)];

            string text = string.Concat(Mend("a \"b (c) d\" [e 'f'] g", decoded, links));
            Assert.Equal(decoded.Where(word => char.IsLetter(word[0])), text.Where(char.IsLetter).Select(letter => $"{letter}"));
            Assert.Matches(@"^([A-C]|(?<open>[(\[«‹])(?![)\]»›])|(?<-open>[)\]»›]))*(?(open)(?!))$", text);
        }
    }

    [Theory]
    [InlineData("de", "die »Liste«", true, "Die »Seite« öffnen")]
    [InlineData("de", "die »Liste«.", false, "Die »Seite« öffnen")]
    [InlineData("de", "die Liste", true, "Die „Seite“ öffnen")]
    [InlineData("ru", "die Liste", true, "Die «Seite» öffnen")]
    [InlineData("xx", "die Liste", true, "Die \"Seite\" öffnen")]
    public void The_style_is_that_of_the_corpus_or_else_of_the_language(string language, string sample, bool keepsCorpus, string expected)
    {
        SentencePair[] pairs =
            [new("the", "die"), new("page", "Seite"), new("open", "öffnen"), new("the list", sample), new("the page", "die Seite")];
        using Model model = Trainer.Train(pairs, new("en", language) { Tune = false, KeepEvidence = keepsCorpus });

        Assert.Equal(expected, new Translator(model).Translate("The \"page\" open").Text);
    }

    private static IEnumerable<string> Mend(string source, string[] decoded, List<Link> links) => PairedMarks
        .Mend(TextPipeline.Untrained(Tokenizer.Standard).Prepare(source), [.. decoded.Select(word => new TargetWord(word))], links, French)!
        .Select(word => word.Word.Text);
}
