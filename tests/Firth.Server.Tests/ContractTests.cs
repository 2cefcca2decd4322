using System.Text;
using System.Text.Json.Nodes;
using static Firth.Tests.Support.Sample;

namespace Firth.Server.Tests;

public class ContractTests
{
    private static readonly Dictionary<string, string> WineFields =
        new() { ["q"] = Wine, ["source"] = "es", ["target"] = "en", ["api_key"] = "" };

    [Fact]
    public async Task Fields_may_come_as_json_as_either_form_or_in_the_query()
    {
        await using var server = await TestServer.StartAsync();
        using var multipart = new MultipartFormDataContent();
        foreach ((string name, string value) in WineFields)
            multipart.Add(new StringContent(value), name);
        string query = await new FormUrlEncodedContent(WineFields).ReadAsStringAsync();

        Answer[] answers =
        [
            await server.PostAsync("/translate",
                new { q = Wine, source = "ES", target = "en-US", unknown = new { a = 1 }, format = (string)null }),
            await server.PostAsync("/translate", new FormUrlEncodedContent(WineFields)),
            await server.PostAsync("/translate", multipart),
            await server.SendAsync(new(HttpMethod.Post, $"/translate?{query}")),
        ];
        Assert.All(answers, answer => answer.Is($$"""{"translatedText": "{{WineInEnglish}}"}"""));
    }

    [Fact]
    public async Task An_array_of_texts_gets_arrays_in_the_same_order()
    {
        await using var server = await TestServer.StartAsync();
        JsonNode answer = (await server.PostAsync("/translate",
            new { q = new[] { Wine, "", "el vino" }, source = "auto", target = "en", alternatives = 2 })).Json;

        Assert.Equal([WineInEnglish, "", "the wine"], answer["translatedText"].AsArray().GetValues<string>());
        Assert.Equal("es", (string)answer["detectedLanguage"][2]["language"]);
        string[] others = [.. answer["alternatives"][0].AsArray().GetValues<string>()];
        Assert.Equal(3, others.Append(WineInEnglish).Distinct().Count());
        Assert.Empty(answer["alternatives"][1].AsArray());
    }

    [Theory]
    [InlineData("text", "¿Dónde está el <b>vino</b> de %1$s?", "<b>wine</b>", "%1$s")]
    [InlineData("html", "<meta charset=latin1><p class=\"vino\">El vino 😀</p><script>el vino</script>",
        "<p class=\"vino\">The wine 😀</p>", "<script>el vino</script>")]
    [InlineData("text", "El vino.\n\nLa sopa.\n", "The wine.\n\n", "The soup.\n")]
    public async Task Markup_placeholders_and_lines_survive(string format, string q, string first, string second)
    {
        await using var server = await TestServer.StartAsync();
        string text =
            (string)(await server.PostAsync("/translate", new { q, source = "es", target = "en", format })).Json["translatedText"];
        Assert.Contains(first, text, StringComparison.Ordinal);
        Assert.Contains(second, text, StringComparison.Ordinal);
        Assert.DoesNotContain('\uFEFF', text);
    }

    [Fact]
    public async Task The_server_describes_itself()
    {
        await using var server = await TestServer.StartAsync();
        (await server.GetAsync("/health")).Is("""{"status": "ok"}""");
        (await server.GetAsync("/languages")).Is(
            """[{"code": "es", "name": "Spanish", "targets": ["en"]}, {"code": "en", "name": "English", "targets": []}]""");

        JsonNode settings = (await server.GetAsync("/frontend/settings")).Json;
        Assert.Equal((20_000, false, true), ((int)settings["charLimit"], (bool)settings["keyRequired"], (bool)settings["suggestions"]));
        Assert.Equal("English", (string)settings["language"]["target"]["name"]);
    }

    [Fact]
    public async Task The_language_of_unseen_sentences_is_detected()
    {
        await using var server = await TestServer.StartAsync();
        foreach (string language in (string[])["es", "en"])
        {
            foreach (string q in File.ReadLines(Repository.PathOf($"samples/test.{language}")))
            {
                JsonNode best = (await server.PostAsync("/detect", new { q })).Json[0];
                Assert.Equal(language, (string)best["language"]);
                Assert.InRange((double)best["confidence"], 90, 100);
            }
        }

        (await server.PostAsync("/detect", new { q = "123" })).Is(
            """[{"confidence": 50, "language": "es"}, {"confidence": 50, "language": "en"}]""");
    }

    [Fact]
    public async Task Each_request_finds_its_own_model_among_several()
    {
        await using var server = await TestServer.StartAsync(null,
            SpanishToEnglish, Train("pt-BR", "en", ["ônibus"], ["bus"]), Train("pt-PT", "en", ["autocarro"], ["coach"]));
        async Task<Answer> Translate(string q, string source) => await server.PostAsync("/translate", new { q, source, target = "en" });

        Assert.Equal("bus", (string)(await Translate("ônibus", "PT_br")).Json["translatedText"]);
        Assert.Equal("coach", (string)(await Translate("autocarro", "auto")).Json["translatedText"]);
        Assert.Equal(WineInEnglish, (string)(await Translate(Wine, "auto")).Json["translatedText"]);
        (await Translate("ônibus", "pt")).Refused(400, "pt-BR to en, pt-PT to en");
        (await server.PostAsync("/v1/explain", new { q = Wine })).Refused(400, "Several models fit");
    }

    [Theory]
    [InlineData("""{"q": "a", """, "not valid JSON")]
    [InlineData("""["a"]""", "JSON object")]
    [InlineData("""{"source": "es", "target": "en"}""", "'q' is missing")]
    [InlineData("""{"q": "", "source": "es", "target": "en"}""", "'q' is missing or empty")]
    [InlineData("""{"q": [], "source": "es", "target": "en"}""", "'q' is missing or empty")]
    [InlineData("""{"q": "a", "source": "es", "target": null}""", "'target' is missing")]
    [InlineData("""{"q": ["a", null], "source": "es", "target": "en"}""", "array of strings")]
    [InlineData("""{"q": 7, "source": "es", "target": "en"}""", "array of strings")]
    [InlineData("""{"q": "\ud800", "source": "es", "target": "en"}""", "not valid Unicode")]
    [InlineData("""{"q": "a", "source": ["es"], "target": "en"}""", "'source' has an unsupported value")]
    [InlineData("""{"q": "a", "source": "xx", "target": "en"}""", "xx to en is not supported. This server translates es to en.")]
    [InlineData("""{"q": "a", "source": "auto", "target": "es"}""", "not supported")]
    [InlineData("""{"q": "a", "source": "es", "target": "en", "format": "pdf"}""", "'format' takes one of text, html")]
    [InlineData("""{"q": "a", "source": "es", "target": "en", "alternatives": 1e99}""", "'alternatives' has an unsupported value")]
    public async Task A_bad_request_gets_the_error_shape_and_harms_no_other(string json, string fragment)
    {
        await using var server = await TestServer.StartAsync();
        (await server.PostAsync("/translate", new StringContent(json, Encoding.UTF8, "application/json"))).Refused(400, fragment);
        Assert.Equal(WineInEnglish, await server.TranslateAsync(Wine));
        Assert.Empty(server.Log.Warnings);
    }

    [Theory]
    [InlineData("multipart/form-data", "q", "form cannot be read")]
    [InlineData("application/x-www-form-urlencoded", "{\"q\": \"a\"}", "looks like JSON")]
    [InlineData("multipart/form-data; boundary=b", "--b\r\nContent-Disposition: form-data; name=q\r\n\r\ncut off", "form cannot be read")]
    [InlineData("application/x-www-form-urlencoded; charset=utf-7", "q=%ff%00", "")]
    [InlineData("text/plain", "q=a", "not valid JSON")]
    public async Task A_broken_form_is_the_clients_fault(string type, string body, string fragment)
    {
        await using var server = await TestServer.StartAsync();
        using var content = new ByteArrayContent(Encoding.UTF8.GetBytes(body));
        content.Headers.Add("Content-Type", type);
        (await server.PostAsync("/translate", content)).Refused(400, fragment);
    }

    [Fact]
    public async Task A_wrong_route_or_method_gets_the_error_shape()
    {
        await using var server = await TestServer.StartAsync();
        (await server.GetAsync("/nothing")).Refused(404, "no such route");
        (await server.GetAsync("/detect")).Refused(405, "takes POST");
    }

    [Fact]
    public async Task Languages_are_listed_once_and_in_every_spelling_that_leads_to_one_model()
    {
        await using var server = await TestServer.StartAsync(null,
            Train("English", "pt_BR", ["bus"], ["ônibus"]), Train("en", "zh_TW", ["bus"], ["巴士"]), Train("en", "zh-CN", ["bus"], ["公交"]));
        JsonArray languages = (await server.GetAsync("/languages")).Json.AsArray();
        string[] targets = ["pt-BR", "pt", "zh-TW", "zh-Hant", "zh-CN", "zh-Hans", "zh"];
        Assert.Equal(["en", .. targets], languages.Select(language => (string)language["code"]));
        Assert.Equal(targets, languages[0]["targets"].AsArray().GetValues<string>());

        (string, string)[] cases = [("pb", "ônibus"), ("PT-PT", "ônibus"), ("zt", "巴士"), ("zh", "公交"), ("zh-HK", "巴士")];
        foreach ((string target, string text) in cases)
            (await server.PostAsync("/translate", new { q = "bus", source = "en", target })).Is($$"""{"translatedText": "{{text}}"}""");
    }

    [Fact]
    public async Task A_model_between_two_regions_is_not_used_backwards()
    {
        await using var server = await TestServer.StartAsync(null, Train("pt-PT", "pt-BR", ["autocarro"], ["ônibus"]));
        Assert.Empty(server.Service.Shelf.Hold().Models.Nearest("pt-BR", "pt-PT"));
        (await server.PostAsync("/translate", new { q = "autocarro", source = "pt-PT", target = "pt-BR" }))
            .Is("""{"translatedText": "ônibus"}""");
    }

    [Fact]
    public async Task Text_in_the_target_language_comes_back_as_it_is_and_a_batch_is_detected_as_one()
    {
        await using var server = await TestServer.StartAsync();
        string[] q = [WineInEnglish, "sopa"];
        JsonNode answer = (await server.PostAsync("/translate", new { q, source = "auto", target = "en" })).Json;
        Assert.Equal(q, answer["translatedText"].AsArray().GetValues<string>());
        Assert.Equal("en", (string)answer["detectedLanguage"][1]["language"]);
        (await server.PostAsync("/translate", new { q = "vino", source = "en", target = "en", alternatives = -1 }))
            .Is("""{"translatedText": "vino"}""");
        Assert.Equal("es", (string)(await server.PostAsync("/detect", new { q = new[] { Wine, "la sopa" } })).Json[0]["language"]);
    }

    [Fact]
    public async Task No_repeated_text_is_lost_and_of_other_repeated_fields_the_first_counts()
    {
        await using var server = await TestServer.StartAsync();
        (await server.PostFormAsync("/translate", ("q", "el vino"), ("q", "la sopa"), ("source", "es"), ("source", "fr"), ("target", "en")))
            .Is("""{"translatedText": ["the wine", "the soup"]}""");
    }

    [Fact]
    public async Task A_batch_of_pairs_is_aligned_as_each_would_be_alone()
    {
        await using var server = await TestServer.StartAsync();
        string[] q = [Wine, "la sopa"], s = [WineInEnglish, "the soup"];
        JsonNode batch = (await server.PostAsync("/v1/align", new { q, s })).Json;
        for (int pair = 0; pair < q.Length; pair++)
            (await server.PostAsync("/v1/align", new { q = q[pair], s = s[pair] })).Is(batch[pair].ToJsonString());
        (await server.PostAsync("/v1/align", new { q, s = s[0] })).Refused(400, "'q' has 2 texts, but 's' has 1");
    }
}
