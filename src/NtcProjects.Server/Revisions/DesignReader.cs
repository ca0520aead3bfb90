using Npgsql;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Revisions;

/// <summary>The design of any revision: the nearest snapshot and the events after it.</summary>
internal sealed class DesignReader(NpgsqlDataSource database)
{
    private readonly LruCache<Design> recent = new(capacity: 400_000, design => 50 + design.ElementCount());

    public async Task<Design> Of(RevisionInfo revision, CancellationToken cancel)
    {
        if (recent.Find(revision.Hash) is { } known)
            return known;

        await using var connection = await database.OpenConnectionAsync(cancel);
        var snapshots = await connection.Rows(
            "select version, design from history.snapshots where project = $1 and revision <= $2 order by revision desc limit 1",
            [revision.Project, revision.Revision], row => (Version: row.GetInt64(0), Packed: row.GetFieldValue<byte[]>(1)), cancel);
        var (version, design) = snapshots is [var nearest] ? (nearest.Version, Snapshots.Unpack(nearest.Packed)) : (0, Design.Empty);
        return recent.Keep(revision.Hash, await Replay(connection, design, version, revision, cancel));
    }

    public async Task<Reply<RevisionDesign>> Of(string project, RevisionRef wanted, CancellationToken cancel)
    {
        var found = await database.Revision(project, wanted, cancel);
        return found.IsRefused ? found.Refusal : new RevisionDesign(found.Value, await Of(found.Value, cancel));
    }

    /// <summary>For walking a history forwards, at the cost of the changes alone.</summary>
    public async Task<Design> Of(RevisionInfo revision, RevisionInfo earlier, Design itsDesign, CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        return await Replay(connection, itsDesign, earlier.Version, revision, cancel);
    }

    public void Remember(string hash, Design design) => recent.Keep(hash, design);

    public void Forget() => recent.Clear();

    private static async Task<Design> Replay(
        NpgsqlConnection connection, Design design, long after, RevisionInfo to, CancellationToken cancel)
    {
        await foreach (var stored in connection.Events(to.Project, after, to.Version, cancel))
        {
            if (!EventKinds.Entries.ContainsKey(stored.Type))
                design = design.Apply((DesignEvent)stored.Read());
        }
        return design;
    }
}
