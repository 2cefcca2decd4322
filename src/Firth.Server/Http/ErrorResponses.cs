using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http.Features;
using static System.FormattableString;

namespace Firth.Server.Http;

/// <summary>The body of every error.</summary>
internal sealed record ErrorResponse(string Error);

/// <summary>Gives every failure the contract's shape, and logs those that are the server's own.</summary>
internal sealed class ErrorResponses(IProgress<ProgressReport>? log)
{
    public async Task HandleAsync(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
            bool isUnrouted = http.Response.StatusCode is StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed;
            if (isUnrouted && !http.Response.HasStarted)
                throw Unrouted(http.Response);
        }
        catch (Exception error)
            when (http.RequestAborted.IsCancellationRequested || error is ConnectionResetException or ConnectionAbortedException)
        {
            // Nobody is left to answer.
        }
        catch (Exception error) when (!http.Response.HasStarted)
        {
            ApiException refusal = Explain(error, http);
            http.Response.StatusCode = refusal.Status;
            if (refusal.Status == StatusCodes.Status429TooManyRequests)
                http.Response.Headers.RetryAfter = "1";
            await http.Response.WriteAsJsonAsync(new ErrorResponse(refusal.Message));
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

        // These speak of files and the disk, never of a text.
        IOException or UnauthorizedAccessException => Fault(error.Message, "The server could not use its disk. Its log says why."),

        // Any other message might quote the text.
        _ => Fault($"a fault in Firth: {error.GetType()}\n{error.StackTrace}",
            "A fault in Firth. The server's log has the details to report."),
    };

    private ApiException Fault(string logged, string message)
    {
        log?.Report(new(ProgressKind.Warning, logged));
        return new(StatusCodes.Status500InternalServerError, message);
    }
}
