using System.Text.Json;
using Firth.Server.Http;
using Firth.Server.Routes;
using Firth.Server.Service;

namespace Firth.Server.Protocols.LibreTranslate;

/// <summary>LibreTranslate's routes for text. Its others are with the files and the corrections.</summary>
internal sealed class LibreTranslateProtocol(TranslationService service) : Protocol
{
    /// <summary>The milliseconds after a keystroke that LibreTranslate's own page should wait.</summary>
    private const int FrontendTimeout = 500;

    private enum TextFormat
    {
        Text,
        Html,
    }

    public override string Name => "libretranslate";

    public override void Map(Api api)
    {
        api.Await<TranslateRequest, TranslateResponse>(HttpMethods.Post, "/translate", TranslateAsync);
        api.Post("/detect", (DetectRequest request, Call call) => TranslationService.Detect(request.Q, call.Models));
        api.Open("/languages", call => Languages(call.Models));
        api.Open("/frontend/settings", call => Settings(call.Models));
    }

    // Some clients accept only a target that is itself in the list, so a language that is only translated into is there too.
    private static IEnumerable<object> Languages(ServedModels models) => models.Languages.Select(language => new
    {
        language.Code,
        language.Name,
        Targets = models.Pairs.Where(pair => pair.Source == language.Code).Select(pair => pair.Target),
    });

    private async Task<TranslateResponse> TranslateAsync(TranslateRequest request, Call call)
    {
        var order = new Order(Fields.Texts(request.Q, "q"), request.Source, request.Target)
        {
            Markup = request.Format == TextFormat.Html ? Markups.Html : Markups.Plain,
            Alternatives = request.Alternatives,
        };
        (Draft[] drafts, Detection source) = await service.TranslateAsync(order, call.Models, call.Cancellation);
        return new(
            Shaped(draft => draft.Text),
            ServedModels.IsAuto(request.Source) ? Shaped(_ => source) : null,
            request.Alternatives > 0 ? Shaped(draft => draft.Details?.Alternatives.Select(other => other.Text) ?? []) : null);

        object Shaped(Func<Draft, object> part) => request.Q.ValueKind == JsonValueKind.Array ? drafts.Select(part) : part(drafts[0]);
    }

    private object Settings(ServedModels models) => new
    {
        CharLimit = service.Options.Limits.TextCharacters,
        FileSizeLimit = service.Options.Limits.FileBytes,
        FrontendTimeout,
        ApiKeys = service.Options.HasKeys,
        KeyRequired = service.Options.HasKeys,
        Suggestions = !service.Options.IsReadOnly,
        FilesTranslation = true,
        SupportedFilesFormat = FileRoutes.Extensions,
        Language = models.All is [var first, ..] ? new { first.Source, first.Target } : null,
    };

    /// <summary><see cref="Q"/> is a string or an array of them.</summary>
    private sealed record TranslateRequest(
        JsonElement Q, string Source, string Target, TextFormat Format = TextFormat.Text, int Alternatives = 0);

    /// <summary>For an array of texts, each member is an array.</summary>
    private sealed record TranslateResponse(object TranslatedText, object? DetectedLanguage, object? Alternatives);

    private sealed record DetectRequest(string[] Q);
}
