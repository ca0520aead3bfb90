using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Npgsql;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Database.Embedded;

/// <summary>A private cluster in a data folder: on loopback, with a random password, restarted if it dies and stopped on exit.</summary>
internal sealed class EmbeddedPostgres : IAsyncDisposable
{
    private const string Superuser = "ntc";
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly DataFolder data;
    private readonly IDisposable folderLock;
    private readonly string programs;
    private readonly CancellationTokenSource stopping = new();
    private Task watch = Task.CompletedTask;
    private int port;

    private EmbeddedPostgres(DataFolder data, IDisposable folderLock, string programs) =>
        (this.data, this.folderLock, this.programs, Reserve) = (data, folderLock, programs, new DiskReserve(data));

    public DiskReserve Reserve { get; }

    public string ConnectionString => ConnectionTo(data, port);

    // PostgreSQL's default on these two systems leaves a commit in the drive's cache, where a power cut loses it.
    private static string SyncOption =>
        OperatingSystem.IsMacOS() ? " -c wal_sync_method=fsync_writethrough"
        : OperatingSystem.IsWindows() ? " -c wal_sync_method=fsync"
        : "";

    /// <summary>Null where another process holds the folder.</summary>
    public static async Task<EmbeddedPostgres?> TryStart(DataFolder data, CancellationToken cancel)
    {
        IDisposable? folderLock = null;
        try
        {
            if ((folderLock = data.TryLock()) is null)
                return null;

            await data.Prepare();
            var server = new EmbeddedPostgres(data, folderLock, await PostgresBinaries.For(data, cancel));
            if (data.ClusterVersion is null)
                await server.CreateCluster();
            server.Reserve.Check();
            if (data.Password is null)
                await server.ReplacePassword();
            await server.TakeOverOrStart(cancel);
            server.watch = server.RestartWhenDead();
            folderLock = null;
            return server;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw StartupException.Refused(
                fault.Block() switch
                {
                    WriteBlock.DiskFull => $"The disk of the data folder {data.Root} is full. Free some space.",
                    WriteBlock.ReadOnly => $"The data folder {data.Root} is on a read-only disk, and PostgreSQL must write even to read. "
                        + "Make it writable, or copy the folder and name the copy with --data.",
                    _ when fault is UnauthorizedAccessException =>
                        $"The data folder {data.Root} is read-only or closed to this user. Mend its rights, or choose another with --data.",
                    _ => $"Cannot use the data folder {data.Root}: {fault.Message} Choose another with --data.",
                },
                fault);
        }
        finally
        {
            folderLock?.Dispose();
        }
    }

    /// <summary>The way in to a cluster that another process runs.</summary>
    public static string? ConnectionToRunning(DataFolder data) =>
        Postmaster.Of(data.Cluster) is { Ready: true, IsAlive: true } running ? ConnectionTo(data, running.Port) : null;

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await watch;
        await Stop();
        folderLock.Dispose();
        stopping.Dispose();
    }

    private static string ConnectionTo(DataFolder data, int port) => new NpgsqlConnectionStringBuilder
    {
        Host = "127.0.0.1",
        Port = port,
        Username = Superuser,
        Password = data.Password ?? throw StartupException.Refused(
            $"The file {data.PasswordFile} is lost. Stop the ntc that runs on this folder: the next start makes a new one."),
        Database = "postgres",
        SslMode = SslMode.Disable,
        GssEncryptionMode = GssEncryptionMode.Disable,
    }.ConnectionString;

    // Made beside its place and then moved, so that a crash leaves a whole cluster or none.
    private async Task CreateCluster()
    {
        var fresh = Path.Combine(data.Home, $"new-{Guid.NewGuid():N}");
        var password = await data.NewPassword();
        var exit = await Run(
            "initdb", "--pgdata", fresh, "--username", Superuser, "--pwfile", password,
            "--auth=scram-sha-256", "--encoding=UTF8", "--locale=C", "--data-checksums");
        File.Delete(password);
        if (!exit.Succeeded)
            throw StartupException.Unreachable($"Cannot create the database in {data.Root}: {Complaint(exit.Output) ?? exit.LastLine}");

        await File.AppendAllTextAsync(Path.Combine(fresh, "postgresql.conf"), """

            listen_addresses = '127.0.0.1'
            unix_socket_directories = ''
            max_connections = 200
            jit = off
            log_checkpoints = off

            """);
        Directory.Move(fresh, data.Cluster);

        // Only now, since the initdb of a killed server runs on for a while.
        foreach (var abandoned in Directory.GetDirectories(data.Home, "new-*"))
            Directory.Delete(abandoned, recursive: true);
    }

    // Whoever holds the folder holds the data, so a lost password guards nothing. PostgreSQL's single-user mode asks for none.
    private async Task ReplacePassword()
    {
        await Stop();
        if (Postmaster.Of(data.Cluster) is { IsAlive: false })
            File.Delete(Postmaster.PidFile(data.Cluster));
        var password = DataFolder.RandomPassword();
        var exit = await (Program("postgres") with { Input = $"alter role {Superuser} password '{password}'\n" })
            .Run("--single", "-D", data.Cluster, "-c", "exit_on_error=on", "-c", "log_min_error_statement=panic", "postgres");
        if (!exit.Succeeded)
        {
            throw StartupException.Unreachable(
                $"The file {data.PasswordFile} is lost, and no new password can be set: {Complaint(exit.Output) ?? exit.LastLine}");
        }
        data.KeepPassword(password);
    }

    private async Task Stop()
    {
        if (Postmaster.Of(data.Cluster) is { IsAlive: true })
            await Run("pg_ctl", "stop", "--pgdata", data.Cluster, "--mode=fast");
    }

    private async Task TakeOverOrStart(CancellationToken cancel)
    {
        var clock = Stopwatch.StartNew();
        var failures = 0;
        while (true)
        {
            var found = Postmaster.Of(data.Cluster) is { IsAlive: true } alive ? alive : null;
            if (found is { Ready: true } && await ServesThisFolder(found.Port, cancel))
            {
                port = found.Port;
                return;
            }

            // One that is starting or stopping is given time. The backends of a killed one also need a moment to notice.
            var exit = found is { Ready: false } ? null : await Start(FreePort());
            if (exit is { Succeeded: true })
                return;
            if ((exit is not null && ++failures == 8) || clock.Elapsed > Patience)
            {
                var why = exit is null ? "it is still starting or stopping" : Complaint(await ReadLog()) ?? exit.LastLine;
                throw StartupException.Unreachable($"The database in {data.Root} does not start: {why} (see {data.Log}).");
            }

            await Task.Delay(TimeSpan.FromMilliseconds(400), cancel);
        }
    }

    // A copy of a running folder has the same pid file and password, but is not what that server serves.
    private async Task<bool> ServesThisFolder(int candidate, CancellationToken cancel)
    {
        var marker = $"marker-{Guid.NewGuid():N}";
        try
        {
            await File.WriteAllTextAsync(Path.Combine(data.Cluster, marker), "", cancel);
            await using var connection = new NpgsqlConnection(ConnectionTo(data, candidate) + ";Pooling=false");
            await connection.OpenAsync(cancel);
            await using var query = new NpgsqlCommand("select (pg_stat_file($1, true)).size is not null", connection);
            query.Parameters.AddWithValue(marker);
            if (await query.ExecuteScalarAsync(cancel) is true)
                return true;

            File.Delete(Postmaster.PidFile(data.Cluster));
            return false;
        }
        catch (NpgsqlException)
        {
            return false;
        }
        finally
        {
            File.Delete(Path.Combine(data.Cluster, marker));
        }
    }

    private async Task<ExternalProgram.Exit> Start(int on)
    {
        // PostgreSQL would take any process with the old number for a running server. Its shared memory still guards the cluster.
        if (Postmaster.Of(data.Cluster) is { IsAlive: false })
            File.Delete(Postmaster.PidFile(data.Cluster));

        // pg_ctl hands its paths to a shell, which would read a $ or a quote in the folder's name. These hold none.
        var exit = await Run(
            "pg_ctl", "start", "--pgdata", Path.GetFileName(data.Cluster), "--log", Path.GetFileName(data.Log),
            "--options", $"-p {on}{SyncOption}", $"--timeout={Patience.TotalSeconds}");
        if (exit.Succeeded)
            port = on;
        return exit;
    }

    private async Task RestartWhenDead()
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        try
        {
            while (await timer.WaitForNextTickAsync(stopping.Token))
            {
                Reserve.Check();
                if (Directory.Exists(data.Cluster) && Postmaster.Of(data.Cluster) is not { IsAlive: true })
                    await Start(port);
            }
        }
        catch (OperationCanceledException)
        {
            // The owner is stopping the cluster.
        }
    }

    private Task<ExternalProgram.Exit> Run(string program, params string[] arguments) => Program(program).Run(arguments);

    private ExternalProgram Program(string name) => new(PostgresBinaries.Program(programs, name), data.Home, DataFolder.DatabaseUser);

    private async Task<string> ReadLog() =>
        File.Exists(data.Log) ? string.Join('\n', (await File.ReadAllLinesAsync(data.Log)).TakeLast(8)) : "";

    private static string? Complaint(string output) => output.Split('\n', StringSplitOptions.TrimEntries).LastOrDefault(line =>
        line.Contains("FATAL:", StringComparison.Ordinal) || line.Contains("PANIC:", StringComparison.Ordinal)
        || line.Contains("error:", StringComparison.Ordinal));

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }
}
