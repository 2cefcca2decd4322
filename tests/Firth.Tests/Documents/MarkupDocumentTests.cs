namespace Firth.Tests.Documents;

public class MarkupDocumentTests
{
    [Theory]
    [InlineData("# Open it #\n\nSee the [manual](docs/open.md \"read it\") and **save** `the code`.\n\n```sh\nprint it\n```\n",
        "# OPEN IT #\n\nSEE THE [MANUAL](docs/open.md \"READ IT\") AND **SAVE** `the code`.\n\n```sh\nprint it\n```\n")]
    [InlineData("---\ntitle: My page\nlayout: post\n---\nText\n====\n", "---\ntitle: MY PAGE\nlayout: post\n---\nTEXT\n====\n")]
    [InlineData("> one two three\n> four five six\n\n- [ ] a task\n  goes on\n\n      code\n",
        "> ONE TWO THREE\n> FOUR FIVE SIX\n\n- [ ] A TASK\n  GOES ON\n\n      code\n")]
    [InlineData("| a b | c \\| d |\n|---|--:|\n| *e* | 3 |\n", "| A B | C \\| D |\n|---|--:|\n| *E* | 3 |\n")]
    [InlineData("See [the guide] and ![a cat](cat.png) now[^n].\n\n[the guide]: g.md\n[^n]: a note\n",
        "SEE [THE GUIDE][the guide] AND ![A CAT](cat.png) NOW[^n].\n\n[the guide]: g.md\n[^n]: A NOTE\n")]
    [InlineData("Press <kbd>Enter</kbd>  \nfor \\*stars\\* &amp; <https://a.org>\n\n<div title=\"tip\">text</div>\n",
        "PRESS <kbd>Enter</kbd>  \nFOR \\*STARS\\* & <https://a.org>\n\n<div title=\"TIP\">TEXT</div>\n")]
    [InlineData("> [!NOTE]\n> mind {{ site.name }} here\n\n## Use {#use}\n", "> [!NOTE]\n> MIND {{ site.name }} HERE\n\n## USE {#use}\n")]
    public void Markdown_keeps_its_code_and_targets(string text, string expected)
    {
        Assert.Equal(expected, new Shouter().Translate("a.md", text));
        Assert.Equal(expected.Replace("\n", "\r\n"), new Shouter().Translate("a.md", text.Replace("\n", "\r\n")));
    }

    [Theory]
    [InlineData("1. Mai", "1\\. Mai")]
    [InlineData("a *b* c", "a \\*b\\* c")]
    [InlineData("a * b_c", "a * b_c")]
    [InlineData("# 1", "\\# 1")]
    public void A_draft_gains_no_Markdown(string draft, string expected) =>
        Assert.Equal(expected, new Shouter(_ => draft).Translate("a.md", "text"));

    [Theory]
    [InlineData("<div translate=no>red <p translate=yes>a dog</p></div>", "<div translate=no>red <p translate=yes>A DOG</p></div>")]
    [InlineData("<table><tr><th translate=no>red<td>a dog<tr><td>a man</table>",
        "<table><tr><th translate=no>red<td>A DOG<tr><td>A MAN</table>")]
    [InlineData("<p class='a\nnotranslate'>red<div>a dog</div>", "<p class='a\nnotranslate'>red<div>A DOG</div>")]
    [InlineData("<p><b translate=no>red<p>still</b> free", "<p><b translate=no>red<p>still</b> FREE")]
    [InlineData("<p>a caf&eacute is &notit; &#150; &bigstar;</p>", "<p>A CAFÉ IS &not;IT; &#150; &bigstar;</p>")]
    [InlineData("<script><!--\nw('<script>a()</script>'); b c\n//--></script>d",
        "<script><!--\nw('<script>a()</script>'); b c\n//--></script>D")]
    [InlineData("<title>a <b> c</title><!-->d", "<title>A &lt;b&gt; C</title><!-->D")]
    [InlineData("<select><option>red &amp; blue<option value=g>green</select>",
        "<select><option value=\"red &amp; blue\">RED &amp; BLUE<option value=g>GREEN</select>")]
    public void HTML_is_read_as_a_browser_reads_it(string text, string expected) =>
        Assert.Equal(expected, new Shouter().Translate("a.html", text));

    [Fact]
    public void A_page_that_leaves_ASCII_says_so() => Assert.Equal(
        "<html><head><meta charset=\"utf-8\"></head><p>école",
            new Shouter(_ => "école").Translate("a.html", "<html><head></head><p>school"));

    [Theory]
    [InlineData("A man wears a red", "shirt and a hat.", "A man wears a red shirt and a hat.", "A MAN WEARS A RED", "SHIRT AND A HAT.")]
    [InlineData("<i>If you go,</i>", "{\\an8}I go too.", "If you go, I go too.", "<i>IF YOU GO,</i>", "{\\an8}I GO TOO.")]
    [InlineData("Stop.", "Go on.", "Stop.|Go on.", "STOP.", "GO ON.")]
    [InlineData("♪ a man sings ♪\n♪ and dances ♪", "[dog barking] Who?", "a man sings|and dances|dog barking|Who?",
        "♪ A MAN SINGS ♪\n♪ AND DANCES ♪", "[DOG BARKING] WHO?")]
    [InlineData("A dog runs.\\NA man\\hwalks.", "<i>♪ So\nhigh ♪</i>", "A dog runs.|A man<x id=\"1\"/>walks.|So high",
        "A DOG RUNS.\\NA MAN\\hWALKS.", "<i>♪ SO\nHIGH ♪</i>")]
    public void Subtitles_are_translated_by_sentence(string first, string second, string asked, string firstDraft, string secondDraft)
    {
        var shouter = new Shouter();

        string translated = shouter.Translate("a.srt", Two(first, second));

        Assert.Equal(asked.Split('|'), shouter.Asked);
        Assert.Equal(Two(firstDraft, secondDraft), translated);
    }

    [Theory]
    [InlineData("Ja, wenn du gehst", "Ja, wenn", "du gehst")]
    [InlineData("Wenn du das willst, geh", "Wenn du das", "willst, geh")]
    [InlineData("Gut", "Gut", "Gut")]
    public void A_sentence_is_shared_out_in_proportion(string draft, string first, string second) => Assert.Equal(
        Two(first, second),
            new Shouter(_ => draft).Translate("a.srt", Two("so if you", "go with me")));

    [Fact]
    public void WebVTT_keeps_all_but_the_text_of_its_cues()
    {
        const string Track =
            "WEBVTT - a title\n\nNOTE check this\n\nSTYLE\n::cue { color: red }\n\nintro\n00:01.000 --> 00:04.000 align:start\n";

        Assert.Equal(Track + "<v Bob>TOM &amp; <c.loud>JERRY</c>.\n",
            new Shouter().Translate("a.vtt", Track + "<v Bob>Tom &amp; <c.loud>Jerry</c>.\n"));
    }

    [Fact]
    public void A_book_keeps_its_markers_and_references()
    {
        const string Book = """
            \id MRK the gospel
            \h Mark
            \c 1
            \s1 The call
            \r (Mat 4:18)
            \p
            \v 1-2 He said, \wj follow me\wj*\f + \fr 1:2 \ft Or \+nd come\+nd* \fq me\f* and go.\x - \xo 1:2 \xt Mat 4:19\x*
            \q1
            \v 3 A voice cries
            \q2 in the \w desert|strong="G1"\w*. \fig A map|src="m.png"\fig*
            """;
        var shouter = new Shouter();

        string translated = shouter.Translate("a.usfm", Book);

        Assert.Equal(
            """
            \id MRK the gospel
            \h MARK
            \c 1
            \s1 THE CALL
            \r (Mat 4:18)
            \p
            \v 1-2 HE SAID, \wj FOLLOW ME\wj*\f + \fr 1:2 \ft OR \+nd COME\+nd* \fq ME\f* AND GO.\x - \xo 1:2 \xt Mat 4:19\x*
            \q1
            \v 3 A VOICE CRIES
            \q2 IN THE \w DESERT|strong="G1"\w*. \fig A MAP|src="m.png"\fig*
            """,
            translated);
        Assert.Contains(shouter.Asked, sentence => sentence.StartsWith("A voice cries<x id=\"1\"/>in the", StringComparison.Ordinal));
    }

    private static string Two(string first, string second) =>
        $"1\n00:00:01,000 --> 00:00:02,000\n{first}\n\n2\n00:00:02,100 --> 00:00:03,000\n{second}\n";
}
