using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Accounts;

/// <summary>A page that exists only in shared mode. A refused form comes back as it was typed, passwords excepted.</summary>
internal abstract class AccountsPage(PageText words) : PageModel
{
    private static readonly Refusal LocalMode = Refusal.NotFound(new(
        "This server has no accounts. Start it with --shared to require sign-in.",
        "Questo server non usa account. Avvialo con --shared per richiedere l'accesso."));

    private Refusal? refusal;
    private string? refusedForm;

    protected CancellationToken Cancel => HttpContext.RequestAborted;

    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        Response.Headers.CacheControl = "no-cache, no-store";
        if (!HttpContext.RequestServices.GetRequiredService<ServerSettings>().Shared)
            context.Result = LocalMode.ToPage();
        else if (context.HandlerMethod is null)
            context.Result = BadRequest();
    }

    /// <summary>Why a form was refused, where no field of it is to blame.</summary>
    public Refusal? RefusalOf(string form) => refusedForm == form && refusal is { Errors: [] } ? refusal : null;

    public Phrase? ErrorAt(string form, string field) =>
        refusedForm == form ? refusal?.Errors.FirstOrDefault(error => error.Path == "/" + field)?.Message : null;

    public string? Typed(string form, string field) => refusedForm == form ? Request.Form[field].ToString() : null;

    /// <summary>Loads what the page shows.</summary>
    protected abstract Task<IActionResult> Show();

    protected Task<IActionResult> Refuse(string form, Refusal why)
    {
        (refusedForm, refusal, Response.StatusCode) = (form, why, why.Status);
        return Show();
    }

    protected IActionResult Done(string english, string italian, string? then = null)
    {
        TempData["Notice"] = words[english, italian];
        return LocalRedirect(then ?? Request.Path.ToUriComponent());
    }
}
