using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Web.Pages.Shared;

/// <summary>A refusal as a page, for whoever came with a browser.</summary>
internal static class ErrorPage
{
    public static bool WantsPage(this HttpRequest request) => request.IsApi()
        ? request.Headers["Sec-Fetch-Mode"] == "navigate"
        : request.Headers.Accept.ToString().Contains("text/html", StringComparison.OrdinalIgnoreCase);

    public static IActionResult ToPage(this Refusal refusal) => new ViewResult
    {
        ViewName = "/Pages/Shared/Refused.cshtml",
        StatusCode = refusal.Status,
        ViewData = new ViewDataDictionary<Refusal>(new EmptyModelMetadataProvider(), new ModelStateDictionary()) { Model = refusal },
    };

    public static Task Show(HttpContext http, Refusal refusal) =>
        refusal.ToPage().ExecuteResultAsync(new ActionContext(http, new RouteData(), new ActionDescriptor()));

    public static async Task ExplainEmptyAnswer(HttpContext http, RequestDelegate next)
    {
        await next(http);
        if (http.Response is { HasStarted: false, StatusCode: >= 400, ContentType: null } && !http.Request.IsApi()
            && http.Request.WantsPage())
            await Show(http, new Refusal(http.Response.StatusCode, Explain(http.Response.StatusCode)));
    }

    private static Phrase Explain(int status) => status switch
    {
        StatusCodes.Status404NotFound => new("There is no page at this address.", "A questo indirizzo non c'è nessuna pagina."),
        StatusCodes.Status400BadRequest => new(
            "The form has expired, or did not come from this site. Go back, reload the page and send it again.",
            "Il modulo è scaduto, o non proviene da questo sito. Torna indietro, ricarica la pagina e invialo di nuovo."),
        _ => new("This page does not take this request.", "Questa pagina non accetta questa richiesta."),
    };
}
