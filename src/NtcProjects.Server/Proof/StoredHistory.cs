using System.Runtime.CompilerServices;
using Npgsql;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;

namespace NtcProjects.Server.Proof;

/// <summary>A project's history as the database holds it.</summary>
internal static class StoredHistory
{
    public static HistoryAudit Audit(NpgsqlConnection connection, string project, CancellationToken cancel) =>
        new(project, hash => PartStore.Find(connection, project, hash, cancel));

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

    /// <summary>Makes a project's read models from its events and parts, in place of any that it has. Hold its lock.</summary>
    /// <exception cref="BrokenHistoryException">Roll back: the old read models may be the only trace of what was lost.</exception>
    public static async Task<HistoryAudit> Replay(NpgsqlConnection connection, string project, PartStore parts, CancellationToken cancel)
    {
        foreach (var table in ReadModels.Tables)
            await connection.Execute($"delete from history.{table} where project = $1", [project], cancel);

        var audit = Audit(connection, project, cancel);
        await foreach (var entry in audit.WalkStored(connection, cancel))
        {
            await ReadModels.Project(connection, audit.Head, entry, audit.Designs[^1], cancel);
            if (entry is ResultsRecorded run)
            {
                var results = run.Failing > 0 ? await parts.Load(connection, project, run.Parts, cancel) : null;
                await ReadModels.Failures(connection, project, run.Revision, results, cancel);
            }
        }

        if (audit.Head.Calculated is { } calculated)
        {
            var results = await parts.Load(connection, project, audit.Runs[calculated].Parts, cancel);
            await ReadModels.Findings(connection, project, audit.Designs[calculated], results, cancel);
        }
        return audit;
    }
}
