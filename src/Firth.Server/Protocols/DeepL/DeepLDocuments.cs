using System.Collections.Concurrent;
using Firth.Server.Http;
using Firth.Server.Routes;
using Firth.Server.Service;

namespace Firth.Server.Protocols.DeepL;

/// <summary>DeepL's documents: a client uploads one, asks after it until it is done, and then fetches it.</summary>
internal sealed class DeepLDocuments(TranslationService service)
{
    // Each holds a place in the queue, so they are few. What is finished is among the downloads.
    private readonly ConcurrentDictionary<string, Upload> _unfinished = [];

    public void Map(Api api)
    {
        api.Await<UploadRequest, Handle>(HttpMethods.Post, "/v2/document", UploadAsync, Lane.Files);
        api.Post("/v2/document/{document_id}", (Handle handle, Call _) => Find(handle) switch
        {
            null => new Progress(handle.DocumentId, "translating"),
            { Failure: { } failure } => new(handle.DocumentId, "error", failure),
            _ => new(handle.DocumentId, "done"),
        });
        api.Post("/v2/document/{document_id}/result", (Handle handle, Call _) => Find(handle) switch
        {
            null => throw new ApiException(StatusCodes.Status503ServiceUnavailable, "The document is not ready."),
            { Failure: { } failure } => throw ApiException.Bad(failure),
            var file => Attachment.Of(file.Name, file.Content),
        });
    }

    private static string TokenOf(Handle handle) => handle.DocumentId + handle.DocumentKey;

    /// <summary>Null while it is being translated.</summary>
    private Download? Find(Handle handle) => _unfinished.ContainsKey(TokenOf(handle)) ? null
        : service.Downloads.Find(TokenOf(handle)) ?? throw ApiException.NotFound("This document has expired, or never was.");

    private async Task<Handle> UploadAsync(UploadRequest request, Call call)
    {
        Upload upload = await FileRoutes.ReadUploadAsync(call.Http.Request);
        ServedModel model = TranslationService.ModelFor(upload, request.SourceLang, request.TargetLang, call.Models);
        TermList? terms = TranslationService.TermsFor(model, request.GlossaryId is { } id ? service.Glossaries[id] : null);

        var handle = new Handle(Downloads.NewToken(), Downloads.NewToken());
        WorkQueue.Place place = service.Queues[Lane.Files].Admit();
        _unfinished[TokenOf(handle)] = upload;
        _ = TranslateAsync(TokenOf(handle), model, terms, place);
        return handle;
    }

    private async Task TranslateAsync(string token, ServedModel model, TermList? terms, WorkQueue.Place place)
    {
        model.Hold();
        try
        {
            TranslatedFile file = await service.TranslateAsync(_unfinished[token], model, terms, service.Stopping);
            service.Downloads.Add(file.Name, file.Content, token);
        }
        catch (Exception error) when (!service.Stopping.IsCancellationRequested)
        {
            if (error is not InputException)
                service.Log.Fault(error);
            service.Downloads.Add("", [], token, error is InputException ? error.Message : "A fault in Firth. The server's log has more.");
        }
        finally
        {
            _unfinished.TryRemove(token, out _);
            model.Release();
            place.Dispose();
        }
    }

    private sealed record UploadRequest(string TargetLang, string? SourceLang = null, string? GlossaryId = null);

    private sealed record Handle(string DocumentId, string DocumentKey);

    private sealed record Progress(string DocumentId, string Status, string? ErrorMessage = null);
}
