using NtcProjects.Calculation;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Drawing;

/// <summary>
/// Draws one structure of a version that the page has read, perhaps over an earlier one. Diagrams are not stored, so it may solve
/// the structure, and takes its turn with the other calculations that somebody waits for.
/// </summary>
internal sealed record DrawStructure(string Project, Drawn Shown, Drawn? Earlier, DrawingChoice Choice, Language Language)
    : ProjectQuery<DrawnStructure>(Project);

/// <param name="Results">Null while the calculation is pending.</param>
internal sealed record Drawn(int Revision, Model.Design Design, Calculation.Outcomes.Results? Results);

internal sealed class DrawStructureUseCase(OnDemandRunner runner) : IUseCase<DrawStructure, DrawnStructure>
{
    public async Task<Reply<DrawnStructure>> Handle(DrawStructure request, CancellationToken cancellationToken)
    {
        DrawnStructure Draw(Effort effort) => new(request, new PageText(request.Language), effort);
        return request.Choice.NeedsSolving ? await runner.Run(request.Shown.Design, Draw, cancellationToken) : Draw(default);
    }
}
