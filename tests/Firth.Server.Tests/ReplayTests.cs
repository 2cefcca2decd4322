using System.Text.Json.Nodes;
using static Firth.Tests.Support.Sample;

namespace Firth.Server.Tests;

/// <summary>Requests shaped as the source of each client sends them, for the clients that cannot be run here.</summary>
public class ReplayTests
{
    private const string OpusCat = "/MTRestService";

    private static readonly (string, string) DeepLKey = ("Authorization", "DeepL-Auth-Key any");
    private static readonly string[] Test = ["test"];

    [Fact]
    public async Task Weblate_can_save_each_service_without_a_model_from_english_to_german()
    {
        await using var server = await TestServer.StartAsync();
        (await server.PostAsync("/translate", new { q = Test, source = "en", target = "de" })).Is("""{"translatedText": ["test"]}""");
        (await server.PostAsync("/v2/translate", new { text = Test, source_lang = "EN", target_lang = "DE" }, DeepLKey)).Succeeded();
        (await server.GetAsync("/listPairs")).Is("""
            {"responseData": [{"sourceLanguage": "es", "targetLanguage": "en"}], "responseDetails": null, "responseStatus": 200}
            """);
        (await server.PostAsync("/translate", new { q = "house", source = "en", target = "de" })).Refused(400, "not supported");
    }

    [Fact]
    public async Task Weblate_finds_its_codes_and_gets_its_placeholders_back_from_deepl()
    {
        await using var server = await TestServer.StartAsync();
        (await server.GetAsync("/v2/languages?type=source")).Is("""[{"language": "ES", "name": "Spanish", "supports_formality": false}]""");
        Assert.Equal("EN", (string)(await server.GetAsync("/v2/languages?type=target")).Json[0]["language"]);
        (await server.GetAsync("/v2/glossary-language-pairs"))
            .Is("""{"supported_languages": [{"source_lang": "es", "target_lang": "en"}]}""");

        (await server.PostAsync("/suggest", new { q = "el vino d'Ana", s = "Ana's wine & co", source = "es", target = "en" })).Succeeded();
        const string Body = """
            {"text": ["¿Dónde está el vino de <x id=\"12\"></x>?", "el vino d&#x27;Ana"], "source_lang": "ES", "target_lang": "EN-GB",
             "formality": "default", "tag_handling": "xml", "ignore_tags": ["x"], "glossary_id": null}
            """;
        JsonNode answer = (await server.PostAsync("/v2/translate", new StringContent(Body), DeepLKey)).Json["translations"];
        Assert.Matches("^Where is .*wine.* <x id=\"12\"></x>.*\\?$", (string)answer[0]["text"]);
        Assert.Equal("Ana's wine &amp; co", (string)answer[1]["text"]);
    }

    [Fact]
    public async Task Weblate_keeps_a_glossary_in_nested_json()
    {
        await using var server = await TestServer.StartAsync();
        var terms = new { source_lang = "ES", target_lang = "EN", entries = "vino\tplonk", entries_format = "tsv" };
        string id =
            (string)(await server.PostAsync("/v3/glossaries", new { name = "w", dictionaries = new[] { terms } })).Json["glossary_id"];
        Answer answer =
            await server.PostAsync("/v2/translate", new { text = "el vino", source_lang = "ES", target_lang = "EN", glossary_id = id });
        Assert.Equal("the plonk", (string)answer.Json["translations"][0]["text"]);
        Assert.Equal("the wine", await server.TranslateAsync("el vino"));
    }

    [Theory]
    [InlineData("<span style=\"margin-bottom: 0in\">¿Dónde está el <b>vino</b> blanco?</span>",
        "<span style=\"margin-bottom: 0in\">Where is the white <b>wine</b>?</span>")]
    [InlineData("<span>Where is the white wine?</span>", "<span>Where is the white wine?</span>")]
    public async Task LibreOffice_sends_a_paragraph_of_html_and_no_source_language(string text, string expected)
    {
        await using var server = await TestServer.StartAsync(new() { Keys = ["secret"] });
        Answer answer = await server.PostFormAsync(
            "/v2/translate?tag_handling=html", ("auth_key", "secret"), ("target_lang", "EN-GB"), ("text", text));
        Assert.Equal((200, expected), (answer.Status, (string)answer.Json["translations"][0]["text"]));
    }

    [Theory]
    [InlineData("<doc><h>El vino</h>\n <p a='>'>La sopa</p></doc>", "<doc><h>The wine</h>\n <p a='>'>The soup</p></doc>")]
    [InlineData("¿Dónde está el <i>vino</i> blanco?", "Where is the white <i>wine</i>?")]
    [InlineData("<p><keep>el <b>vino</b></keep></p><!-- el vino -->", "<p><keep>el <b>vino</b></keep></p><!-- el vino -->")]
    [InlineData("el vino<cut/>la sopa", "the wine<cut/>the soup")]
    [InlineData("el vino &lt;g1&gt;<br/>", "the wine &lt;g1&gt;<br/>")]
    [InlineData("</b>el vino &own;", "</b>the wine &own;")]
    public async Task Xml_keeps_its_tags(string text, string expected)
    {
        await using var server = await TestServer.StartAsync();
        Answer answer = await server.PostFormAsync("/v2/translate", ("text", text), ("source_lang", "es"), ("target_lang", "en"),
            ("tag_handling", "xml"), ("ignore_tags", "x,keep"), ("splitting_tags", "cut"));
        Assert.Equal(expected, (string)answer.Json["translations"][0]["text"]);
    }

    [Theory]
    [InlineData("/v2/translate", """{"text": ["a"]}""", 400, "'target_lang' is missing")]
    [InlineData("/v2/translate", """{"text": ["a", null], "target_lang": "EN"}""", 400, "null")]
    [InlineData("/v2/translate", """{"text": [{"a": 1}], "target_lang": "EN"}""", 400, "unsupported value")]
    [InlineData("/v2/translate", """{"text": ["a"], "target_lang": "EN", "tag_handling": "pdf"}""", 400, "html, xml")]
    [InlineData("/v2/translate", """{"text": ["a"], "target_lang": "EN", "glossary_id": "x"}""", 404, "no such glossary")]
    [InlineData("/v2/glossaries", """{"name": "n", "source_lang": "es", "target_lang": "en", "entries": "a\tb\nc"}""", 400, "Line 2")]
    [InlineData("/v3/glossaries", """{"name": "n", "dictionaries": [{"source_lang": null}]}""", 400, "unsupported value")]
    [InlineData("/v2/document/1", """{"document_key": "2"}""", 404, "expired")]
    [InlineData("/v2/nothing", "{}", 404, "no such route")]
    public async Task DeepL_has_its_own_shape_of_error(string path, string body, int status, string fragment)
    {
        await using var server = await TestServer.StartAsync();
        (await server.PostAsync(path, new StringContent(body))).Refused(status, fragment, "message");
    }

    [Fact]
    public async Task OmegaT_sends_its_key_unencoded_and_reads_errors_behind_status_200()
    {
        await using var server = await TestServer.StartAsync(new() { Keys = ["a+b"] });
        async Task<JsonNode> Translate(string query) => (await server.GetAsync($"/translate?{query}")).Json;

        JsonNode marked = await Translate("q=el+vino+xqzt&markUnknown=yes&langpair=es_MX|en_US&key=a+b");
        Assert.Matches(@"^the .*\*xqzt", (string)marked["responseData"]["translatedText"]);
        Assert.Equal(403, (int)(await Translate("q=vino&langpair=es|en&key=b"))["responseStatus"]);
        Assert.Matches("translates es to en", (string)(await Translate("q=vino&langpair=es|fr&key=a+b"))["responseDetails"]);
    }

    [Fact]
    public async Task The_longest_text_fits_in_an_address()
    {
        await using var server = await TestServer.StartAsync();
        string q = new('ก', new Limits().TextCharacters);
        Assert.Equal(200, (int)(await server.GetAsync($"/translate?langpair=es|en&q={Uri.EscapeDataString(q)}")).Json["responseStatus"]);
    }

    [Fact]
    public async Task Trados_sets_up_and_gets_its_tag_words_back()
    {
        await using var server = await TestServer.StartAsync();
        const string Query = "tokenCode=0&srcLangCode=es&trgLangCode=en&modelTag=";
        (await server.GetAsync($"{OpusCat}/ListSupportedLanguagePairs?tokenCode=0")).Is("""["es-en"]""");
        (await server.GetAsync($"{OpusCat}/GetLanguagePairModelTags?{Query}")).Is("[]");
        (await server.GetAsync($"{OpusCat}/CheckModelStatus?{Query}")).Is("\"Firth translates es to en.\"");
        Assert.Equal("", (await server.PostAsync($"{OpusCat}/PreOrderBatch?{Query}", Test)).Succeeded().Text);
        (await server.PostAsync($"{OpusCat}/Customize?{Query}", new { })).Refused(503, "firth learn");

        const string Input = "¿Dónde está el TAGPAIRSTART vino TAGPAIREND blanco? PLACEHOLDER";
        Assert.Equal("Where is the white TAGPAIRSTART wine TAGPAIREND ? PLACEHOLDER",
            (string)(await server.GetAsync($"{OpusCat}/TranslateJson?{Query}&input={Uri.EscapeDataString(Input)}")).Json["translation"]);
    }

    [Fact]
    public async Task MemoQ_gets_words_and_links_and_the_other_plug_ins_get_utf8()
    {
        await using var server = await TestServer.StartAsync();
        const string Query = "tokenCode=&input=la+sopa.&srcLangCode=spa&trgLangCode=eng&modelTag=%22%22";
        (await server.GetAsync($"/MtRestService/TranslateJson?{Query}"))
            .Is("""
                {"translation": "the soup.", "SegmentedSourceSentence": ["▁la", "▁sopa", "."],
                 "SegmentedTranslation": ["▁the", "▁soup", "."], "SegmentedAlignmentSourceToTarget": {"0": [0], "1": [1], "2": [2]}}
                """);

        Answer wordfast = await server.SendAsync(
            new(HttpMethod.Post, $"{OpusCat}/TranslatePost?input={Uri.EscapeDataString(Wine)}&srcLangCode=es-ES&trgLangCode=en-US"));
        Assert.Equal(WineInEnglish, (string)wordfast.Json["translation"]);
        Assert.Equal("utf-8", wordfast.Response.Content.Headers.ContentType.CharSet);
    }
}
