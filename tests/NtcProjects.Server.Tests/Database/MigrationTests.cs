using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Tests.Database;

public sealed class MigrationTests
{
    [Fact]
    public async Task Servers_that_start_together_apply_each_migration_once()
    {
        var database = await TestDatabase.Create(migrated: false);

        await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => Migrations.Apply(database, CancellationToken.None))));

        await using var source = NpgsqlDataSource.Create(database);
        var applied = await source.Rows(
            "select scriptname from ntc_migrations order by 1", [], row => row.GetString(0), CancellationToken.None);
        Assert.Equal(Migrations.Scripts.Select(script => script.Name), applied);
    }

    [Fact]
    public async Task A_database_from_a_newer_release_is_refused()
    {
        var database = await TestDatabase.Create();
        await TestDatabase.Execute(database, "insert into ntc_migrations (scriptname, applied) values ('9999_future.sql', now())");

        var fault = await Assert.ThrowsAsync<StartupException>(() => Migrations.Apply(database, CancellationToken.None));

        Assert.Contains("newer release of ntc (migration 9999_future.sql)", fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("update ntc.mt_events set data = '{}'")]
    [InlineData("delete from ntc.mt_events")]
    [InlineData("truncate ntc.mt_events")]
    [InlineData("delete from ntc.mt_streams")]
    [InlineData("truncate ntc.mt_streams cascade")]
    [InlineData("select ntc.mt_archive_stream('p')")]
    public async Task Stored_events_cannot_be_changed(string sql)
    {
        var database = await TestDatabase.Create();
        await TestDatabase.Execute(database, """
            insert into ntc.mt_streams (id, version) values ('p', 1);
            insert into ntc.mt_events (seq_id, id, stream_id, version, data, type) values (1, gen_random_uuid(), 'p', 1, '{"a":1}', 't')
            """);

        var fault = await Assert.ThrowsAsync<PostgresException>(() => TestDatabase.Execute(database, sql));

        Assert.Contains("append-only", fault.MessageText, StringComparison.Ordinal);
    }
}
