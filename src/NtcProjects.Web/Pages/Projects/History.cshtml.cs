using Microsoft.AspNetCore.Mvc;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Projects;

internal sealed class HistoryModel : ProjectPage
{
    public Page<RevisionInfo> Log { get; private set; } = null!;

    /// <summary>Why the date or the label that was asked for led nowhere.</summary>
    public Refusal? NotFoundAt { get; private set; }

    public Task<IActionResult> OnPostArchive([FromForm] bool archived) => Do(
        new ArchiveProject(Key, archived),
        _ => (archived ? Text["The project is archived.", "Il progetto è archiviato."]
            : Text["The project is open again.", "Il progetto è riaperto."], null));

    protected override async Task<IActionResult> Show()
    {
        if ((Query("date") ?? Query("name")) is { } wanted)
        {
            var found = await Try(new GetRevision(Key, wanted.Trim()));
            if (!found.IsRefused) return LocalRedirect(Links.Revision(Key, found.Value.Revision));
            NotFoundAt = found.Refusal;
        }
        Log = await Ask(new ListRevisions(Key, new(Query("cursor"))));
        Pending = Log.Items.Where(revision => revision.Verdict() is null).Select(revision => new Pending(revision.Revision, null))
            .FirstOrDefault();
        return Page();
    }
}
