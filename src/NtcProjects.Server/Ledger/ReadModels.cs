using Npgsql;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Server.Database;

namespace NtcProjects.Server.Ledger;

/// <summary>Projects entries into the tables that answer questions, inside the transaction that appends or replays them.</summary>
internal static class ReadModels
{
    public static IReadOnlyList<string> Tables { get; } = ["projects", "entries", "snapshots", "failures", "findings"];

    /// <param name="head">As it stands after the entry.</param>
    /// <param name="design">That of a new revision.</param>
    public static async Task Project(
        NpgsqlConnection connection, ProjectHead head, LedgerEntry entry, Design? design, CancellationToken cancel)
    {
        await connection.Execute(
            $"""
            with entry as (insert into history.entries values ($1, $11, $4, $12, $13, $14))
            insert into history.projects ({ProjectHead.Columns}) values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)
            on conflict (project) do update set name = $2, revision = $3, version = $4, hash = $5, archived = $6, submitted = $7,
                approved = $8, calculated = $9, snapshot_at = $10
            """,
            [
                head.Project, head.Name, head.Revision, head.Version, head.Hash, head.Archived, head.Submitted, head.Approved,
                head.Calculated, head.SnapshotAt, entry.Revision, EventKinds.NameOf(entry), entry.At, SubjectOf(entry),
            ],
            cancel);
        if (head.SnapshotAt == head.Version)
        {
            await connection.Execute(
                "insert into history.snapshots values ($1, $2, $3, $4)",
                [head.Project, head.Revision, head.Version, Snapshots.Pack(design!)], cancel);
        }
    }

    public static string? SubjectOf(LedgerEntry entry) => (entry as RevisionLabelled)?.Name ?? (entry as CommentMade)?.Element;

    public static Task Failures(NpgsqlConnection connection, string project, int revision, Results? results, CancellationToken cancel) =>
        connection.Execute(
            "insert into history.failures values ($1, $2, $3) on conflict (project, revision) do update set elements = $3",
            [project, revision, results?.Elements.Where(e => e.Value.Status == Status.Fail).Select(e => e.Key).ToArray() ?? []],
            cancel);

    /// <summary>Makes the project's findings those of these results, writing only the rows that differ.</summary>
    public static async Task Findings(NpgsqlConnection connection, string project, Design design, Results results, CancellationToken cancel)
    {
        var found = results.Elements.Where(element => element.Value.Status != Status.Pass).ToList();
        await connection.Execute(
            "delete from history.findings where project = $1 and element <> all ($2)",
            [project, found.Select(element => element.Key).ToArray()], cancel);

        // In batches, so that no statement comes near the time limit.
        foreach (var batch in found.Chunk(10_000))
        {
            await connection.Execute(
                """
                insert into history.findings as f
                select $1, element, fails, utilisation, section, string_to_array(checks, ' ')
                from unnest($2, $3, $4, $5, $6) as given (element, fails, utilisation, section, checks)
                on conflict (project, element) do update
                set fails = excluded.fails, utilisation = excluded.utilisation, section = excluded.section, checks = excluded.checks
                where f is distinct from excluded
                """,
                [
                    project,
                    Array.ConvertAll(batch, element => element.Key),
                    Array.ConvertAll(batch, element => element.Value.Status == Status.Fail),
                    Array.ConvertAll(batch, element => element.Value.Severity.Utilisation),
                    Array.ConvertAll(batch, element => design.SectionOf(element.Key)),
                    Array.ConvertAll(batch, element => string.Join(' ', ChecksAtFault(element.Value))),
                ],
                cancel);
        }
    }

    private static IEnumerable<string> ChecksAtFault(ElementResult element)
    {
        var status = element.Status;
        return element.Checks.Where(check => check.Status == status)
            .OrderByDescending(check => check.Utilisation ?? double.PositiveInfinity).Select(check => check.Id);
    }
}
