using System.ComponentModel;
using Firth.Learning;
using Firth.Server.Http;

namespace Firth.Server.Routes;

/// <summary>The routes that teach a model, and that list, withdraw and export what it was taught.</summary>
internal sealed class CorrectionRoutes(ServedModels models, ServerOptions options)
{
    public void Map(Api api)
    {
        api.Post("/suggest", (SuggestRequest request, CancellationToken _) => Suggest(request), api.Queues.Changes);
        api.Post("/v1/corrections/learn", (LearnRequest request, CancellationToken _) => Learn(request), api.Queues.Changes)
            .WithSummary("Learn a translation. It is in the journal, and in use, before the answer is sent.");
        api.Post("/v1/corrections/withdraw", (WithdrawRequest request, CancellationToken _) => Withdraw(request), api.Queues.Changes)
            .WithSummary("Undo a correction.");
        api.Post("/v1/corrections/list", (ListRequest request, CancellationToken _) => List(request))
            .WithSummary("The corrections, newest first.");
        api.Post("/v1/corrections/export", (ModelRequest request, CancellationToken _) => Export(request))
            .WithSummary("The corrections as a TMX file.")
            .Produces<string>(contentType: Attachment.ContentType);
    }

    private Acknowledgement Suggest(SuggestRequest request)
    {
        Changing(models.Find(request.Source, request.Target, request.Q)).Learn(request.Q, request.S);
        return new(Success: true);
    }

    private Correction Learn(LearnRequest request) => Changing(request.In(models)).Learn(request.Q, request.S);

    private Acknowledgement Withdraw(WithdrawRequest request) => Changing(request.In(models)).Withdraw(request.Id)
        ? new(Success: true)
        : throw ApiException.NotFound("There is no such correction. It may have been withdrawn already.");

    private Page<Correction> List(ListRequest request)
    {
        IEnumerable<Correction> newestFirst = request.In(models).Model.Corrections.All.Reverse();
        return request.PageOf([.. newestFirst.Where(one => PairSearch.Matches(request.Q, one.Source, one.Target))]);
    }

    private IResult Export(ModelRequest request) => Attachment.Of("corrections.tmx", request.In(models).Model.Corrections.ExportTmx);

    private Corrections Changing(ServedModel model) => options.IsReadOnly
        ? throw ApiException.Forbidden("This server is read-only: it takes no corrections.")
        : model.Model.Corrections;

    private sealed record SuggestRequest(string Q, string S, string Source, string Target);

    private sealed record LearnRequest(
        [property: Description("A source sentence.")] string Q,
        [property: Description("Its approved translation.")] string S) : ModelRequest;

    private sealed record WithdrawRequest([property: Description("The correction's id.")] long Id) : ModelRequest;

    private sealed record Acknowledgement(bool Success);
}
