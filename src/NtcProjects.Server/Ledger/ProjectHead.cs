using Marten;
using Npgsql;
using NtcProjects.Model;
using NtcProjects.Server.Database;

namespace NtcProjects.Server.Ledger;

/// <summary>Where a project's history stands: a fold of its entries.</summary>
/// <param name="Version">Of the last event.</param>
/// <param name="Hash">Of the last entry, of whatever kind.</param>
/// <param name="Submitted">The revision that waits for review.</param>
/// <param name="Approved">The latest approved revision.</param>
/// <param name="Calculated">The revision that the findings describe.</param>
/// <param name="SnapshotAt">The version of the last snapshot.</param>
internal sealed record ProjectHead(
    string Project,
    string Name = "",
    int Revision = 0,
    long Version = 0,
    string Hash = HashChain.Origin,
    bool Archived = false,
    int? Submitted = null,
    int? Approved = null,
    int? Calculated = null,
    long SnapshotAt = 0)
{
    public const string Columns = "project, name, revision, version, hash, archived, submitted, approved, calculated, snapshot_at";

    /// <param name="design">That of a new revision; no other entry needs it.</param>
    public ProjectHead After(LedgerEntry entry, long version, Design? design) => (entry switch
    {
        RevisionCommitted => this with
        {
            Revision = entry.Revision,
            Name = design!.Name,
            SnapshotAt = Snapshots.AreDue(version - SnapshotAt, design) ? version : SnapshotAt,
        },
        ResultsRecorded when entry.Revision == Revision => this with { Calculated = Revision },
        RevisionSubmitted => this with { Submitted = entry.Revision },
        RevisionApproved => this with { Submitted = null, Approved = entry.Revision },
        RevisionReturned => this with { Submitted = null },
        RevisionIssued when Submitted == entry.Revision => this with { Submitted = null },
        ProjectArchived => this with { Archived = true },
        ProjectReopened => this with { Archived = false },
        _ => this,
    }) with
    { Version = version, Hash = entry.Hash };

    public static ProjectHead Read(NpgsqlDataReader row) => new(
        row.GetString(0), row.GetString(1), row.GetInt32(2), row.GetInt64(3), row.GetString(4), row.GetBoolean(5),
        row.GetFieldValue<int?>(6), row.GetFieldValue<int?>(7), row.GetFieldValue<int?>(8), row.GetInt64(9));
}

internal static class ProjectHeads
{
    private const string Select = $"select {ProjectHead.Columns} from history.projects where project = $1";

    /// <summary>At revision 0 where there is no such project.</summary>
    public static async Task<ProjectHead> Head(this NpgsqlConnection connection, string project, CancellationToken cancel) =>
        (await connection.Rows(Select, [project], ProjectHead.Read, cancel)).FirstOrDefault() ?? new ProjectHead(project);

    public static async Task<ProjectHead> Head(this IQuerySession session, string project, CancellationToken cancel) =>
        (await session.Rows(Select, [project], ProjectHead.Read, cancel)).FirstOrDefault() ?? new ProjectHead(project);

    public static async Task<ProjectHead> Head(this NpgsqlDataSource database, string project, CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        return await connection.Head(project, cancel);
    }
}
