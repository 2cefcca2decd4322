using Firth.Server.Http;
using Firth.Server.Service;
using Firth.Server.Training;

namespace Firth.Server.Routes;

/// <summary>The routes with which the workbench trains a model. Each answers with the training's status.</summary>
internal sealed class TrainingRoutes(TranslationService service)
{
    private TrainingDesk Desk => service.Training;

    public void Map(Api api)
    {
        Post<NoFields>("status", Lane.Texts, (_, _) => { });
        Post<UploadRequest>("upload", Lane.Files, Receive);
        Post<ReadRequest>("read", Lane.Texts, (request, _) => Desk.Read(request.Files, request.From, request.To));
        Post<NoFields>("start", Lane.Texts, (_, _) => Desk.Train());
        Post<NoFields>("clear", Lane.Files, (_, _) => Desk.Clear());

        void Post<TRequest>(string name, Lane lane, Action<TRequest, Call> work) =>
            api.PostForTeachers($"/workbench/training/{name}", (TRequest request, Call call) =>
            {
                work(request, call);
                return Desk.Status;
            }, lane);
    }

    private void Receive(UploadRequest request, Call call)
    {
        HttpRequest http = call.Http.Request;
        using Stream part = (http.HasFormContentType ? http.Form.Files["file"] : null)?.OpenReadStream()
            ?? throw ApiException.Bad("The field 'file' is missing. Send it in a multipart form.");
        Desk.Receive(request.Name, request.Offset, part);
    }

    private sealed record UploadRequest(string Name, long Offset = 0);

    private sealed record ReadRequest(string[] Files, string From, string To);
}
