using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Revisions;

/// <summary>A commit under an Idempotency-Key, which is its author's own within one project.</summary>
internal sealed record IdempotencyRecord(string Project, string Author, string Key, string Fingerprint)
{
    public const int LongestKey = 255;

    public static IdempotencyRecord? For(CommitRevision request, string author) => TextRules.Tidy(request.IdempotencyKey) is { } key
        ? new(request.Project, author, key, HashChain.OfText($"{request.Base} {request.Proposal.Fingerprint()} {request.Message}"))
        : null;

    /// <summary>The answer that the key got before; null where it is new.</summary>
    public async Task<Reply<Committed>?> Find(NpgsqlDataSource database, CancellationToken cancel)
    {
        var found = await database.Rows(
            "select fingerprint, revision, created from history.requests where project = $1 and author = $2 and key = $3",
            [Project, Author, Key], row => (Fingerprint: row.GetString(0), Revision: row.GetInt32(1), Created: row.GetBoolean(2)), cancel);
        if (found is not [var first])
            return null;
        if (first.Fingerprint == Fingerprint)
            return new Committed(first.Revision, (await database.Revision(Project, first.Revision, cancel)).Value.Hash, first.Created);

        return TextRules.Refuse("Idempotency-Key", new(
            $"This Idempotency-Key was used for another request, answered with revision {first.Revision}. Use a new key.",
            $"Questa Idempotency-Key è già servita per un'altra richiesta, conclusa con la revisione {first.Revision}. Usane una nuova."));
    }

    /// <summary>False where the key has been used meanwhile.</summary>
    public async Task<bool> TryKeep(NpgsqlConnection connection, int revision, bool created, CancellationToken cancel) =>
        await connection.Execute(
            "insert into history.requests values ($1, $2, $3, $4, $5, $6) on conflict do nothing",
            [Project, Author, Key, Fingerprint, revision, created], cancel) == 1;
}
