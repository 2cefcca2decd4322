using System.Text;
using Firth.Documents;

namespace Firth.Tests.Documents;

public class ResourceDocumentTests
{
    [Theory]
    [InlineData("a.json", """{"a": "open it", "n": 3, "on": true, "b": {"c": ["say \"hi\"", null]}}""",
        """{"a": "OPEN IT", "n": 3, "on": true, "b": {"c": ["SAY \"HI\"", null]}}""")]
    [InlineData("a.json", "{ // é note\n \"a\": \"caf\\u00e9 {{count}}\\nnow\",\n}", "{ // é note\n \"a\": \"CAFÉ {{count}}\\nNOW\",\n}")]
    [InlineData("a.json", """{"c": "#ffaa00", "i": "icon.png", "k": "btn_ok", "d": "dd/MM/yyyy", "u": "https://a.org/b", "t": "text"}""",
        """{"c": "#ffaa00", "i": "icon.png", "k": "btn_ok", "d": "dd/MM/yyyy", "u": "https://a.org/b", "t": "TEXT"}""")]
    [InlineData("a.json", """{"x": {"defaultMessage": "save", "description": "a button"}}""",
        """{"x": {"defaultMessage": "SAVE", "description": "a button"}}""")]
    [InlineData(
        "a.arb", """{"@@locale": "en", "a": "hi {name}", "@a": {"description": "greets", "placeholders": {"name": {"type": "String"}}}}""",
        """{"@@locale": "es", "a": "HI {name}", "@a": {"description": "greets", "placeholders": {"name": {"type": "String"}}}}""")]
    [InlineData("a.yml", "en:\n  a: open it # note\n  b: 'it''s'\n  c: \"%{n} files\"\n  d: true\n  e: :sym\n  f: [one, two]\n",
        "es:\n  a: OPEN IT # note\n  b: 'IT''S'\n  c: \"%{n} FILES\"\n  d: true\n  e: :sym\n  f: [ONE, TWO]\n")]
    [InlineData("a.yml", "a: &x hello\nb: *x\nc: |\n  One.\n  Two.\nd: >-\n  so long\n  a text\ne: é\n",
        "a: &x HELLO\nb: *x\nc: |\n  ONE.\n  TWO.\nd: >-\n  SO LONG A TEXT\ne: É\n")]
    [InlineData("a.properties", "# note\na=open it\nb\\ c : two \\\n    lines\nd caf\\u00e9\n! e=no\n",
        "# note\na=OPEN IT\nb\\ c : TWO LINES\nd CAF\\u00c9\n! e=no\n")]
    [InlineData("a.strings", "/* note */\n\"open file\" = \"say \\\"hi\\\" to %@\"; // more\nbare = \"a\\nb\";\n\"alone\";\n",
        "/* note */\n\"open file\" = \"SAY \\\"HI\\\" TO %@\"; // more\nbare = \"A\\nB\";\n\"alone\" = \"ALONE\";\n")]
    [InlineData("a.resx",
        """<root><resheader name="r"><value>text</value></resheader><data name="A"><value>a &amp; {0}</value><comment>c</comment></data>"""
        + """<data name="&gt;&gt;b.Name"><value>b</value></data><data name="I" type="System.Drawing.Size">"""
        + """<value>big</value></data></root>""",
        """<root><resheader name="r"><value>text</value></resheader><data name="A"><value>A &amp; {0}</value><comment>c</comment></data>"""
        + """<data name="&gt;&gt;b.Name"><value>b</value></data><data name="I" type="System.Drawing.Size">"""
        + """<value>big</value></data></root>""")]
    public void Values_are_translated_and_all_else_stays(string name, string text, string expected)
    {
        Assert.Equal(expected, new Shouter().Translate(name, text));
        Assert.Equal(expected.Replace("\n", "\r\n"), new Shouter().Translate(name, text.Replace("\n", "\r\n")));
    }

    [Theory]
    [InlineData(@"can\'t open %1$s", @"CAN\'T OPEN %1$s")]
    [InlineData("\"it's \"", @"IT\'S\u0020")]
    [InlineData("one\n    two", "ONE TWO")]
    [InlineData(@"One.\nTwo &amp; \""three\""", @"ONE.\nTWO &amp; \""THREE\""")]
    [InlineData("""a <b>bold</b> <x:g id="n">%d km</x:g> run""", """A <b>BOLD</b> <x:g id="n">%d km</x:g> RUN""")]
    [InlineData("<![CDATA[a <b>bold</b> one]]>", "<![CDATA[A <b>BOLD</b> ONE]]>")]
    [InlineData("about &app; now", "ABOUT &app; NOW")]
    [InlineData("@string/other", "@string/other")]
    [InlineData(@"\? what", @"\? WHAT")]
    public void Android_strings_keep_their_escapes(string text, string expected)
    {
        Assert.Equal(File(expected), new Shouter().Translate("strings.xml", File(text)));

        static string File(string value) =>
            $"""<!DOCTYPE resources [<!ENTITY app "Fox">]><resources xmlns:x="x"><string name="a">{value}</string>"""
            + """<string name="b" translatable="false">key</string></resources>""";
    }

    [Theory]
    [InlineData("a.json", "ru", "{\n  \"f_one\": \"a file\",\n  \"f_other\": \"{{count}} files\"\n}",
        "{\n  \"f_one\": \"{{count}} FILES\",\n  \"f_few\": \"{{count}} FILES\",\n"
            + "  \"f_many\": \"{{count}} FILES\",\n  \"f_other\": \"{{count}} FILES\"\n}")]
    [InlineData("a.json", "ja", """{"f_other": "{{count}} files", "f_one": "a file"}""", """{"f_other": "{{count}} FILES"}""")]
    [InlineData("a.json", "de", """{"reason_other": "other"}""", """{"reason_other": "OTHER"}""")]
    [InlineData("a.yml", "pl", "f:\n  zero: none\n  one: a file\n  other: files\n",
        "f:\n  zero: NONE\n  one: A FILE\n  few: FILES\n  many: FILES\n  other: FILES\n")]
    [InlineData("a.xml", "ja",
        "<resources><plurals name='f'>\n <item quantity='one'>a file</item>\n"
            + " <item quantity='other'>%d files</item>\n</plurals></resources>",
        "<resources><plurals name='f'>\n <item quantity='other'>%d FILES</item>\n</plurals></resources>")]
    [InlineData("a.ts", "ru",
        "<TS><context><name>W</name><message numerus='yes'><source>%n file(s)</source>"
            + "<translation type='unfinished'/></message></context></TS>",
        "<TS language=\"ru\"><context><name>W</name><message numerus='yes'><source>%n file(s)</source><translation type=\"unfinished\">"
        + "<numerusform>%n FILE(S)</numerusform><numerusform>%n FILE(S)</numerusform>"
        + "<numerusform>%n FILE(S)</numerusform></translation></message></context></TS>")]
    public void Plurals_get_the_forms_of_the_target_language(string name, string to, string text, string expected) =>
        Assert.Equal(expected, new Shouter(to: to).Translate(name, text));

    [Theory]
    [InlineData("a.yml", "a: yep\n", "No", "a: \"No\"\n")]
    [InlineData("a.yml", "a: note\n", "Note: this", "a: \"Note: this\"\n")]
    [InlineData("a.yml", "a: [red]\n", "x, y", "a: [\"x, y\"]\n")]
    [InlineData("a.properties", "a=the {0}\n", "l'image {0}", "a=l''image {0}\n")]
    [InlineData("a.properties", "a=the image\n", "l'été", "a=l'\\u00e9t\\u00e9\n")]
    [InlineData("a.properties", "# é\na=summer\n", "été", "# é\na=été\n")]
    public void A_draft_stays_text_in_its_file(string name, string text, string draft, string expected) =>
        Assert.Equal(expected, new Shouter(_ => draft).Translate(name, text));

    [Fact]
    public void A_string_catalogue_gains_one_language_and_keeps_the_others()
    {
        const string Catalogue = """
            {
              "sourceLanguage" : "en",
              "strings" : {
                "%lld files" : {
                  "localizations" : {
                    "en" : { "variations" : { "plural" : {
                      "one" : { "stringUnit" : { "state" : "translated", "value" : "%lld file" } },
                      "other" : { "stringUnit" : { "state" : "translated", "value" : "%lld files" } } } } }
                  }
                },
                "done" : { "localizations" : { "ru" : { "stringUnit" : { "state" : "translated", "value" : "готово" } } } },
                "kept" : { "shouldTranslate" : false },
                "open" : {

                }
              }
            }
            """;
        var shouter = new Shouter(to: "ru");

        var strings = System.Text.Json.Nodes.JsonNode.Parse(shouter.Translate("a.xcstrings", Catalogue))!["strings"]!;

        Assert.Equal(new(DocumentFormat.StringCatalog, 2, 1, 0), shouter.Report);
        var plural = strings["%lld files"]!["localizations"]!["ru"]!["variations"]!["plural"]!.AsObject();
        Assert.Equal(["few", "many", "one", "other"], plural.Select(form => form.Key));
        Assert.Equal("%lld FILE", (string?)plural["one"]!["stringUnit"]!["value"]);
        Assert.Equal("""{"ru":{"stringUnit":{"state":"needs_review","value":"OPEN"}}}""",
            strings["open"]!["localizations"]!.ToJsonString());
        Assert.Null(strings["kept"]!["localizations"]);
    }

    [Fact]
    public void Apple_strings_in_UTF16_stay_so()
    {
        byte[] Encoded(string text) => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)];

        Assert.Equal(Encoded("\"a\" = \"ÉTÉ\";"), new Shouter().Translate("a.strings", Encoded("\"a\" = \"été\";")));
    }

    [Theory]
    [InlineData("a.json", "{\n\"a\": \"b\"\n\"c\": 1}", "line 3: this is not valid JSON")]
    [InlineData("a.yml", "a: b\n c: [d\n", "line 2: this is not valid YAML")]
    [InlineData("a.strings", "\"a\" = \"b\";\n\"c\" = \"d\"\n", "line 2: this is not an entry")]
    [InlineData("a.properties", "a=C:\\users", "line 1: \\u needs four")]
    [InlineData("a.resx", "<root>\n<data></root>", "line 2: the XML is not well formed")]
    [InlineData("a.xml", "<book><title>A</title></book>", "XML of a kind that Firth does not know")]
    [InlineData("a.ts", "import { a } from 'b';\nconst c = 1;\n", "source code")]
    [InlineData("a.ini", "[a]\nb=c\n", "a resource or configuration file")]
    [InlineData("standard input", "[Desktop Entry]\nName=Files\n", "sections and keys")]
    [InlineData("a.docx", "not a zip", "damaged")]
    public void A_file_that_cannot_be_read_is_refused_with_the_cause(string name, string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => new Shouter().Translate(name, text)).Message);

    [Theory]
    [InlineData("{\n  \"a\": \"b\"\n}", "json")]
    [InlineData("en:\n  a: b\n", "yaml")]
    [InlineData("a.b=c\nde = f\n", "properties")]
    [InlineData("\"a\" = \"b\";", "strings")]
    [InlineData("# c\nmsgid \"\"\n", "po")]
    [InlineData("<?xml version=\"1.0\"?>\n<!-- c -->\n<resources>\n<string name=\"a\">", "android")]
    [InlineData("WEBVTT\n", "vtt")]
    [InlineData("\\c 1\n", "usfm")]
    [InlineData("# Title\n\nText\n", "markdown")]
    [InlineData("{name} is here\n", null)]
    [InlineData("Note: a dog\nWarning: a cat\n", null)]
    [InlineData("<b>A dog</b>\n<p>A cat</p>\n", null)]
    [InlineData("[laughs] \"Hello\", he said.\n", null)]
    [InlineData("x = y, he wrote\nand left\n", null)]
    public void Content_tells_a_document_from_lines(string head, string? format) =>
        Assert.Equal(format, FormatRegistry.Recognised(Encoding.UTF8.GetBytes(head))?.Name);

    [Fact]
    public void Every_public_format_is_in_the_registry() =>
        Assert.Equal(Enum.GetValues<DocumentFormat>(), FormatRegistry.All.Select(format => format.Kind).Order());
}
