using System.Text;
using Firth.Documents;
using Firth.Messages;
using Firth.Tests.Formats;

namespace Firth.Tests.Documents;

public class PoDocumentTests
{
    private const string Header = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n\n";

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Only_untranslated_entries_change(string lineEnd)
    {
        var shouter = new Shouter();
        string expected =
            SampleFiles.Po.Replace("msgid \"Not yet\"\nmsgstr \"\"", "#, fuzzy\nmsgid \"Not yet\"\nmsgstr \"NOT YET\"");
        string translated = shouter.Translate("upload", '\uFEFF' + SampleFiles.Po.Replace("\n", lineEnd));
        Assert.Equal('\uFEFF' + expected.Replace("\n", lineEnd), translated);
        Assert.Equal(new(DocumentFormat.Po, Drafted: 1, Kept: 4, Failed: 0) { Unreviewed = 1 }, shouter.Report);
    }

    [Fact]
    public void A_template_gets_its_language_charset_and_plural_forms()
    {
        const string template = """
            msgid ""
            msgstr ""
            "Language: \n"
            "Content-Type: text/plain; charset=CHARSET\n"
            "Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"

            #, c-format
            #| msgid "Old"
            msgid "One file"
            msgid_plural "%d files"
            msgstr[0] ""
            msgstr[1] ""
            """;
        const string expected = """
            msgid ""
            msgstr ""
            "Language: cs\n"
            "Content-Type: text/plain; charset=UTF-8\n"
            "Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);\n"

            #, fuzzy, c-format
            #| msgid "Old"
            msgid "One file"
            msgid_plural "%d files"
            msgstr[0] "ONE FILE"
            msgstr[1] "%d FILES"
            msgstr[2] "%d FILES"
            """;
        Assert.Equal(expected, new Shouter(to: "cs").Translate("a.pot", template));
        Assert.Contains("msgstr[0] \"%d FILES\"", new Shouter(to: "ru").Translate("a.pot", template));
        Assert.Contains("msgstr[1] \"ONE FILE\"", new Shouter(to: "ar").Translate("a.pot", template));
        Assert.EndsWith("files\"\nmsgstr[0] \"%d FILES\"", new Shouter(to: "ja").Translate("a.pot", template));
    }

    [Fact]
    public void Help_text_is_translated_by_sentence_and_keeps_its_layout()
    {
        var shouter = new Shouter();
        string result = shouter.Translate("a.po", Header + """
            msgid ""
            "\nOptions:\n"
            "  -a, --all     list every entry of the folder and all\n"
            "                  of its parents. Slow.\n"
            "  -b  be brief\n"
            msgstr ""
            """);
        Assert.Equal(
            ["Options:", "list every entry of the folder and all of its parents.", "Slow.", "be brief"],
            shouter.Asked);
        Assert.EndsWith(
            """
            msgstr ""
            "\n"
            "OPTIONS:\n"
            "  -a, --all     LIST EVERY ENTRY OF THE FOLDER\n"
            "                  AND ALL OF ITS PARENTS. SLOW.\n"
            "  -b  BE BRIEF\n"
            """,
            result);
    }

    [Fact]
    public void A_memorized_message_is_handed_over_whole()
    {
        var shouter = new Shouter();
        shouter.Translate("a.po", Header + "msgid \"Known. Two\\nlines\\n\"\nmsgstr \"\"");
        Assert.Equal(["Known. Two\nlines"], shouter.Asked);
    }

    [Theory]
    [InlineData("%s de {name}")]
    [InlineData("%d de %s {name}")]
    [InlineData("%s de %d {nombre}")]
    public void A_draft_that_breaks_a_placeholder_is_not_written(string draft)
    {
        const string po = Header + "msgid \"%s of %d {name}\"\nmsgstr \"\"\n";
        var shouter = new Shouter(_ => draft);
        Assert.Equal(po, shouter.Translate("a.po", po));
        Assert.Contains("line 4: left untranslated", Assert.Single(shouter.Progress.Warnings));
    }

    [Theory]
    [InlineData("%s %d", "%2$d %1$s", true)]
    [InlineData("%s %d", "%2$s %1$d", false)]
    [InlineData("%s %d", "%s %2$d", false)]
    [InlineData("%s %d", "%1$s", false)]
    [InlineData("%s", "%1$s %1$s", true)]
    [InlineData("%s", "%s %s", false)]
    [InlineData("%2$s %1$d", "%d %s", true)]
    [InlineData("%d %5.2f %x", "%Ii %I'g %u", true)]
    [InlineData("%d", "%u", false)]
    [InlineData("%lu", "%u", false)]
    [InlineData("%<PRIu64>", "%1$<PRIx64>", true)]
    [InlineData("%<PRIu64>", "%<PRIu32>", false)]
    [InlineData("%*.*s %d", "%4$d %3$*1$.*2$s", true)]
    [InlineData("%*s", "%s", false)]
    [InlineData("%*s", "%2$*s", false)]
    [InlineData("%s: %m", "%m: %1$s", true)]
    [InlineData("%d%%", "%d percent", true)]
    [InlineData("%d%%", "%d %", false)]
    [InlineData("5 percent", "5 %", true)]
    [InlineData("%(a)s %(b)d {} {c}", "{c} %(b)i %(a)s {}", true)]
    [InlineData("{} {}", "{}", false)]
    [InlineData("%1 of %2", "%2: %1", true)]
    [InlineData("%s %d", "%2$d %1$s", false, "python")]
    [InlineData("%s %d", "%2$d %1$s", true, "php")]
    [InlineData("%d", "%Id", false, "php")]
    public void Directives_agree_by_argument_and_type(string source, string translation, bool agree, params string[] formats) =>
        Assert.Equal(agree, Dialect.OfFormats(formats).Agree(source, translation));

    [Theory]
    [InlineData("", "%Ey")]
    [InlineData("#, no-c-format\n", "%Ey")]
    [InlineData("#, c-format\n", "KNOWN. %d")]
    [InlineData("#, possible-c-format\n", "KNOWN. %d")]
    public void An_approved_translation_that_breaks_a_format_gives_way_to_a_fresh_draft(string flags, string expected) => Assert.EndsWith(
        $"msgstr \"{expected}\"",
        new Shouter(_ => "%Ey") { WithoutMemory = new() }.Translate("a.po", Header + flags + "msgid \"Known. %d\"\nmsgstr \"\""));

    [Theory]
    [InlineData("ru", "c", "%s %d a|%s %d b|%s %d c", true)]
    [InlineData("ru", "c", "%s one|%s %d b|%s %d c", false)]
    [InlineData("he", "c", "%s one|%s %d b", true)]
    [InlineData("he", "c", "%2$d|%s %d b", false)]
    [InlineData("he", "c", "%s %d a|%s many", false)]
    [InlineData("he", "python", "%s one|%s %d b", false)]
    [InlineData("ar", "c", "none|%s one|%s two|%s %Id d|%s %d e|%2$d %1$s f", true)]
    [InlineData("ar", "c", "none|%s one|%s two|%s few|%s %d e|%s %d f", false)]
    public void Approved_plural_forms_come_back_form_for_form_if_they_are_sound(string to, string format, string forms, bool areUsed)
    {
        var shouter = new Shouter(to: to) { Forms = forms.Split('|') };
        string result = shouter.Translate(
            "a.po", Header + $"#, {format}-format\nmsgid \"%s %d cat \"\nmsgid_plural \"%s %d cats \"\nmsgstr[0] \"\"");
        string expected = string.Join('\n', shouter.Forms.Select((form, index) => $"msgstr[{index}] \"{form} \""));
        Assert.Equal(
            (areUsed, areUsed, 1), (result.EndsWith(expected, StringComparison.Ordinal), shouter.Asked is [], shouter.Report!.Drafted));
    }

    [Theory]
    [InlineData("he", "one")]
    [InlineData("ru", "KNOWN. %d")]
    public void An_approved_singular_may_lack_the_number_unless_it_serves_others(string to, string expected) => Assert.Contains(
        $"msgstr[0] \"{expected}\"",
        new Shouter(_ => "one", to) { WithoutMemory = new() }
            .Translate("a.po", Header + "#, c-format\nmsgid \"Known. %d\"\nmsgid_plural \"%d all\"\nmsgstr[0] \"\""));

    [Fact]
    public void A_singular_may_show_the_number_that_only_its_plural_has() => Assert.Contains(
        "msgstr[0] \"%d x\"",
        new Shouter(_ => "%d x").Translate("a.po", Header + "#, c-format\nmsgid \"One\"\nmsgid_plural \"%d all\"\nmsgstr[0] \"\""));

    [Theory]
    [InlineData("sí", "ISO-8859-1")]
    [InlineData("“sí”", "UTF-8")]
    public void A_charset_is_kept_while_it_can_hold_the_drafts(string draft, string charset)
    {
        string po = Header.Replace("UTF-8", "ISO-8859-1") + "# é\nmsgid \"yes\"\nmsgstr \"\"\n";
        Assert.Equal(
            Encoding.GetEncoding(charset)
                .GetBytes(Header.Replace("UTF-8", charset) + $"# é\n#, fuzzy\nmsgid \"yes\"\nmsgstr \"{draft}\"\n"),
            new Shouter(_ => draft).Translate("a.po", Encoding.Latin1.GetBytes(po)));
    }

    [Fact]
    public void A_broken_catalogue_is_refused_and_the_output_is_left_alone()
    {
        using var folder = new TempFolder();
        string path = folder.Write("a.po", Header + "msgid \"open\nmsgstr \"\"\n");
        Assert.Contains(
            "line 4", Readings.Refusal(() => new Shouter().Translator.Translate(path, folder.Write("out.po", "earlier"))));
        Assert.Equal("earlier", File.ReadAllText(folder["out.po"]));
    }
}
