using JasperFx.Events.Projections;
using Marten;
using Marten.Events.Projections;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger.Projections;

namespace NtcProjects.Server.Ledger;

/// <summary>The tables that answer questions. Marten's inline projections write them, in the transaction that appends.</summary>
internal sealed class ReadModels(PartStore parts)
{
    private readonly (IProjection Projection, string[] Tables)[] projections =
        [(new LogProjection(), LogTables), (new ProjectStateProjection(parts), StateTables)];

    public static IReadOnlyList<string> Tables { get; } = [.. LogTables, .. StateTables];

    private static string[] LogTables => ["entries"];

    private static string[] StateTables => ["projects", "snapshots", "failures", "findings"];

    public static string? SubjectOf(LedgerEntry entry) => (entry as RevisionLabelled)?.Name ?? (entry as CommentMade)?.Element;

    public void Register(StoreOptions store)
    {
        foreach (var (projection, tables) in projections)
        {
            store.Projections.Add(projection, ProjectionLifecycle.Inline, projection.GetType().Name, options =>
            {
                foreach (var table in tables)
                    options.DeleteDataInTableOnTeardown($"history.{table}");
            });
        }
    }

    /// <summary>
    /// Runs the projections over one stream, in place of the rows that it has. Marten's own rebuild empties the tables for all
    /// projects first, so it needs the servers stopped.
    /// </summary>
    public async Task Rebuild(LedgerTransaction transaction, string project, CancellationToken cancel)
    {
        await using var session = transaction.Session();
        foreach (var table in Tables)
            session.Queue($"delete from history.{table} where project = ?", project);
        await session.SaveChangesAsync(cancel);

        await foreach (var batch in session.Batches(project, 0, await transaction.Connection.StreamVersion(project, cancel), cancel))
        {
            foreach (var (projection, _) in projections)
                await projection.ApplyAsync(session, batch, cancel);
            await session.SaveChangesAsync(cancel);
        }
    }
}
