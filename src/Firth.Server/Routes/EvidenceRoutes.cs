using System.ComponentModel;
using Firth.Alignment;
using Firth.Engine;
using Firth.Server.Http;
using Firth.Text;

namespace Firth.Server.Routes;

/// <summary>The routes that show what a model knows about a phrase or a pair.</summary>
internal sealed class EvidenceRoutes(ServedModels models)
{
    private const int LargestLimit = 100;

    public void Map(Api api)
    {
        api.Post("/v1/translations", (TranslationsRequest request, CancellationToken _) => Translations(request))
            .WithSummary("The translations of a word or phrase, likeliest first.");
        api.Post("/v1/concordance", (ConcordanceRequest request, CancellationToken _) => Concordance(request))
            .WithSummary("The corrections and training pairs that hold a word or phrase, with the spans that match.");
        api.Post("/v1/align", (AlignRequest request, CancellationToken _) => Align(request))
            .WithSummary("Link the words of a sentence and its translation.");
    }

    private static string[] Typed(string text, IEnumerable<Token> tokens) => [.. tokens.Select(token => text[token.Start..token.End])];

    private IReadOnlyList<PhraseTranslation> Translations(TranslationsRequest request)
    {
        ApiException.ThrowIfOutside(request.Limit, 1, LargestLimit, "limit");
        return request.In(models).Model.TranslationsOf(request.Q, request.Limit);
    }

    private IReadOnlyList<Example> Concordance(ConcordanceRequest request)
    {
        ApiException.ThrowIfOutside(request.Limit, 1, LargestLimit, "limit");
        return (request.Q ?? request.S) is null
            ? throw ApiException.Bad("Give the words to find in 'q', in 's', or in both.")
            : request.In(models).Model.Concordance(request.Q, request.S, request.Limit);
    }

    private AlignResponse Align(AlignRequest request)
    {
        WordAlignment pair = request.In(models).Model.Align(request.Q, request.S);
        return new(Typed(request.Q, pair.Source), Typed(request.S, pair.Target), pair.Links, pair.Score);
    }

    private sealed record TranslationsRequest(
        [property: Description("A source word or phrase.")] string Q,
        [property: Description("The most translations to give, up to 100.")] int Limit = 10) : ModelRequest;

    private sealed record ConcordanceRequest(
        [property: Description("Words to find in the source.")] string? Q = null,
        [property: Description("Words to find in the target. With 'q' too, only pairs that link the two are given.")] string? S = null,
        [property: Description("The most pairs to give, up to 100.")] int Limit = 20) : ModelRequest;

    private sealed record AlignRequest(
        [property: Description("A source sentence.")] string Q,
        [property: Description("Its translation.")] string S) : ModelRequest;

    private sealed record AlignResponse(string[] SourceWords, string[] TargetWords, IReadOnlyList<WordLink> Links, float Score);
}
