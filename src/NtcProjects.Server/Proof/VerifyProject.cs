using System.Data;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Npgsql;
using NtcProjects.Model;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Proof;

/// <summary>
/// Recomputes the chain from the stored events, and holds against it the stored results and the read models that designs and results
/// are served from.
/// </summary>
/// <param name="Hash">One that was printed earlier, which also reveals a history that was rewritten or shortened.</param>
/// <param name="Recalculate">A revision to work again and compare with its stored results.</param>
internal sealed record VerifyProject(string Project, string? Hash = null, RevisionRef? Recalculate = null)
    : ProjectQuery<Verification>(Project);

internal sealed class VerifyProjectUseCase(
    NpgsqlDataSource database, ServerSettings settings, QuestionRunner runner, CalculationEngine engine)
    : IUseCase<VerifyProject, Verification>
{
    private static readonly Phrase Misprojected = new(
        "The events are sound so far, but the log or a snapshot does not agree with them. 'ntc rebuild' makes those again.",
        "Gli eventi fin qui sono integri, ma il registro o un'istantanea non vi corrisponde. 'ntc rebuild' li ricostruisce.");

    public async Task<Reply<Verification>> Handle(VerifyProject request, CancellationToken cancellationToken)
    {
        if (Verification.Vet(request.Hash) is { } malformed)
            return malformed;
        var wanted = request.Recalculate is { } named ? await database.Revision(request.Project, named, cancellationToken) : null;
        if (wanted is { IsRefused: true })
            return wanted.Refusal;

        var (found, stored) = await Audit(request, wanted?.Value.Revision, cancellationToken);
        return stored is null ? found
            : stored.IsRefused ? stored.Refusal
            : await runner.Run(
                stored.Value.Design, effort => found.With(RecalculationCheck.Of(stored.Value, engine, effort)), cancellationToken);
    }

    private async Task<(Verification Found, Reply<CalculatedRevision>? Stored)> Audit(
        VerifyProject request, int? revision, CancellationToken cancellationToken)
    {
        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        await using var unchanging = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellationToken);
        var log = await connection.Rows(
            "select version, revision, kind, at, subject from history.entries where project = $1 order by version", [request.Project],
            row => new LogRow(
                row.GetInt64(0), row.GetInt32(1), row.GetString(2), row.GetFieldValue<DateTimeOffset>(3),
                row.IsDBNull(4) ? null : row.GetString(4)),
            cancellationToken);
        var audit = StoredHistory.Audit(connection, request.Project, settings.TrustRoots, cancellationToken);
        var found = await Verification.Of(
            audit, WithReadModels(connection, audit, log, cancellationToken), request.Hash,
            version => log.Find(row => row.Version >= version)?.Revision);
        return (found, found.Intact && revision is { } number ? await RecalculationCheck.Stored(audit, number) : null);
    }

    private static async IAsyncEnumerable<LedgerEntry> WithReadModels(
        NpgsqlConnection connection, HistoryAudit audit, List<LogRow> log, [EnumeratorCancellation] CancellationToken cancel)
    {
        var project = audit.Head.Project;
        var snapshots = (await connection.Rows(
            "select revision, version from history.snapshots where project = $1",
            [project], row => (row.GetInt32(0), row.GetInt64(1)), cancel))
            .ToDictionary();
        var links = 0;
        await foreach (var entry in audit.WalkStored(connection, cancel))
        {
            var row = new LogRow(audit.Head.Version, entry.Revision, EventKinds.NameOf(entry), entry.At, ReadModels.SubjectOf(entry));
            var agrees = log.ElementAtOrDefault(links++) == row;
            if (entry is RevisionCommitted && snapshots.Remove(entry.Revision, out var version))
                agrees &= version == row.Version && await Snapshot(connection, project, entry.Revision, cancel) == audit.Designs[^1];
            if (!agrees)
                throw new BrokenHistoryException(Misprojected, entry.Revision);
            yield return entry;
        }

        if (links < log.Count)
            throw audit.Missing(audit.Head.Version + 1);
        // When a snapshot is due is a matter of tuning, which may differ between releases.
        if (snapshots.Count > 0 || await connection.Head(project, cancel) with { SnapshotAt = 0 } != audit.Head with { SnapshotAt = 0 })
            throw new BrokenHistoryException(Misprojected, null);
    }

    private static async Task<Design?> Snapshot(NpgsqlConnection connection, string project, int revision, CancellationToken cancel)
    {
        var packed = await connection.Rows(
            "select design from history.snapshots where project = $1 and revision = $2", [project, revision],
            row => row.GetFieldValue<byte[]>(0), cancel);
        try
        {
            return Snapshots.Unpack(packed[0]);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or InvalidDataException or NotSupportedException)
        {
            return null;
        }
    }

    private sealed record LogRow(long Version, int Revision, string Kind, DateTimeOffset At, string? Subject);
}
