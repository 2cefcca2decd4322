using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Firth.Engine;
using Firth.Server;
using Firth.Server.Service;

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

    public TranslationService Service => _server.Service;

    /// <summary>The address as a user would type it.</summary>
    public string Root => Address.GetLeftPart(UriPartial.Authority);

    /// <summary>Serves the options' files alone, and looks at them often.</summary>
    public static Task<TestServer> WatchAsync(ServerOptions options) =>
        new TestServer { Models = [] }.ListenAsync(options with { WatchInterval = TimeSpan.FromMilliseconds(20) });

    /// <summary>Serves these model files: by default, the sample's.</summary>
    public static Task<TestServer> StartAsync(ServerOptions options = null, params byte[][] models)
    {
        var test = new TestServer();
        test.Models = [.. (models is [] ? [Sample.SpanishToEnglish] : models)
            .Select((bytes, i) => Model.Open(test._folder.Write($"{i}.firth", bytes)))];
        return test.ListenAsync(options ?? new());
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

    public Task<Answer> PostFormAsync(string path, params (string Name, string Value)[] fields) =>
        PostAsync(path, new FormUrlEncodedContent(fields.Select(one => KeyValuePair.Create(one.Name, one.Value))));

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await StopAsync();
        Array.ForEach(Models, model => model.Dispose());
        _folder.Dispose();
    }

    private async Task<TestServer> ListenAsync(ServerOptions options)
    {
        _server = await FirthServer.StartAsync(Models, options with { Port = 0, Log = Log });
        Client.BaseAddress = _server.Address;
        return this;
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
    public void Refused(int status, string fragment, string member = "error")
    {
        Assert.True(Status == status, $"{Status}: {Text}");
        (string name, JsonNode message) = Assert.Single(JsonNode.Parse(Text).AsObject());
        Assert.Equal(member, name);
        Assert.Contains(fragment, (string)message, StringComparison.Ordinal);
    }

    public string Header(string name) => Response.Headers.TryGetValues(name, out IEnumerable<string> values) ? values.Single() : null;
}
