using Firth.Server.Service;
using Microsoft.AspNetCore.Routing;

namespace Firth.Server.Http;

/// <summary>A request that has been let in. Its models stay open until it is answered.</summary>
internal sealed record Call(HttpContext Http, ServedModels Models, bool MayChange)
{
    public CancellationToken Cancellation => Http.RequestAborted;
}

/// <summary>
/// Maps one protocol's routes. All but the open ones go through the same steps: the guard against other sites, a place in a queue,
/// the body's limit, the key, the fields' limits, and only then the work. A route's lane sets its queue, its limit and the key it needs.
/// </summary>
internal sealed class Api(IEndpointRouteBuilder routes, TranslationService service, Protocol protocol)
{
    /// <summary>Room in an upload for the form's other fields and its framing.</summary>
    private const int FormBytes = 16_000;

    private readonly ApiKeys _keys = new(service.Options);
    private readonly BrowserGuard _guard = new(service.Options);

    /// <summary>A GET that needs no key and no queue.</summary>
    public RouteHandlerBuilder Open<TResponse>(string path, Func<Call, TResponse> answer) => Map<TResponse>(HttpMethods.Get, path, http =>
    {
        using ServedModels.Lease lease = service.Shelf.Hold();
        return Task.FromResult(answer(new(http, lease.Models, MayChange: false)));
    });

    /// <inheritdoc cref="Queue"/>
    public RouteHandlerBuilder Get<TRequest, TResponse>(string path, Func<TRequest, Call, TResponse> work) =>
        Queue(HttpMethods.Get, path, work);

    /// <inheritdoc cref="Queue"/>
    public RouteHandlerBuilder Post<TRequest, TResponse>(string path, Func<TRequest, Call, TResponse> work, Lane lane = Lane.Texts) =>
        Queue(HttpMethods.Post, path, work, lane);

    /// <summary>A route that, in any lane, is closed to those who may only translate, and on a server that is read-only.</summary>
    public RouteHandlerBuilder PostForTeachers<TRequest, TResponse>(
        string path, Func<TRequest, Call, TResponse> work, Lane lane = Lane.Texts) => Post(path, (TRequest request, Call call) =>
            call.MayChange ? work(request, call) : throw ApiException.Forbidden("This needs the right to teach the model."), lane);

    /// <summary>A route whose work is one item in its lane's queue.</summary>
    public RouteHandlerBuilder Queue<TRequest, TResponse>(
        string method, string path, Func<TRequest, Call, TResponse> work, Lane lane = Lane.Texts) => Await(method, path,
            (TRequest request, Call call) => service.Queues[lane].RunAsync(() => work(request, call), call.Cancellation), lane);

    /// <summary>A route that queues its own work.</summary>
    public RouteHandlerBuilder Await<TRequest, TResponse>(
        string method, string path, Func<TRequest, Call, Task<TResponse>> answer, Lane lane = Lane.Texts)
    {
        Limits limits = service.Options.Limits;
        return Map(method, path, async http =>
        {
            _guard.CheckSite(http.Request);
            using WorkQueue.Place place = service.Queues[lane].Admit();
            Fields fields = typeof(TRequest) == typeof(QueryOnly)
                ? Fields.OfAddress(http.Request)
                : await Fields.ReadAsync(http, lane == Lane.Files ? limits.FileBytes + FormBytes : limits.BodyBytes);
            bool mayChange = _keys.Check(http.Request, fields[protocol.KeyField], protocol, changes: lane == Lane.Changes);
            using ServedModels.Lease lease = service.Shelf.Hold();
            return await answer(fields.As<TRequest>(protocol.Json, limits), new(http, lease.Models, mayChange));
        }).WithTags("Firth").AddOpenApiOperationTransformer(ApiDescription.DescribePostAsync<TRequest>);
    }

    /// <summary>Puts the guard and the key before a route that a library maps.</summary>
    public void Protect(Func<IEndpointRouteBuilder, IEndpointConventionBuilder> map) => map(routes).WithMetadata(protocol).Add(route =>
    {
        RequestDelegate answer = route.RequestDelegate!;
        route.RequestDelegate = http =>
        {
            _guard.CheckSite(http.Request);
            _keys.Check(http.Request, field: null, protocol, changes: false);
            return answer(http);
        };
    });

    private RouteHandlerBuilder Map<TResponse>(string method, string path, Func<HttpContext, Task<TResponse>> answer)
    {
        Delegate handler = async Task<IResult> (HttpContext http) =>
        {
            TResponse response = await answer(http);
            return response as IResult ?? Results.Json(response, protocol.Json);
        };
        RouteHandlerBuilder route = routes.MapMethods(path, [method], handler).WithMetadata(protocol);
        return typeof(TResponse).IsAssignableTo(typeof(IResult)) ? route : route.Produces<TResponse>();
    }
}

/// <summary>A request that needs no field but its key.</summary>
internal sealed record NoFields;

/// <summary>The same, and its body is left unread.</summary>
internal sealed record QueryOnly;
