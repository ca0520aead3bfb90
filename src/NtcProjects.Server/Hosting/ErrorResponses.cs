using System.Text.Json;
using Microsoft.AspNetCore.Http.Features;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Hosting;

/// <summary>Gives problem details for whatever no use case answered: a malformed call, an unknown route, a lost database, a bug.</summary>
internal static partial class ErrorResponses
{
    public static async Task Answer(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
            if (http.Request.IsApi() && http.Response is { HasStarted: false, StatusCode: >= 400, ContentType: null })
                await Unexplained(http).ToProblem().ExecuteAsync(http);
        }
        catch (OperationCanceledException) when (http.RequestAborted.IsCancellationRequested)
        {
            // The client has gone.
        }
        catch (Exception fault) when (!http.Response.HasStarted)
        {
            http.Response.Clear();
            await Refuse(http, fault).ToProblem().ExecuteAsync(http);
        }
    }

    private static Refusal Refuse(HttpContext http, Exception fault)
    {
        var log = http.RequestServices.GetRequiredService<ILogger<NtcServer>>();
        switch (fault)
        {
            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }:
                return TooLarge(http);
            case BadHttpRequestException { InnerException: JsonException json }:
                return Refusal.BadRequest(new(
                    $"The JSON body is not what this route takes, at {json.Path ?? "$"}. See /api/reference.",
                    $"Il corpo JSON non è quello atteso, in {json.Path ?? "$"}. Vedi /api/reference."));
            case BadHttpRequestException bad:
                return new Refusal(bad.StatusCode, new(bad.Message, $"Richiesta non valida: {bad.Message}"));
            case var _ when fault.IsOutage():
                DatabaseLost(log, fault);
                var block = http.RequestServices.GetRequiredService<StorageHealth>().Note(fault);
                return new Refusal(StatusCodes.Status503ServiceUnavailable, block?.Explained() ?? new(
                    "The database cannot be reached. Try again shortly.", "Il database non è raggiungibile. Riprova tra poco."))
                { RetryAfter = TimeSpan.FromSeconds(block is null ? 2 : 30) };
            default:
                Failed(log, fault, http.TraceIdentifier);
                return new Refusal(StatusCodes.Status500InternalServerError, new(
                    $"The server failed. Its log has the cause under {http.TraceIdentifier}.",
                    $"Errore del server. La causa è nel suo registro, alla voce {http.TraceIdentifier}."));
        }
    }

    private static Refusal Unexplained(HttpContext http) => http.Response.StatusCode == StatusCodes.Status413PayloadTooLarge
        ? TooLarge(http)
        : new Refusal(http.Response.StatusCode, Explain(http.Response.StatusCode));

    private static Refusal TooLarge(HttpContext http) =>
        RequestGuards.TooLarge(http.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize ?? RequestGuards.BodyLimit);

    private static Phrase Explain(int status) => status switch
    {
        StatusCodes.Status404NotFound => new("There is no such route. See /api/reference.", "Percorso inesistente. Vedi /api/reference."),
        StatusCodes.Status405MethodNotAllowed => new("This route does not take this method.", "Il percorso non accetta questo metodo."),
        StatusCodes.Status415UnsupportedMediaType => new(
            "This route does not take this Content-Type. See /api/reference.",
            "Il percorso non accetta questo Content-Type. Vedi /api/reference."),
        _ => new("The request is refused. See /api/reference.", "La richiesta è rifiutata. Vedi /api/reference."),
    };

    [LoggerMessage(LogLevel.Warning, "A request failed because the database cannot be reached or written")]
    private static partial void DatabaseLost(ILogger log, Exception fault);

    [LoggerMessage(LogLevel.Error, "Request {Request} failed")]
    private static partial void Failed(ILogger log, Exception fault, string request);
}
