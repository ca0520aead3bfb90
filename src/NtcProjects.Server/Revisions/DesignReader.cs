using Marten;
using Npgsql;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Sites;

namespace NtcProjects.Server.Revisions;

/// <summary>The design of any revision: the nearest snapshot and the events after it.</summary>
internal sealed class DesignReader(NpgsqlDataSource database, IDocumentStore store)
{
    private readonly LruCache<Design> recent = new(capacity: 400_000, design => 50 + design.ElementCount());

    public async Task<Design> Of(RevisionInfo revision, CancellationToken cancel)
    {
        if (recent.Find(revision.Hash) is { } known)
            return known;

        await using var session = store.QuerySession();
        return recent.Keep(revision.Hash, await At(session, revision.Project, revision.Version, cancel));
    }

    /// <inheritdoc cref="HazardLookup.Fill"/>
    public Task<Reply<Design>> WithHazard(Reply<Design> proposed, CancellationToken cancel) =>
        HazardLookup.Fill(proposed, database, cancel);

    /// <summary>The design after the event of that version.</summary>
    public static async Task<Design> At(IQuerySession session, string project, long version, CancellationToken cancel)
    {
        var snapshots = await session.Rows(
            "select version, design from history.snapshots where project = $1 and version <= $2 order by version desc limit 1",
            [project, version], row => (Version: row.GetInt64(0), Packed: row.GetFieldValue<byte[]>(1)), cancel);
        var (after, design) = snapshots is [var nearest] ? (nearest.Version, Snapshots.Unpack(nearest.Packed)) : (0, Design.Empty);
        return await Replay(session, project, design, after, version, cancel);
    }

    public async Task<Reply<RevisionDesign>> Of(string project, RevisionRef wanted, CancellationToken cancel)
    {
        var found = await database.Revision(project, wanted, cancel);
        return found.IsRefused ? found.Refusal : new RevisionDesign(found.Value, await Of(found.Value, cancel));
    }

    /// <summary>For walking a history forwards, at the cost of the changes alone.</summary>
    public async Task<Design> Of(RevisionInfo revision, RevisionInfo earlier, Design itsDesign, CancellationToken cancel)
    {
        await using var session = store.QuerySession();
        return await Replay(session, revision.Project, itsDesign, earlier.Version, revision.Version, cancel);
    }

    public void Remember(string hash, Design design) => recent.Keep(hash, design);

    public void Forget() => recent.Clear();

    private static async Task<Design> Replay(
        IQuerySession session, string project, Design design, long after, long upTo, CancellationToken cancel)
    {
        await foreach (var batch in session.Batches(project, after, upTo, cancel))
            design = design.Apply(batch.Select(stored => stored.Data).OfType<DesignEvent>());
        return design;
    }
}
