using System.CommandLine;
using NtcProjects.Server.Backups;

namespace NtcProjects.Cli.Serving;

/// <summary>The options of <c>serve</c> for scheduled backups.</summary>
internal sealed class BackupOptions
{
    private readonly Option<string> folder = new("--backup-to")
    {
        HelpName = "DIR",
        Description = "Write a backup to this folder on a schedule, and verify it. Choose another disk than the database's.",
    };

    private readonly Option<int> hours = ProcessOptions.Ranged(
        new("--backup-every") { HelpName = "HOURS", Description = "The interval.", DefaultValueFactory = _ => BackupSchedule.UsualHours },
        1, 24 * 31);

    private readonly Option<int> keep = ProcessOptions.Ranged(
        new("--backup-keep") { HelpName = "N", Description = "How many are kept.", DefaultValueFactory = _ => BackupSchedule.UsualKeep },
        1, 10_000);

    public BackupOptions(Command command)
    {
        foreach (var option in new Option[] { folder, hours, keep })
            command.Add(option);
        command.Validators.Add(given =>
        {
            var tuned = given.GetResult(hours) is { Implicit: false } || given.GetResult(keep) is { Implicit: false };
            if (given.GetResult(folder) is { Tokens: [{ Value: "" }] } || (tuned && given.GetResult(folder) is null))
                given.AddError("Name the folder of the backups with --backup-to.");
        });
    }

    public BackupSchedule? Read(ParseResult given) =>
        given.GetValue(folder) is { } path ? new(path, TimeSpan.FromHours(given.GetValue(hours)), given.GetValue(keep)) : null;
}
