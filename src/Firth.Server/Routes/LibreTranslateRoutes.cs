using System.Text;
using System.Text.Json;
using Firth.Documents;
using Firth.Engine;
using Firth.Languages;
using Firth.Server.Http;

namespace Firth.Server.Routes;

/// <summary>LibreTranslate's routes for text. Its others are with the files and the corrections.</summary>
internal sealed class LibreTranslateRoutes(ServedModels models, ServerOptions options)
{
    /// <summary>The milliseconds after a keystroke that LibreTranslate's own page should wait.</summary>
    private const int FrontendTimeout = 500;

    private enum TextFormat
    {
        Text,
        Html,
    }

    public void Map(Api api)
    {
        WorkQueue queue = api.Queues.Texts;
        api.Post("/translate", queue, options.Limits.BodyBytes,
            (TranslateRequest request, HttpContext http) => TranslateAsync(request, queue, http.RequestAborted));
        api.Post("/detect", (DetectRequest request, CancellationToken _) => models.Detect(request.Q));
        api.Get("/languages", Languages);
        api.Get("/frontend/settings", Settings);
        api.Get("/health", () => new { Status = "ok" });
    }

    private static string[] Texts(JsonElement q)
    {
        JsonElement[] texts = q.ValueKind == JsonValueKind.Array ? [.. q.EnumerateArray()] : [q];
        return Array.ConvertAll(texts, text => text.ValueKind == JsonValueKind.String
            ? text.GetString()!
            : throw ApiException.Bad("The field 'q' takes a string, or an array of strings."));
    }

    private static string TranslateHtml(ServedModel model, string html, CancellationToken cancellation)
    {
        // The byte-order mark overrules any encoding that the page declares.
        using MemoryStream input = new(Encoding.UTF8.GetBytes('\uFEFF' + html)), output = new();
        model.Translator().TranslateDocument(input, output, "q", new() { Format = DocumentFormat.Html }, cancellation: cancellation);
        return Encoding.UTF8.GetString(output.ToArray()).TrimStart('\uFEFF');
    }

    private async Task<TranslateResponse> TranslateAsync(TranslateRequest request, WorkQueue queue, CancellationToken cancellation)
    {
        ApiException.ThrowIfOutside(request.Alternatives, 0, int.MaxValue, "alternatives");
        ServedModel? named = ServedModels.IsAuto(request.Source) ? null : models.Find(request.Source, request.Target);
        Result[] results = await queue.SelectAsync(Texts(request.Q), text => Translate(text, request, named, cancellation), cancellation);
        return new(
            Shaped(result => result.Text),
            named is null ? Shaped(result => result.Detection!) : null,
            request.Alternatives > 0 ? Shaped(result => result.Alternatives) : null);

        object Shaped(Func<Result, object> part) =>
            request.Q.ValueKind == JsonValueKind.Array ? results.Select(part) : part(results[0]);
    }

    private Result Translate(string text, TranslateRequest request, ServedModel? named, CancellationToken cancellation)
    {
        (ServedModel model, Detection? detection) = named is null ? models.FindByText(text, request.Target) : (named, (Detection?)null);
        if (request.Format == TextFormat.Html)
            return new(TranslateHtml(model, text, cancellation), [], detection);

        int alternatives = Math.Min(request.Alternatives, options.Limits.Alternatives);
        Translation translation = model.Translator(alternatives).Translate(text, cancellation);
        return new(translation.Text, [.. translation.Alternatives.Select(other => other.Text)], detection);
    }

    // Some clients accept only a target that is itself in the list, so a language that is only translated into is there too.
    private IEnumerable<LanguageResponse> Languages() =>
        models.Languages.Select(Language.Of).Select(language => new LanguageResponse(language.Code, language.Name, TargetsOf(language)));

    private string[] TargetsOf(Language source) =>
        [.. models.All.Where(model => model.SourceTag == LanguageTag.Parse(source.Code)).Select(model => model.Target.Code)];

    private object Settings() => new
    {
        CharLimit = options.Limits.TextCharacters,
        FileSizeLimit = options.Limits.FileBytes,
        FrontendTimeout,
        ApiKeys = options.Keys.Count > 0,
        KeyRequired = options.Keys.Count > 0,
        Suggestions = !options.IsReadOnly,
        FilesTranslation = true,
        SupportedFilesFormat = FileRoutes.Extensions,
        Language = new { models.All[0].Source, models.All[0].Target },
    };

    /// <summary><see cref="Q"/> is a string or an array of them.</summary>
    private sealed record TranslateRequest(
        JsonElement Q, string Source, string Target, TextFormat Format = TextFormat.Text, int Alternatives = 0);

    /// <summary>For an array of texts, each member is an array.</summary>
    private sealed record TranslateResponse(object TranslatedText, object? DetectedLanguage, object? Alternatives);

    private sealed record Result(string Text, string[] Alternatives, Detection? Detection);

    private sealed record DetectRequest(string Q);

    private sealed record LanguageResponse(string Code, string Name, string[] Targets);
}
