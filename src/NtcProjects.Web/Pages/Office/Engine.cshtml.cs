using Microsoft.AspNetCore.Mvc;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Ledger;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Office;

/// <summary>What a newer engine makes of the office's latest and approved revisions.</summary>
internal sealed class EngineModel : UseCasePage
{
    public EngineChanges Found { get; private set; } = null!;

    public string State => HashChain.OfText(string.Join(' ', Found.Items.Select(item => (item.Project, item.Revision, item.State))));

    public int Count(RecalculationState state) => Found.Items.Count(item => item.State == state);

    public async Task OnGet() => Found = await Ask(new GetEngineChanges());

    public async Task<IActionResult> OnGetPulse()
    {
        Found = await Ask(new GetEngineChanges(Verdicts: false));
        return new JsonResult(new PollState(State));
    }

    public async Task<IActionResult> OnPost()
    {
        Found = await Ask(new RecalculateOffice());
        if (Count(RecalculationState.NotRecalculated) is > 0 and var left)
        {
            TempData["Notice"] = Text[
                $"Queued, but for {left} in projects where you are no designer.",
                $"In coda, tranne {left} in progetti di cui non sei progettista."];
        }
        return LocalRedirect(Request.With());
    }
}
