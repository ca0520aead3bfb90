using NtcProjects.Model.Json;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Reviews;

/// <summary>
/// Issues a revision with no checker, as a sole practitioner does. It is no approval: nothing stands as approved by it. In an office
/// it sets review aside, and so takes an admin.
/// </summary>
/// <param name="Reason">Needed where anything fails or is unchecked.</param>
/// <param name="ResultsHash">Of the results that were seen. It is refused if the revision now has others.</param>
internal sealed record IssueRevision(string Project, RevisionRef Revision, string? Reason = null, string? ResultsHash = null)
    : IGuardedRequest<RevisionInfo>
{
    public Access Needs => Access.To(Project, Role.Admin);
}

internal sealed class IssueRevisionUseCase(DesignReader designs, ReviewWriter reviews) : IUseCase<IssueRevision, RevisionInfo>
{
    public async Task<Reply<RevisionInfo>> Handle(IssueRevision request, CancellationToken cancellationToken)
    {
        var found = TextRules.Vet("reason", request.Reason, TextRules.LongestComment)
            ?? await designs.Of(request.Project, request.Revision, cancellationToken);
        if (found.IsRefused)
            return found.Refusal;

        var designHash = CanonicalJson.Hash(found.Value.Design);
        return await reviews.Record(
            request.Project, found.Value.Revision.Revision, at => Decide(request, at, designHash), cancellationToken);
    }

    private static Reply<LedgerEntry>? Decide(IssueRevision request, ReviewContext at, string designHash)
    {
        var reason = TextRules.Tidy(request.Reason);
        if (ReviewRules.Issue(at.Revision, reason, request.ResultsHash) is { } refusal)
            return refusal;
        if (at.Revision is { Review: ReviewState.Issued, Issue: { } issue } && (reason is null || reason == issue.Text))
            return null;
        return new RevisionIssued(at.Number, at.Now, at.Actor, designHash, at.Revision.Run!.ResultsHash, reason);
    }
}
