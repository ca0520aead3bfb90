using System.Collections.Concurrent;
using System.Diagnostics;
using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Queue;

/// <summary>Wakes those who wait for a project's results when a calculation of it ends, in this process or in any other.</summary>
internal sealed class CalculationSignals(NpgsqlDataSource database, ServerSettings settings, IHostApplicationLifetime lifetime)
    : BackgroundService
{
    private const string Channel = "ntc_calculated";

    // A signal can be lost with its connection, so waiters also look for themselves.
    private static readonly TimeSpan LookAgain = TimeSpan.FromSeconds(1);

    private readonly ConcurrentDictionary<string, TaskCompletionSource> next = new();

    /// <summary>Reads until <paramref name="settled"/> holds or <paramref name="wait"/> has passed, and returns the last reading.</summary>
    public async Task<T> Until<T>(string project, Func<Task<T>> read, Func<T, bool> settled, TimeSpan wait, CancellationToken cancel)
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            var signal = next.GetOrAdd(project, _ => new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;
            var reading = await read();
            var left = wait - clock.Elapsed;
            if (settled(reading) || left <= TimeSpan.Zero || lifetime.ApplicationStopping.IsCancellationRequested)
                return reading;

            await signal.WaitAsync(left < LookAgain ? left : LookAgain, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cancel.ThrowIfCancellationRequested();
        }
    }

    public async Task Announce(string project, CancellationToken cancel)
    {
        Wake(project);
        if (!settings.Alone)
            await database.Execute("select pg_notify($1, $2)", [Channel, project], cancel);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (settings is { Alone: false, Serves: true })
        {
            try
            {
                await using var connection = await database.OpenConnectionAsync(stoppingToken);
                connection.Notification += (_, notice) => Wake(notice.Payload);
                await connection.Execute($"listen {Channel}", [], stoppingToken);
                while (true)
                    await connection.WaitAsync(stoppingToken);
            }
            catch (NpgsqlException)
            {
                await Task.Delay(LookAgain, stoppingToken);
            }
        }
    }

    private void Wake(string project)
    {
        if (next.TryRemove(project, out var signal))
            signal.SetResult();
    }
}
