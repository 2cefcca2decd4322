using System.Collections.Concurrent;
using Firth.Server;
using Microsoft.Playwright;

namespace Firth.Tests.Support;

/// <summary>One headless Chromium for a class of tests, started when the first of them asks for a page.</summary>
public sealed class Browser : IAsyncDisposable
{
    private IPlaywright _playwright;
    private IBrowser _chromium;

    /// <summary>The workbench of a new server, in a new profile. The test is skipped if there is no Chromium.</summary>
    internal async Task<Workbench> OpenAsync(ServerOptions options = null, params byte[][] models)
    {
        string program = Programs.Find("chromium", "chromium-browser", "google-chrome");
        Assert.SkipWhen(program is null, "needs chromium on PATH");
        _playwright ??= await Playwright.CreateAsync();
        _chromium ??= await _playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = program, Args = ["--disable-gpu", "--disable-quic"] });
        Assertions.SetDefaultExpectTimeout(30_000);

        var workbench = new Workbench(await TestServer.StartAsync(options, models), await _chromium.NewPageAsync());
        await workbench.Page.GotoAsync(workbench.Server.Address.ToString());
        return workbench;
    }

    public async ValueTask DisposeAsync()
    {
        if (_chromium is not null)
            await _chromium.DisposeAsync();
        _playwright?.Dispose();
    }
}

/// <summary>
/// An open page. Disposing it asserts that no script failed, broke the content policy, or asked another server for anything.
/// </summary>
internal sealed class Workbench : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _faults = new();

    public Workbench(TestServer server, IPage page)
    {
        (Server, Page) = (server, page);
        page.PageError += (_, error) => _faults.Enqueue(error);
        page.Console += (_, message) => Fault(message.Text, message.Text.Contains("Content Security Policy", StringComparison.Ordinal));
        page.Request += (_, request) => Fault(request.Url, !request.Url.Contains(server.Address.Authority, StringComparison.Ordinal));
    }

    public TestServer Server { get; }

    public IPage Page { get; }

    public ILocator this[string selector] => Page.Locator(selector);

    /// <summary>A sentence's draft, counting from 1.</summary>
    public ILocator Draft(int sentence) => this[$".segment:nth-child({sentence}) .target"];

    public ILocator Word(string side, string text) => this[$".segment .{side} .word:text-is('{text}')"];

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name });

    public Task GoToAsync(string view) => this[$"nav a:text-is('{view}')"].ClickAsync();

    public Task EnterAsync(string text) => this["#source-text"].FillAsync(text);

    public async Task PressAsync(params string[] keys)
    {
        foreach (string key in keys)
            await Page.Keyboard.PressAsync(key);
    }

    /// <summary>The name and text of the file that a button saves.</summary>
    public async Task<(string Name, string Text)> DownloadAsync(string button)
    {
        IDownload file = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        return (file.SuggestedFilename, await File.ReadAllTextAsync(await file.PathAsync()));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        await Server.DisposeAsync();
        Assert.Empty(_faults);
    }

    private void Fault(string text, bool isFault)
    {
        if (isFault)
            _faults.Enqueue(text);
    }
}
