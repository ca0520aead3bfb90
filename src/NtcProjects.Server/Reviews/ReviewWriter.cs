using Npgsql;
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
    /// <param name="decide">Gives the entries to append, which are none where the step has been taken already, or a refusal.</param>
    /// <returns>The revision after the step.</returns>
    public Task<Reply<RevisionInfo>> RecordAll(
        string project, RevisionRef wanted, Func<ReviewContext, Task<Reply<List<LedgerEntry>>>> decide, CancellationToken cancel) =>
        ledger.Write<Reply<RevisionInfo>>(project, async (transaction, head) =>
        {
            if (ArchiveProject.Closed(head) is { } closed)
                return closed;

            var revision = await transaction.Connection.Revision(head, wanted, cancel);
            if (revision.IsRefused)
                return revision;
            var step = await decide(new(head, revision.Value, actor.Name, transaction.Now, transaction.Connection));
            if (step.IsRefused)
                return step.Refusal;
            if (step.Value.Count == 0)
                return revision;

            foreach (var entry in step.Value)
                head = await transaction.Append(head, entry, cancel);
            revision = await transaction.Connection.Revision(head, revision.Value.Revision, cancel);
            await transaction.Commit();
            return revision;
        }, cancel);

    /// <param name="decide">Gives the entry to append, a refusal, or null where the step has been taken already.</param>
    public Task<Reply<RevisionInfo>> Record(
        string project, RevisionRef wanted, Func<ReviewContext, Task<Reply<LedgerEntry>?>> decide, CancellationToken cancel) =>
        RecordAll(project, wanted, async at => await decide(at) switch
        {
            null => new List<LedgerEntry>(),
            { IsRefused: true } refused => refused.Refusal,
            var step => new List<LedgerEntry> { step.Value },
        }, cancel);

    public Task<Reply<RevisionInfo>> Record(
        string project, RevisionRef wanted, Func<ReviewContext, Reply<LedgerEntry>?> decide, CancellationToken cancel) =>
        Record(project, wanted, at => Task.FromResult(decide(at)), cancel);
}
