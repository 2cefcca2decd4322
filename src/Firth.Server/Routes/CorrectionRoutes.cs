using System.ComponentModel;
using Firth.Learning;
using Firth.Server.Http;
using Firth.Server.Service;

namespace Firth.Server.Routes;

/// <summary>The routes that teach a model, and that list, withdraw and export what it was taught.</summary>
internal sealed class CorrectionRoutes
{
    private const int MostUndone = 1000;

    // What can still be restored, oldest first. Only the one thread of the lane for changes uses it.
    private readonly List<(Direction Languages, Correction Correction)> _withdrawn = [];

    public void Map(Api api)
    {
        api.Post<SuggestRequest, Acknowledgement>("/suggest", Suggest, Lane.Changes);
        api.Post<LearnRequest, Correction>("/v1/corrections/learn", Learn, Lane.Changes)
            .WithSummary("Learn a translation. It is in the journal, and in use, before the answer is sent.");
        api.Post<WithdrawRequest, Acknowledgement>("/v1/corrections/withdraw", Withdraw, Lane.Changes)
            .WithSummary("Undo a correction.");
        api.Post<WithdrawRequest, Acknowledgement>("/workbench/corrections/restore", Restore, Lane.Changes);
        api.Post<ListRequest, Page<Listed>>("/v1/corrections/list", List)
            .WithSummary("The corrections, newest first.");
        api.Post<ModelRequest, IResult>("/v1/corrections/export", Export)
            .WithSummary("The corrections that are in use, as a TMX file.")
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

    private static Page<Listed> List(ListRequest request, Call call)
    {
        Corrections corrections = request.In(call).Model.Corrections;
        HashSet<long> replaced = corrections.Replaced();
        return request.PageOf<Listed>(
        [
            .. corrections.All.Reverse().OrderByDescending(one => one.Time)
                .Where(one => PairSearch.Matches(request.Q, one.Source, one.Target))
                .Select(one => new Listed(
                    one.Id, one.Source, one.Target, one.Time, replaced.Contains(one.Id), one.Context, one.File, one.Scope)),
        ]);
    }

    private static IResult Export(ModelRequest request, Call call) =>
        Attachment.Of("corrections.tmx", stream => request.In(call).Model.Corrections.ExportTmx(stream, withReplaced: false));

    private Acknowledgement Withdraw(WithdrawRequest request, Call call)
    {
        ServedModel model = request.In(call);
        Correction? correction = model.Model.Corrections.All.FirstOrDefault(one => one.Id == request.Id);
        if (correction is null || !model.Change(corrections => corrections.Withdraw(request.Id)))
            throw ApiException.NotFound("There is no such correction. It may have been withdrawn already.");
        _withdrawn.Add((model.Direction, correction));
        _withdrawn.RemoveRange(0, Math.Max(0, _withdrawn.Count - MostUndone));
        return new(Success: true);
    }

    private Acknowledgement Restore(WithdrawRequest request, Call call)
    {
        ServedModel model = request.In(call);
        int index = _withdrawn.FindIndex(one => one.Languages == model.Direction && one.Correction.Id == request.Id);
        if (index < 0)
            throw ApiException.NotFound("This can no longer be undone. Make the correction again.");
        model.Change(corrections => corrections.Restore(_withdrawn[index].Correction));
        _withdrawn.RemoveAt(index);
        return new(Success: true);
    }

    private sealed record Listed(
        long Id, string Source, string Target, DateTimeOffset Time,
        [property: Description("Whether a later correction of the same message is used instead.")] bool IsReplaced,
        string? Context = null, string? File = null, CorrectionScope? Scope = null);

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
