using Microsoft.AspNetCore.Routing;

namespace Firth.Server.Http;

/// <summary>
/// Maps routes. Whatever touches the user's text is a POST, which keeps the text out of addresses and histories, and goes
/// through the same steps: a place in a queue, the body's limit, the key, the fields' limits, and only then the work.
/// </summary>
internal sealed class Api(IEndpointRouteBuilder routes, ServerOptions options, Queues queues)
{
    private readonly ApiKeys _keys = new(options.Keys);

    public Queues Queues => queues;

    /// <summary>A route that needs no key and no queue.</summary>
    public RouteHandlerBuilder Get(string path, Delegate answer) => routes.MapGet(path, answer);

    /// <summary>A route whose work is one item in a queue: by default, that for texts.</summary>
    public RouteHandlerBuilder Post<TRequest, TResponse>(
        string path, Func<TRequest, CancellationToken, TResponse> work, WorkQueue? queue = null)
        where TRequest : notnull
    {
        queue ??= queues.Texts;
        return Post(path, queue, options.Limits.BodyBytes,
            (TRequest request, HttpContext http) => queue.RunAsync(() => work(request, http.RequestAborted), http.RequestAborted));
    }

    /// <summary>A route that queues its own work.</summary>
    public RouteHandlerBuilder Post<TRequest, TResponse>(
        string path, WorkQueue queue, int bodyLimit, Func<TRequest, HttpContext, Task<TResponse>> answer)
        where TRequest : notnull
    {
        Delegate handler = async Task<TResponse> (HttpContext http) =>
        {
            using WorkQueue.Place place = queue.Admit();
            Fields fields = await Fields.ReadAsync(http, bodyLimit);
            _keys.Check(http.Request, fields.Key);
            return await answer(fields.As<TRequest>(options.Limits), http);
        };
        return routes.MapPost(path, handler).WithTags("Firth").AddOpenApiOperationTransformer(ApiDescription.DescribePostAsync<TRequest>);
    }
}
