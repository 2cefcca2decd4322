using System.Text.Json.Serialization;
using Firth.Server.Http;
using Firth.Server.Service;

namespace Firth.Server.Protocols.OpusCat;

/// <summary>OPUS-CAT's engine, as its plug-ins for Trados, memoQ, OmegaT and Wordfast call it.</summary>
internal sealed class OpusCatProtocol(TranslationService service) : Protocol
{
    private const string Root = "/MTRestService";

    public override string Name => "opus-cat";

    public override string KeyField => "tokenCode";

    public override int MissingKeyStatus => StatusCodes.Status403Forbidden;

    public override bool Claims(PathString path) => path.StartsWithSegments(Root, StringComparison.OrdinalIgnoreCase);

    public override void Map(Api api)
    {
        api.Await<TranslateRequest, TranslateResponse>(HttpMethods.Get, $"{Root}/TranslateJson", TranslateAsync);
        api.Await<TranslateRequest, TranslateResponse>(HttpMethods.Post, $"{Root}/TranslatePost", TranslateAsync);
        api.Open($"{Root}/ListSupportedLanguagePairs", call => Pairs(call.Models));
        api.Open($"{Root}/GetLanguagePairModelTags", _ => Array.Empty<string>());
        api.Get($"{Root}/CheckModelStatus", (StatusRequest request, Call call) => Status(request, call.Models));

        // Trados announces the texts that it will soon ask for, for the sake of a slower engine.
        api.Post($"{Root}/PreOrderBatch", (QueryOnly _, Call _) => Results.Ok());
        api.Post<QueryOnly, IResult>($"{Root}/Customize", (_, _) => throw new ApiException(
            StatusCodes.Status503ServiceUnavailable, "Firth is not fine-tuned from here. Use 'firth learn' or 'firth train'."));
    }

    // A hyphen parts the two codes, so neither can have a region.
    private static IEnumerable<string> Pairs(ServedModels models) => models.All
        .Select(model => (Source: model.Direction.Source.Language, Target: model.Direction.Target.Language))
        .Where(pair => models.Nearest(pair.Source, pair.Target) is [_])
        .Select(pair => $"{pair.Source}-{pair.Target}").Distinct();

    private static string Status(StatusRequest request, ServedModels models) =>
        models.Nearest(request.SrcLangCode, request.TrgLangCode) is [var model]
            ? $"Firth translates {model}."
            : "Firth has no model for these languages.";

    /// <summary>Words as SentencePiece writes them, with a mark in place of the space before.</summary>
    private static string[] Pieces(string text, IEnumerable<(string Word, int Start)> words) =>
        [.. words.Select(word => word.Start == 0 || char.IsWhiteSpace(text[word.Start - 1]) ? $"▁{word.Word}" : word.Word)];

    private async Task<TranslateResponse> TranslateAsync(TranslateRequest request, Call call)
    {
        var order = new Order([request.Input], request.SrcLangCode, request.TrgLangCode) { Markup = TagWords.Translate, Explains = true };
        Draft draft = (await service.TranslateAsync(order, call.Models, call.Cancellation)).Drafts[0];
        return draft.Details is not { } details ? new(draft.Text, [], [], []) : new(
            draft.Text,
            Pieces(details.Source, details.SourceTokens.Select(token => (token.Text, token.Start))),
            Pieces(details.Text, details.TargetTokens.Select(token => (token.Text, token.Start))),
            details.Links.GroupBy(link => link.Source, link => link.Target).ToDictionary(links => links.Key, links => links.ToArray()));
    }

    private sealed record TranslateRequest(string SrcLangCode, string TrgLangCode, string Input = "");

    private sealed record StatusRequest(string? SrcLangCode = null, string? TrgLangCode = null);

    /// <summary>memoQ puts tags back by the words and their links.</summary>
    private sealed record TranslateResponse(
        string Translation,
        [property: JsonPropertyName("SegmentedSourceSentence")] string[] SourceWords,
        [property: JsonPropertyName("SegmentedTranslation")] string[] TargetWords,
        [property: JsonPropertyName("SegmentedAlignmentSourceToTarget")] Dictionary<int, int[]> Links);
}
