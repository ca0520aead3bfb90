using Microsoft.AspNetCore.Mvc;
using NtcProjects.Server.Backups;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Reviews;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Office;

internal sealed class HomeModel : UseCasePage
{
    private const int PageSize = 100;

    public Page<ProjectSummary> Projects { get; private set; } = null!;

    public IReadOnlyList<WaitingReview> Waiting { get; private set; } = [];

    /// <summary>Null for all but server admins.</summary>
    public BackupStatus? Backups { get; private set; }

    public bool Archived => Query("archived") is not null;

    /// <summary>Whether there is anything in the list that is not shown: the open projects or the archived ones.</summary>
    public bool HasOthers { get; private set; }

    public string State => HashChain.OfText(string.Concat(Projects.Items.Select(project => project.Hash)));

    public async Task OnGet()
    {
        Projects = await List();
        Waiting = Archived ? [] : (await Ask(new ListWaitingReviews(new(Limit: Paging.Most)))).Items;
        Backups = await Try(new GetBackupStatus()) is { IsRefused: false } status ? status.Value : null;
        HasOthers = Archived || (await Ask(new ListProjects(new(Limit: 1), Archived: true))).Items.Count > 0;
    }

    public async Task<IActionResult> OnGetPulse()
    {
        Projects = await List();
        return new JsonResult(new PollState(State));
    }

    private Task<Page<ProjectSummary>> List() => Ask(new ListProjects(new(Query("cursor"), PageSize), Archived));
}
