using System.Net;
using static Firth.Tests.Support.Sample;

namespace Firth.Server.Tests;

/// <summary>Every request here goes to the test's own loopback server. Foreign names are only ever the values of headers.</summary>
public class SafetyTests
{
    private static readonly object Request = new { q = Wine, source = "es", target = "en" };

    [Theory]
    [InlineData("0.0.0.0")]
    [InlineData("::")]
    [InlineData("192.0.2.1")]
    public void Another_address_needs_a_key(string address)
    {
        var options = new ServerOptions { Address = IPAddress.Parse(address) };
        Assert.Contains("--api-key-file", Assert.Throws<InputException>(options.CheckSafe).Message, StringComparison.Ordinal);
        Assert.Null(Record.Exception((options with { Keys = ["secret"] }).CheckSafe));
    }

    [Fact]
    public async Task Every_route_for_text_needs_the_key()
    {
        await using var server = await TestServer.StartAsync(new() { Keys = ["first", "second"] });
        IEnumerable<string> described = (await server.GetAsync("/v1/openapi.json")).Json["paths"].AsObject().Select(path => path.Key);
        foreach (string path in described.Concat(["/translate", "/detect", "/suggest", "/translate_file"]))
        {
            (await server.PostAsync(path, Request)).Refused(400, "needs an API key");
            (await server.PostAsync($"{path}?api_key=firs", Request)).Refused(403, "Invalid API key");
        }

        (await server.PostAsync("/translate", new { q = Wine, source = "es", target = "en", api_key = "first" })).Succeeded();
        (await server.PostAsync("/translate", Request, ("Authorization", "Bearer second"))).Succeeded();
        foreach (string path in (string[])["/", "/health", "/languages", "/frontend/settings"])
            (await server.GetAsync(path)).Succeeded();
    }

    [Theory]
    [InlineData("/translate?q=vino&langpair=es|en", "key")]
    [InlineData("/MTRestService/TranslateJson?input=vino&srcLangCode=es&trgLangCode=en", "tokenCode")]
    [InlineData("/v2/glossaries?a=b", "auth_key")]
    [InlineData("/v3/glossaries?a=b", "auth_key")]
    public async Task A_get_that_holds_text_needs_the_key_and_is_closed_to_other_sites(string address, string field)
    {
        await using var server = await TestServer.StartAsync(new() { Keys = ["secret"], AllowedOrigins = [new("https://cat.example")] });
        async Task<int> StatusAsync(string key, params (string, string)[] headers)
        {
            Answer answer = await server.SendAsync(new(HttpMethod.Get, $"{address}&{field}={key}"), headers);
            Assert.Equal("same-origin", answer.Header("Cross-Origin-Resource-Policy"));
            return answer.Status == 200 ? (int?)answer.Json["responseStatus"] ?? 200 : answer.Status;
        }

        Assert.Equal(200, await StatusAsync("secret"));
        Assert.Equal(200, await StatusAsync("secret", ("Sec-Fetch-Site", "cross-site"), ("Origin", "https://cat.example")));
        Assert.InRange(await StatusAsync(""), 400, 403);
        Assert.Equal(403, await StatusAsync("0"));
        Assert.Equal(403, await StatusAsync("secret", ("Origin", "https://other.example")));
        Assert.Equal(403, await StatusAsync("secret", ("Sec-Fetch-Site", "cross-site")));
        Assert.Equal(403, await StatusAsync("secret", ("Sec-Fetch-Site", "same-site")));
    }

    [Fact]
    public async Task A_key_that_may_only_translate_changes_nothing_and_is_not_offered_to()
    {
        await using var server = await TestServer.StartAsync(new() { Keys = ["teacher"], TranslateKeys = ["reader"] });
        (string, string) reader = ("Authorization", "Bearer reader");
        (await server.PostAsync("/translate", Request, reader)).Succeeded();
        foreach (string path in (string[])["/suggest", "/v1/corrections/learn", "/v1/corrections/withdraw"])
            (await server.PostAsync(path, Request, reader)).Refused(403, "not teach");
        (await server.PostAsync("/v2/glossaries", Request, reader)).Refused(403, "not teach", "message");
        (await server.SendAsync(new(HttpMethod.Delete, "/v3/glossaries/1"), reader)).Refused(403, "not teach", "message");

        (await server.GetAsync("/v3/languages?resource=glossary&auth_key=reader")).Is("[]");
        Assert.False((bool)(await server.PostAsync("/v1/models", new { }, reader)).Json[0]["learns"]);
        (await server.PostAsync("/v1/corrections/learn?api_key=teacher", new { q = "sal", s = "salt" })).Succeeded();
    }

    [Theory]
    [InlineData("localhost:5000", 200)]
    [InlineData("[::1]:5000", 200)]
    [InlineData("MT.example", 200)]
    [InlineData("other.example", 403)]
    [InlineData("localhost.other.example", 403)]
    [InlineData("127.0.0.1.other.example", 403)]
    [InlineData("xn--", 403)]
    public async Task The_host_must_be_one_of_its_own(string host, int status)
    {
        await using var server = await TestServer.StartAsync(new() { Keys = ["secret"], AllowedHosts = ["mt.example"] });
        Assert.Equal(status, (await server.SendAsync(new(HttpMethod.Get, "/languages"), ("Host", host))).Status);
    }

    [Fact]
    public async Task Only_its_own_page_and_invited_ones_may_call()
    {
        await using var server = await TestServer.StartAsync(new() { AllowedOrigins = [new("https://cat.example")] });
        foreach (string origin in
            (string[])["https://other.example", "null", "http://127.0.0.1:1", "http://cat.example", "https://cat.example.org"])
        {
            Answer foreign = await server.PostAsync("/translate", Request, ("Origin", origin));
            foreign.Refused(403, "--allow-origin");
            Assert.Null(foreign.Header("Access-Control-Allow-Origin"));
        }

        (await server.PostAsync("/translate", Request, ("Origin", server.Address.GetLeftPart(UriPartial.Authority)))).Succeeded();
        (string, string) invited = ("Origin", "https://cat.example");
        Answer[] answers =
        [
            (await server.SendAsync(new(HttpMethod.Options, "/translate"), invited, ("Access-Control-Request-Method", "POST"))).Succeeded(),
            (await server.PostAsync("/translate", Request, invited)).Succeeded(),
            await server.PostAsync("/translate", new { }, invited),
        ];
        Assert.All(answers, answer => Assert.Equal("https://cat.example", answer.Header("Access-Control-Allow-Origin")));
    }

    [Fact]
    public async Task The_page_runs_only_its_own_scripts_and_cannot_be_framed()
    {
        await using var server = await TestServer.StartAsync();
        string policy = (await server.GetAsync("/")).Succeeded().Header("Content-Security-Policy");
        Assert.Superset(
            new HashSet<string> { "default-src 'none'", "script-src 'self'", "frame-ancestors 'none'" }, policy.Split("; ").ToHashSet());
    }

    [Fact]
    public async Task A_fault_is_logged_without_the_text()
    {
        await using var server = await TestServer.StartAsync();
        server.Models[0].Dispose();
        (await server.PostAsync("/translate", Request)).Refused(500, "log");

        string logged = Assert.Single(server.Log.Warnings);
        Assert.Contains(nameof(ObjectDisposedException), logged, StringComparison.Ordinal);
        Assert.DoesNotContain("vino", logged, StringComparison.Ordinal);
        Assert.DoesNotContain("Cannot access", logged, StringComparison.Ordinal);
    }
}
