using NtcProjects.Model.Wording;
using NtcProjects.Reports.Words;
using NtcProjects.Server.Ledger;

namespace NtcProjects.Server.Proof;

/// <summary>One link of the chain, in words.</summary>
/// <param name="Kind">The name that its closing event is stored under.</param>
internal sealed record LinkSummary(int Revision, string Kind, DateTimeOffset At, string Hash, Phrase Text)
{
    public static LinkSummary Of(LedgerEntry entry) => new(entry.Revision, EventKinds.NameOf(entry), entry.At, entry.Hash, entry switch
    {
        RevisionCommitted e => new($"committed by {e.Author}", $"salvata da {e.Author}"),
        ResultsRecorded e =>
            Phrase.Of($"results of engine {e.Engine}: {Terms.Of(e.Status)}", $"risultati del motore {e.Engine}: {Terms.Of(e.Status)}"),
        CalculationFailed => new("failed to calculate", "calcolo non riuscito"),
        RecalculationRequested e => new($"recalculation asked by {e.Author}", $"ricalcolo chiesto da {e.Author}"),
        RevisionLabelled e => new($"labelled {e.Name} by {e.Author}", $"etichettata {e.Name} da {e.Author}"),
        RevisionSubmitted e => new($"submitted by {e.Author}", $"inviata da {e.Author}"),
        CommentMade e => new($"comment by {e.Author}", $"commento di {e.Author}"),
        AccountChangesNoted => new("changes to the approver's account noted", "annotate le modifiche all'account di chi approva"),
        StatementSigned => new("digitally signed", "firmata digitalmente"),
        RevisionApproved e => new($"approved by {e.Author}", $"approvata da {e.Author}"),
        RevisionReturned e => new($"returned by {e.Author}", $"respinta da {e.Author}"),
        RevisionIssued e => new($"issued with no checker by {e.Author}", $"emessa senza verificatore da {e.Author}"),
        ProjectArchived e => new($"project archived by {e.Author}", $"progetto archiviato da {e.Author}"),
        ProjectReopened e => new($"project reopened by {e.Author}", $"progetto riaperto da {e.Author}"),
        _ => throw new ArgumentOutOfRangeException(nameof(entry)),
    });
}
