using System.Diagnostics;
using System.Globalization;
using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Database.Embedded;

namespace NtcProjects.Cli.Tests.Serving;

/// <summary>
/// A real server under load, while it and its PostgreSQL are killed in turn at random moments. After each kill a backup
/// is taken under that load, and restored into an empty server.
/// </summary>
public sealed class CrashTests(ITestOutputHelper log)
{
    // Every backup holds all the history so far, so the long run begins a new database after so many kills.
    private const int Round = 20;

    [Flags]
    private enum Victim { Server = 1, Database = 2, Both = 3 }

    [Fact]
    public Task Nothing_acknowledged_is_lost_when_the_server_or_its_database_dies() =>
        Run(first: 0, kills: 3, clients: 6, projects: 3, embedded: true);

    /// <summary>The long run. NTC_SOAK_KILLS shortens it.</summary>
    [Theory(Explicit = true)]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Every_revision_has_its_results_within_15_s_of_each_of_200_kills(bool embedded)
    {
        var kills = int.Parse(Environment.GetEnvironmentVariable("NTC_SOAK_KILLS") ?? "200", CultureInfo.InvariantCulture);
        var recoveries = new List<double>();
        while (recoveries.Count < kills)
        {
            var done = recoveries.Count;
            recoveries.AddRange(await Run(done, Math.Min(Round, kills - done), clients: 50, projects: 200, embedded));
            recoveries.Sort();
            log.WriteLine(
                $"So far {recoveries.Count} kills; recovery {recoveries[recoveries.Count / 2]:0.0} s in the median, "
                + $"{recoveries[^1]:0.0} s at worst, {recoveries.Count(seconds => seconds > 15)} over 15 s");
        }
        Assert.InRange(recoveries[^1], 0, 15);
    }

    /// <summary>Returns the time, in seconds, from each kill until all that was stored before it had its results.</summary>
    private async Task<List<double>> Run(int first, int kills, int clients, int projects, bool embedded)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "PostgreSQL is stopped with a Unix signal.");
        await using var folder = new ScratchFolder();
        var data = new DataFolder(folder.Path);
        await using var apart = embedded ? null : await EmbeddedPostgres.TryStart(data, CancellationToken.None);
        string[] serve = ["serve", "--port=0", apart is null ? $"--data={folder.Path}" : $"--database={apart.ConnectionString}"];
        using var office = new CommittingClients(projects);
        var server = new NtcProcess(serve);
        var (random, recoveries) = (new Random(2018 + first), new List<double>());
        try
        {
            office.Server = await server.Ready();
            var work = office.Work(clients);
            for (var kill = first; kill < first + kills; kill++)
            {
                var before = office.Acknowledged;
                await Eventually.Holds(() => office.Acknowledged >= before + clients || work.IsCompleted);
                await Task.Delay(random.Next(500));

                var victim = (Victim)(1 + (kill % 3));
                var (moment, clock) = (DateTimeOffset.UtcNow, Stopwatch.StartNew());
                if (victim.HasFlag(Victim.Database))
                    await StopImmediately(data);
                if (victim.HasFlag(Victim.Server))
                {
                    office.Server = null;
                    await server.DisposeAsync();
                    Report(server);
                    // A server does not start without its database, so a separate one must be back first.
                    await Eventually.Holds(() => embedded || EmbeddedPostgres.ConnectionToRunning(data) is not null);
                    server = new NtcProcess(serve);
                    office.Server = await server.Ready();
                }

                await Eventually.Holds(() => NothingPendingFrom(data, moment));
                recoveries.Add(clock.Elapsed.TotalSeconds);
                var restored = await office.BackUpAndRestore();
                log.WriteLine($"Kill {kill + 1}, {victim}: results after {recoveries[^1]:0.0} s; {restored} revisions restored");
            }

            office.Close();
            await work;
            await office.Audit();
            Assert.Equal(0, await server.Terminate());
            Assert.Equal(!embedded, Postmaster.Of(data.Cluster) is { IsAlive: true });
        }
        finally
        {
            await server.DisposeAsync();
            Report(server);
        }

        log.WriteLine($"Audited after {kills} kills: {office.Summary}");
        return recoveries;
    }

    // What pg_ctl stop --mode=immediate sends: no checkpoint, and crash recovery at the next start.
    private static async Task StopImmediately(DataFolder data)
    {
        var postmaster = Postmaster.Of(data.Cluster)!;
        await NtcProcess.Signal(postmaster.ProcessId, "QUIT");
        await Eventually.Holds(() => !postmaster.IsAlive);
    }

    private static async Task<bool> NothingPendingFrom(DataFolder data, DateTimeOffset moment)
    {
        await Task.Delay(100);
        if (EmbeddedPostgres.ConnectionToRunning(data) is not { } running)
            return false;

        await using var database = NpgsqlDataSource.Create(running);
        var pending = await database.Rows(
            """
            select project, revision from history.entries where kind = 'revision_committed' and at <= $1
            except select project, revision from history.entries where kind = 'results_recorded'
            """,
            [moment], _ => true, CancellationToken.None);
        return pending is [];
    }

    private void Report(NtcProcess server)
    {
        foreach (var line in server.Errors.Where(line => !line.Contains("The database cannot be reached", StringComparison.Ordinal)))
            log.WriteLine(line);
    }
}
