using System.Text.Json;
using Firth.Server.Http;
using Firth.Server.Service;

namespace Firth.Server.Protocols.DeepL;

/// <summary>DeepL's API, as LibreOffice, Weblate and DeepL's own client libraries call it.</summary>
internal sealed class DeepLProtocol(TranslationService service) : Protocol
{
    /// <summary>There is no quota, but clients need a number, and JavaScript's must hold it.</summary>
    private const long NoLimit = 1_000_000_000_000_000;

    private enum TagHandling
    {
        Html,
        Xml,
    }

    private enum Side
    {
        Source,
        Target,
    }

    public override string Name => "deepl";

    public override JsonSerializerOptions Json => ApiJson.SnakeCase;

    public override string KeyField => "auth_key";

    public override int MissingKeyStatus => StatusCodes.Status403Forbidden;

    public override bool Claims(PathString path) => path.StartsWithSegments("/v2") || path.StartsWithSegments("/v3");

    public override IResult Refuse(ApiException refusal) => Results.Json(new { refusal.Message }, Json, statusCode: refusal.Status);

    public override void Map(Api api)
    {
        api.Await<TranslateRequest, object>(HttpMethods.Post, "/v2/translate", TranslateAsync);
        foreach (string method in (string[])[HttpMethods.Get, HttpMethods.Post])
        {
            api.Queue<LanguagesRequest, IEnumerable<object>>(method, "/v2/languages", Languages);
            api.Queue(method, "/v2/usage", (NoFields _, Call _) => new { CharacterCount = service.Characters, CharacterLimit = NoLimit });
        }

        api.Get<ResourceRequest, IEnumerable<object>>("/v3/languages", LanguagesFor);
        api.Get("/v2/glossary-language-pairs", (NoFields _, Call call) => new
        {
            SupportedLanguages = GlossaryPairs(call).Select(pair => new { SourceLang = pair.Source, TargetLang = pair.Target }),
        });
        new DeepLGlossaries(service.Glossaries).Map(api);
        new DeepLDocuments(service).Map(api);
    }

    // Offered glossaries, Weblate makes one, and if that is refused it stops calling for half an hour.
    private static IReadOnlyList<(string Source, string Target)> GlossaryPairs(Call call) => call.MayChange ? call.Models.Pairs : [];

    private static IEnumerable<object> Languages(LanguagesRequest request, Call call) => call.Models.Pairs
        .Select(pair => request.Type == Side.Source ? pair.Source : pair.Target).Distinct().Select(Language.Of)
        .Select(language => new { Language = language.Code.ToUpperInvariant(), language.Name, SupportsFormality = false });

    private static IEnumerable<object> LanguagesFor(ResourceRequest request, Call call)
    {
        IReadOnlyList<(string Source, string Target)> pairs = request.Resource switch
        {
            "translate_text" or "translate_document" => call.Models.Pairs,
            "glossary" => GlossaryPairs(call),
            _ => [],
        };
        return pairs is [] ? [] : call.Models.Languages.Select(language => new
        {
            Lang = language.Code,
            language.Name,
            UsableAsSource = pairs.Any(pair => pair.Source == language.Code),
            UsableAsTarget = pairs.Any(pair => pair.Target == language.Code),
            Features = new { },
        });
    }

    private static HashSet<string> Names(string[]? tags) =>
        [.. (tags ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))];

    private async Task<object> TranslateAsync(TranslateRequest request, Call call)
    {
        var order = new Order(request.Text, request.SourceLang, request.TargetLang)
        {
            Glossary = request.GlossaryId is { } id ? service.Glossaries[id] : null,
            Markup = request.TagHandling switch
            {
                TagHandling.Html => Markups.Html,
                TagHandling.Xml => new XmlMarkup(Names(request.IgnoreTags), Names(request.SplittingTags), Names(request.NonSplittingTags))
                    .Translate,
                _ => Markups.Plain,
            },
        };
        (Draft[] drafts, Detection source) = await service.TranslateAsync(order, call.Models, call.Cancellation);
        string language = Language.Parse(source.Language).Language.ToUpperInvariant();
        return new
        {
            Translations = drafts.Zip(request.Text,
                (draft, text) => new { draft.Text, DetectedSourceLanguage = language, BilledCharacters = text.Length }),
        };
    }

    private sealed record TranslateRequest(
        string[] Text, string TargetLang, string? SourceLang = null, string? GlossaryId = null, TagHandling? TagHandling = null,
        string[]? IgnoreTags = null, string[]? SplittingTags = null, string[]? NonSplittingTags = null);

    private sealed record LanguagesRequest(Side Type = Side.Source);

    private sealed record ResourceRequest(string Resource = "translate_text");
}
