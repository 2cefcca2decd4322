using System.Diagnostics;
using Firth.Server.Monitoring;
using Firth.Server.Service;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using static System.FormattableString;

namespace Firth.Server.Http;

/// <summary>Ends every request: gives a failure its protocol's shape, logs the server's own, and records the outcome.</summary>
/// <param name="protocols">The first answers for addresses that none claims.</param>
/// <param name="log">Where faults and requests are written.</param>
/// <param name="metrics">Where requests are counted.</param>
internal sealed class Outcomes(IReadOnlyList<Protocol> protocols, ServerLog log, ServerMetrics metrics)
{
    /// <summary>What proxies record for a request whose client has gone.</summary>
    private const int Abandoned = StatusCodes.Status499ClientClosedRequest;

    public async Task HandleAsync(HttpContext http, RequestDelegate next)
    {
        long start = Stopwatch.GetTimestamp();
        Protocol protocol = http.GetEndpoint()?.Metadata.GetMetadata<Protocol>()
            ?? protocols.FirstOrDefault(protocol => protocol.Claims(http.Request.Path)) ?? protocols[0];
        int status = await AnswerAsync(http, next, protocol);

        string route = http.GetEndpoint() is RouteEndpoint endpoint ? endpoint.RoutePattern.RawText! : "none";
        var outcome = new RequestOutcome(protocol.Name, route, status, Stopwatch.GetElapsedTime(start));
        metrics.Request(outcome);
        log.Request(outcome);
    }

    /// <summary>Returns the true status, which some protocols hide behind 200.</summary>
    private async Task<int> AnswerAsync(HttpContext http, RequestDelegate next, Protocol protocol)
    {
        try
        {
            await next(http);
            bool isUnrouted = http.Response.StatusCode is StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed;
            return isUnrouted && !http.Response.HasStarted ? throw Unrouted(http.Response) : http.Response.StatusCode;
        }
        catch (Exception error)
            when (http.RequestAborted.IsCancellationRequested || error is ConnectionResetException or ConnectionAbortedException)
        {
            return Abandoned;
        }
        catch (Exception error) when (!http.Response.HasStarted)
        {
            ApiException refusal = Explain(error, http);
            if (refusal.Status == StatusCodes.Status429TooManyRequests)
                http.Response.Headers.RetryAfter = "1";
            await protocol.Refuse(refusal).ExecuteAsync(http);
            return refusal.Status;
        }
    }

    private static ApiException Unrouted(HttpResponse response) => response.StatusCode == StatusCodes.Status404NotFound
        ? ApiException.NotFound("There is no such route.")
        : new(response.StatusCode, $"This route takes {response.Headers.Allow}.");

    private static long? BodyLimit(HttpContext http) => http.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize;

    private ApiException Explain(Exception error, HttpContext http) => error switch
    {
        ApiException refusal => refusal,
        InputException => ApiException.Bad(error.Message),
        BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } =>
            ApiException.Bad(Invariant($"The request is over the limit of {BodyLimit(http):N0} bytes. Split it.")),
        BadHttpRequestException bad => new(bad.StatusCode, bad.Message),
        _ => Fault(error),
    };

    private ApiException Fault(Exception error)
    {
        log.Fault(error);
        return new(StatusCodes.Status500InternalServerError, ServerLog.IsOfDisk(error)
            ? "The server could not use its disk. Its log says why."
            : "A fault in Firth. The server's log has the details to report.");
    }
}
