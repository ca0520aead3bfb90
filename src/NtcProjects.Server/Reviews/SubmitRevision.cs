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
        if (ReviewRules.Submit(at.Head, at.Revision) is { } refusal)
            return refusal;
        if (at.Head.Submitted == at.Number && (note is null || at.Revision.ReviewSteps[^1].Text == note))
            return null;
        return new RevisionSubmitted(at.Number, at.Now, at.Actor, note);
    }
}
