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
