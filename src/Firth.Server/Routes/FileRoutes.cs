using System.Collections.Concurrent;
using System.Text;
using Firth.Documents;
using Firth.Server.Http;
using Microsoft.AspNetCore.Http.Extensions;

namespace Firth.Server.Routes;

/// <summary>Translates an uploaded file, and hands the result to whoever has its address.</summary>
internal sealed class FileRoutes(ServedModels models, ServerOptions options, Downloads downloads)
{
    /// <summary>Room in the body for the form's other fields and its framing.</summary>
    private const int FormBytes = 16_000;

    /// <summary>How much of a file its language is judged by.</summary>
    private const int DetectedBytes = 20_000;

    public static IReadOnlyList<string> Extensions { get; } =
        [".txt", ".po", ".pot", ".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mxliff", ".html", ".htm", ".xhtml", ".srt"];

    public void Map(Api api)
    {
        WorkQueue queue = api.Queues.Files;
        api.Post("/translate_file", queue, options.Limits.FileBytes + FormBytes, async (FileRequest request, HttpContext http) =>
        {
            (string name, byte[] content) = await ReadUploadAsync(http.Request);
            return await queue.RunAsync(() => Translate(request, name, content, http), http.RequestAborted);
        });

        // Clients fetch the address as it is, without their key. Its token is the key to this one file.
        api.Get("/download_file/{token}/{name}", (string token) => downloads.Find(token) is { } file
            ? Attachment.Of(file.Name, file.Content)
            : throw ApiException.NotFound("This file has expired, or never was. Translate it again."));
    }

    private static async Task<(string Name, byte[] Content)> ReadUploadAsync(HttpRequest request)
    {
        if (!request.HasFormContentType || request.Form.Files["file"] is not { Length: > 0 } file)
            throw ApiException.Bad("The field 'file' is missing or empty. Send it in a multipart form.");
        string name = Path.GetFileName(file.FileName.Replace('\\', '/'));
        if (!Extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase))
            throw ApiException.Bad($"{name}: this kind of file is not supported. Send one of {string.Join(", ", Extensions)}.");

        byte[] content = new byte[file.Length];
        await using (Stream stream = file.OpenReadStream())
            await stream.ReadExactlyAsync(content);

        // The readers would unpack it, to far more than the limit.
        return content is [0x1F, 0x8B, ..]
            ? throw ApiException.Bad($"{name}: this file is gzipped. Unpack it first.")
            : (name, content);
    }

    private FileResponse Translate(FileRequest request, string name, byte[] content, HttpContext http)
    {
        string start = Encoding.UTF8.GetString(content, 0, Math.Min(content.Length, DetectedBytes));
        ServedModel model = models.Find(request.Source, request.Target, start);

        using MemoryStream input = new(content), output = new();
        var warnings = new WarningList();
        DocumentReport report = model.Translator(threads: options.Threads)
            .TranslateDocument(input, output, name, progress: warnings, cancellation: http.RequestAborted);

        string translatedName = $"{Path.GetFileNameWithoutExtension(name)}.{model.Target.Code}{Path.GetExtension(name)}";
        string token = downloads.Add(translatedName, output.ToArray());
        string url = UriHelper.BuildAbsolute(http.Request.Scheme, http.Request.Host, path: $"/download_file/{token}/");
        return new(url + Uri.EscapeDataString(translatedName), translatedName, report, [.. warnings.Messages]);
    }

    private sealed record FileRequest(string Source, string Target);

    /// <summary>The contract has only the address. The rest is for the workbench.</summary>
    private sealed record FileResponse(string TranslatedFileUrl, string Name, DocumentReport Report, string[] Warnings);

    private sealed class WarningList : IProgress<ProgressReport>
    {
        public ConcurrentQueue<string> Messages { get; } = new();

        public void Report(ProgressReport value)
        {
            if (value.Kind == ProgressKind.Warning)
                Messages.Enqueue(value.Message);
        }
    }
}
