using System.Net;
using Firth.Server.Service;

namespace Firth.Server.Http;

/// <summary>
/// Keeps other sites' pages out. Any page that the user visits can make the browser call a local port. Such a call states the
/// page's origin, which is checked; unless the site has pointed its own name at this machine, and then the Host header states
/// that name, which is checked too. A numeric address can't be pointed anywhere, so it is always accepted.
/// </summary>
internal sealed class BrowserGuard(ServerOptions options)
{
    private const string ContentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    public Task CheckAsync(HttpContext http, RequestDelegate next)
    {
        IHeaderDictionary headers = http.Response.Headers;
        headers.ContentSecurityPolicy = ContentPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";

        // The header is read raw, because HttpRequest.Host throws on a name that is not valid Punycode.
        var host = new HostString(http.Request.Headers.Host.ToString());
        if (!IsOwn(host.Host))
            throw ApiException.Forbidden($"This server does not answer to '{host.Host}'. To allow it, start it with --allow-host.");

        string origin = http.Request.Headers.Origin.ToString();
        if (origin != "" && !IsSame(origin, host) && !IsInvited(origin))
            throw ApiException.Forbidden($"Pages from {origin} may not call this server. To allow them, start it with --allow-origin.");
        return next(http);
    }

    /// <summary>
    /// An image, a script or a link makes a GET that states no origin. The page could not read the answer, but could time it, and so
    /// learn what the memory holds. The browser still says that another site is asking.
    /// </summary>
    public void CheckSite(HttpRequest request)
    {
        if (request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site" && !IsInvited(request.Headers.Origin.ToString()))
            throw ApiException.Forbidden("Other sites' pages may not call this server. To allow one, start it with --allow-origin.");
    }

    public bool IsInvited(string origin) =>
        options.AllowedOrigins.Any(allowed => Equal(allowed.GetLeftPart(UriPartial.Authority), origin));

    // Behind a proxy, the page may have come over HTTPS.
    private static bool IsSame(string origin, HostString host) =>
        Equal(origin, $"http://{host.Value}") || Equal(origin, $"https://{host.Value}");

    private static bool Equal(string first, string second) => first.Equals(second, StringComparison.OrdinalIgnoreCase);

    private bool IsOwn(string host) =>
        Equal(host, "localhost") || IPAddress.TryParse(host, out _) || options.AllowedHosts.Any(allowed => Equal(allowed, host));
}
