using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Projects;

/// <summary>A page of one project. A form that is refused comes back on the same page, with the reason and with what was typed.</summary>
internal abstract class ProjectPage : UseCasePage
{
    /// <summary>Long enough for a small calculation, so that most pages never show one pending.</summary>
    protected static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(400);

    private Role? role;

    public string Key => (string)RouteData.Values["key"]!;

    public ProjectSummary Project { get; private set; } = null!;

    public string Name => Project.Name.Length > 0 ? Project.Name : Key;

    /// <summary>The calculation that the page waits for.</summary>
    public Pending? Pending { get; protected set; }

    /// <summary>Why the form that was just sent did nothing.</summary>
    public Refusal? Refused { get; private set; }

    /// <summary>The revision in the path; the latest where there is none.</summary>
    protected RevisionRef Wanted => RouteData.Values["revision"] as string;

    /// <summary>For offering only what would be allowed. The use cases decide.</summary>
    public bool May(Role needed) => role >= needed && !Project.Archived;

    public bool IsAdmin => role == Role.Admin;

    public string Action(string handler) => Request.With(("handler", handler));

    public bool WasRefused(string handler) => Refused is not null && Query("handler") == handler;

    public string? Typed(string field) => Refused is null ? null : Request.Form[field].FirstOrDefault();

    /// <param name="revision">The one shown, which the tabs keep to unless it is the latest.</param>
    public ProjectTabs Tabs(ProjectTab current, int? revision = null) =>
        new(Key, Name, current, revision == Project.Latest.Revision ? null : revision);

    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        var found = await Try(new GetProject(Key));
        if (found.IsRefused)
        {
            context.Result = found.Refusal.ToPage();
            return;
        }
        Project = found.Value;
        role = await HttpContext.RequestServices.GetRequiredService<Rights>().RoleOn(Key, HttpContext.RequestAborted);
        await base.OnPageHandlerExecutionAsync(context, next);
    }

    public Task<IActionResult> OnGet() => Show();

    /// <summary>The end of the hash chain moves with every event, so it tells whether anything at all has happened.</summary>
    public async Task<IActionResult> OnGetPulse(int? pending) =>
        new JsonResult(
            new PollState(Project.Hash, pending is { } number ? (await Ask(new GetResults(Key, number))).Pending?.Progress : null));

    protected abstract Task<IActionResult> Show();

    /// <param name="done">What to tell the user, and where to go on to; by default, this page.</param>
    protected async Task<IActionResult> Do<T>(IGuardedRequest<T> request, Func<T, (string Notice, string? Address)> done)
    {
        var reply = await Try(request);
        if (reply.IsRefused) return await Refuse(reply.Refusal);
        var (notice, address) = done(reply.Value);
        TempData["Notice"] = notice;
        return LocalRedirect(address ?? Request.With());
    }

    protected Task<IActionResult> Refuse(Refusal refusal)
    {
        // A fault in a form's one field is already the reason.
        Refused = refusal with { Errors = [.. refusal.Errors.Where(error => error.Message != refusal.Reason)] };
        Response.StatusCode = refusal.Status;
        return Show();
    }
}
