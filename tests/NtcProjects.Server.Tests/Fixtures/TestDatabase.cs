using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Database.Embedded;
using Testcontainers.PostgreSql;

[assembly: AssemblyFixture(typeof(TestDatabase))]

namespace NtcProjects.Testing;

/// <summary>One PostgreSQL for the test run, started on first use: embedded, or a container where NTC_TEST_DATABASE=docker.</summary>
public sealed class TestDatabase : IAsyncDisposable
{
    private const string Template = "migrated";

    private static readonly Lazy<Task<string>> Cluster = new(StartCluster);
    private static readonly Stack<IAsyncDisposable> Started = new();
    private static int made;

    /// <summary>The connection string of a new database: migrated, or quite empty.</summary>
    public static async Task<string> Create(bool migrated = true)
    {
        var cluster = await Cluster.Value;
        var name = $"test_{Interlocked.Increment(ref made)}";
        await Execute(cluster, $"create database {name} template {(migrated ? Template : "template0")}");
        return Named(cluster, name);
    }

    public static async Task Drop(string connectionString) =>
        await Execute(await Cluster.Value, $"drop database {new NpgsqlConnectionStringBuilder(connectionString).Database} with (force)");

    public static async Task Execute(string connectionString, string sql)
    {
        await using var connection = new NpgsqlConnection(connectionString + ";Pooling=false;Command Timeout=120");
        await connection.OpenAsync();
        await connection.Execute(sql, [], CancellationToken.None);
    }

    public async ValueTask DisposeAsync()
    {
        while (Started.TryPop(out var last))
            await last.DisposeAsync();
    }

    private static async Task<string> StartCluster()
    {
        var cluster = Environment.GetEnvironmentVariable("NTC_TEST_DATABASE") == "docker" ? await InDocker() : await Embedded();
        // The tests that crash a database start their own.
        await Execute(cluster, "alter system set fsync = off");
        await Execute(cluster, "select pg_reload_conf()");
        await Execute(cluster, $"create database {Template}");
        await Migrations.Apply(Named(cluster, Template), CancellationToken.None);
        return cluster;
    }

    private static async Task<string> Embedded()
    {
        var folder = new ScratchFolder();
        Started.Push(folder);
        var postgres = (await EmbeddedPostgres.TryStart(new DataFolder(folder.Path), CancellationToken.None))!;
        Started.Push(postgres);
        return postgres.ConnectionString;
    }

    private static async Task<string> InDocker()
    {
        var container = new PostgreSqlBuilder("postgres:18").WithCommand("-c", "max_connections=200").Build();
        Started.Push(container);
        await container.StartAsync();
        return container.GetConnectionString();
    }

    private static string Named(string cluster, string database) =>
        new NpgsqlConnectionStringBuilder(cluster) { Database = database }.ConnectionString;
}
