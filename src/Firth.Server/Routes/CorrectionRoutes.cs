using System.ComponentModel;
using Firth.Learning;
using Firth.Server.Http;
using Firth.Server.Service;

namespace Firth.Server.Routes;

/// <summary>The routes that teach a model, and that list, withdraw and export what it was taught.</summary>
internal static class CorrectionRoutes
{
    public static void Map(Api api)
    {
        api.Post<SuggestRequest, Acknowledgement>("/suggest", Suggest, Lane.Changes);
        api.Post<LearnRequest, Correction>("/v1/corrections/learn", Learn, Lane.Changes)
            .WithSummary("Learn a translation. It is in the journal, and in use, before the answer is sent.");
        api.Post<WithdrawRequest, Acknowledgement>("/v1/corrections/withdraw", Withdraw, Lane.Changes)
            .WithSummary("Undo a correction.");
        api.Post<ListRequest, Page<Correction>>("/v1/corrections/list", List)
            .WithSummary("The corrections, newest first.");
        api.Post<ModelRequest, IResult>("/v1/corrections/export", Export)
            .WithSummary("The corrections as a TMX file.")
            .Produces<string>(contentType: Attachment.ContentType);
    }

    private static Acknowledgement Suggest(SuggestRequest request, Call call)
    {
        call.Models.Find(request.Source, request.Target, request.Q).Change(corrections => corrections.Learn(request.Q, request.S));
        return new(Success: true);
    }

    private static Correction Learn(LearnRequest request, Call call) => request.In(call).Change(corrections => corrections.LearnWithin(
        new() { Project = request.Project, IsMessageOnly = request.MessageOnly },
        [new(request.Q, request.S) { Context = request.Context }])[0]);

    private static Acknowledgement Withdraw(WithdrawRequest request, Call call) =>
        request.In(call).Change(corrections => corrections.Withdraw(request.Id))
            ? new(Success: true)
            : throw ApiException.NotFound("There is no such correction. It may have been withdrawn already.");

    private static Page<Correction> List(ListRequest request, Call call)
    {
        IEnumerable<Correction> newestFirst = request.In(call).Model.Corrections.All.Reverse();
        return request.PageOf([.. newestFirst.Where(one => PairSearch.Matches(request.Q, one.Source, one.Target))]);
    }

    private static IResult Export(ModelRequest request, Call call) =>
        Attachment.Of("corrections.tmx", request.In(call).Model.Corrections.ExportTmx);

    private sealed record SuggestRequest(string Q, string S, string Source, string Target);

    private sealed record LearnRequest(
        [property: Description("A source sentence.")] string Q,
        [property: Description("Its approved translation.")] string S,
        [property: Description("What tells the message from others with the same text.")] string? Context = null,
        [property: Description("The one project to use it for.")] string? Project = null,
        [property: Description("Whether to use it only for its own message.")] bool MessageOnly = false) : ModelRequest;

    private sealed record WithdrawRequest([property: Description("The correction's id.")] long Id) : ModelRequest;

    private sealed record Acknowledgement(bool Success);
}
