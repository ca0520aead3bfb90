using NtcProjects.Calculation;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Drawings.Earthquake;
using NtcProjects.Reports.Drawings.Elements;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Reports.Drawings.Structures;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Drawing;

/// <summary>The drawings of an element whose results the page has read.</summary>
internal sealed record DrawElement(string Project, ExplainedElement Explained, Language Language) : ProjectQuery<ElementFigures>(Project);

/// <param name="Details">Its section or joint, its strains and stresses, and its domain.</param>
/// <param name="Position">Null, with no <paramref name="Diagrams"/>, where it is on no member.</param>
/// <param name="Action">What the diagrams are under.</param>
internal sealed record ElementFigures(
    IReadOnlyList<Scene> Details, FigureView? Position, IReadOnlyList<(string Name, Scene Scene)> Diagrams, string? Action);

internal sealed class DrawElementUseCase(OnDemandRunner runner) : IUseCase<DrawElement, ElementFigures>
{
    private const double DiagramWidth = 400;

    public Task<Reply<ElementFigures>> Handle(DrawElement request, CancellationToken cancellationToken) =>
        runner.Run(request.Explained.In.Design, effort => Draw(request, effort), cancellationToken);

    private static ElementFigures Draw(DrawElement request, Effort effort)
    {
        var ((revision, design, results, run), element, result) = request.Explained;
        FigureView Position(Figure figure) => new(figure, "position", Links.ElementPrefix(request.Project, revision.Revision), Height: 300);
        if (StoreyId.Parse(element) is var (structure, floor))
        {
            var drifts = new SeismicCharts(design, structure, results, request.Language).Drifts(floor);
            var storey = new StructureDrawing(design, structure, request.Language).LocateStorey(floor);
            return new(drifts is null ? [] : [drifts], Position(storey), [], null);
        }

        // What failed to calculate in a worker is not tried again here.
        var hasForces = run is not null && result.Forces is not null;
        var details = ElementDrawings.Of(
            design, element, result, hasForces ? Calculator.SubjectOf(design, element, effort) : null, request.Language);
        if (MemberId.Parse(design.Connections.Find(element)?.At?.Member ?? element) is not { } member) return new(details, null, [], null);

        var position = Position(new StructureDrawing(design, member.Structure, request.Language).Locate(member.Member));
        var solved = hasForces ? SolvedStructure.AsChecked(design, member.Structure, effort).Structure : null;
        var ultimate = solved?.LimitStates.Where(state => state.Type.IsUltimate()).Select(state => Effects.EnvelopeOf(solved, state.Type))
            .FirstOrDefault();
        return ultimate is null ? new(details, position, [], null) : new(
            details, position,
            [.. MemberDrawing.Forces(design, member, ultimate, request.Language)
                .Select(figure => (figure.Title, figure.Project(DiagramWidth, 200)))],
            ultimate.Name.In(request.Language));
    }
}
