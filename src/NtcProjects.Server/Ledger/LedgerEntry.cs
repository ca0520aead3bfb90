using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Accounts.Changes;

namespace NtcProjects.Server.Ledger;

/// <summary>
/// An event that is a link of the hash chain. Its hash covers the link before it, the design events since then, and itself.
/// Names and shapes are a stored format: add optional parameters, never edit one.
/// </summary>
/// <param name="Revision">The revision that it makes, or speaks of.</param>
internal abstract record LedgerEntry(int Revision, DateTimeOffset At, string Hash);

/// <param name="Changes">How many design events it closes.</param>
/// <param name="Restores">The earlier revision whose design it brings back.</param>
internal sealed record RevisionCommitted(
    int Revision, DateTimeOffset At, string Author, string Message, int Changes, int? Restores = null, string Hash = "")
    : LedgerEntry(Revision, At, Hash);

/// <summary>One run of an engine on a revision.</summary>
/// <param name="Parts">The hashes of the stored parts that make up the results.</param>
/// <param name="Worst">The element with the worst status, and of those the highest utilisation.</param>
internal sealed record ResultsRecorded(
    int Revision,
    DateTimeOffset At,
    string Engine,
    Seq<string> Parts,
    Status Status,
    int Elements,
    int Failing,
    int Unchecked,
    double? Utilisation = null,
    string? Worst = null,
    string Hash = "") : LedgerEntry(Revision, At, Hash)
{
    public string ResultsHash => HashChain.OfText(string.Join('\n', Parts));
}

internal sealed record CalculationFailed(int Revision, DateTimeOffset At, string Engine, Phrase Reason, string Hash = "")
    : LedgerEntry(Revision, At, Hash);

internal sealed record RecalculationRequested(int Revision, DateTimeOffset At, string Author, string Hash = "")
    : LedgerEntry(Revision, At, Hash);

/// <param name="Purpose">Such as "issued for tender".</param>
internal sealed record RevisionLabelled(
    int Revision, DateTimeOffset At, string Author, string Name, string? Purpose = null, string Hash = "")
    : LedgerEntry(Revision, At, Hash);

internal sealed record RevisionSubmitted(int Revision, DateTimeOffset At, string Author, string? Note = null, string Hash = "")
    : LedgerEntry(Revision, At, Hash);

/// <param name="Element">Null for a comment on the revision as a whole.</param>
internal sealed record CommentMade(int Revision, DateTimeOffset At, string Author, string Text, string? Element = null, string Hash = "")
    : LedgerEntry(Revision, At, Hash);

internal sealed record RevisionApproved(
    int Revision, DateTimeOffset At, string Author, string DesignHash, string ResultsHash, string? Reason = null, string Hash = "")
    : LedgerEntry(Revision, At, Hash);

/// <summary>What admins had done to the account of whoever gives the approval that follows.</summary>
internal sealed record AccountChangesNoted(int Revision, DateTimeOffset At, Seq<AccountChange> Changes, string Hash = "")
    : LedgerEntry(Revision, At, Hash);

/// <summary>The digital signature of the approval that follows.</summary>
/// <param name="Project">The key that the statement names. A restore may give the project another.</param>
/// <param name="Signature">CMS signed data, as a .p7m file holds it.</param>
/// <param name="TimeStamp">An RFC 3161 token for the bytes of <paramref name="Signature"/>.</param>
internal sealed record StatementSigned(
    int Revision, DateTimeOffset At, string Project, byte[] Signature, byte[]? TimeStamp = null, string Hash = "")
    : LedgerEntry(Revision, At, Hash);

/// <summary>Issued with no checker.</summary>
internal sealed record RevisionIssued(
    int Revision, DateTimeOffset At, string Author, string DesignHash, string ResultsHash, string? Reason = null, string Hash = "")
    : LedgerEntry(Revision, At, Hash);

internal sealed record RevisionReturned(int Revision, DateTimeOffset At, string Author, string Reason, string Hash = "")
    : LedgerEntry(Revision, At, Hash);

internal sealed record ProjectArchived(int Revision, DateTimeOffset At, string Author, string Hash = "") : LedgerEntry(Revision, At, Hash);

internal sealed record ProjectReopened(int Revision, DateTimeOffset At, string Author, string Hash = "") : LedgerEntry(Revision, At, Hash);
