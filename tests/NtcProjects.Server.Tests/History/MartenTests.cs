using System.Net;
using System.Text.Json;
using Marten;
using Marten.Services.Json.Transformations.SystemTextJson;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using NtcProjects.Model.Changes;
using NtcProjects.Server.Ledger;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.History;

public sealed class MartenTests
{
    private static readonly CancellationToken Cancel = CancellationToken.None;

    [Fact]
    public async Task Marten_rebuilds_the_read_models_as_they_were_written_inline()
    {
        await using var server = await TestServer.Start();
        await server.Http.Portal("other", Side(-31));
        var portal = await VerifyTests.ShortHistory(server, "portal");
        await portal.Commit([.. Enumerable.Range(61, 12).Select(qx => Side(-2 * qx))]);
        Task<List<string>[]> Tables() =>
            Task.WhenAll(ReadModels.Tables.Select(table => server.Column($"select t::text from history.{table} t order by 1")));
        var live = await Tables();
        Assert.All(live, Assert.NotEmpty);
        await server.Tamper("update history.projects set revision = 99");
        await server.Tamper("delete from history.entries where revision = 2");

        using var daemon = await server.Services.GetRequiredService<IDocumentStore>().BuildProjectionDaemonAsync();
        await daemon.RebuildProjectionAsync("LogProjection", Cancel);
        await daemon.RebuildProjectionAsync("ProjectStateProjection", Cancel);

        Assert.Equal(live, await Tables());
    }

    [Fact]
    public async Task An_upcaster_shapes_the_design_that_is_read_and_leaves_hashes_and_archives_alone()
    {
        await using var old = await TestServer.Start();
        var before = await (await old.Http.Portal("p")).Get("verify");
        await using var server = await TestServer.Start(amend: services => services.ConfigureMarten(store =>
            store.Events.Upcast<ProjectNamed>("project_named", JsonTransformations.Upcast((JsonDocument _) => new ProjectNamed("New")))));

        (await ArchiveTests.Restore(server.Http, await old.Http.GetByteArrayAsync("/api/backup", Cancel))).Is(HttpStatusCode.OK);

        Assert.Equal("New", (string?)(await new ProjectClient(server.Http, "p").Get("revisions/1/design"))["name"]);
        const string Rows = "select type || data::text from ntc.mt_events order by version";
        Assert.Equal(await old.Column(Rows), await server.Column(Rows));
        Assert.Equal([(string)before["hash"]!], await server.Column("select hash from history.projects"));
    }

    [Fact]
    public async Task Writers_in_two_processes_that_race_for_one_project_all_get_their_turn()
    {
        await using var one = await TestServer.Start();
        await using var other = await one.Colleague("checker");
        var portal = await one.Http.Portal("p");

        var answers = await Task.WhenAll(Enumerable.Range(0, 24).Select(n =>
            portal.Through(n % 2 == 0 ? one.Http : other.Http).Post("revisions/1/comments", new { text = $"Note {n}" })));

        Assert.All(answers, answer => answer.Is(HttpStatusCode.OK));
        Assert.Equal(24, (await portal.Get("comments")).Each("items", "text").Distinct().Count());
        Assert.True((bool)(await portal.Get("verify"))["intact"]);
    }

    [Fact]
    public async Task Writers_that_wait_for_one_project_leave_the_pool_to_the_others()
    {
        var database = await TestDatabase.Create();
        await using var server = await TestServer.Start(settings => settings with { Database = database + ";Maximum Pool Size=3" });
        var (held, other) = (await server.Http.Portal("held"), await server.Http.Portal("other"));
        await using var holder = new NpgsqlConnection(database);
        await holder.OpenAsync(Cancel);
        await using var holding = await holder.BeginTransactionAsync(Cancel);
        await holder.HoldStream("held", Cancel);

        var waiting = Enumerable.Range(0, 12).Select(n => held.Post("revisions/1/comments", new { text = $"Note {n}" })).ToList();
        await Eventually.Holds(async () => await server.Column(
            "select pid from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()") is [_]);
        await other.Commit(Side(-31));
        Assert.DoesNotContain(waiting, answer => answer.IsCompleted);

        await holding.RollbackAsync(Cancel);
        Assert.All(await Task.WhenAll(waiting), answer => answer.Is(HttpStatusCode.OK));
    }
}
