using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Reviews;

/// <summary>What a step of review is decided on. The step is stored only if the project has not moved since.</summary>
internal sealed record ReviewContext(ProjectHead Head, RevisionInfo Revision, string Actor, DateTimeOffset Now, NpgsqlConnection Connection)
{
    public int Number => Revision.Revision;
}

/// <summary>Stores one step of a review.</summary>
internal sealed class ReviewWriter(LedgerWriter ledger, CurrentActor actor)
{
    /// <summary>All who made a revision after the last approved one, up to this one: the work that approving it would vouch for.</summary>
    public static Task<List<string>> AuthorsOf(NpgsqlConnection connection, ProjectHead head, int revision, CancellationToken cancel) =>
        connection.Rows(
            """
            select distinct (select data ->> 'author' from ntc.mt_events e where e.stream_id = n.project and e.version = n.version)
            from history.entries n where project = $1 and kind = 'revision_committed' and revision > $2 and revision <= $3 order by 1
            """,
            [head.Project, head.Approved ?? 0, revision], row => row.GetString(0), cancel);

    /// <param name="decide">Gives the entry to append, a refusal, or null where the step has been taken already.</param>
    /// <returns>The revision after the step.</returns>
    public async Task<Reply<RevisionInfo>> Record(
        string project, RevisionRef wanted, Func<ReviewContext, Task<Reply<LedgerEntry>?>> decide, CancellationToken cancel)
    {
        return await ledger.Write<Reply<RevisionInfo>>(project, async (transaction, head) =>
        {
            if (ArchiveProject.Closed(head) is { } closed)
                return closed;

            var revision = await transaction.Connection.Revision(head, wanted, cancel);
            if (revision.IsRefused
                || await decide(new(head, revision.Value, actor.Name, transaction.Now, transaction.Connection)) is not { } step)
                return revision;
            if (step.IsRefused)
                return step.Refusal;

            head = await transaction.Append(head, step.Value, cancel);
            revision = await transaction.Connection.Revision(head, step.Value.Revision, cancel);
            await transaction.Commit();
            return revision;
        }, cancel);
    }

    public Task<Reply<RevisionInfo>> Record(
        string project, RevisionRef wanted, Func<ReviewContext, Reply<LedgerEntry>?> decide, CancellationToken cancel) =>
        Record(project, wanted, at => Task.FromResult(decide(at)), cancel);
}
