using System.Text.Json;
using MediatR;
using Npgsql;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Api;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Backups;

internal sealed record GetBackupStatus : IGuardedRequest<BackupStatus>
{
    public Access Needs => Access.ServerAdmin;
}

/// <summary>How the scheduled backups stand. Those that somebody downloads are not counted: the server cannot verify them.</summary>
/// <param name="EveryHours">Null where no server has had a schedule.</param>
/// <param name="VerifiedAt">With <paramref name="File"/>, the newest backup in which every project is intact.</param>
/// <param name="Fault">What is wrong with the last attempt.</param>
internal sealed record BackupStatus(double? EveryHours, DateTimeOffset? VerifiedAt, string? File, Phrase? Fault)
{
    public double? AgeHours { get; init; }

    /// <summary>There is a schedule, and no verified backup within its interval and an hour more.</summary>
    public bool Overdue => EveryHours is not null && !(AgeHours <= EveryHours + 1);
}

internal sealed class GetBackupStatusUseCase(NpgsqlDataSource database, ScheduledBackups own, TimeProvider clock)
    : IUseCase<GetBackupStatus, BackupStatus>
{
    public async Task<Reply<BackupStatus>> Handle(GetBackupStatus request, CancellationToken cancellationToken)
    {
        var status = own.Status
            ?? (await database.Rows(
                "select status from backups.status", [], row => JsonSerializer.Deserialize<BackupStatus>(row.GetString(0)),
                cancellationToken)).FirstOrDefault()
            ?? new(null, null, null, null);
        var age = clock.GetUtcNow() - status.VerifiedAt;
        return status with { AgeHours = age is { TotalHours: var hours } ? Math.Round(Math.Max(0, hours), 2) : null };
    }
}

internal static class BackupsFeature
{
    public static void AddBackups(this IServiceCollection services)
    {
        services.AddSingleton<ScheduledBackups>();
        services.AddHostedService(provider => provider.GetRequiredService<ScheduledBackups>());
    }

    public static void MapBackups(this RouteGroupBuilder api) => api
        .MapGet("/backup/status", (ISender sender, CancellationToken cancel) => sender.Send(new GetBackupStatus(), cancel).ToHttp())
        .Says<BackupStatus>("backupStatus", "The age of the last scheduled backup that was verified (server admin)")
        .WithTags("Proof").ProducesProblem(StatusCodes.Status403Forbidden);
}
