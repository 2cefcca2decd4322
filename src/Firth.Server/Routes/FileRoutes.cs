using Firth.Documents;
using Firth.Server.Http;
using Firth.Server.Service;
using Microsoft.AspNetCore.Http.Extensions;

namespace Firth.Server.Routes;

/// <summary>Translates an uploaded file, and hands the result to whoever has its address.</summary>
internal sealed class FileRoutes(TranslationService service)
{
    public static IReadOnlyList<string> Extensions => FormatRegistry.Extensions;

    public void Map(Api api)
    {
        api.Await<FileRequest, FileResponse>(HttpMethods.Post, "/translate_file", TranslateAsync, Lane.Files);

        // Clients fetch the address as it is, without their key. Its token is the key to this one file.
        api.Open("/download_file/{token}/{name}", call =>
            service.Downloads.Find((string)call.Http.Request.RouteValues["token"]!) is { } file
                ? Attachment.Of(file.Name, file.Content)
                : throw ApiException.NotFound("This file has expired, or never was. Translate it again."));
    }

    public static async Task<Upload> ReadUploadAsync(HttpRequest request)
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
            : new(name, content);
    }

    private async Task<FileResponse> TranslateAsync(FileRequest request, Call call)
    {
        HttpRequest http = call.Http.Request;
        Upload upload = await ReadUploadAsync(http);
        ServedModel model = TranslationService.ModelFor(upload, request.Source, request.Target, call.Models);
        TranslatedFile file = await service.TranslateAsync(upload, model, terms: null, call.Cancellation);

        string token = service.Downloads.Add(file.Name, file.Content);
        string url = UriHelper.BuildAbsolute(http.Scheme, http.Host, http.PathBase, $"/download_file/{token}/");
        return new(url + Uri.EscapeDataString(file.Name), file.Name, file.Report, file.Warnings);
    }

    private sealed record FileRequest(string Source, string Target);

    /// <summary>The contract has only the address. The rest is for the workbench.</summary>
    private sealed record FileResponse(string TranslatedFileUrl, string Name, DocumentReport Report, string[] Warnings);
}
