using JasperFx.Events;
using Marten;
using Marten.Events.Projections;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Database;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Ledger.Projections;

/// <summary>Folds a project's events into its head, and writes what follows from the head: snapshots, failures and findings.</summary>
internal sealed class ProjectStateProjection(PartStore parts) : IProjection
{
    private const string Known = "known";

    /// <summary>Spares reading what the writer of one link holds already. It stays in the session, and is not stored.</summary>
    /// <param name="head">Before the link.</param>
    /// <param name="design">Of the link's revision, where the writer has it.</param>
    public static void Tell(IDocumentSession session, ProjectHead head, Design? design) => session.SetHeader(Known, (head, design));

    public async Task ApplyAsync(IDocumentOperations operations, IReadOnlyList<IEvent> events, CancellationToken cancellation)
    {
        foreach (var stream in events.GroupBy(stored => stored.StreamKey!).Where(stream => stream.Any(e => e.Data is LedgerEntry)))
            await Apply(operations, stream.Key, [.. stream], cancellation);
    }

    private async Task Apply(IDocumentOperations session, string project, List<IEvent> events, CancellationToken cancel)
    {
        var (head, given) = (session as IDocumentSession)?.GetHeader(Known) as (ProjectHead, Design?)?
            ?? (await session.Head(project, cancel), null);
        var design = given;
        async ValueTask<Design> Current() => design ??= await DesignReader.At(session, project, events[0].Version - 1, cancel);

        (ResultsRecorded Run, Design Design)? latest = null;
        foreach (var stored in events)
        {
            if (stored.Data is DesignEvent change && given is null)
                design = (await Current()).Apply(change);
            if (stored.Data is not LedgerEntry entry)
                continue;

            head = head.After(entry, stored.Version, entry is RevisionCommitted ? await Current() : null);
            if (head.SnapshotAt == head.Version)
            {
                session.Queue(
                    "insert into history.snapshots values (?, ?, ?, ?)", project, head.Revision, head.Version, Snapshots.Pack(design!));
            }
            if (entry is ResultsRecorded run)
            {
                var results = run.Failing > 0 ? await parts.Load(session, project, run.Parts, cancel) : null;
                FindingRows.QueueFailures(session, project, run.Revision, results);
                if (run.Revision == head.Revision)
                    latest = (run, await Current());
            }
        }

        if (latest is var (newest, its))
            FindingRows.QueueFindings(session, project, its, await parts.Load(session, project, newest.Parts, cancel));
        QueueHead(session, head);
    }

    private static void QueueHead(IDocumentOperations session, ProjectHead head) => session.Queue(
        $"""
        insert into history.projects ({ProjectHead.Columns}) values (?, ?, ?, ?, ?, ?, ?::integer, ?::integer, ?::integer, ?)
        on conflict (project) do update set ({ProjectHead.Columns}) = row (excluded.*)
        """,
        head.Project, head.Name, head.Revision, head.Version, head.Hash, head.Archived, head.Submitted, head.Approved,
        head.Calculated, head.SnapshotAt);
}
