using System.Text.Json;
using Npgsql;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Proof;

namespace NtcProjects.Server.Backups;

/// <summary>Writes a backup whenever the newest in the folder is older than the interval, reads it back and verifies it.</summary>
internal sealed partial class ScheduledBackups(
    ServerSettings settings, IServiceScopeFactory scopes, NpgsqlDataSource database, Readiness readiness, TimeProvider clock,
    ILogger<ScheduledBackups> log) : BackgroundService
{
    private static readonly TimeSpan LookAgain = TimeSpan.FromMinutes(5);

    private static readonly Phrase Damaged = new(
        "The last backup holds a broken project. 'ntc verify' on the file names it.",
        "L'ultimo backup contiene un progetto danneggiato. 'ntc verify' sul file lo indica.");

    private BackupStatus? published;

    /// <summary>Null until this process has looked at its folder, and where it has none.</summary>
    public BackupStatus? Status { get; private set; }

    /// <summary>Makes a backup if one is due.</summary>
    public async Task Look(BackupSchedule schedule, CancellationToken cancel)
    {
        var (folder, now) = (new BackupFolder(Path.GetFullPath(schedule.Folder)), clock.GetUtcNow());
        var status = new BackupStatus(schedule.Every.TotalHours, Status?.VerifiedAt, Status?.File, null);
        try
        {
            // One dated in the future, by a clock that was wrong, says nothing of today.
            List<BackupFile> Files() => folder.Files().FindAll(file => file.At <= now + LookAgain);
            status = Seen(schedule, Files());
            if (Files() is not [var newest, ..] || now - newest.At >= schedule.Every)
            {
                await Make(folder, schedule.Keep, now, cancel);
                status = Seen(schedule, Files());
            }
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            var why = fault.GetBaseException().Message;
            status = status with { Fault = new($"The last backup failed: {why}", $"L'ultimo backup non è riuscito: {why}") };
        }

        if (status.Fault is { } wrong && wrong != Status?.Fault)
            Failed(log, wrong.En);
        Status = status;
        await Publish(status, cancel);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (settings.Backups is not { } schedule)
            return;
        while (!readiness.Started)
            await Task.Delay(TimeSpan.FromMilliseconds(200), stoppingToken);

        using var timer = new PeriodicTimer(LookAgain);
        do
            await Look(schedule, stoppingToken);
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private static BackupStatus Seen(BackupSchedule schedule, List<BackupFile> files)
    {
        var sound = files.Find(file => file.IsSound);
        return new(schedule.Every.TotalHours, sound?.At, sound?.Path, files is [{ IsSound: false }, ..] ? Damaged : null);
    }

    private async Task Make(BackupFolder folder, int keep, DateTimeOffset now, CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<CurrentActor>().Actor = new("backup", IsServerAdmin: true);
        var draft = folder.CreateDraft();
        try
        {
            bool isSound;
            await using (draft)
            {
                await scope.ServiceProvider.GetRequiredService<ArchiveWriter>().Write(draft, null, cancel);
                draft.Flush(flushToDisk: true);
                var opened = ArchiveReader.Open(draft);
                isSound = !opened.IsRefused && (await opened.Value.VerifyAll(null, cancel)).All(project => project.Intact);
            }
            folder.Add(draft.Name, now, isSound, keep);
            Made(log, isSound);
        }
        finally
        {
            File.Delete(draft.Name);
        }
    }

    private async Task Publish(BackupStatus status, CancellationToken cancel)
    {
        try
        {
            if (status != published)
            {
                await database.Execute(
                    "insert into backups.status (status) values ($1::jsonb) on conflict (single) do update set status = excluded.status",
                    [JsonSerializer.Serialize(status)], cancel);
            }
            published = status;
        }
        catch (NpgsqlException)
        {
            // This server still knows it, and the next look tells the others.
        }
    }

    [LoggerMessage(LogLevel.Information, "Wrote a backup; verified: {IsSound}")]
    private static partial void Made(ILogger log, bool isSound);

    [LoggerMessage(LogLevel.Error, "{Reason}")]
    private static partial void Failed(ILogger log, string reason);
}
