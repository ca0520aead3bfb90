using System.Text.Json;
using System.Text.Json.Nodes;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Proof;
using NtcProjects.Server.Reviews;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.History;

public sealed class VerifyTests(ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private readonly TestServer server = fixture.Server;

    /// <summary>Three revisions, with a review of the second.</summary>
    internal static async Task<ProjectClient> ShortHistory(TestServer server, string key)
    {
        var portal = await server.Http.Portal(key, DeeperColumn);
        await portal.Post("revisions/2/labels", new { name = "Rev. A" });
        await portal.Post("revisions/2/submit");
        await server.Send(new AddComment(key, 2, "Seen", "frame/BA"), by: "checker");
        Assert.False((await server.Send(new ApproveRevision(key, 2), by: "checker")).IsRefused);
        return await portal.Commit(Side(-120));
    }

    [Fact]
    public async Task Any_value_altered_in_any_event_is_found_at_its_revision()
    {
        foreach (var (stored, revision) in await Events("altered"))
        {
            foreach (var altered in Alterations(JsonNode.Parse(stored.Data.GetRawText())!))
            {
                await Put("altered", stored with { Data = JsonSerializer.SerializeToElement(altered) });
                await AssertBroken("altered", revision);
            }
            await Put("altered", stored);
        }
        Assert.True((await Verify("altered")).Intact);
    }

    [Fact]
    public async Task An_event_dropped_at_any_position_is_found_at_its_revision()
    {
        foreach (var (stored, revision) in await Events("dropped"))
        {
            await server.Tamper(
                "update ntc.mt_events set stream_id = 'aside' where stream_id = 'dropped' and version = $1", stored.Version);
            await AssertBroken("dropped", revision);

            // Also with the gap closed.
            await Shift("dropped", after: stored.Version, by: -1);
            await AssertBroken("dropped", revision);

            await Shift("dropped", after: stored.Version - 1, by: 1);
            await server.Tamper("update ntc.mt_events set stream_id = 'dropped' where stream_id = 'aside'");
        }
        Assert.True((await Verify("dropped")).Intact);
    }

    [Fact]
    public async Task Two_events_swapped_at_any_position_are_found_at_the_firsts_revision()
    {
        var events = await Events("swapped");
        foreach (var ((first, revision), (second, _)) in events.Zip(events.Skip(1)))
        {
            await Put("swapped", first with { Version = second.Version }, second with { Version = first.Version });
            await AssertBroken("swapped", revision);
            await Put("swapped", first, second);
        }
        Assert.True((await Verify("swapped")).Intact);
    }

    [Theory]
    [InlineData("bytes", "update history.parts set packed = packed || 'x'::bytea where project = $1", 1)]
    [InlineData("key", "update history.parts set key = reverse(key) where project = $1", 1)]
    [InlineData("gone", "delete from history.parts where project = $1", 1)]
    [InlineData("planted", "insert into history.parts values ($1, 'key', 'hash', '')", null)]
    [InlineData("log", "delete from history.entries where project = $1 and kind = 'comment_made'", 2)]
    [InlineData("head", "update history.projects set approved = 3 where project = $1", null)]
    [InlineData(
        "snapshot", "insert into history.snapshots select project, 1, version, '' from history.entries where project = $1 limit 1", 1)]
    public async Task Tampering_with_results_or_read_models_is_found(string key, string sql, int? revision)
    {
        await ShortHistory(server, key);

        await server.Tamper(sql, key);

        await AssertBroken(key, revision);
    }

    [Fact]
    public async Task A_history_that_was_shortened_or_rewritten_with_care_is_found_only_by_a_hash_printed_earlier()
    {
        var portal = await ShortHistory(server, "cut");
        var (second, printed) = ((string)(await portal.Get("revisions/2"))["hash"]!, (await Verify("cut")).Hash);
        var kept = (await server.Send(new Revisions.GetRevision("cut", 3))).Value.Version - 2;

        await server.Tamper(
            "delete from history.parts where project = 'cut' and hash in (select data -> 'parts' ->> 0 from ntc.mt_events where "
            + "stream_id = 'cut' and version > $1)",
            kept);
        await server.Tamper("delete from ntc.mt_events where stream_id = 'cut' and version > $1", kept);
        Assert.Single((await server.Send(new RebuildReadModels("cut"))).Value.Broken);
        await server.Tamper("update ntc.mt_streams set version = $1 where id = 'cut'", kept);
        await AssertBroken("cut", 3);
        await server.Send(new RebuildReadModels("cut"));

        Assert.True((await Verify("cut")).Intact);
        Assert.False((await Verify("cut", printed)).Intact);
        await portal.Commit(Side(-31));
        Assert.False((await Verify("cut", printed)).Intact);
        Assert.True(await Verify("cut", second[..16].ToUpperInvariant()) is { Intact: true, VouchedUpTo: 2 });
    }

    [Fact]
    public async Task Read_models_rebuilt_from_the_events_equal_the_live_ones()
    {
        var portal = await ShortHistory(server, "rebuilt");
        await portal.Commit([.. Enumerable.Range(61, 12).Select(qx => Side(-2 * qx))]);
        await portal.Post("revisions/latest/submit");
        Task<List<string>[]> Tables() => Task.WhenAll(ReadModels.Tables.Select(table =>
            server.Column($"select t::text from history.{table} t where project = 'rebuilt' order by 1")));
        var live = await Tables();
        Assert.All(live, Assert.NotEmpty);

        foreach (var table in ReadModels.Tables)
            await server.Tamper($"delete from history.{table} where project = 'rebuilt'");
        await server.Send(new RebuildReadModels("rebuilt"));

        Assert.Equal(live, await Tables());
    }

    private static IEnumerable<JsonNode> Alterations(JsonNode node) => node switch
    {
        JsonObject members =>
            members.SelectMany(member => Alterations(member.Value!).Select(altered => Copy(node, copy => copy[member.Key] = altered))),
        JsonArray items => items.SelectMany((item, i) => Alterations(item!).Select(altered => Copy(node, copy => copy[i] = altered))),
        _ => [node.GetValueKind() == JsonValueKind.Number ? (double)node + 1 : $"{node}0"],
    };

    private static JsonNode Copy(JsonNode node, Action<JsonNode> change)
    {
        var copy = node.DeepClone();
        change(copy);
        return copy;
    }

    /// <summary>Each with the revision of the entry that closes it.</summary>
    private async Task<List<(StoredEvent Event, int Revision)>> Events(string key)
    {
        await ShortHistory(server, key);
        await using var connection = await server.Data().OpenConnectionAsync();
        var events = await connection.Events(key, CancellationToken.None).ToListAsync();
        return [.. events.Select((stored, i) =>
            (stored, events.Skip(i).Select(later => later.Read()).OfType<LedgerEntry>().First().Revision))];
    }

    private async Task Put(string key, params StoredEvent[] events)
    {
        foreach (var stored in events)
        {
            await server.Tamper(
                "update ntc.mt_events set type = $3, data = $4::jsonb where stream_id = $1 and version = $2",
                key, stored.Version, stored.Type, stored.Data.GetRawText());
        }
    }

    // In two steps, since no two events may share a version even for a moment.
    private async Task Shift(string key, long after, int by)
    {
        if (await server.Column("select 1 from ntc.mt_events where stream_id = $1 and version > $2", key, after) is [])
            return;
        await server.Tamper("update ntc.mt_events set version = -version where stream_id = $1 and version > $2", key, after);
        await server.Tamper("update ntc.mt_events set version = $2 - version where stream_id = $1 and version < 0", key, by);
    }

    private async Task<Verification> Verify(string key, string? hash = null) => (await server.Send(new VerifyProject(key, hash))).Value;

    private async Task AssertBroken(string key, int? revision)
    {
        var found = await Verify(key);
        Assert.Equal((false, revision), (found.Intact, found.FirstBroken));
    }
}
