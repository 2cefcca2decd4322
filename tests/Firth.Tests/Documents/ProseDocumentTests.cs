using System.Text;
using Firth.Tests.Formats;

namespace Firth.Tests.Documents;

public class ProseDocumentTests
{
    private const string Page = """
        <!DOCTYPE html>
        <html lang=en><head><meta charset="utf-8"><title>My page</title><script>if (a<b) say("hi <p>")</script></head>
        <body><p CLASS=x>Press <b title='a tip'>Save</b>
           now &amp; run <code>ls <i>-l</i></code>.<!-- note --> <a href="?a&b">Go on.</a>
        <ul><li translate="no">Firth<li>one<br>two &check;</ul><pre>raw text</pre><img alt=cat src=a.png></body></html>
        """;

    private const string Subtitles =
        "1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}<i>We shall go to the\r\nsea</i>\r\n\r\n"
        + "2\r\n00:00:03,000 --> 00:00:04,000\r\n- Who\r\n- Me\r\n";

    [Fact]
    public void Html_is_translated_where_a_reader_sees_it()
    {
        var shouter = new Shouter();
        Assert.Equal(
            """
            <!DOCTYPE html>
            <html lang="es"><head><meta charset="utf-8"><title>MY PAGE</title><script>if (a<b) say("hi <p>")</script></head>
            <body><p CLASS=x>PRESS <b title="A TIP">SAVE</b> NOW &amp; RUN <code>ls <i>-l</i></code>.<!-- note --> <a href="?a&b">GO ON.</a>
            <ul><li translate="no">Firth<li>ONE<br>TWO &check;</ul><pre>raw text</pre><img alt="CAT" src=a.png></body></html>
            """,
            shouter.Translate("upload", Page));
        const string Start = "Press <g id=\"1\">Save</g> now & run <x id=\"2\"/>.";
        Assert.Contains(shouter.Asked, sentence => sentence.StartsWith(Start, StringComparison.Ordinal));
    }

    [Fact]
    public void A_line_break_ends_a_passage_unless_the_sentence_goes_on()
    {
        var shouter = new Shouter();
        shouter.Translate("a.html", "<p>Wrong name<br>Try it<br>again</p>");
        Assert.Equal(["Wrong name", "Try it<x id=\"1\"/>again"], shouter.Asked);
    }

    [Fact]
    public void Entities_keep_their_spelling() =>
        Assert.Equal(
            "<p>&copy; MY&nbsp;CAT &#8212; &lt;3</p>",
            new Shouter().Translate("a.html", "<p>&copy; my&nbsp;cat &#8212; &lt;3</p>"));

    [Fact]
    public void A_translation_is_text_and_never_markup() => Assert.Equal(
        "<p title=\"&quot;&gt;&lt;script&gt;\">\"&gt;&lt;script&gt;</p>", new Shouter(_ => "\"><script>")
            .Translate("a.html", "<p title='a'>b</p>"));

    [Fact]
    public void Subtitles_keep_their_times_tags_and_lines()
    {
        var shouter = new Shouter();
        Assert.Equal(
            Subtitles.Replace("We shall go to the\r\nsea", "WE SHALL GO\r\nTO THE SEA").Replace("Who", "WHO").Replace("Me", "ME"),
            shouter.Translate("upload", Subtitles));
        Assert.Equal(["<x id=\"1\"/><g id=\"2\">We shall go to the sea</g>", "- Who", "- Me"], shouter.Asked);
    }

    [Fact]
    public void A_wrapped_paragraph_is_joined_and_keeps_its_number_of_lines()
    {
        var shouter = new Shouter();
        string result = shouter.Translate(
            "a.txt", "A title\n\nThe cat sat on the mat. Then it went out into the\ngarden. The cat sat on the mat.\n");
        Assert.Equal("A TITLE\n\nTHE CAT SAT ON THE MAT. THEN IT WENT OUT\nINTO THE GARDEN. THE CAT SAT ON THE MAT.\n", result);
        Assert.Equal(["A title", "The cat sat on the mat.", "Then it went out into the garden."], shouter.Asked);
    }

    [Fact]
    public void A_list_of_sentences_is_not_taken_for_a_paragraph()
    {
        string[] lines = ["a man in a blue shirt is standing on a ladder", "two dogs run across a field of tall green grass ."];
        var shouter = new Shouter();
        shouter.Translate("a.txt", string.Join('\n', lines));
        Assert.Equal(lines, shouter.Asked);
    }

    [Fact]
    public void Sentences_are_spaced_as_their_new_language_does()
    {
        Assert.Equal("好。好。", new Shouter(_ => "好。").Translate("a.txt", "It is good. So is this."));
        Assert.Equal("Good. Good.", new Shouter(_ => "Good.").Translate("a.txt", "很好。也好。"));
    }

    [Fact]
    public void Plain_text_comes_out_in_utf8() =>
        Assert.Equal("CAFÉ\n"u8.ToArray(), new Shouter().Translate("a.txt", Encoding.Latin1.GetBytes("café\n")));

    [Theory]
    [InlineData("a.html", Page)]
    [InlineData("a.srt", Subtitles)]
    [InlineData("a.txt", "The cat sat on the mat. Then it went <g id=\"1\">out</g> into the\ngarden.\r\n\n\t- año  b\n")]
    [InlineData("a.po", SampleFiles.Po)]
    [InlineData("1.xlf", SampleFiles.Xliff1)]
    [InlineData("2.xlf", SampleFiles.Xliff2)]
    public void A_mutated_document_is_refused_or_comes_out_sound(string name, string text)
    {
        foreach (byte[] bytes in Mutations.Of(Readings.Utf8(text), count: 600))
        {
            byte[]? once = null;
            Exception? error = Record.Exception(() => once = new Shouter().Translate(name, bytes));
            if (once is not null && name != "a.txt")
                error = Record.Exception(() => new Shouter().Translate(name, once));
            Assert.True(error is null || error is InputException && once is null, $"{error}\n{Encoding.UTF8.GetString(bytes)}");
        }
    }
}
