using System.Runtime.CompilerServices;
using System.Text.Json;
using JasperFx.Events;
using Marten;
using Npgsql;
using NtcProjects.Server.Database;

namespace NtcProjects.Server.Ledger;

/// <summary>
/// Reads streams through Marten. Hashes and archives take its rows as they lie, since they are of the stored JSON and not of the
/// objects made from it.
/// </summary>
internal static class EventLog
{
    private const int Batch = 5000;

    /// <summary>The events after one version and up to another, as Marten reads and upcasts them.</summary>
    public static async IAsyncEnumerable<IReadOnlyList<IEvent>> Batches(
        this IQuerySession session, string project, long after, long upTo, [EnumeratorCancellation] CancellationToken cancel)
    {
        for (; after < upTo; after += Batch)
            yield return await session.Events.FetchStreamAsync(project, Math.Min(after + Batch, upTo), null, after + 1, cancel);
    }

    /// <summary>All of a project's rows. The connection is free for other work between them.</summary>
    public static async IAsyncEnumerable<StoredEvent> Events(
        this NpgsqlConnection connection, string project, [EnumeratorCancellation] CancellationToken cancel)
    {
        for (var after = long.MinValue; ;)
        {
            var batch = await connection.Rows(
                $"select version, type, data from ntc.mt_events where stream_id = $1 and version > $2 order by version limit {Batch}",
                [project, after], row => new StoredEvent(row.GetInt64(0), row.GetString(1), Json(row, 2)), cancel);
            foreach (var stored in batch)
                yield return stored;
            if (batch.Count < Batch)
                yield break;
            after = batch[^1].Version;
        }
    }

    /// <summary>Starts a stream with rows as they are given. No projection runs.</summary>
    public static async Task Import(
        this NpgsqlConnection connection, string project, IAsyncEnumerable<StoredEvent> events, CancellationToken cancel)
    {
        await connection.Execute("insert into ntc.mt_streams (id, version) values ($1, 0)", [project], cancel);
        await foreach (var batch in events.Chunk(Batch).WithCancellation(cancel))
        {
            await connection.Execute(
                """
                with counted as (update ntc.mt_streams set version = $5 where id = $1)
                insert into ntc.mt_events (seq_id, id, stream_id, version, type, data, timestamp)
                select nextval('ntc.mt_events_sequence'), gen_random_uuid(), $1, version, type, data::jsonb, now()
                from unnest($2, $3, $4) as given (version, type, data)
                """,
                [
                    project, Array.ConvertAll(batch, stored => stored.Version), Array.ConvertAll(batch, stored => stored.Type),
                    Array.ConvertAll(batch, stored => stored.Data.GetRawText()), batch[^1].Version,
                ],
                cancel);
        }
    }

    /// <summary>Keeps every append to the project waiting until the transaction ends.</summary>
    public static Task HoldStream(this NpgsqlConnection connection, string project, CancellationToken cancel) =>
        connection.Execute("select from ntc.mt_streams where id = $1 for update", [project], cancel);

    /// <summary>The entries that <paramref name="choice"/> picks: SQL that follows "from history.entries n".</summary>
    public static Task<List<PlacedEntry>> Entries(
        this NpgsqlConnection connection, string choice, object?[] values, CancellationToken cancel) =>
        connection.Rows(
            $"""
            select n.project, n.version, n.kind, (select data from ntc.mt_events e where e.stream_id = n.project and e.version = n.version)
            from history.entries n {choice}
            """,
            values,
            row => new PlacedEntry(
                row.GetString(0), row.GetInt64(1), (LedgerEntry)new StoredEvent(0, row.GetString(2), Json(row, 3)).Read()),
            cancel);

    /// <summary>Every project that has events, whatever the read models say.</summary>
    public static Task<List<string>> Streams(this NpgsqlConnection connection, CancellationToken cancel) =>
        connection.Rows(
            $"select id from ntc.mt_streams where {TombstoneStream.IsProject} order by id", [], row => row.GetString(0), cancel);

    /// <summary>How many events Marten has counted; 0 where there is no such project.</summary>
    public static async Task<long> StreamVersion(this NpgsqlConnection connection, string project, CancellationToken cancel) =>
        (await connection.Rows("select version from ntc.mt_streams where id = $1", [project], row => row.GetInt64(0), cancel))
            .FirstOrDefault();

    private static JsonElement Json(NpgsqlDataReader row, int column) => JsonElement.Parse(row.GetString(column));
}

/// <summary>An entry at its place in a project's stream.</summary>
internal sealed record PlacedEntry(string Project, long Version, LedgerEntry Entry)
{
    public string Kind => EventKinds.NameOf(Entry);
}
