using NtcProjects.Checks.Verdicts;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Reviews;

/// <summary>
/// Which steps of review may follow which. Each gives null where the step may be taken. They decide new steps and, replayed, verify
/// stored ones: so a rule may be eased, but one that is tightened would break histories that were sound.
/// </summary>
internal static class ReviewRules
{
    public static Refusal? Submit(ProjectHead head, RevisionInfo revision)
    {
        // An approval covers one run's results, so those of a newer engine can be put before a checker again.
        if (head.Approved > revision.Revision
            || (head.Approved == revision.Revision && (revision.Run is null || revision.Approval is not null)))
        {
            return Refusal.Conflict(new(
                $"Revision {head.Approved} is approved already. Submit a later one.",
                $"La revisione {head.Approved} è già approvata. Inviane una successiva."));
        }
        return head.Submitted > revision.Revision
            ? Refusal.Conflict(new(
                $"Revision {head.Submitted}, which is later, waits for review. A checker must return it first.",
                $"La revisione {head.Submitted}, successiva, attende la verifica. Un verificatore deve prima respingerla."))
            : null;
    }

    public static Refusal? Return(ProjectHead head, RevisionInfo revision) => (head.Submitted, revision.Revision) switch
    {
        var (waiting, number) when waiting == number => null,
        var (_, number) when revision.Review == ReviewState.Approved => Refusal.Conflict(new(
            $"Revision {number} has been approved already, by {revision.ReviewSteps[^1].Author}.",
            $"La revisione {number} è già stata approvata, da {revision.ReviewSteps[^1].Author}.")),
        ({ } other, var number) => Refusal.Conflict(new(
            $"It is revision {other} that waits for review, not {number}.",
            $"In attesa di verifica è la revisione {other}, non la {number}.")),
        var (_, number) => Refusal.Conflict(new(
            $"Revision {number} does not wait for review. Submit it first.",
            $"La revisione {number} non attende verifica. Prima va inviata.")),
    };

    /// <param name="seen">The hash of the results that were looked at, where it is known.</param>
    public static Refusal? Approve(ProjectHead head, RevisionInfo revision, string? reason, string? seen) =>
        Return(head, revision) ?? Accept(revision, reason, seen);

    /// <summary>Its report will say that nobody else checked it, so nobody may have.</summary>
    public static Refusal? Issue(RevisionInfo revision, string? reason, string? seen) =>
        (revision.Approval ?? revision.ReviewSteps.LastOrDefault(step => step.State == ReviewState.Returned)) switch
        {
            null => Accept(revision, reason, seen),
            { State: ReviewState.Approved } approval => Refusal.Conflict(new(
                $"Revision {revision.Revision} has been approved, by {approval.Author}, so its report is no draft already.",
                $"La revisione {revision.Revision} è stata approvata da {approval.Author}, quindi la sua relazione non è più una bozza.")),
            var returned => Refusal.Conflict(new(
                $"{returned.Author} returned revision {revision.Revision}, so it cannot be issued with no checker. Submit it again.",
                $"{returned.Author} ha respinto la revisione {revision.Revision}, che non può essere emessa senza verificatore. "
                + "Inviala di nuovo.")),
        };

    public static Refusal? NotOwnWork(int revision, string checker, IEnumerable<string> authors) =>
        authors.Contains(checker, StringComparer.OrdinalIgnoreCase)
            ? Refusal.Forbidden(new(
                $"Nobody approves or returns their own work: revision {revision} holds changes by {checker} that no one else has approved.",
                $"Nessuno approva o respinge il proprio lavoro: la revisione {revision} contiene modifiche di {checker} "
                + "non approvate da altri."))
            : null;

    public static Refusal NoResults(int revision) => Refusal.Conflict(new(
        $"Revision {revision} has no results. Wait for its calculation or, if that failed, recalculate it.",
        $"La revisione {revision} non ha risultati. Attendi il calcolo o, se non è riuscito, ricalcolala."));

    private static Refusal? Accept(RevisionInfo revision, string? reason, string? seen)
    {
        var number = revision.Revision;
        if (revision.Run is not { } run)
            return NoResults(number);
        if (seen is not null && !seen.Equals(run.ResultsHash, StringComparison.OrdinalIgnoreCase))
        {
            return Refusal.Conflict(new(
                $"The results of revision {number} are not those that you saw: they are now engine {run.Engine}'s. Look at them again.",
                $"I risultati della revisione {number} non sono quelli che hai visto: ora sono del motore {run.Engine}. Riesaminali."));
        }
        return run.Status != Status.Pass && TextRules.Tidy(reason) is null
            ? TextRules.Refuse("reason", new(
                $"Revision {number} does not pass ({run.Failing} failing, {run.Unchecked} unchecked). Accepting it takes a written reason.",
                $"La revisione {number} non è verificata ({run.Failing} non soddisfatti, {run.Unchecked} non controllati). "
                + "Per accettarla serve un motivo scritto."))
            : null;
    }
}
