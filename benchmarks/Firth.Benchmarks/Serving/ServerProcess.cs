using System.Diagnostics;
using System.Net.Http.Json;

namespace Firth.Benchmarks;

/// <summary><c>firth serve</c> on a free loopback port, with a client for it. Disposing it kills it.</summary>
internal sealed class ServerProcess : IDisposable
{
    public ServerProcess(string program, string model, params string[] options)
    {
        // The runtime would leave its debugger's pipes behind at each kill.
        Process = Process.Start(new ProcessStartInfo(program, ["serve", "-m", model, "--port", "0", .. options])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_EnableDiagnostics"] = "0" },
        })!;
        Log = Process.StandardError.ReadToEndAsync();
        string address = Process.StandardOutput.ReadLine()
            ?? throw new InvalidOperationException($"The server did not start: {Log.Result}");
        Client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(address) };
    }

    public Process Process { get; }

    public HttpClient Client { get; }

    /// <summary>All that it wrote to standard error, once it has ended.</summary>
    public Task<string> Log { get; }

    public async Task<T> PostAsync<T>(string path, object body)
    {
        using HttpResponseMessage response = await Client.PostAsJsonAsync(path, body);
        return (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<T>())!;
    }

    public void Dispose()
    {
        Client.Dispose();
        Process.Kill();
        Process.WaitForExit();
        Log.Wait();
        Process.Dispose();
    }
}
