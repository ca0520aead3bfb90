using System.Text.Json;
using Npgsql;
using NtcProjects.Model.Changes;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Reviews;

/// <summary>Finds a revision's <see cref="Authorship"/> in the stored history. It opens its own connections.</summary>
internal sealed class AuthorReader(NpgsqlDataSource database, DesignReader designs)
{
    private readonly LruCache<IReadOnlyList<string>> known = new(capacity: 10_000, _ => 1);

    public async Task<IReadOnlyList<string>> Of(RevisionInfo revision, CancellationToken cancel)
    {
        var (project, number) = (revision.Project, revision.Revision);
        var approved = await database.Rows(
            "select distinct revision from history.entries where project = $1 and kind = 'revision_approved' and revision < $2 order by 1",
            [project, number], row => row.GetInt32(0), cancel);
        var key = $"{revision.Hash} {string.Join(' ', approved)}";
        if (known.Find(key) is { } authors)
            return authors;

        List<PlacedEntry> commits;
        await using (var connection = await database.OpenConnectionAsync(cancel))
        {
            commits = await connection.Entries(
                "where project = $1 and kind = 'revision_committed' and revision <= $2 order by revision", [project, number], cancel);
        }
        var repeated = approved is [.., var last] ? await Repeated(revision, commits[last - 1].Version, approved, cancel) : [];
        var authorship = new Authorship([.. commits.Select(commit => (RevisionCommitted)commit.Entry)], approved);
        return known.Keep(
            key, authorship.Of(number, repeated.Select(version => commits.First(commit => commit.Version > version).Entry.Revision)));
    }

    /// <summary>
    /// The versions of the changes up to the last approval that were made again since, and that no approved design holds.
    /// </summary>
    private async Task<List<long>> Repeated(RevisionInfo revision, long approvedAt, List<int> approved, CancellationToken cancel)
    {
        var repeated = await database.Rows(
            """
            select version, type, data from ntc.mt_events where stream_id = $1 and version < $2 and type <> all ($4)
            and (type, data) in (select type, data from ntc.mt_events where stream_id = $1 and version > $2 and version < $3)
            """,
            [revision.Project, approvedAt, revision.Version, EventKinds.Entries.Keys.ToArray()],
            row => (Version: row.GetInt64(0),
                Change: (DesignEvent)new StoredEvent(0, row.GetString(1), JsonElement.Parse(row.GetString(2))).Read()),
            cancel);
        foreach (var number in Enumerable.Reverse(approved).Prepend(revision.Revision).TakeWhile(_ => repeated.Count > 0))
        {
            var design = (await designs.Of(revision.Project, number, cancel)).Value.Design;
            repeated.RemoveAll(old => Authorship.Holds(design, old.Change) != (number == revision.Revision));
        }
        return repeated.ConvertAll(old => old.Version);
    }
}
