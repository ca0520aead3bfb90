using Marten;
using Npgsql;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Server.Ledger.Projections;
using NtcProjects.Server.Queue;

namespace NtcProjects.Server.Ledger;

/// <summary>
/// Events, read models and queued calculations that are stored together or not at all. While it is open, read only through
/// <see cref="Connection"/>: other writers may hold all the rest of the pool.
/// </summary>
internal sealed class LedgerTransaction(
    NpgsqlTransaction transaction, IDocumentStore store, IServiceScopeFactory scopes, TimeProvider clock)
{
    /// <summary>For one statement. The first revision of a very large design takes longer than the usual 30 on a busy machine.</summary>
    public const int TimeoutSeconds = 600;

    /// <summary>Events in one statement.</summary>
    public const int Batch = 10_000;

    private readonly List<(CalculationJob Job, int Elements)> jobs = [];

    public NpgsqlConnection Connection { get; } = transaction.Connection!;

    /// <summary>In whole milliseconds, which JSON and PostgreSQL both keep.</summary>
    public DateTimeOffset Now => DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());

    public Task<ProjectHead> Append(ProjectHead head, LedgerEntry entry, CancellationToken cancel) => Append(head, [], entry, null, cancel);

    /// <summary>
    /// Appends one link to the chain, provided that the stream still stands at <paramref name="head"/>. Marten runs the projections.
    /// An entry that leaves its revision pending is handed to Wolverine with the commit. The head returned bears the link's hash.
    /// </summary>
    /// <param name="design">That of the entry's revision. Only such an entry must have it.</param>
    public async Task<ProjectHead> Append(
        ProjectHead head, IReadOnlyList<DesignEvent> changes, LedgerEntry entry, Design? design, CancellationToken cancel)
    {
        var version = head.Version;
        using var chain = new HashChain(head.Hash);
        foreach (var change in changes)
            chain.Add(StoredEvent.Of(++version, change));
        entry = entry with { Hash = chain.Close(StoredEvent.Of(++version, entry)) };

        if (entry is RevisionCommitted or RecalculationRequested)
            Calculate(head.Project, entry.Revision, design!);

        var stored = head.Version;
        foreach (var batch in changes.Append<object>(entry).Chunk(Batch))
        {
            await using var session = Session();
            ProjectStateProjection.Tell(session, head, design);
            if (stored == 0)
                session.Events.StartStream(head.Project, batch);
            else
                session.Events.Append(head.Project, stored + batch.Length, batch);
            await session.SaveChangesAsync(cancel);
            stored += batch.Length;
        }
        return head.After(entry, version, design);
    }

    /// <summary>Adds the work that <paramref name="write"/> queues on a Marten session.</summary>
    public async Task Also(Action<IDocumentOperations> write, CancellationToken cancel)
    {
        await using var session = Session();
        write(session);
        await session.SaveChangesAsync(cancel);
    }

    /// <summary>Queues the calculation of a pending revision.</summary>
    public void Calculate(string project, int revision, Design design) =>
        jobs.Add((new CalculationJob(project, revision), design.ElementCount()));

    /// <summary>Takes no token: once begun, a commit is seen through, so that its jobs are handed on at once.</summary>
    public async Task Commit()
    {
        if (jobs.Count == 0)
        {
            await transaction.CommitAsync();
            return;
        }

        // An outbox serves one transaction, and sends when its session commits.
        await using var scope = scopes.CreateAsyncScope();
        await using var session = Session(commits: true);
        foreach (var (job, elements) in jobs)
            await scope.ServiceProvider.GetRequiredService<CalculationQueue>().Add(session, job, elements);
        await session.SaveChangesAsync();
    }

    /// <summary>A Marten session inside this transaction.</summary>
    public IDocumentSession Session(bool commits = false)
    {
        var options = Marten.Services.SessionOptions.ForTransaction(transaction, shouldAutoCommit: commits);
        options.Timeout = TimeoutSeconds;
        return store.LightweightSession(options);
    }
}
