using System.Text.Json;

namespace Firth.Server.Monitoring;

/// <summary>Tells the operator what happens, in words or as JSON lines. It is never given a user's text or a key.</summary>
internal sealed class ServerLog(ServerOptions options)
{
    private readonly Lock _writing = new();

    public void Note(string name, string message) => Write(ProgressKind.Note, name, message);

    public void Warn(string name, string message) => Write(ProgressKind.Warning, name, message);

    /// <summary>Only the system's messages about the disk are logged. Any other might quote a text.</summary>
    public void Fault(Exception error) =>
        Warn("fault", IsOfDisk(error) ? error.Message : $"a fault in Firth: {error.GetType()}\n{error.StackTrace}");

    public void Request(RequestOutcome request)
    {
        if (options.JsonLog is null)
            return;
        double milliseconds = Math.Round(request.Duration.TotalMilliseconds, 1);
        WriteJson(new
        {
            Time = DateTime.UtcNow,
            Level = "info",
            Event = "request",
            request.Protocol,
            request.Route,
            request.Status,
            milliseconds,
        });
    }

    public static bool IsOfDisk(Exception error) => error is IOException or UnauthorizedAccessException;

    private void Write(ProgressKind kind, string name, string message)
    {
        if (options.JsonLog is null)
            options.Log?.Report(new(kind, message));
        else
            WriteJson(new { Time = DateTime.UtcNow, Level = kind == ProgressKind.Warning ? "warning" : "info", Event = name, message });
    }

    private void WriteJson(object entry)
    {
        string line = JsonSerializer.Serialize(entry, JsonSerializerOptions.Web);
        try
        {
            lock (_writing)
                options.JsonLog!.WriteLine(line);
        }
        catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
        {
            // A log that has filled its disk, or its limit on file sizes, is no reason to stop translating.
        }
    }
}

/// <summary>How a request ended. Its route is the pattern that it matched, since an address may hold a text or a token.</summary>
internal readonly record struct RequestOutcome(string Protocol, string Route, int Status, TimeSpan Duration);
