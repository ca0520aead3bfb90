using NtcProjects.Calculation.Sizing;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Questions;

/// <summary>What an element needs, and a design in which it passes. Nothing is stored: commit the proposal to take it.</summary>
/// <param name="Ductility">The wanted εs/εyd of a concrete section's tension steel.</param>
internal sealed record SizeElement(string Project, string Element, RevisionRef Revision = default, double? Ductility = null)
    : ProjectQuery<SizedElement>(Project);

internal sealed record SizedElement(RevisionDesign Base, Sized Sized);

internal sealed class SizeElementUseCase(DesignReader designs, QuestionRunner runner) : IUseCase<SizeElement, SizedElement>
{
    public async Task<Reply<SizedElement>> Handle(SizeElement request, CancellationToken cancellationToken)
    {
        if (request.Ductility is not (null or (>= 1 and <= 100)))
            return Refusal.BadRequest(new("'ductility' is εs/εyd, from 1 to 100.", "'ductility' è εs/εyd, da 1 a 100."));
        var found = await designs.Of(request.Project, request.Revision, cancellationToken);
        if ((found.Refusal ?? ElementLookup.Missing(found.Value.Design, found.Value.Revision, request.Element)) is { } refusal)
            return refusal;

        var design = found.Value.Design;
        return await runner.Run(
            design, effort => new SizedElement(found.Value, Sizer.Size(design, request.Element, request.Ductility, effort)),
            cancellationToken);
    }
}
