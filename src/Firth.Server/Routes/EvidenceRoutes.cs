using System.ComponentModel;
using System.Text.Json;
using Firth.Alignment;
using Firth.Engine;
using Firth.Server.Http;
using Firth.Server.Service;
using Firth.Text;

namespace Firth.Server.Routes;

/// <summary>The routes that show what a model knows about a phrase or a pair.</summary>
internal sealed class EvidenceRoutes(Queues queues)
{
    private const int LargestLimit = 100;

    public void Map(Api api)
    {
        api.Post<TranslationsRequest, IReadOnlyList<PhraseTranslation>>("/v1/translations", Translations)
            .WithSummary("The translations of a word or phrase, likeliest first.");
        api.Post<ConcordanceRequest, IReadOnlyList<Example>>("/v1/concordance", Concordance)
            .WithSummary("The corrections and training pairs that hold a word or phrase, with the spans that match.");
        api.Await<AlignRequest, IResult>(HttpMethods.Post, "/v1/align", AlignAsync)
            .WithSummary("Link the words of a sentence and its translation. Lists of both give a list of results.")
            .Produces<AlignResponse>();
    }

    private static string[] Typed(string text, IEnumerable<Token> tokens) => [.. tokens.Select(token => text[token.Start..token.End])];

    private static IReadOnlyList<PhraseTranslation> Translations(TranslationsRequest request, Call call)
    {
        ApiException.ThrowIfOutside(request.Limit, 1, LargestLimit, "limit");
        return request.In(call).Model.TranslationsOf(request.Q, request.Limit);
    }

    private static IReadOnlyList<Example> Concordance(ConcordanceRequest request, Call call)
    {
        ApiException.ThrowIfOutside(request.Limit, 1, LargestLimit, "limit");
        return (request.Q ?? request.S) is null
            ? throw ApiException.Bad("Give the words to find in 'q', in 's', or in both.")
            : request.In(call).Model.Concordance(request.Q, request.S, request.Limit);
    }

    private static AlignResponse Align(Model model, string source, string target)
    {
        WordAlignment pair = model.Align(source, target);
        return new(Typed(source, pair.Source), Typed(target, pair.Target), pair.Links, pair.Score);
    }

    private async Task<IResult> AlignAsync(AlignRequest request, Call call)
    {
        (string[] sources, string[] targets) = (Fields.Texts(request.Q, "q"), Fields.Texts(request.S, "s"));
        if (sources.Length != targets.Length)
            throw ApiException.Bad(FormattableString.Invariant($"'q' has {sources.Length} texts, but 's' has {targets.Length}."));

        Model model = request.In(call).Model;
        AlignResponse[] results = await queues[Lane.Texts].SelectAsync(
            [.. sources.Zip(targets)], ((string Q, string S) pair) => Align(model, pair.Q, pair.S), call.Cancellation);
        return Results.Json<object>(request.Q.ValueKind == JsonValueKind.Array ? results : results[0], ApiJson.CamelCase);
    }

    private sealed record TranslationsRequest(
        [property: Description("A source word or phrase.")] string Q,
        [property: Description("The most translations to give, up to 100.")] int Limit = 10) : ModelRequest;

    private sealed record ConcordanceRequest(
        [property: Description("Words to find in the source.")] string? Q = null,
        [property: Description("Words to find in the target. With 'q' too, only pairs that link the two are given.")] string? S = null,
        [property: Description("The most pairs to give, up to 100.")] int Limit = 20) : ModelRequest;

    private sealed record AlignRequest(
        [property: Description("A source sentence, or a list of them.")] JsonElement Q,
        [property: Description("Its translation, or a list of as many.")] JsonElement S) : ModelRequest;

    private sealed record AlignResponse(string[] SourceWords, string[] TargetWords, IReadOnlyList<WordLink> Links, float Score);
}
