using DbUp;
using DbUp.Engine;
using Npgsql;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Database;

/// <summary>Applies the SQL files of migrations/, which are the only source of the schema, in the order of their names.</summary>
internal static class Migrations
{
    private const string Prefix = "migrations/";

    // Any number that no other user of advisory locks takes: "ntc-migr" in ASCII.
    private const long Lock = 0x6E74632D6D696772;

    public static IReadOnlyList<SqlScript> Scripts { get; } =
    [
        .. typeof(Migrations).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(name => SqlScript.FromStream(name[Prefix.Length..], typeof(Migrations).Assembly.GetManifestResourceStream(name)!)),
    ];

    public static async Task Apply(string connectionString, CancellationToken cancel)
    {
        // Unpooled, so that closing the connection frees the lock.
        var direct = new NpgsqlConnectionStringBuilder(connectionString) { Pooling = false }.ConnectionString;
        await using var guard = new NpgsqlConnection(direct);
        await guard.OpenAsync(cancel);
        if (guard.PostgreSqlVersion.Major < Embedded.PostgresBinaries.OldestVersion)
        {
            throw StartupException.Refused(
                $"The database runs PostgreSQL {guard.PostgreSqlVersion}; "
                + $"version {Embedded.PostgresBinaries.OldestVersion} or later is needed.");
        }

        // Any other encoding takes some designs and refuses others, such as one with a φ.
        if (guard.PostgresParameters["server_encoding"] is not "UTF8" and var encoding)
        {
            throw StartupException.Refused(
                $"The database's encoding is {encoding}; UTF8 is needed. Make one with 'createdb --encoding=UTF8 --locale=C "
                + "--template=template0 NAME', and move any data with pg_dump and pg_restore.");
        }

        await using (var wait = new NpgsqlCommand($"select pg_advisory_lock({Lock})", guard) { CommandTimeout = 0 })
            await wait.ExecuteNonQueryAsync(cancel);

        var upgrader = DeployChanges.To.PostgresqlDatabase(direct)
            .JournalToPostgresqlTable("public", "ntc_migrations")
            .WithScripts(Scripts)
            .WithVariablesDisabled()
            .WithTransactionPerScript()
            .WithExecutionTimeout(TimeSpan.FromHours(1))
            .LogToNowhere()
            .Build();

        var applied = upgrader.GetExecutedScripts();
        if (applied.Except(Scripts.Select(script => script.Name)).FirstOrDefault() is { } unknown)
        {
            throw StartupException.Refused(
                $"The database was upgraded by a newer release of ntc (migration {unknown}), and was left untouched. Update ntc.");
        }

        if (applied.Count < Scripts.Count && upgrader.PerformUpgrade() is { Successful: false } failed)
        {
            throw StartupException.Unreachable(
                $"Migration {failed.ErrorScript?.Name} failed and was undone: {failed.Error.Message}", failed.Error);
        }
    }
}
