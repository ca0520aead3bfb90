using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Reviews;

/// <summary>Puts a revision before the checkers, in place of any earlier one that still waits.</summary>
internal sealed record SubmitRevision(string Project, RevisionRef Revision, string? Note = null) : IGuardedRequest<RevisionInfo>
{
    public Access Needs => Access.To(Project, Role.Designer);
}

internal sealed class SubmitRevisionUseCase(ReviewWriter reviews) : IUseCase<SubmitRevision, RevisionInfo>
{
    public async Task<Reply<RevisionInfo>> Handle(SubmitRevision request, CancellationToken cancellationToken) =>
        TextRules.Vet("note", request.Note, TextRules.LongestMessage)
        ?? await reviews.Record(request.Project, request.Revision, at => Decide(at, TextRules.Tidy(request.Note)), cancellationToken);

    private static Reply<LedgerEntry>? Decide(ReviewContext at, string? note)
    {
        if (at.Head.Approved >= at.Number)
        {
            return Refusal.Conflict(new(
                $"Revision {at.Head.Approved} is approved already. Submit a later one.",
                $"La revisione {at.Head.Approved} è già approvata. Inviane una successiva."));
        }
        if (at.Head.Submitted > at.Number)
        {
            return Refusal.Conflict(new(
                $"Revision {at.Head.Submitted}, which is later, waits for review. A checker must return it first.",
                $"La revisione {at.Head.Submitted}, successiva, attende la verifica. Un verificatore deve prima respingerla."));
        }
        if (at.Head.Submitted == at.Number && (note is null || at.Revision.ReviewSteps[^1].Text == note))
            return null;
        return new RevisionSubmitted(at.Number, at.Now, at.Actor, note);
    }
}
