using Firth.Decoding;
using Firth.Documents;
using Firth.Formats;

namespace Firth.Tests.Documents;

public sealed class ProjectTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(
        "a.json", "{\n  \"n\": \"new\",\n  \"a\": \"one\",\n  \"g\": {\n    \"b\": \"two\",\n    \"c\": \"three\"\n  },\n  \"on\": true\n}",
        "{\n\t\"a\": \"uno\",\n\t\"own\": \"mío\",\n\t\"g\": {\n\t\t\"b\": \"\"\n\t}\n}",
        "{\n\t\"a\": \"uno\",\n\t\"own\": \"mío\",\n\t\"g\": {\n\t\t\"b\": \"TWO\",\n\t\t\"c\": \"THREE\"\n"
            + "\t},\n\t\"n\": \"NEW\",\n\t\"on\": true\n}")]
    [InlineData("a.yml", "en:\n  a: one # c\n  # about g\n  g:\n    b: two\n", "es:\n    a: uno # mío\n",
        "es:\n    a: uno # mío\n    # about g\n    g:\n      b: TWO\n")]
    [InlineData("a.properties", "a=one\n# about b\nb=two\nc=three", "c=tres\r\na=uno", "c=tres\r\na=uno\r\n# about b\r\nb=TWO")]
    [InlineData("a.strings", "\"a\" = \"one\";\n\n/* b */\n\"b\" = \"two\";\n", "\"a\" = \"uno\";\n",
        "\"a\" = \"uno\";\n\n/* b */\n\"b\" = \"TWO\";\n")]
    [InlineData(
        "a.xml", "<resources>\n <string name='a'>one</string>\n"
            + " <string name='k' translatable='false'>key</string>\n <string name='b'>two</string>\n</resources>",
        "<resources>\n <string name='a'>uno</string>\n</resources>",
            "<resources>\n <string name='a'>uno</string>\n <string name='b'>TWO</string>\n</resources>")]
    [InlineData("a.po", "msgid \"one\"\nmsgstr \"\"\n\n#: a.c\nmsgid \"two\"\nmsgstr \"\"\n\nmsgid \"old\"\nmsgstr \"\"\n",
        "msgid \"\"\nmsgstr \"Content-Type: text/plain\"\n\n# mío\nmsgid \"one\"\nmsgstr \"uno\"\n\n"
            + "#~ msgid \"old\"\n#~ msgstr \"viejo\"\n",
        "msgid \"\"\nmsgstr \"Content-Type: text/plain\"\n\n# mío\nmsgid \"one\"\nmsgstr \"uno\"\n\n#: a.c\n"
            + "#, fuzzy\nmsgid \"two\"\nmsgstr \"TWO\"\n\nmsgid \"old\"\nmsgstr \"viejo\"\n")]
    [InlineData("a.md", "One.\n\nTwo.\n", "Uno y dos.\n", "Uno y dos.\n")]
    public void An_existing_translation_gains_only_what_it_lacks(string name, string source, string existing, string expected)
    {
        _folder.Write($"in/{name}", source);
        _folder.Write($"out/{name}", existing);

        Update();

        Assert.Equal(expected, Read($"out/{name}"));
        Assert.Empty(Update().Asked);
        Assert.Equal(expected, Read($"out/{name}"));
    }

    [Fact]
    public void Only_changed_messages_are_drafted_again_and_no_edit_is_lost()
    {
        _folder.Write("in/a.json", """{"a": "one", "b": "two", "c": "three", "d": "four"}""");
        Update();
        _folder.Write("out/a.json", """{"a": "uno", "b": "dos", "c": "tres", "d": "FOUR"}""");
        _folder.Write("in/a.json", """{"a": "one", "b": "twice", "e": "three", "d": "four"}""");

        Shouter second = Update();

        Assert.Equal(["twice"], second.Asked);
        Assert.Equal("""{"a": "uno", "b": "TWICE", "e": "tres", "c": "tres", "d": "FOUR"}""", Read("out/a.json"));
        Assert.Contains("\"key\":\"b\",\"replaced\":\"dos\"", Read($"out/{DraftRecord.FileName}"));
        Assert.Equal(["twice", "four"], Update(new() { Redrafts = true }).Asked);
        Assert.Equal(["one→uno", "three→tres"], Pairs("in", "out"));
    }

    [Fact]
    public void Running_text_keeps_the_paragraphs_that_did_not_change()
    {
        _folder.Write("in/a.md", "One [link](a).\n\nTwo.\n");
        Update();
        _folder.Write("out/a.md", "Un [enlace](es/a).\n\nTWO.\n");
        _folder.Write("in/a.md", "New.\n\nOne [link](a).\n\n    code\n\nTwo.\n");

        Assert.Equal(["New."], Update().Asked);
        Assert.Equal("NEW.\n\nUn [enlace](es/a).\n\n    code\n\nTWO.\n", Read("out/a.md"));

        _folder.Write("out/a.md", "Todo junto.\n");
        _folder.Write("in/a.md", "Other.\n");
        Assert.Contains("no longer match", Update().Progress.Warnings.Single());
        Assert.Equal("Todo junto.\n", Read("out/a.md"));
    }

    [Theory]
    [InlineData("locales/en/app.json", "locales/pt-BR/app.json", "{\"a\": \"one\"}")]
    [InlineData("app_en.arb", "app_pt_BR.arb", "{\"a\": \"one\"}")]
    [InlineData("res/values/strings.xml", "res/values-pt-rBR/strings.xml", "<resources><string name='a'>one</string></resources>")]
    [InlineData("Base.lproj/A.strings", "pt-BR.lproj/A.strings", "a = \"one\";")]
    [InlineData("messages.properties", "messages_pt_BR.properties", "a=one")]
    [InlineData("Form.resx", "Form.pt-BR.resx", "<root><data name='a'><value>one</value></data></root>")]
    [InlineData("po/app.pot", "po/pt_BR.po", "msgid \"one\"\nmsgstr \"\"\n")]
    [InlineData("guide.en.md", "guide.pt-BR.md", "one")]
    public void Within_one_folder_a_translation_is_named_by_custom(string source, string target, string text)
    {
        _folder.Write($"in/{source}", text);
        _folder.Write("in/package.json", "{\"name\": \"my app\"}");

        Update(new(to: "pt-BR"), "in");
        Update(new(to: "de"), "in");

        Assert.Contains("ONE", Read($"in/{target}"));
        Assert.Equal((text, "{\"name\": \"my app\"}"), (Read($"in/{source}"), Read("in/package.json")));
        Assert.Equal(4, InputFiles.Under(_folder["in"]).Count());
    }

    [Fact]
    public void Files_with_the_same_keys_are_a_corpus()
    {
        _folder.Write("res/values/s.xml", "<resources><string name='a'>a <b>dog</b></string><string name='b'>only</string>"
            + "<plurals name='p'><item quantity='one'>%d cat</item><item quantity='other'>%d cats</item></plurals></resources>");
        _folder.Write("res/values-pl/s.xml",
            "<resources><plurals name='p'><item quantity='one'>%d kot</item><item quantity='few'>%d koty</item>"
            + "<item quantity='other'>%d kotów</item></plurals><string name='a'>pies</string></resources>");

        Assert.Equal(
            ["a dog\tpies", "%d cat\t%d kot", "%d cats\t%d koty", "%d cats\t%d kotów"],
            Tool.Run("corpus", _folder["res"], "--from", "en", "--to", "pl").Succeeded().Lines.Distinct());
        Tool.Run("corpus", _folder["res/values/s.xml"]).Refused("holds one language");
    }

    [Fact]
    public void Projects_are_paired_by_the_verses_of_the_original()
    {
        _folder.Write("en/Settings.xml", "<ScriptureText><Versification>4</Versification></ScriptureText>");
        _folder.Write("en/39MAL.SFM",
            "\\id MAL\n\\c 4\n\\p\n\\v 1 day\\f + \\ft note\\f*\n\\v 2 sun\n\\s title\n\\p and wings\n\\v 3 ash\n\\v 4 law\n\\v 5 alone");
        _folder.Write("es/Settings.xml",
            "<ScriptureText><Versification>1</Versification><Naming PrePart='' PostPart='es.SFM' BookNameForm='MAT'/></ScriptureText>");
        _folder.Write("es/MALes.SFM", "\\id MAL\n\\c 3\n\\p\n\\v 19 día\n\\v 20 sol\n\\q y alas\n\\v 21-22 ceniza y ley\n\\v 23\n");
        _folder.Write("en/41MAT.SFM", "\\id MAT\n\\c 1\n\\v 1 book");

        Assert.Equal(["day→día", "sun and wings→sol y alas", "ash law→ceniza y ley"], Pairs("en", "es"));

        new TreeUpdater(new Shouter().Translator).UpdateFolder(_folder["en"], _folder["es"]);
        Assert.Equal("\\id MAT\n\\c 1\n\\v 1 BOOK", Read("es/MATes.SFM"));
        Assert.Contains("ceniza", Read("es/MALes.SFM"));
    }

    [Fact]
    public void One_command_brings_a_project_up_to_date()
    {
        Sample.ModelFor(DecoderKind.Phrase).Save(_folder["en.firth"]);
        string config = _folder.Write(
            "firth.yaml", "from: es\nto: [en]\nmodel: '{lang}.firth'\nfiles:\n  - es.json\n  - source: docs\n    target: site/{lang}\n");
        _folder.Write("es.json", """{"a": "¿Dónde está el vino blanco?"}""");
        _folder.Write("docs/a.md", "# ¿Dónde está el vino blanco?\n");
        _folder.Write("docs/bad.json", "{");

        Tool.Run("update", "--config", config).Refused("One file was not translated", "bad.json, line 1");
        Assert.Equal("# Where is the white wine?\n", Read("site/en/a.md"));

        File.Delete(_folder["docs/bad.json"]);
        Tool.Run("update", "--config", config, "--check").Succeeded();
        _folder.Write("docs/b.md", "el vino");
        Assert.Equal(1, Tool.Run("update", "--config", config, "--check").ExitCode);
        Assert.False(File.Exists(_folder["site/en/b.md"]));

        string reference = _folder.Write("reference.json", """{"b": 1, "a": "Where is the white wine?"}""");
        Assert.Contains("100.00",
            Tool.Run("score", "--ref", reference, "--hyp", _folder["en.json"], "--metrics", "chrf").Succeeded().Output);
        Assert.Equal(Read("en.json"), Tool.Pipe(Read("es.json"), "translate", "-m", _folder["en.firth"]).Succeeded().Output);
        Tool.Pipe("<?xml version='1.0'?>\n<a>el vino</a>", "translate", "-m", _folder["en.firth"]).Refused("XML of a kind");
        Tool.Run("update", "--config", _folder.Write("bad.yaml", "from: es\nmodle: a\n")).Refused("line 2", "no setting 'modle'");
    }

    private Shouter Update(Shouter? shouter = null, string output = "out")
    {
        shouter ??= new();
        var updater = new TreeUpdater(shouter.Translator);
        updater.UpdateFolder(_folder["in"], _folder[output]);
        Assert.All(updater.Report.Files, file => Assert.Null(file.Fault));
        return shouter;
    }

    private string Read(string name) => File.ReadAllText(_folder[name]);

    private string[] Pairs(string source, string target) =>
        [.. CorpusReader.Read(_folder[source], _folder[target]).Select(pair => $"{pair.Source}→{pair.Target}")];
}
