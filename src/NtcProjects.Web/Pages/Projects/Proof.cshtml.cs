using Microsoft.AspNetCore.Mvc;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Proof;

namespace NtcProjects.Web.Pages.Projects;

internal sealed class ProofModel : ProjectPage
{
    public Reply<Verification> Found { get; private set; } = null!;

    protected override async Task<IActionResult> Show()
    {
        // A hash that is copied from paper comes in groups.
        Found = await Try(
            new VerifyProject(Key, Query("hash") is { } typed ? string.Concat(typed.Where(c => !char.IsWhiteSpace(c))) : null));
        return Page();
    }
}
