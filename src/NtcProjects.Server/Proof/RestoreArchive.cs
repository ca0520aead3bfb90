using System.Text.Json;
using Marten.Exceptions;
using MediatR;
using Npgsql;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Accounts;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Proof;

/// <summary>
/// Loads an export or a backup with the same hashes: every project, or none. It takes a server admin, since an archive speaks in the
/// names of other people.
/// </summary>
/// <param name="Key">Another key for the one project of an export.</param>
internal sealed record RestoreArchive(Stream Content, string? Key = null) : IGuardedRequest<Restoring>
{
    public Access Needs => Access.ServerAdmin;
}

/// <param name="Accounts">How many were added.</param>
internal sealed record Restoring(IReadOnlyList<RestoredProject> Projects, int Accounts);

/// <param name="Restored">False where the server had all of this history already.</param>
internal sealed record RestoredProject(string Key, int Revisions, string Hash, bool Restored);

internal sealed class RestoreArchiveUseCase(LedgerWriter ledger, PartStore parts, ISender sender) : IUseCase<RestoreArchive, Restoring>
{
    private const int Batch = 10_000;

    public async Task<Reply<Restoring>> Handle(RestoreArchive request, CancellationToken cancellationToken)
    {
        if (request.Key is not null && (TextRules.VetKey(request.Key) ?? TombstoneStream.VetNewKey(request.Key)) is { } malformed)
            return malformed;

        await using var file = ArchiveFormat.Scratch();
        await request.Content.CopyToAsync(file, cancellationToken);
        var opened = ArchiveReader.Open(file);
        if (opened.IsRefused)
            return opened.Refusal;

        var archive = opened.Value;
        if (request.Key is not null && (archive.Manifest.Projects.Count != 1 || archive.Accounts is not null))
            return TextRules.Refuse(
                "key",
                new("Only an export of one project can take another key.", "Solo l'esportazione di un progetto può cambiare chiave."));

        Reply<List<RestoredProject>> restored;
        try
        {
            restored = await Projects(archive, request.Key, cancellationToken);
        }
        catch (ExistingStreamIdCollisionException)
        {
            return Refusal.Conflict(new(
                "One of the archive's projects was created here meanwhile. Nothing was stored.",
                "Uno dei progetti dell'archivio è stato creato qui nel frattempo. Non è stato salvato nulla."));
        }
        if (restored.IsRefused)
            return restored.Refusal;

        string[] keys = [.. restored.Value.Where(project => project.Restored).Select(project => project.Key)];
        var accounts = archive.Accounts is { } dump
            ? (await sender.Send(new RestoreAccounts(dump, keys), CancellationToken.None)).Value
            : 0;
        return new Restoring(restored.Value, accounts);
    }

    private static Refusal Damaged(string key, Phrase why) => Refusal.Invalid(Phrase.Of(
        $"The archive is damaged, in '{key}'. {why} Nothing was stored.",
        $"L'archivio è danneggiato, in '{key}'. {why} Non è stato salvato nulla."));

    private static async Task<bool> Holds(NpgsqlConnection connection, string key, ProjectHead end, CancellationToken cancel) =>
        await connection.Entries("where project = $1 and version = $2", [key, end.Version], cancel) is [var same]
            && same.Entry.Hash == end.Hash;

    private async Task<Reply<List<RestoredProject>>> Projects(ArchiveReader archive, string? otherKey, CancellationToken cancel)
    {
        var restored = new List<RestoredProject>();
        await using var transaction = await ledger.Begin(cancel);
        for (var place = 0; place < archive.Manifest.Projects.Count; place++)
        {
            var (found, audit) = await archive.Verify(place, null, cancel);
            if (found.Reason is { } why)
                return Damaged(found.Project, why).With("firstBroken", found.FirstBroken);

            var key = otherKey ?? found.Project;
            // Projects go unlocked, since a backup may hold more than PostgreSQL has locks. A new stream cannot be started twice.
            var isNew = await transaction.Connection.StreamVersion(key, cancel) == 0;
            if (!isNew && !await Holds(transaction.Connection, key, audit.Head, cancel))
            {
                return Refusal.Conflict(new(
                    $"This server has a project '{key}' with another or a shorter history. Restore an export under another key. "
                    + "Nothing was stored.",
                    $"Questo server ha un progetto '{key}' con una storia diversa o più corta. "
                    + "Ripristina un'esportazione con un'altra chiave. Non è stato salvato nulla."));
            }
            if (isNew && !await TryLoad(transaction, archive, place, key, audit, cancel))
                return Damaged(found.Project, new("It holds what ntc does not write.", "Contiene dati che ntc non scrive."));
            restored.Add(new(key, found.Revisions, audit.Head.Hash, isNew));
        }

        await transaction.Commit();
        return restored;
    }

    // A chain can be sound and still be of somebody's own making.
    private async Task<bool> TryLoad(
        LedgerTransaction transaction, ArchiveReader archive, int place, string key, HistoryAudit audit, CancellationToken cancel)
    {
        try
        {
            await foreach (var batch in archive.Events(place, cancel).Chunk(Batch).WithCancellation(cancel))
                await transaction.Store(key, batch[0].Version - 1, batch.Select(stored => stored.Read()), cancel);
            foreach (var hash in audit.Parts)
                await PartStore.Add(transaction.Connection, key, archive.Part(place, hash)!, cancel);

            // This audits what was stored, so the hashes are known to have survived.
            await StoredHistory.Replay(transaction.Connection, key, parts, cancel);
        }
        catch (Exception fault) when (fault is BrokenHistoryException or InvalidDataException or JsonException
            || fault.GetBaseException() is PostgresException { SqlState: ['2', '2', ..] })
        {
            return false;
        }

        foreach (var revision in audit.Pending)
            transaction.Calculate(key, revision, audit.Designs[revision].ElementCount());
        return true;
    }
}
