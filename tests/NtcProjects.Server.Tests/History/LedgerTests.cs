using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Tests;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Proof;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Tests.History;

public sealed class LedgerTests(ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private static readonly CancellationToken Cancel = CancellationToken.None;

    private readonly TestServer server = fixture.Server;

    [Fact]
    public async Task Applying_the_diff_of_any_two_designs_gives_the_second_after_a_trip_through_the_database()
    {
        await using var server = await TestServer.Start(settings => settings with { Calculates = false });
        Design[] designs = [Design.Empty, .. RandomDesigns.Seeded(60)];
        foreach (var (before, after) in designs.Zip(designs.Skip(1)))
        {
            var changes = Revising.Diff(before, after);
            await server.Services.GetRequiredService<LedgerWriter>().Write("random", async (transaction, head) =>
            {
                var entry = new RevisionCommitted(head.Revision + 1, transaction.Now, "designer", "Any", changes.Count);
                await transaction.Append(head, changes, entry, after, Cancel);
                await transaction.Commit();
                return entry;
            }, Cancel);
        }

        await using var connection = await server.Data().OpenConnectionAsync(Cancel);
        var fromEvents = StoredHistory.Audit(connection, "random", Server.Signatures.TrustRoots.None, Cancel);
        await fromEvents.WalkStored(connection, Cancel).CountAsync(Cancel);
        Assert.Equal(designs, fromEvents.Designs);

        var fromSnapshots = new DesignReader(server.Data(), server.Services.GetRequiredService<Marten.IDocumentStore>());
        for (var revision = 1; revision < designs.Length; revision++)
            Assert.Equal(designs[revision], (await fromSnapshots.Of("random", revision, Cancel)).Value.Design);
        Assert.InRange(
            (await server.Column("select revision from history.snapshots where project = 'random'")).Count, 2, designs.Length - 2);
        Assert.Subset((await server.EventTypes("random")).ToHashSet(), DesignEvent.Kinds.Keys.ToHashSet());
    }

    // The expected hash is from coreutils:
    // printf '%064d\nproject_named {"name":"più"}\nrevision_committed {"changes":1,"revision":1}\n' 0 | sha256sum
    [Fact]
    public void A_link_is_hashed_as_the_manual_says()
    {
        using var chain = new HashChain(HashChain.Origin);
        chain.Add(new StoredEvent(1, "project_named", JsonElement.Parse("""{ "name": "pi\u00f9" }""")));

        var hash = chain.Close(
            new StoredEvent(2, "revision_committed", JsonElement.Parse("""{ "revision": 1.0, "hash": "any", "changes": 1 }""")));

        Assert.Equal("ccb5b9ccc9f73f784ac22c066fafccf7e9e2f33a38079dda48ec0cf47c279357", hash);
    }

    [Theory]
    [InlineData("update ntc.mt_events set type = 'x'")]
    [InlineData("delete from ntc.mt_events")]
    [InlineData("update history.parts set packed = ''")]
    [InlineData("delete from history.parts")]
    [InlineData("truncate history.parts")]
    public async Task The_database_refuses_to_change_events_or_results(string sql) =>
        Assert.Contains("append-only", (await Assert.ThrowsAsync<PostgresException>(() => server.Column(sql))).MessageText);

    [Fact]
    public async Task A_transaction_that_is_not_committed_leaves_neither_events_nor_log()
    {
        await server.Services.GetRequiredService<LedgerWriter>().Write("half", (transaction, head) => transaction.Append(
            head, [new ProjectNamed("Half")], new RevisionCommitted(1, transaction.Now, "designer", "Half", 1), new Design("Half"), Cancel),
            Cancel);

        Assert.Empty(await server.EventTypes("half"));
        Assert.Equal(0, (await server.Data().Head("half", Cancel)).Revision);
    }

    [Fact]
    public void The_cache_drops_what_was_used_longest_ago()
    {
        var recent = new LruCache<string>(capacity: 3, text => text.Length);
        foreach (var text in new[] { "a", "b", "c" })
            recent.Keep(text, text);

        recent.Find("a");
        recent.Keep("d", "d");

        Assert.Equal("acd", string.Concat("abcd".Select(key => recent.Find($"{key}"))));
    }
}
