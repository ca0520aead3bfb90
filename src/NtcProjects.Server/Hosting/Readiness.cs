using Npgsql;
using NtcProjects.Server.Database;

namespace NtcProjects.Server.Hosting;

/// <summary>Whether this process should be given requests.</summary>
internal sealed class Readiness(StorageHealth storage, IHostApplicationLifetime lifetime)
{
    public bool Started { get; set; }

    public async Task<string> Status(CancellationToken cancel)
    {
        if (!Started)
            return "starting";
        if (lifetime.ApplicationStopping.IsCancellationRequested)
            return "stopping";

        try
        {
            return await storage.Ask(cancel).WaitAsync(TimeSpan.FromSeconds(5), cancel) switch
            {
                WriteBlock.DiskFull => "disk-full",
                WriteBlock.ReadOnly => "read-only",
                _ => Health.Ready,
            };
        }
        catch (Exception fault) when (fault is NpgsqlException or TimeoutException)
        {
            return "database-unreachable";
        }
    }
}

/// <summary>The state of one process: ready, starting, stopping, database-unreachable, disk-full or read-only.</summary>
internal sealed record Health(string Status)
{
    public const string Ready = "ready";
}

internal static class HealthRoutes
{
    public static void MapHealth(this IEndpointRouteBuilder routes)
    {
        var health = routes.MapGroup("/health").AllowAnonymous().WithTags("Server");
        health.MapGet("", async (Readiness readiness, CancellationToken cancel) =>
            {
                var status = await readiness.Status(cancel);
                return TypedResults.Json(new Health(status), statusCode: status == Health.Ready ? 200 : 503);
            })
            .WithName("health").WithSummary("Whether the server is ready, with its database in reach and taking writes")
            .Produces<Health>()
            .Produces<Health>(StatusCodes.Status503ServiceUnavailable);
        health.MapGet("/live", TypedResults.NoContent).WithName("live").WithSummary("Whether the process answers at all");
    }
}
