using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;
using Wolverine;

namespace NtcProjects.Server.Queue;

/// <summary>
/// Finds the processes that have died. Wolverine stamps heartbeats with the database's clock and judges them by the process's own, so
/// a short timeout there ejects the living when the clocks differ. This compares heartbeats with one another, and backdates one that
/// has stopped, for Wolverine to eject.
/// </summary>
internal sealed class SilentNodes(NpgsqlDataSource database, WolverineOptions wolverine, ServerSettings settings) : BackgroundService
{
    public static readonly TimeSpan Silence = TimeSpan.FromSeconds(6);

    /// <summary>Wolverine's own timeout, and so how far a process's clock may be ahead of the database's.</summary>
    public static readonly TimeSpan LargestSkew = TimeSpan.FromMinutes(5);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        List<(Guid Node, DateTime Heartbeat)> suspects = [];
        while (!settings.Alone && await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                suspects = await Sweep(suspects, stoppingToken);
            }
            catch (NpgsqlException)
            {
                suspects = [];
            }
        }
    }

    // When the database's clock is set, the living lag for one beat. So only a heartbeat that stands still for two sweeps counts.
    private async Task<List<(Guid, DateTime)>> Sweep(List<(Guid, DateTime)> suspects, CancellationToken cancel)
    {
        var lagging = await database.Rows(
            """
            select id, health_check from wolverine.wolverine_nodes
            where health_check > 'epoch' and health_check < (select health_check - $2 from wolverine.wolverine_nodes where id = $1)
            """,
            [wolverine.UniqueNodeId, Silence], row => (row.GetGuid(0), row.GetDateTime(1)), cancel);
        foreach (var (node, heartbeat) in lagging.Intersect(suspects))
        {
            await database.Execute(
                "update wolverine.wolverine_nodes set health_check = 'epoch' where id = $1 and health_check = $2",
                [node, heartbeat], cancel);
        }
        return lagging;
    }
}
