using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using NtcProjects.Server.Backups;
using NtcProjects.Server.Tests.History;

namespace NtcProjects.Server.Tests.Backups;

public sealed class ScheduledBackupTests
{
    private static readonly CancellationToken Cancel = CancellationToken.None;

    [Fact]
    public async Task Backups_are_made_when_due_verified_and_thinned_and_a_damaged_or_failed_one_pushes_out_no_sound_one()
    {
        await using var scratch = new ScratchFolder();
        var schedule = new BackupSchedule(Path.Combine(scratch.Path, "copie"), TimeSpan.FromHours(24), Keep: 2);
        var clock = new DayClock();
        await using var first = await TestServer.Start();
        await first.Http.Portal("p");
        await using var server = await TestServer.Start(
            _ => first.Settings with { Backups = schedule, LogLevel = LogLevel.None },
            services => services.AddSingleton<TimeProvider>(clock));
        var backups = server.Services.GetRequiredService<ScheduledBackups>();
        string[] Files() => [.. Directory.GetFiles(schedule.Folder).Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal)];
        Task On(int day)
        {
            clock.Day = day;
            return backups.Look(schedule, Cancel);
        }

        await Eventually.Holds(async () => (await first.Send(new GetBackupStatus())).Value.VerifiedAt is not null);
        await File.WriteAllTextAsync(Path.Combine(schedule.Folder, "mine.ntc.zip"), "", Cancel);
        foreach (var day in new[] { 1, 2, 2, 3 })
            await On(day);
        string[] kept = ["mine.ntc.zip", "scheduled-2030-01-02T000000Z.ntc.zip", "scheduled-2030-01-03T000000Z.ntc.zip"];
        Assert.Equal(kept, Files());
        Assert.Contains("backup is less than an hour old", await server.Http.GetStringAsync("/", Cancel), StringComparison.Ordinal);

        await server.Tamper("update ntc.mt_events set data = '{}' where version = 1");
        await On(6);
        Assert.Equal([.. kept, "scheduled-2030-01-06T000000Z-damaged.ntc.zip"], Files());
        Assert.True((await server.Send(new GetBackupStatus())).Value is { AgeHours: 72, Overdue: true, Fault: not null });
        Assert.Contains("backup is 3 days old", await server.Http.GetStringAsync("/", Cancel), StringComparison.Ordinal);

        await backups.Look(schedule with { Folder = Path.Combine(schedule.Folder, "mine.ntc.zip") }, Cancel);
        Assert.StartsWith("The last backup failed", (await first.Send(new GetBackupStatus())).Value.Fault!.En, StringComparison.Ordinal);

        await using var spare = await TestServer.Start();
        (await ArchiveTests.Restore(spare.Http, File.ReadAllBytes(Path.Combine(schedule.Folder, kept[2])))).Is(HttpStatusCode.OK);
        Assert.Equal(90, (await new ProjectClient(spare.Http, "p").Results(1)).MomentAtA(), 3);
    }

    private sealed class DayClock : TimeProvider
    {
        public int Day { get; set; } = 1;

        public override DateTimeOffset GetUtcNow() => new(2030, 1, Day, 0, 0, 0, TimeSpan.Zero);
    }
}
