using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Revisions;

/// <summary>Finds revisions. No query reads more of a history than it returns.</summary>
internal static class RevisionLog
{
    public static async Task<Reply<RevisionInfo>> Revision(
        this NpgsqlDataSource database, string project, RevisionRef wanted, CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        return await connection.Revision(await connection.Head(project, cancel), wanted, cancel);
    }

    public static async Task<Reply<RevisionInfo>> Revision(
        this NpgsqlConnection connection, ProjectHead head, RevisionRef wanted, CancellationToken cancel)
    {
        if (head.Revision == 0)
            return Refusal.NoSuchProject(head.Project);

        return await NumberOf(connection, head, wanted, cancel) is { } number and > 0 && number <= head.Revision
            ? (await connection.Revisions(head, number, number, cancel))[0]
            : wanted.NotIn(head.Project, head.Revision);
    }

    /// <summary>From <paramref name="first"/> to <paramref name="last"/>, newest first.</summary>
    public static async Task<List<RevisionInfo>> Revisions(
        this NpgsqlConnection connection, ProjectHead head, int first, int last, CancellationToken cancel)
    {
        var entries = await connection.Entries(
            "where project = $1 and revision between $2 and $3 and version <= $4 order by revision, version",
            [head.Project, first, last, head.Version], cancel);
        return [.. entries.GroupBy(placed => placed.Entry.Revision).Select(group => RevisionInfo.Of(group, head)).Reverse()];
    }

    public static async Task<List<RevisionInfo>> Revisions(
        this NpgsqlDataSource database, ProjectHead head, int first, int last, CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        return await connection.Revisions(head, first, last, cancel);
    }

    /// <summary>One revision of each project, in the projects' order.</summary>
    public static async Task<List<RevisionInfo>> Revisions(
        this NpgsqlConnection connection, IReadOnlyList<ProjectHead> heads, Func<ProjectHead, int> revision, CancellationToken cancel)
    {
        var entries = (await connection.Entries(
                """
                join unnest($1, $2, $3) as wanted (project, revision, version)
                    on n.project = wanted.project and n.revision = wanted.revision and n.version <= wanted.version
                order by n.version
                """,
                [heads.Select(h => h.Project).ToArray(), heads.Select(revision).ToArray(), heads.Select(h => h.Version).ToArray()],
                cancel))
            .ToLookup(placed => placed.Project);
        return [.. heads.Select(head => RevisionInfo.Of(entries[head.Project], head))];
    }

    private static async Task<int?> NumberOf(NpgsqlConnection connection, ProjectHead head, RevisionRef wanted, CancellationToken cancel)
    {
        if (wanted.IsLatest)
            return head.Revision;
        if (wanted == RevisionRef.Approved)
            return head.Approved;
        if (wanted.Number is { } number)
            return number;
        if (wanted.Instant is { } instant)
            return await First("kind = 'revision_committed' and at <= $2 order by at desc, revision desc", instant);
        return TextRules.CanBeStored(wanted.Text!) ? await First("kind = 'revision_labelled' and subject = $2", wanted.Text!) : null;

        async Task<int?> First(string where, object value) => (await connection.Rows(
            $"select revision from history.entries where project = $1 and {where} limit 1", [head.Project, value],
            row => (int?)row.GetInt32(0), cancel)).FirstOrDefault();
    }
}
