using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Reviews;
using NtcProjects.Server.Revisions;
using NtcProjects.Server.Signatures;

namespace NtcProjects.Server.Proof;

/// <summary>Replays the rules that every release held its entries to. What only later releases refuse is a warning.</summary>
/// <param name="designs">By revision; the audit adds to it.</param>
internal sealed class ReviewAudit(IReadOnlyList<Design> designs, TrustRoots roots)
{
    private const int MostWarnings = 100;
    private static readonly TimeSpan ClockSkew = TimeSpan.FromMinutes(10);

    private readonly List<RevisionInfo> revisions = [];
    private readonly List<RevisionCommitted> commits = [];
    private readonly List<DesignEvent[]> changes = [];
    private readonly List<int> approved = [];
    private readonly HashSet<string> labels = [];
    private readonly List<SignatureCheck> signatures = [];
    private readonly List<Phrase> warnings = [];
    private LedgerEntry? previous;

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<RevisionInfo> Revisions => revisions;

    public IReadOnlyList<SignatureCheck> Signatures => signatures;

    public IReadOnlyList<Phrase> Warnings => warnings;

    /// <summary>A signature or a note has been read, and the approval that it belongs to has not.</summary>
    public bool AwaitsApproval => previous is AccountChangesNoted or StatementSigned;

    /// <summary>Takes the next entry. Null where a server could have written it.</summary>
    /// <param name="head">As it stands before the entry.</param>
    public Phrase? Follow(ProjectHead head, PlacedEntry placed, IEnumerable<DesignEvent> itsChanges)
    {
        var entry = placed.Entry;
        if (Fault(head, entry) is { } fault)
        {
            return Phrase.Of(
                $"Event {placed.Version} ({placed.Kind}) breaks a rule that the server enforces. {fault}",
                $"L'evento {placed.Version} ({placed.Kind}) viola una regola che il server impone. {fault}");
        }
        if (entry.At < previous?.At - ClockSkew)
        {
            Warn(new(
                $"Event {placed.Version} ({placed.Kind}) is dated {entry.At:u}, before the one that it follows: a clock was wrong, "
                + "or it was added by hand.",
                $"L'evento {placed.Version} ({placed.Kind}) è datato {entry.At:u}, prima di quello che lo precede: "
                + "un orologio era errato, o è stato aggiunto a mano."));
        }

        previous = entry;
        if (entry is RevisionCommitted commit)
        {
            commits.Add(commit);
            changes.Add([.. itsChanges]);
            revisions.Add(RevisionInfo.Of([placed], head));
        }
        else
        {
            revisions[entry.Revision - 1] = revisions[entry.Revision - 1].After(placed);
        }
        if (entry is RevisionApproved)
            approved.Add(entry.Revision);
        return null;
    }

    private Phrase? Fault(ProjectHead head, LedgerEntry entry)
    {
        var follows = (previous, entry) switch
        {
            (AccountChangesNoted, StatementSigned) or (AccountChangesNoted or StatementSigned, RevisionApproved) =>
                previous.Revision == entry.Revision,
            _ => !AwaitsApproval,
        };
        if (!follows)
            return new("An approval should stand here.", "Qui dovrebbe esserci un'approvazione.");
        if (entry is not (ResultsRecorded or CalculationFailed or RecalculationRequested or ProjectReopened)
            && ArchiveProject.Closed(head) is { } closed)
            return closed.Reason;
        if (entry is RevisionCommitted commit)
        {
            return commit.Restores is not { } restored || (restored >= 1 && restored < commit.Revision && designs[restored] == designs[^1])
                ? null
                : new($"Its design is not that of revision {restored}.", $"I suoi dati non sono quelli della revisione {restored}.");
        }

        var revision = revisions[entry.Revision - 1];
        return entry switch
        {
            ResultsRecorded or CalculationFailed when revision.Status != RevisionStatus.Pending =>
                new($"No calculation of revision {entry.Revision} was pending.",
                    $"Nessun calcolo della revisione {entry.Revision} era in attesa."),
            ResultsRecorded run when revision.Runs is [.., var last] && CalculationEngine.IsOlder(run.Engine, last.Engine) =>
                new($"Engine {run.Engine} is older than {last.Engine}.", $"Il motore {run.Engine} è più vecchio del {last.Engine}."),
            RevisionLabelled label when !labels.Add(label.Name) =>
                new("A label is given only once.", "Un'etichetta si assegna una sola volta."),
            RevisionSubmitted => ReviewRules.Submit(head, revision)?.Reason,
            RevisionReturned returned =>
                ReviewRules.Return(head, revision)?.Reason ?? OwnWork(returned.Revision, returned.Author, approves: false),
            RevisionIssued issue =>
                Unbound(revision, issue.DesignHash, issue.ResultsHash) ?? ReviewRules.Issue(revision, issue.Reason, null)?.Reason,
            RevisionApproved approval => Unbound(revision, approval.DesignHash, approval.ResultsHash)
                ?? OwnWork(approval.Revision, approval.Author, approves: true)
                ?? ReviewRules.Approve(head, revision, approval.Reason, null)?.Reason
                ?? Signature(revision, approval),
            _ => null,
        };
    }

    private Phrase? Unbound(RevisionInfo revision, string designHash, string resultsHash) =>
        revision.Run?.ResultsHash == resultsHash && CanonicalJson.Hash(designs[revision.Revision]) == designHash
            ? null
            : new("It does not bind this design and these results.", "Non corrisponde a questi dati e a questi risultati.");

    private Phrase? Signature(RevisionInfo revision, RevisionApproved approval)
    {
        if (previous is not StatementSigned signed)
            return null;
        signatures.Add(SignatureCheck.Of(signed, approval.DesignHash, revision.Run!, roots));
        return signatures[^1].Valid ? null : signatures[^1].Summary;
    }

    // Release 1.0.0 refused only an approval by an author since the last approval.
    private Phrase? OwnWork(int number, string checker, bool approves)
    {
        var before = approved.FindAll(earlier => earlier < number);
        var authorship = new Authorship(commits, before);
        if (approves && ReviewRules.NotOwnWork(number, checker, authorship.SinceApproval(number)) is { } refusal)
            return refusal.Reason;
        if (ReviewRules.NotOwnWork(number, checker, authorship.Of(number, Repeated(number, checker, before))) is not null)
        {
            Warn(new(
                $"{checker} {(approves ? "approved" : "returned")} revision {number}, which holds work of their own that nobody else had "
                + "approved. Only release 1.0.0 allowed that.",
                $"{checker} ha {(approves ? "approvato" : "respinto")} la revisione {number}, che contiene suo lavoro non approvato da "
                + "altri. Lo consentiva solo la versione 1.0.0."));
        }
        return null;
    }

    private IEnumerable<int> Repeated(int number, string checker, List<int> before)
    {
        var last = before.LastOrDefault();
        var since = new Lazy<HashSet<DesignEvent>>(() => [.. changes[last..number].SelectMany(made => made)]);
        return commits.Take(last).Where(commit => commit.Author.Equals(checker, StringComparison.OrdinalIgnoreCase))
            .Select(commit => commit.Revision)
            .Where(old => changes[old - 1].Any(change => since.Value.Contains(change) && Authorship.Holds(designs[number], change)
                && !before.Exists(earlier => Authorship.Holds(designs[earlier], change))));
    }

    private void Warn(Phrase warning)
    {
        if (warnings.Count < MostWarnings)
            warnings.Add(warning);
        else if (warnings.Count == MostWarnings)
            warnings.Add(new("There are more warnings than these.", "Ci sono altri avvisi oltre a questi."));
    }
}
