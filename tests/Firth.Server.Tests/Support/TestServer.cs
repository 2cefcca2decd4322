using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Firth.Engine;
using Firth.Server;

namespace Firth.Tests.Support;

/// <summary>A real server on a free loopback port, with a client for it.</summary>
internal sealed class TestServer : IAsyncDisposable
{
    private readonly TempFolder _folder = new();
    private FirthServer _server;

    public HttpClient Client { get; } =
        new(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = Timeout.InfiniteTimeSpan });

    public RecordedProgress Log { get; } = new();

    public Model[] Models { get; private set; }

    public Uri Address => Client.BaseAddress;

    /// <summary>Serves these model files: by default, the sample's.</summary>
    public static async Task<TestServer> StartAsync(ServerOptions options = null, params byte[][] models)
    {
        var test = new TestServer();
        test.Models = [.. (models is [] ? [Sample.SpanishToEnglish] : models)
            .Select((bytes, i) => Model.Open(test._folder.Write($"{i}.firth", bytes)))];
        test._server = await FirthServer.StartAsync(test.Models, (options ?? new()) with { Port = 0, Log = test.Log });
        test.Client.BaseAddress = test._server.Address;
        return test;
    }

    public Task<Answer> GetAsync(string path) => SendAsync(new(HttpMethod.Get, path));

    /// <summary>Posts content as it is, and anything else as JSON.</summary>
    public Task<Answer> PostAsync(string path, object body, params (string Name, string Value)[] headers) =>
        SendAsync(new(HttpMethod.Post, path) { Content = body as HttpContent ?? JsonContent.Create(body) }, headers);

    public async Task<Answer> SendAsync(HttpRequestMessage request, params (string Name, string Value)[] headers)
    {
        foreach ((string name, string value) in headers)
            request.Headers.TryAddWithoutValidation(name, value);
        HttpResponseMessage response = await Client.SendAsync(request);
        return new(response, await response.Content.ReadAsStringAsync());
    }

    public async Task<string> TranslateAsync(string q) =>
        (string)(await PostAsync("/translate", new { q, source = "es", target = "en" })).Json["translatedText"];

    public async Task StopAsync()
    {
        if (Interlocked.Exchange(ref _server, null) is { } server)
            await server.DisposeAsync();
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await StopAsync();
        Array.ForEach(Models, model => model.Dispose());
        _folder.Dispose();
    }
}

internal sealed record Answer(HttpResponseMessage Response, string Text)
{
    public int Status => (int)Response.StatusCode;

    /// <summary>The body of a request that is asserted to have succeeded.</summary>
    public JsonNode Json => JsonNode.Parse(Succeeded().Text);

    public Answer Succeeded()
    {
        Assert.True(Response.IsSuccessStatusCode, $"{Status}: {Text}");
        return this;
    }

    public void Is(string json) => Assert.True(JsonNode.DeepEquals(JsonNode.Parse(json), Json), Text);

    /// <summary>Asserts the contract's error shape.</summary>
    public void Refused(int status, string fragment)
    {
        Assert.True(Status == status, $"{Status}: {Text}");
        (string name, JsonNode message) = Assert.Single(JsonNode.Parse(Text).AsObject());
        Assert.Equal("error", name);
        Assert.Contains(fragment, (string)message, StringComparison.Ordinal);
    }

    public string Header(string name) => Response.Headers.TryGetValues(name, out IEnumerable<string> values) ? values.Single() : null;
}
