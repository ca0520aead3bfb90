using System.Net.Sockets;
using Npgsql;
using NtcProjects.Server.Database.Embedded;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Database;

/// <summary>The database that the settings name, running and migrated. Disposing stops an embedded one.</summary>
internal sealed class OpenDatabase(string connectionString, EmbeddedPostgres? embedded, bool isReadOnly) : IAsyncDisposable
{
    public string ConnectionString { get; } = connectionString;

    public bool IsEmbedded => embedded is not null;

    /// <summary>As it was when opened.</summary>
    public bool IsReadOnly => isReadOnly;

    public DiskReserve? Reserve => embedded?.Reserve;

    /// <param name="settings">Where the database is.</param>
    /// <param name="asGuest">Whether to use an embedded database that another process runs, instead of refusing.</param>
    /// <param name="cancel">Stops the start.</param>
    public static async Task<OpenDatabase> For(ServerSettings settings, bool asGuest, CancellationToken cancel)
    {
        var data = new DataFolder(settings.DataFolder);
        var embedded = settings.Database is null ? await EmbeddedPostgres.TryStart(data, cancel) : null;
        try
        {
            var connection = ConnectionStrings.Parse(
                settings.Database ?? embedded?.ConnectionString ?? (asGuest ? EmbeddedPostgres.ConnectionToRunning(data) : null)
                ?? throw StartupException.Refused(
                    $"The data folder {data.Root} is in use by another ntc. Stop that one, or choose another folder with --data."));
            var isReadOnly = await Migrate(connection, settings.Database is null ? data : null, cancel);
            return new OpenDatabase(connection.ConnectionString, embedded, isReadOnly);
        }
        catch when (embedded is not null)
        {
            await embedded.DisposeAsync();
            throw;
        }
    }

    public ValueTask DisposeAsync() => embedded?.DisposeAsync() ?? ValueTask.CompletedTask;

    /// <summary>Returns whether the database is read-only.</summary>
    private static async Task<bool> Migrate(NpgsqlConnectionStringBuilder connection, DataFolder? data, CancellationToken cancel)
    {
        try
        {
            await Migrations.Apply(connection.ConnectionString, cancel);
            await using var direct = new NpgsqlConnection(connection.ConnectionString + ";Pooling=false");
            await direct.OpenAsync(cancel);
            return await StorageHealth.IsReadOnly(direct, cancel);
        }
        catch (PostgresException fault) when (fault.SqlState == PostgresErrorCodes.InvalidPassword && data is not null)
        {
            throw StartupException.Unreachable(
                $"The password in {data.PasswordFile} is not the database's. Delete that file and start again: a new one is made.", fault);
        }
        catch (Exception fault) when (fault is NpgsqlException or SocketException or TimeoutException or ArgumentException)
        {
            var why = fault is PostgresException refusal ? refusal.MessageText : fault.GetBaseException().Message;
            throw StartupException.Unreachable(
                $"Cannot use the database {connection.Describe()}: {why.TrimEnd('.')}. Check that it runs, and check --database.", fault);
        }
    }
}
