using Npgsql;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Reviews;

/// <summary>Approves the submitted revision, binding the hashes of its design and its results.</summary>
/// <param name="Reason">Needed where anything fails or is unchecked.</param>
/// <param name="ResultsHash">Of the results that the checker saw. The approval is refused if the revision now has others.</param>
internal sealed record ApproveRevision(string Project, RevisionRef Revision, string? Reason = null, string? ResultsHash = null)
    : IGuardedRequest<RevisionInfo>
{
    public Access Needs => Access.To(Project, Role.Checker);
}

/// <summary>Sends the submitted revision back to its designers.</summary>
internal sealed record ReturnRevision(string Project, RevisionRef Revision, string? Reason) : IGuardedRequest<RevisionInfo>
{
    public Access Needs => Access.To(Project, Role.Checker);
}

internal sealed class DecisionsUseCase(NpgsqlDataSource database, DesignReader designs, ReviewWriter reviews)
    : IUseCase<ApproveRevision, RevisionInfo>, IUseCase<ReturnRevision, RevisionInfo>
{
    private static readonly Phrase NoReason = new("Say why the revision is returned.", "Indica perché la revisione è respinta.");

    public async Task<Reply<RevisionInfo>> Handle(ApproveRevision request, CancellationToken cancellationToken)
    {
        if (TextRules.Vet("reason", request.Reason, TextRules.LongestComment) is { } malformed)
            return malformed;
        var found = await database.Revision(request.Project, request.Revision, cancellationToken);
        if (found.IsRefused)
            return found;

        var designHash = CanonicalJson.Hash(await designs.Of(found.Value, cancellationToken));
        return await reviews.Record(
            request.Project, found.Value.Revision,
            async at =>
                Approve(request, at, designHash, await ReviewWriter.AuthorsOf(at.Connection, at.Head, at.Number, cancellationToken)),
            cancellationToken);
    }

    public async Task<Reply<RevisionInfo>> Handle(ReturnRevision request, CancellationToken cancellationToken) =>
        TextRules.Vet("reason", request.Reason, TextRules.LongestComment, NoReason)
        ?? await reviews.Record(
            request.Project, request.Revision,
            at => NotWaiting(at) ?? (Reply<LedgerEntry>)new RevisionReturned(at.Number, at.Now, at.Actor, TextRules.Tidy(request.Reason)!),
            cancellationToken);

    private static Reply<LedgerEntry> Approve(ApproveRevision request, ReviewContext at, string designHash, List<string> authors)
    {
        if (authors.Contains(at.Actor, StringComparer.OrdinalIgnoreCase))
        {
            return Refusal.Forbidden(new(
                $"Nobody approves their own work: revision {at.Number} holds changes by {at.Actor} that no one else has approved.",
                $"Nessuno approva il proprio lavoro: la revisione {at.Number} contiene modifiche di {at.Actor} non approvate da altri."));
        }
        if (NotWaiting(at) is { } notWaiting)
            return notWaiting;
        if (at.Revision.Run is not { } run)
        {
            return Refusal.Conflict(new(
                $"Revision {at.Number} has no results to approve. Wait for its calculation or, if that failed, recalculate it.",
                $"La revisione {at.Number} non ha risultati da approvare. Attendi il calcolo o, se non è riuscito, ricalcolala."));
        }
        if (request.ResultsHash is { } seen && !seen.Equals(run.ResultsHash, StringComparison.OrdinalIgnoreCase))
        {
            return Refusal.Conflict(new(
                $"The results of revision {at.Number} are not those that you saw: they are now engine {run.Engine}'s. Look at them again.",
                $"I risultati della revisione {at.Number} non sono quelli che hai visto: ora sono del motore {run.Engine}. Riesaminali."));
        }

        var reason = TextRules.Tidy(request.Reason);
        return run.Status != Status.Pass && reason is null
            ? TextRules.Refuse("reason", new(
                $"Revision {at.Number} does not pass ({run.Failing} failing, {run.Unchecked} unchecked). "
                + "Approving it takes a written reason.",
                $"La revisione {at.Number} non è verificata ({run.Failing} non soddisfatti, {run.Unchecked} non controllati). "
                + "Per approvarla serve un motivo scritto."))
            : new RevisionApproved(at.Number, at.Now, at.Actor, designHash, run.ResultsHash, reason);
    }

    private static Refusal? NotWaiting(ReviewContext at) => at.Revision.Review switch
    {
        ReviewState.Submitted => null,
        ReviewState.Approved => Refusal.Conflict(new(
            $"Revision {at.Number} has been approved already, by {at.Revision.ReviewSteps[^1].Author}.",
            $"La revisione {at.Number} è già stata approvata, da {at.Revision.ReviewSteps[^1].Author}.")),
        _ when at.Head.Submitted is { } other => Refusal.Conflict(new(
            $"It is revision {other} that waits for review, not {at.Number}.",
            $"In attesa di verifica è la revisione {other}, non la {at.Number}.")),
        _ => Refusal.Conflict(new(
            $"Revision {at.Number} does not wait for review. Submit it first.",
            $"La revisione {at.Number} non attende verifica. Prima va inviata.")),
    };
}
