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

    private const string Times = "1\n00:00:01,000 --> 00:00:02,000\n";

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
        const string Start = "Press <g id=\"1\">Save</g> now & run {code2}.";
        Assert.Contains(shouter.Asked, sentence => sentence.StartsWith(Start, StringComparison.Ordinal));
    }

    [Fact]
    public void A_line_break_ends_a_passage_unless_the_sentence_goes_on()
    {
        var shouter = new Shouter();
        shouter.Translate("a.html", "<p>Wrong name<br>Try it<br>again</p>");
        Assert.Equal(["Wrong name", "Try it<x id=\"1\"/>again"], shouter.Asked);
    }

    [Theory]
    [InlineData("Press <kbd>Esc</kbd> in <b translate=no>Firth</b>", "Press {code1} in {code2}")]
    [InlineData("<code>ls</code> is <i lang=fr>chic</i>", "{code1} is {code2}")]
    [InlineData("Press <img src=a.png> to save", "Press {code1} to save")]
    [InlineData("<img src=a.png> Home <svg></svg>", "<x id=\"1\"/> Home <x id=\"2\"/>")]
    [InlineData("An <i class=notranslate></i> icon/<wbr>s", "An <x id=\"1\"/> icon/<x id=\"2\"/>s")]
    public void An_element_that_stands_for_a_word_is_a_placeholder(string html, string asked)
    {
        var shouter = new Shouter(sentence => sentence + "!");
        Assert.Equal(html + "!", shouter.Translate("a.html", html));
        Assert.Equal([asked], shouter.Asked);
    }

    [Theory]
    [InlineData("{code2} y {code1}", "<kbd>b</kbd> y <code>a</code>")]
    [InlineData("{code1} y", null)]
    [InlineData("{code1} y {code2} {code2}", null)]
    public void Placeholders_for_elements_may_move_and_must_come_back_once(string draft, string? expected)
    {
        const string Html = "<code>a</code> and <kbd>b</kbd>";
        Assert.Equal(expected ?? Html, new Shouter(_ => draft).Translate("a.html", Html));
    }

    [Theory]
    [InlineData("ar", "<html lang=en dir=LTR><body dir='ltr'>", "<html lang=\"ar\" dir=\"rtl\"><body dir=\"rtl\">")]
    [InlineData("fa_IR", "<HTML><input dir=ltr>", "<HTML dir=\"rtl\"><input dir=ltr>")]
    [InlineData("he", "<html dir=auto>", "<html dir=auto>")]
    [InlineData("es", "<html dir=rtl>", "<html dir=\"ltr\">")]
    [InlineData("es", "<html>", "<html>")]
    public void A_page_gets_the_direction_of_its_new_language(string to, string html, string expected) =>
        Assert.Equal(expected + "A", new Shouter(to: to).Translate("a.html", html + "a"));

    [Theory]
    [InlineData("<p lang=fr title=t>un<p lang=en-GB>one<p lang=es>uno", "<p lang=fr title=t>un<p lang=\"es\">ONE<p lang=es>uno")]
    [InlineData("<html lang=fr><p lang=fr>un<p lang=de>eins", "<html lang=\"es\"><p lang=\"es\">UN<p lang=de>eins")]
    [InlineData("<p lang='{{ l }}'>a<p lang=und>b<p lang=''>c", "<p lang='{{ l }}'>A<p lang=und>B<p lang=''>C")]
    public void An_element_in_another_language_is_left_alone(string html, string expected) =>
        Assert.Equal(expected, new Shouter().Translate("a.html", html));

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
        Assert.Equal(["We shall go to the sea", "Who", "Me"], shouter.Asked);
    }

    [Theory]
    [InlineData("-One\n– Two", "-ONE\n– TWO", "One", "Two")]
    [InlineData("- One two. - Two one.", "- ONE TWO. - TWO ONE.", "One two.", "Two one.")]
    [InlineData("{\\an8}<i>- One\n- Two</i>", "{\\an8}<i>- ONE\n- TWO</i>", "One", "Two")]
    [InlineData("<i>- One</i>\n- <b>Two</b>", "<i>- ONE</i>\n- <b>TWO</b>", "One", "Two")]
    [InlineData("<i>- One</i> two", "<i>- ONE</i> TWO", "<g id=\"1\">One</g> two")]
    [InlineData("\u202B- One\u202C\n\u200F- Two", "- ONE\n- TWO", "One", "Two")]
    [InlineData("\u200F\nOne", "ONE", "One")]
    [InlineData("－One\n－開く", "-ONE\n－開く", "One", "開く")]
    [InlineData("-5 degrees", "-5 DEGREES", "-5 degrees")]
    public void A_speakers_dash_stays_outside_the_sentence(string cue, string expected, params string[] asked)
    {
        var shouter = new Shouter();
        Assert.Equal(Times + expected, shouter.Translate("a.srt", Times + cue));
        Assert.Equal(asked, shouter.Asked);
    }

    [Fact]
    public void Subtitles_that_stay_right_to_left_keep_their_marks() =>
        Assert.Equal(Times + "\u202B- A\n\u202B- B", new Shouter(to: "he").Translate("a.srt", Times + "\u202B- a\n\u202B- b"));

    [Theory]
    [InlineData("a.srt", Times + "パッケ\nージを 開く", "パッケージを 開く")]
    [InlineData("a.html", "パッケ<wbr>ージを\n  開く", "パッケージを開く")]
    [InlineData("a.html", "<ruby>画<rp>(</rp><rt>が</rt><rp>)</rp>像<rt><b>ぞう</b></rt></ruby>を<ruby>開<rt>ひら</ruby>く", "画像を開く")]
    [InlineData("a.html", "<ruby><rb>画<rt>が<rb>像<rt>ぞう<p>開く", "画像", "開く")]
    public void Japanese_words_are_whole_again_before_they_are_translated(string name, string text, params string[] asked)
    {
        var shouter = new Shouter();
        shouter.Translate(name, text);
        Assert.Equal(asked, shouter.Asked);
    }

    [Fact]
    public void A_bullet_stays_outside_the_sentence()
    {
        var shouter = new Shouter();
        Assert.Equal("• ONE\n  - TWO\n-v THREE", shouter.Translate("a.txt", "• One\n  - two\n-v three"));
        Assert.Equal(["One", "two", "-v three"], shouter.Asked);
    }

    [Theory]
    [InlineData("新しいフォルダーを", "新しい\nフォルダーを")]
    [InlineData("ウィンドウ", "ウィンドウ")]
    [InlineData("今すぐ再起動実行します", "今すぐ\n再起動実行します")]
    [InlineData("これは「設定」です", "これは\n「設定」です")]
    [InlineData("はい、ちょっとまって", "はい、\nちょっとまって")]
    [InlineData("我们喜欢北京", "我们喜\n欢北京")]
    [InlineData("បើក\u200Bឯកសារ", "បើក\nឯកសារ")]
    [InlineData("- Sí", "- Sí")]
    public void A_line_is_broken_where_its_script_allows(string draft, string expected) =>
        Assert.Equal(Times + expected, new Shouter(_ => draft).Translate("a.srt", Times + "one\ntwo"));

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
