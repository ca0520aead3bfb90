using System.Collections.Concurrent;
using Npgsql;
using NtcProjects.Server.Database;
using Wolverine;

namespace NtcProjects.Server.Queue;

/// <summary>
/// Wolverine recovers the jobs of a dead process, but not those that a living one owns without knowing it: when the connection breaks
/// just after a commit, the job is stored and the process never hears of it. This gives such jobs back to whoever will take them.
/// </summary>
internal sealed class LostJobs(NpgsqlDataSource database, WolverineOptions wolverine) : BackgroundService
{
    /// <summary>Jobs that each queue hands to the runner at once. So many that, short of a flood, none waits unseen in a buffer.</summary>
    public const int InSight = 500;

    private readonly ConcurrentDictionary<Guid, bool> held = new();

    /// <summary>Marks an envelope as known to this process while <paramref name="work"/> runs.</summary>
    public async Task Holding(Guid envelope, Func<Task> work)
    {
        var first = held.TryAdd(envelope, true);
        try
        {
            await work();
        }
        finally
        {
            if (first)
                held.TryRemove(envelope, out _);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(2));
        Guid[] suspects = [];
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                suspects = held.Count < InSight ? await Sweep(suspects, stoppingToken) : [];
            }
            catch (NpgsqlException)
            {
                // The next sweep tries again.
            }
        }
    }

    // A job is between hands for a moment, so only one that is unknown at two sweeps running counts as lost.
    private async Task<Guid[]> Sweep(Guid[] suspects, CancellationToken cancel)
    {
        var node = wolverine.Durability.AssignedNodeNumber;
        var owned = await database.Rows(
            """
            select id from wolverine.wolverine_incoming_envelopes where owner_id = $1 and owner_id <> 0 and status = 'Incoming'
            union select id from wolverine.wolverine_outgoing_envelopes where owner_id = $1 and owner_id <> 0
            """,
            [node], row => row.GetGuid(0), cancel);
        Guid[] unknown = [.. owned.Where(id => !held.ContainsKey(id))];
        Guid[] lost = [.. unknown.Intersect(suspects)];
        if (lost is not [])
        {
            await database.Execute(
                """
                with incoming as (
                    update wolverine.wolverine_incoming_envelopes set owner_id = 0
                    where id = any($2) and owner_id = $1 and status = 'Incoming')
                update wolverine.wolverine_outgoing_envelopes set owner_id = 0 where id = any($2) and owner_id = $1
                """,
                [node, lost], cancel);
        }

        return [.. unknown.Except(lost)];
    }
}
