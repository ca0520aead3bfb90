using JasperFx;
using Marten;
using Marten.Exceptions;
using Npgsql;
using NtcProjects.Server.Database;

namespace NtcProjects.Server.Ledger;

/// <summary>The one way in for events. The stream's version guards each write, across all processes.</summary>
internal sealed class LedgerWriter(
    NpgsqlDataSource database, IDocumentStore store, StorageHealth storage, IServiceScopeFactory scopes, TimeProvider clock)
{
    // Within a process the writers of one project wait here, where they hold no connection.
    private readonly KeyedGate projects = new();

    /// <summary>
    /// Gives <paramref name="write"/> a transaction and the project's head. Where another process appends first, the transaction is
    /// undone and it is called again with the new head, so it must have no other effect.
    /// </summary>
    public Task<T> Write<T>(string project, Func<LedgerTransaction, ProjectHead, Task<T>> write, CancellationToken cancel) =>
        projects.OneAtATime(project, async () =>
        {
            if (storage.Known() is { } block)
                throw new WriteBlockedException(block);

            await using var connection = await database.OpenConnectionAsync(cancel);
            for (long? lostAt = null; ;)
            {
                await using var transaction = await connection.BeginTransactionAsync(cancel);
                var head = await connection.Head(project, cancel);
                try
                {
                    return await write(new LedgerTransaction(transaction, store, scopes, clock), head);
                }
                catch (Exception fault) when (IsLostRace(fault))
                {
                    if (lostAt == head.Version)
                    {
                        throw new InvalidDataException(
                            $"The events of '{project}' do not end where its read models say. Run 'ntc verify' and 'ntc rebuild'.", fault);
                    }
                    lostAt = head.Version;
                }
            }
        }, cancel);

    private static bool IsLostRace(Exception fault) =>
        fault is ConcurrencyException or ExistingStreamIdCollisionException
            or PostgresException { SqlState: PostgresErrorCodes.UniqueViolation, TableName: "mt_events" or "mt_streams" }
        || (fault.InnerException is { } cause && IsLostRace(cause));
}
