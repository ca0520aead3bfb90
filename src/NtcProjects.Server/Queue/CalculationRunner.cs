using System.Diagnostics;
using Npgsql;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Queue;

/// <summary>
/// Takes each job to an end: it has results, or it is recorded as failed. Only the database is waited for without limit.
/// </summary>
internal sealed partial class CalculationRunner(
    IServiceScopeFactory scopes,
    NpgsqlDataSource database,
    StorageHealth storage,
    ServerSettings settings,
    CalculationSignals signals,
    QueueMetrics metrics,
    IHostApplicationLifetime lifetime,
    ILogger<CalculationRunner> log) : IDisposable
{
    public const int Attempts = 3;

    /// <summary>A job that was running at this many deaths of a process is taken to be their cause.</summary>
    public const int Crashes = 5;

    public static readonly int SmallSlots = Math.Max(2, Environment.ProcessorCount);

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly SemaphoreSlim small = new(SmallSlots);

    // One large job uses every core and much memory.
    private readonly SemaphoreSlim large = new(1);

    private readonly CancellationToken stopping = lifetime.ApplicationStopping;

    private int impatient;

    public bool HasRoomForSmall => settings.Calculates && small.CurrentCount > 0;

    /// <summary>False where the job should go back to the shared queue, for a process that is free.</summary>
    public async Task<bool> TryRun(QueuedCalculation queued)
    {
        var slots = queued.Large ? large : small;
        if (!settings.Calculates || !await Enter(slots, patient: !queued.Large || settings.Alone))
            return false;

        try
        {
            metrics.Started(queued);
            var clock = Stopwatch.StartNew();
            var failure = await Run(queued);
            metrics.Ended(queued, clock.Elapsed, failure is null);
            if (failure is null)
                Calculated(log, queued.Project, queued.Revision, clock.ElapsedMilliseconds);
            else
                GaveUp(log, queued.Project, queued.Revision, failure.En);
            return true;
        }
        finally
        {
            slots.Release();
        }
    }

    public void Dispose()
    {
        small.Dispose();
        large.Dispose();
    }

    // The longer the line, the longer each waits before going back, so that a backlog does not keep the database busy.
    private async Task<bool> Enter(SemaphoreSlim slots, bool patient)
    {
        if (patient)
            return await slots.WaitAsync(Timeout.Infinite, stopping);

        try
        {
            return await slots.WaitAsync(Pause * Interlocked.Increment(ref impatient), stopping);
        }
        finally
        {
            Interlocked.Decrement(ref impatient);
        }
    }

    private async Task<Phrase?> Run(QueuedCalculation queued)
    {
        var job = new CalculationJob(queued.Project, queued.Revision);
        var starts = 0;
        await ThroughOutages(async () => starts = (await database.Rows(
            "insert into queue.starts values ($1, 1) on conflict (job) do update set count = starts.count + 1 returning count",
            [queued.Id], row => row.GetInt32(0), stopping))[0]);
        try
        {
            var failure = starts > Crashes
                ? Phrase.Of(
                    $"The process ended {Crashes} times during this calculation. It may need more memory.",
                    $"Il processo è terminato {Crashes} volte durante questo calcolo. Potrebbe servire più memoria.")
                : await Attempt(job);
            if (failure is not null)
                await ThroughOutages(() => InScope(calculator => calculator.GiveUp(job, failure, stopping)));
            await ThroughOutages(() => signals.Announce(job.Project, stopping));
            return failure;
        }
        finally
        {
            await ThroughOutages(() => database.Execute("delete from queue.starts where job = $1", [queued.Id], CancellationToken.None));
        }
    }

    private async Task<Phrase?> Attempt(CalculationJob job)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                await ThroughOutages(() => WithinLimit(job));
                return null;
            }
            catch (OverTimeException)
            {
                var seconds = settings.CalculationLimit.TotalSeconds;
                return Phrase.Of(
                    $"The calculation was stopped at the limit of {seconds} s. Split the project, or raise --calculation-limit.",
                    $"Il calcolo è stato fermato al limite di {seconds} s. Dividi il progetto, oppure aumenta --calculation-limit.");
            }
            catch (Exception fault) when (!stopping.IsCancellationRequested)
            {
                Threw(log, fault, job.Project, job.Revision, attempt);
                if (attempt == Attempts)
                {
                    return Phrase.Of(
                        $"The calculation failed with an internal error ({fault.GetType().Name}). The server's log has the cause.",
                        $"Il calcolo è fallito per un errore interno ({fault.GetType().Name}). La causa è nel registro del server.");
                }

                await Task.Delay(Pause * attempt, stopping);
            }
        }
    }

    private async Task WithinLimit(CalculationJob job)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        limit.CancelAfter(settings.CalculationLimit);
        var token = limit.Token;
        try
        {
            // Work that ignores its token is left behind, so that it cannot hold the slot.
            await Task.Run(() => InScope(calculator => calculator.Calculate(job, token)), token).WaitAsync(token);
        }
        catch (Exception) when (token.IsCancellationRequested && !stopping.IsCancellationRequested)
        {
            throw new OverTimeException();
        }
    }

    private async Task InScope(Func<ICalculator, Task> work)
    {
        await using var scope = scopes.CreateAsyncScope();
        await work(scope.ServiceProvider.GetRequiredService<ICalculator>());
    }

    private async Task ThroughOutages(Func<Task> work)
    {
        while (true)
        {
            try
            {
                await work();
                return;
            }
            catch (Exception fault) when (fault.IsOutage())
            {
                await Task.Delay(storage.Note(fault) is null ? Pause : 8 * Pause, stopping);
            }
        }
    }

    [LoggerMessage(LogLevel.Information, "Calculated {Project} revision {Revision} in {Milliseconds} ms")]
    private static partial void Calculated(ILogger log, string project, int revision, long milliseconds);

    [LoggerMessage(LogLevel.Error, "Calculating {Project} revision {Revision} threw, at attempt {Attempt}")]
    private static partial void Threw(ILogger log, Exception fault, string project, int revision, int attempt);

    [LoggerMessage(LogLevel.Warning, "Gave up on {Project} revision {Revision}: {Reason}")]
    private static partial void GaveUp(ILogger log, string project, int revision, string reason);

    private sealed class OverTimeException : Exception;
}
