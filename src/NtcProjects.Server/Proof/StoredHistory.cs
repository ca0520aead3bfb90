using System.Runtime.CompilerServices;
using Npgsql;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Signatures;

namespace NtcProjects.Server.Proof;

/// <summary>A project's history as the database holds it.</summary>
internal static class StoredHistory
{
    public static HistoryAudit Audit(NpgsqlConnection connection, string project, TrustRoots roots, CancellationToken cancel) =>
        new(project, hash => PartStore.Find(connection, project, hash, cancel), roots);

    /// <summary>The audit's walk, which also finds events cut from the end, and results that no run put there.</summary>
    public static async IAsyncEnumerable<LedgerEntry> WalkStored(
        this HistoryAudit audit, NpgsqlConnection connection, [EnumeratorCancellation] CancellationToken cancel)
    {
        var project = audit.Head.Project;
        await foreach (var entry in audit.Walk(connection.Events(project, cancel)))
            yield return entry;

        if (await connection.StreamVersion(project, cancel) != audit.Head.Version)
            throw audit.Missing(audit.Head.Version + 1);
        if ((await connection.Rows("select count(*) from history.parts where project = $1", [project], row => row.GetInt64(0), cancel))[0]
            != audit.Parts.Count)
        {
            throw new BrokenHistoryException(
                new("There are stored results that no event accounts for.", "Ci sono risultati salvati di cui nessun evento dà conto."),
                null, audit.Head.Version + 1);
        }
    }

    /// <summary>Makes a project's read models again, if its stored history is sound. Otherwise they may be the only trace of it.</summary>
    /// <exception cref="BrokenHistoryException">It is not, and nothing was changed.</exception>
    public static async Task Rebuild(LedgerTransaction transaction, string project, ReadModels readModels, CancellationToken cancel)
    {
        var connection = transaction.Connection;
        await connection.HoldStream(project, cancel);
        await Audit(connection, project, TrustRoots.None, cancel).WalkStored(connection, cancel).CountAsync(cancel);
        await readModels.Rebuild(transaction, project, cancel);
    }
}
