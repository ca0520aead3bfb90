using System.Text.Json;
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
/// Loads an export or a backup with the same hashes. Each project is stored whole or not at all, and one that cannot be keeps
/// nothing else out. It takes a server admin, since an archive speaks in the names of other people.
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

/// <param name="FirstBroken">The first revision that is damaged, where one is.</param>
internal sealed record RefusedProject(string Key, Phrase Reason, int? FirstBroken);

internal sealed class RestoreArchiveUseCase(LedgerWriter ledger, ReadModels readModels, ISender sender)
    : IUseCase<RestoreArchive, Restoring>
{
    private static readonly Phrase DamagedAccounts = new(
        "The accounts in the backup are damaged, and none was restored.",
        "Gli account nel backup sono danneggiati, e nessuno è stato ripristinato.");

    public async Task<Reply<Restoring>> Handle(RestoreArchive request, CancellationToken cancellationToken)
    {
        if (request.Key is not null && (TextRules.VetKey(request.Key) ?? TombstoneStream.VetNewKey(request.Key)) is { } malformed)
            return malformed;

        await using var file = ArchiveFormat.Scratch();
        await request.Content.CopyToAsync(file, cancellationToken);
        var opened = ArchiveReader.Open(file, despiteAccounts: true);
        if (opened.IsRefused)
            return opened.Refusal;
        var archive = opened.Value;
        if (request.Key is not null && (archive.Manifest.Projects.Count != 1 || archive.Manifest.Accounts is not null))
            return TextRules.Refuse(
                "key",
                new("Only an export of one project can take another key.", "Solo l'esportazione di un progetto può cambiare chiave."));

        var (held, refused) = (new List<RestoredProject>(), new List<(string Key, Refusal Why)>());
        foreach (var (place, listed) in archive.Manifest.Projects.Index())
        {
            var key = request.Key ?? listed.Key;
            var project = await Restore(archive, place, key, cancellationToken);
            if (project.IsRefused)
                refused.Add((key, project.Refusal));
            else
                held.Add(project.Value);
        }

        // A project that was refused brings no roles: its key is free, or is another project's.
        var accounts = archive.Accounts is { } dump
            ? (await sender.Send(new RestoreAccounts(dump, held.Select(project => project.Key).ToHashSet()), CancellationToken.None)).Value
            : 0;
        var lostAccounts = archive is { Manifest.Accounts: not null, Accounts: null };
        var done = new Restoring(held, accounts);
        return refused.Count == 0 && !lostAccounts ? done : InPart(done, refused, lostAccounts);
    }

    // Still a refusal, so that no script takes a part for the whole.
    private static Refusal InPart(Restoring done, List<(string Key, Refusal Why)> refused, bool lostAccounts)
    {
        var projects = done.Projects.Count;
        var rest = projects + done.Accounts == 0
            ? new Phrase("Nothing was stored.", "Non è stato salvato nulla.")
            : new Phrase(
                $"The rest is restored (projects: {projects}; accounts added: {done.Accounts}).",
                $"Il resto è ripristinato (progetti: {projects}; account aggiunti: {done.Accounts}).");
        var reasons = refused.Select(project => project.Why.Reason).Concat(lostAccounts ? [DamagedAccounts] : []);
        var first = refused.Count > 0 ? refused[0].Why : Refusal.Invalid(DamagedAccounts);
        return (first with { Reason = Phrase.Join(" ", [.. reasons, rest]) })
            .With("projects", done.Projects).With("accounts", done.Accounts)
            .With("refused", refused.ConvertAll(project => new RefusedProject(
                project.Key, project.Why.Reason, (int?)project.Why.Details.GetValueOrDefault("firstBroken"))));
    }

    private static Refusal Damaged(string key, Phrase why) =>
        Refusal.Invalid(Phrase.Of($"The archive is damaged, in '{key}'. {why}", $"L'archivio è danneggiato, in '{key}'. {why}"));

    private static Refusal Diverged(string key) => Refusal.Conflict(new(
        $"This server has a project '{key}' with another or a shorter history. Restore an export under another key.",
        $"Questo server ha un progetto '{key}' con una storia diversa o più corta. Ripristina un'esportazione con un'altra chiave."));

    private static async Task<bool> Holds(NpgsqlConnection connection, string key, ProjectHead end, CancellationToken cancel) =>
        await connection.Entries("where project = $1 and version = $2", [key, end.Version], cancel) is [var same]
            && same.Entry.Hash == end.Hash;

    private async Task<Reply<RestoredProject>> Restore(ArchiveReader archive, int place, string key, CancellationToken cancel)
    {
        var (found, audit) = await archive.Verify(place, null, cancel);
        if (found.Reason is { } why)
            return Damaged(found.Project, why).With("firstBroken", found.FirstBroken);

        return await ledger.Write<Reply<RestoredProject>>(key, async (transaction, _) =>
        {
            var isNew = await transaction.Connection.StreamVersion(key, cancel) == 0;
            if (!isNew && !await Holds(transaction.Connection, key, audit.Head, cancel))
                return Diverged(key);
            if (isNew && !await TryLoad(transaction, archive, place, key, audit, cancel))
                return Damaged(found.Project, new("It holds what ntc does not write.", "Contiene dati che ntc non scrive."));
            await transaction.Commit();
            return new RestoredProject(key, found.Revisions, audit.Head.Hash, isNew);
        }, cancel);
    }

    // A chain can be sound and still be of somebody's own making.
    private async Task<bool> TryLoad(
        LedgerTransaction transaction, ArchiveReader archive, int place, string key, HistoryAudit audit, CancellationToken cancel)
    {
        try
        {
            await transaction.Connection.Import(key, archive.Events(place, cancel), cancel);
            foreach (var hash in audit.Parts)
                await PartStore.Add(transaction.Connection, key, archive.Part(place, hash)!, cancel);
            // This audits what was stored, so the hashes are known to have survived.
            await StoredHistory.Rebuild(transaction, key, readModels, cancel);
        }
        catch (Exception fault) when (fault is BrokenHistoryException or InvalidDataException or JsonException
            || fault.GetBaseException() is PostgresException { SqlState: ['2', '2', ..] })
        {
            return false;
        }

        foreach (var revision in audit.Pending)
            transaction.Calculate(key, revision, audit.Designs[revision]);
        return true;
    }
}
