using Marten;
using Npgsql;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Server.Database;
using NtcProjects.Server.Queue;

namespace NtcProjects.Server.Ledger;

/// <summary>The one way in for events.</summary>
internal sealed class LedgerWriter(NpgsqlDataSource database, IDocumentStore store, IServiceScopeFactory scopes, TimeProvider clock)
{
    public async Task<LedgerTransaction> Begin(CancellationToken cancel)
    {
        var connection = await database.OpenConnectionAsync(cancel);
        try
        {
            return new LedgerTransaction(await connection.BeginTransactionAsync(cancel), store, scopes, clock);
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }
}

/// <summary>
/// Events, read models and queued calculations that are stored together or not at all. While it is open, read only through
/// <see cref="Connection"/>: writers that wait for the lock may hold all the others.
/// </summary>
internal sealed class LedgerTransaction(
    NpgsqlTransaction transaction, IDocumentStore store, IServiceScopeFactory scopes, TimeProvider clock)
    : IAsyncDisposable
{
    // The first revision of a very large design takes longer than Marten's 30 s on a busy machine.
    private const int Patience = 600;
    private const int Batch = 10_000;

    private readonly List<(CalculationJob Job, int Elements)> jobs = [];

    public NpgsqlConnection Connection { get; } = transaction.Connection!;

    /// <summary>In whole milliseconds, which JSON and PostgreSQL both keep.</summary>
    public DateTimeOffset Now => DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());

    /// <summary>Waits for the project's other writers, in any process, and keeps them out until the end of the transaction.</summary>
    public async Task<ProjectHead> Lock(string project, CancellationToken cancel)
    {
        await using var command = new NpgsqlCommand("select pg_advisory_xact_lock(hashtextextended($1, 0))", Connection);
        command.CommandTimeout = Patience;
        command.Parameters.Add(new NpgsqlParameter { Value = project });
        await command.ExecuteNonQueryAsync(cancel);
        return await Connection.Head(project, cancel);
    }

    public Task<ProjectHead> Append(ProjectHead head, LedgerEntry entry, CancellationToken cancel) => Append(head, [], entry, null, cancel);

    /// <summary>Appends one link to the chain. The head that it returns bears the link's hash.</summary>
    /// <param name="design">What the changes lead to.</param>
    public async Task<ProjectHead> Append(
        ProjectHead head, IReadOnlyList<DesignEvent> changes, LedgerEntry entry, Design? design, CancellationToken cancel)
    {
        var version = head.Version;
        using var chain = new HashChain(head.Hash);
        foreach (var change in changes)
            chain.Add(StoredEvent.Of(++version, change));
        entry = entry with { Hash = chain.Close(StoredEvent.Of(++version, entry)) };

        await Store(head.Project, head.Version, [.. changes, entry], cancel);
        var next = head.After(entry, version, design);
        await ReadModels.Project(Connection, next, entry, design, cancel);
        return next;
    }

    /// <summary>Appends events as they are, provided that the stream stands at <paramref name="version"/>.</summary>
    public async Task Store(string project, long version, IEnumerable<object> events, CancellationToken cancel)
    {
        foreach (var batch in events.Chunk(Batch))
        {
            await using var session = Session(commits: false);
            if (version == 0)
                session.Events.StartStream(project, batch);
            else
                session.Events.Append(project, version + batch.Length, batch);
            await session.SaveChangesAsync(cancel);
            version += batch.Length;
        }
    }

    /// <summary>Adds the work that <paramref name="write"/> queues on a Marten session.</summary>
    public async Task Also(Action<IDocumentOperations> write, CancellationToken cancel)
    {
        await using var session = Session(commits: false);
        write(session);
        await session.SaveChangesAsync(cancel);
    }

    public void Calculate(string project, int revision, int elements) => jobs.Add((new CalculationJob(project, revision), elements));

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

    public async ValueTask DisposeAsync()
    {
        await transaction.DisposeAsync();
        await Connection.DisposeAsync();
    }

    private IDocumentSession Session(bool commits)
    {
        var options = Marten.Services.SessionOptions.ForTransaction(transaction, shouldAutoCommit: commits);
        options.Timeout = Patience;
        return store.LightweightSession(options);
    }
}
