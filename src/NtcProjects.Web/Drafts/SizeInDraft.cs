using NtcProjects.Calculation.Sizing;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Drafts.Grids;

namespace NtcProjects.Web.Drafts;

/// <summary>The draft's tables with one element sized, under the draft's own loads.</summary>
/// <param name="Ductility">The wanted εs/εyd of a concrete section's tension steel.</param>
internal sealed record SizeInDraft(string? Project, Draft Draft, string Element, double? Ductility)
    : DraftRequest<DraftTables>(Project, Draft);

internal sealed class SizeInDraftUseCase(DesignReader designs, QuestionRunner runner) : DraftUseCase<SizeInDraft, DraftTables>(designs)
{
    protected override async Task<Reply<DraftTables>> Handle(SizeInDraft request, OpenedDraft draft, CancellationToken cancel)
    {
        var element = Quoting.Of(request.Element);
        if (request.Ductility is not (null or (>= 1 and <= 100)))
            return Refusal.BadRequest(new("The ductility is εs/εyd, from 1 to 100.", "La duttilità è εs/εyd, da 1 a 100."));
        if (draft.Design is not { } design)
            return OpenedDraft.HasFaults;
        if (!design.Elements().Contains(request.Element))
            return Refusal.NotFound(Phrase.Of($"The draft has no element {element}.", $"La bozza non contiene l'elemento {element}."));

        var sized = await runner.Run(design, effort => Sizer.Size(design, request.Element, request.Ductility, effort), cancel);
        return sized.IsRefused ? sized.Refusal
            : sized.Value.Proposal is { } proposal ? TableWriting.Of(proposal.Design)
            : Refusal.Invalid(Phrase.Of(
                $"There is no proposal for {element}. {sized.Value.Reason}", $"Non c'è una proposta per {element}. {sized.Value.Reason}"));
    }
}
