using Microsoft.AspNetCore.Mvc;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Proof;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Web.Pages.Projects;

internal sealed class ProofModel : ProjectPage
{
    public Reply<Verification> Found { get; private set; } = null!;

    protected override async Task<IActionResult> Show()
    {
        // A hash that is copied from paper comes in groups.
        var hash = Query("hash") is { } typed ? string.Concat(typed.Where(c => !char.IsWhiteSpace(c))) : null;
        Found = await Try(
            new VerifyProject(Key, hash, Query("recalculate") is { } revision ? new RevisionRef(revision.Trim()) : (RevisionRef?)null));
        return Page();
    }
}
