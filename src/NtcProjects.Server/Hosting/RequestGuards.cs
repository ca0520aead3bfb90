using System.Net;
using Microsoft.AspNetCore.Http.Features;
using NtcProjects.Exchange;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Hosting;

/// <summary>Keeps other sites' pages away from a server that, in local mode, trusts whoever reaches its port.</summary>
internal static class RequestGuards
{
    /// <summary>
    /// Bytes in one request: whatever can be checked can be committed. <c>RequestSizeLimitAttribute</c> sets a route's own.
    /// </summary>
    public const long BodyLimit = Limits.FileBytes;

    /// <summary>Bytes in an address. A revision's message goes there, escaped, at up to 12 for each character.</summary>
    public const int RequestLineLimit = 64 << 10;

    public const string ContentSecurityPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    // What a form or a script on another site can post without asking the server first.
    private static readonly string[] FormTypes = ["text/plain", "application/x-www-form-urlencoded", "multipart/form-data"];

    public static bool IsApi(this HttpRequest request) => request.Path.StartsWithSegments("/api");

    public static Task SecurityHeaders(HttpContext http, RequestDelegate next)
    {
        http.Response.OnStarting(() =>
        {
            var headers = http.Response.Headers;
            headers.TryAdd("Content-Security-Policy", ContentSecurityPolicy);
            headers.TryAdd("Cache-Control", "private, no-cache");
            headers.XContentTypeOptions = "nosniff";
            headers.XFrameOptions = "DENY";
            headers["Referrer-Policy"] = "same-origin";
            headers["Cross-Origin-Opener-Policy"] = "same-origin";
            headers["Cross-Origin-Resource-Policy"] = "same-origin";
            if (http.Request.IsHttps)
                headers.StrictTransportSecurity = "max-age=31536000";
            return Task.CompletedTask;
        });
        return next(http);
    }

    public static Refusal? Check(HttpContext http, ServerSettings settings) =>
        WrongHost(http.Request, settings) ?? FromAnotherSite(http.Request) ?? FormToApi(http.Request) ?? Oversized(http);

    public static Refusal TooLarge(long limit) => new(StatusCodes.Status413PayloadTooLarge, limit < 1 << 20
        ? new($"The request is larger than the limit of {limit >> 10} kB.", $"La richiesta supera il limite di {limit >> 10} kB.")
        : new(
            $"The request is larger than the limit of {limit >> 20} MB. Split the project, or send only the change.",
            $"La richiesta supera il limite di {limit >> 20} MB. Dividi il progetto, oppure invia solo la modifica."));

    // Another site can point a name of its own at this machine (DNS rebinding), but it cannot make a bare address its origin.
    private static Refusal? WrongHost(HttpRequest request, ServerSettings settings)
    {
        var host = request.Host.Host;
        var known = host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(host, out var address) && (settings.Shared || IPAddress.IsLoopback(address)))
            || settings.Hosts.Contains(host, StringComparer.OrdinalIgnoreCase);
        return known || (settings.Shared && request.Path.StartsWithSegments("/health"))
            ? null
            : Refusal.BadRequest(new(
                "The server does not answer to this host name. Use localhost, or start it with --shared --host NAME.",
                "Il server non risponde a questo nome. Usa localhost, oppure avvialo con --shared --host NOME."));
    }

    // Browsers put Origin on every write, with or without a body; a script cannot forge it or Sec-Fetch-Site. Following a link is fine.
    private static Refusal? FromAnotherSite(HttpRequest request)
    {
        if (Reads(request) && request.Headers["Sec-Fetch-Mode"] == "navigate")
            return null;

        var site = request.Headers["Sec-Fetch-Site"].ToString();
        var origin = request.Headers.Origin.ToString();
        var ownOrigin = origin.Length == 0
            || origin.Equals($"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
            || origin.Equals($"https://{request.Host}", StringComparison.OrdinalIgnoreCase);
        return ownOrigin && site is "" or "same-origin" or "none"
            ? null
            : Refusal.Forbidden(new("Requests from other sites are refused.", "Le richieste da altri siti sono rifiutate."));
    }

    private static Refusal? FormToApi(HttpRequest request) =>
        request.IsApi() && !Reads(request) && request.ContentType?.Split(';')[0].Trim() is { } type
        && FormTypes.Contains(type, StringComparer.OrdinalIgnoreCase)
            ? new Refusal(StatusCodes.Status415UnsupportedMediaType, new(
                "The API takes no forms and no plain text. Set Content-Type, for example to application/yaml or application/json.",
                "L'API non accetta moduli né testo semplice. Imposta Content-Type, per esempio application/yaml o application/json."))
            : null;

    private static Refusal? Oversized(HttpContext http)
    {
        var size = http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>();
        if (size.MaxRequestBodySize is not { } limit || !(http.Request.ContentLength > limit))
            return null;

        // Kestrel then discards the body for a few seconds, so that a client that is still sending gets to read the answer.
        size.MaxRequestBodySize = null;
        return TooLarge(limit);
    }

    private static bool Reads(HttpRequest request) => HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);
}
