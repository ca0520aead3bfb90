using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Json;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Questions;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Office;

internal sealed class FailingModel : UseCasePage
{
    private const int PageSize = 100;

    public Reply<Findings> Found { get; private set; } = null!;

    public IReadOnlyList<string> InDoubt { get; private set; } = [];

    public Status Status => Keywords.Parse<Status>(Query("status") ?? "") ?? Status.Fail;

    public bool IsFiltered => (Query("check") ?? Query("section") ?? Query("above")) is not null;

    public async Task OnGet()
    {
        Found = await Try(
            new ListFindings(Status, Query("check"), Query("section")?.Trim(), QueryDecimal("above"), new(Query("cursor"), PageSize)));
        InDoubt = (await Ask(new GetEngineChanges(Verdicts: false))).ProjectsInDoubt();
        Response.StatusCode = Found.Refusal?.Status ?? StatusCodes.Status200OK;
    }
}
