using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json.Nodes;
using static Firth.Tests.Support.Sample;

namespace Firth.Server.Tests;

/// <summary>What a server that is left running meets, and what its operator sees of it.</summary>
public sealed class RunningTests : IDisposable
{
    private static readonly Lazy<byte[]> Retrained = new(() => Train("es", "en", ["el vino"], ["the claret"]));
    private static readonly object Correction = new { q = "la sal", s = "the grit", source = "es", target = "en" };

    private readonly TempFolder _folder = new();

    private string Model => field ??= _folder.Write("served.firth", SpanishToEnglish);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_new_model_is_taken_up_with_the_corrections_and_no_request_is_dropped(bool isRenamed)
    {
        await using var server = await TestServer.WatchAsync(new() { ModelFiles = [Model] });
        (await server.PostAsync("/suggest", Correction)).Succeeded();
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        Task clients = Task.WhenAll(Enumerable.Range(0, 4).Select(async _ =>
        {
            for (string text; (text = await server.TranslateAsync("el vino")) != "the claret"; await Task.Delay(1, deadline.Token))
                Assert.Equal("the wine", text);
        }));

        _folder.Write(isRenamed ? "new.firth" : "served.firth", Retrained.Value);
        if (isRenamed)
            File.Move(_folder["new.firth"], Model, overwrite: true);
        await clients;
        Assert.Equal("the grit", await server.TranslateAsync("la sal"));
    }

    [Fact]
    public async Task A_replaced_model_is_closed_only_when_its_last_request_ends()
    {
        await using var server = await TestServer.WatchAsync(new() { ModelFiles = [Model] });
        Service.ServedModels.Lease request = server.Service.Shelf.Hold();
        _folder.Write("served.firth", Retrained.Value);
        await Eventually.TrueAsync(async () => await server.TranslateAsync("el vino") == "the claret");

        Assert.Equal("the wine", request.Models.All[0].Translator().Translate("el vino").Text);
        request.Dispose();
        await Eventually.TrueAsync(() => Record.Exception(request.Models.All[0].Try) is ObjectDisposedException);
    }

    [Fact]
    public async Task Nothing_keeps_a_replaced_model_in_memory()
    {
        await using var server = await TestServer.WatchAsync(new() { ModelFiles = [Model], Threads = 1 });
        (await server.PostAsync("/v1/align", Correction)).Succeeded();
        (await server.PostAsync("/suggest", Correction)).Succeeded();
        (await server.PostAsync("/v1/explain", new { q = Wine })).Succeeded();
        WeakReference[] parts = PartsOfModel(server);

        _folder.Write("served.firth", Retrained.Value);
        await Eventually.TrueAsync(async () => await server.TranslateAsync("el vino") == "the claret");
        (await server.PostAsync("/suggest", Correction)).Succeeded();
        await Eventually.TrueAsync(async () =>
        {
            await Task.Delay(200);
            GC.Collect();
            return !parts.Any(part => part.IsAlive);
        });

        static WeakReference[] PartsOfModel(TestServer server)
        {
            using Service.ServedModels.Lease lease = server.Service.Shelf.Hold();
            Engine.Model model = lease.Models.All[0].Model;
            return [new(model.Contents), new(model.Contents.Aligner), new(model.Contents.SourceVocabulary), new(model.Corrections)];
        }
    }

    [Theory]
    [InlineData(1000, "truncated")]
    [InlineData(0, "empty")]
    [InlineData(-1, "no such file")]
    public async Task A_ruined_file_does_no_harm_and_health_says_so_until_it_is_mended(int length, string cause)
    {
        await using var server = await TestServer.WatchAsync(new() { ModelFiles = [Model] });
        if (length < 0)
            File.Delete(Model);
        else
            _folder.Write("served.firth", SpanishToEnglish[..length]);
        Assert.Equal(WineInEnglish, await server.TranslateAsync(Wine));
        await Eventually.TrueAsync(async () => await StatusAsync(server) == "degraded");
        await Eventually.TrueAsync(() => server.Log.Warnings.Any(warning => warning.Contains(cause, StringComparison.Ordinal)));
        Assert.Equal(WineInEnglish, await server.TranslateAsync(Wine));

        _folder.Write("served.firth", Retrained.Value);
        await Eventually.TrueAsync(async () => await StatusAsync(server) == "ok");
        Assert.Equal("the claret", await server.TranslateAsync("el vino"));
    }

    [Fact]
    public async Task Health_tells_of_a_journal_that_takes_nothing_and_of_a_model_that_cannot_translate()
    {
        await using var server = await TestServer.StartAsync();
        Directory.CreateDirectory(server.Models[0].Corrections.Path);
        (await server.PostAsync("/suggest", Correction)).Refused(500, "disk");
        Assert.Equal("degraded", await StatusAsync(server));
        Directory.Delete(server.Models[0].Corrections.Path);
        (await server.PostAsync("/suggest", Correction)).Succeeded();
        Assert.Equal("ok", await StatusAsync(server));

        server.Models[0].Dispose();
        await Eventually.TrueAsync(async () => (await server.GetAsync("/health")).Status == 503);
    }

    [Fact]
    public async Task It_starts_without_a_model_and_takes_one_while_serving()
    {
        await using var server = await TestServer.WatchAsync(new());
        (await server.GetAsync("/languages")).Is("[]");
        (await server.GetAsync("/frontend/settings")).Succeeded();
        (await server.PostAsync("/translate", new { q = Wine, source = "auto", target = "en" })).Refused(400, "no model yet");
        server.Service.Shelf.Add(Model);
        server.Service.Shelf.Add(Model);
        File.Copy(Model, _folder["rival.firth"]);
        Assert.Throws<InputException>(() => server.Service.Shelf.Add(_folder["rival.firth"]));
        Assert.Equal(WineInEnglish, await server.TranslateAsync(Wine));
    }

    [Fact]
    public async Task Glossaries_outlast_a_restart_and_the_first_format_still_opens()
    {
        File.Copy(Repository.PathOf("tests/Firth.Tests/Compatibility/version-1.glossaries"), _folder["store"]);
        var options = new ServerOptions { GlossaryStore = _folder["store"], Limits = new() { Glossaries = 2 } };
        string entries = string.Join('\n', Enumerable.Range(0, 3000).Select(number => $"a{number}\tb{number}"));
        var glossary = new { name = "long", source_lang = "es", target_lang = "en", entries };
        await using (var first = await TestServer.StartAsync(options))
        {
            (await first.PostAsync("/v2/glossaries", glossary)).Succeeded();
            (await first.PostAsync("/v2/glossaries", glossary)).Refused(400, "up to 2 glossaries", "message");
        }

        await using var second = await TestServer.StartAsync(options);
        JsonArray listed = (await second.GetAsync("/v2/glossaries")).Json["glossaries"].AsArray();
        Assert.Equal([1, 3000], listed.Select(one => (int)one["entry_count"]));
        Assert.Equal("vino\tplonk", (await second.GetAsync($"/v2/glossaries/{listed[0]["glossary_id"]}/entries")).Text);
        Tool.Run("serve", "-m", Model, "--glossary-store", _folder.Write("damaged", "{")).Refused("damaged: this is not a sound store");
    }

    [Fact]
    public async Task Metrics_and_the_log_count_requests_and_hold_no_text_or_key()
    {
        using var log = new StringWriter();
        await using var server = await TestServer.StartAsync(new() { Keys = ["secret"], JsonLog = log });
        await server.GetAsync("/translate?q=el+vino&langpair=es|en&key=secret");
        await server.GetAsync("/translate?q=el+vino&langpair=vino|en&key=secret");
        await server.GetAsync("/download_file/vino/vino");
        await server.GetAsync("/vino");
        (await server.GetAsync("/metrics")).Refused(400, "API key");

        string metrics = (await server.SendAsync(new(HttpMethod.Get, "/metrics"), ("Authorization", "Bearer secret"))).Succeeded().Text;
        Assert.Matches("""firth_request_duration_seconds_count\{.*protocol="apertium".*/translate.*status="400".*\} 1\b""", metrics);
        Assert.Matches("""firth_characters_total\{.*source="es".*\} 7\b""", metrics);
        Assert.Matches("firth_queue_requests", metrics);
        Assert.Matches("dotnet_process_memory_working_set_bytes", metrics);

        await server.StopAsync();
        JsonNode[] entries = [.. log.ToString().Split('\n')[..^1].Select(line => JsonNode.Parse(line))];
        Assert.Equal([200, 200, 400, 400, 404, 404], entries.Select(entry => (int)entry["status"]).Order());
        Assert.DoesNotMatch("vino|secret", metrics + log);
    }

    [Fact]
    public async Task Under_a_prefix_it_answers_with_or_without_it_and_gives_addresses_with_it()
    {
        await using var server = await TestServer.StartAsync(new() { PathPrefix = "/mt" });
        foreach (string path in (string[])["/mt/translate_file", "/translate_file"])
        {
            using var form = new MultipartFormDataContent { { new StringContent("El vino."), "file", "a.txt" } };
            string url = (string)(await server.PostAsync($"{path}?source=es&target=en", form)).Json["translatedFileUrl"];
            Assert.StartsWith($"{server.Root}/mt/download_file/", url, StringComparison.Ordinal);
            Assert.Equal("The wine.", (await server.GetAsync(url)).Text);
        }

        Assert.Equal("/mt/", (await server.GetAsync("/mt")).Succeeded().Response.RequestMessage.RequestUri.AbsolutePath);
    }

    [Fact]
    public async Task It_speaks_tls_takes_up_a_renewed_certificate_and_outlives_a_ruined_one()
    {
        string first = WriteCertificate();
        await using var server = await TestServer.StartAsync(new() { Tls = (_folder["cert.pem"], _folder["key.pem"]) });
        Assert.Equal("https", server.Address.Scheme);
        await TranslateTrustingAsync(first);

        string renewed = WriteCertificate();
        await TranslateTrustingAsync(renewed);
        _folder.Write("key.pem", "");
        await TranslateTrustingAsync(renewed);
        Assert.Single(server.Log.Warnings);

        async Task TranslateTrustingAsync(string thumbprint)
        {
            using var handler = new SocketsHttpHandler { UseProxy = false };
            handler.SslOptions.RemoteCertificateValidationCallback = (_, shown, _, _) => shown.GetCertHashString() == thumbprint;
            using var client = new HttpClient(handler);
            JsonNode answer = await client.GetFromJsonAsync<JsonNode>($"{server.Root}/translate?q=el+vino&langpair=es|en");
            Assert.Equal("the wine", (string)answer["responseData"]["translatedText"]);
        }
    }

    private static async Task<string> StatusAsync(TestServer server) => (string)(await server.GetAsync("/health")).Json["status"];

    private string WriteCertificate()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using X509Certificate2 certificate = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        _folder.Write("cert.pem", certificate.ExportCertificatePem());
        _folder.Write("key.pem", key.ExportPkcs8PrivateKeyPem());
        return certificate.Thumbprint;
    }
}
