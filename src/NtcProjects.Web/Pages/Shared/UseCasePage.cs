using System.Globalization;
using MediatR;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Web.Pages.Shared;

/// <summary>A page that is made of use cases' answers. If one that it cannot do without is refused, the refusal is the page.</summary>
internal abstract class UseCasePage : PageModel
{
    private string? WantedPart => Request.Headers["Ntc-Part"].FirstOrDefault();

    /// <summary>The name under which the page's script follows a long calculation.</summary>
    protected string? Ticket => Request.Headers["Ntc-Ticket"].FirstOrDefault();

    public PageText Text => HttpContext.RequestServices.GetRequiredService<PageText>();

    /// <summary>Whether a part is worth the work: the page's script may be asking for another one alone.</summary>
    public bool Shows(string part) => WantedPart is null or "main" || WantedPart == part;

    /// <summary>For a part that is slow, and so is fetched after the page, or by following a link that names it.</summary>
    public bool IsAskedFor(string part) => WantedPart == part || (Shows(part) && Query("with") == part);

    /// <summary>A parameter of the address; null where it is absent or empty.</summary>
    public string? Query(string name) => Request.Query[name].FirstOrDefault() is { Length: > 0 } value ? value : null;

    public int? QueryNumber(string name) => int.TryParse(Query(name), CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>With a point or a comma. What is no number goes on as NaN, for the use case to refuse in words.</summary>
    public double? QueryDecimal(string name) => Server.Reporting.ReportQuery.NumberOf(Query(name));

    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        Response.Headers.Append("Vary", "Ntc-Part");
        if (context.HandlerMethod is null) context.Result = new StatusCodeResult(StatusCodes.Status405MethodNotAllowed);
    }

    public override void OnPageHandlerExecuted(PageHandlerExecutedContext context)
    {
        if (context.Exception is RefusedException refused) (context.Result, context.ExceptionHandled) = (refused.Refusal.ToPage(), true);
    }

    protected static T Needed<T>(Reply<T> reply) => reply.IsRefused ? throw new RefusedException(reply.Refusal) : reply.Value;

    protected Task<Reply<T>> Try<T>(IGuardedRequest<T> request) =>
        HttpContext.RequestServices.GetRequiredService<ISender>().Send(request, HttpContext.RequestAborted);

    protected async Task<T> Ask<T>(IGuardedRequest<T> request) => Needed(await Try(request));

    private sealed class RefusedException(Refusal refusal) : Exception(refusal.Reason.En)
    {
        public Refusal Refusal => refusal;
    }
}

/// <summary>What a page's script polls: the page is drawn again once the state is not the one that it was drawn in.</summary>
/// <param name="Progress">Of the calculation that it waits for, from 0 to 1.</param>
internal sealed record PollState(string State, double? Progress = null);
