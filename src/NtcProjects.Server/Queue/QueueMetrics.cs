using System.Diagnostics.Metrics;
using Npgsql;

namespace NtcProjects.Server.Queue;

/// <summary>How long jobs wait and how long they take, by lane. No project is named, so the number of series is fixed.</summary>
internal sealed class QueueMetrics
{
    public const string Meter = "NtcProjects";

    private static readonly InstrumentAdvice<double> Seconds =
        new() { HistogramBucketBoundaries = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60, 300, 1800] };

    private readonly NpgsqlDataSource database;
    private readonly TimeProvider clock;
    private readonly Histogram<double> age;
    private readonly Histogram<double> duration;

    public QueueMetrics(IMeterFactory meters, NpgsqlDataSource database, TimeProvider clock)
    {
        (this.database, this.clock) = (database, clock);
        var meter = meters.Create(Meter);
        age = meter.CreateHistogram("ntc.queue.age", "s", "From a commit to the start of its calculation", null, Seconds);
        duration = meter.CreateHistogram("ntc.calculation.duration", "s", "From the start of a calculation to its end", null, Seconds);
        // A histogram hears of a job only when it starts, so these are what shows that no worker is running.
        meter.CreateObservableGauge("ntc.queue.oldest", () => Read($"""
            select coalesce(extract(epoch from now() - min(timestamp)), 0)::float8 from (
                select timestamp from wolverine.wolverine_queue_{Lanes.Small}
                union all select timestamp from wolverine.wolverine_queue_{Lanes.Large}) waiting
            """), "s", "The wait of the oldest job that no process has taken");
        meter.CreateObservableGauge("ntc.queue.length", () => Read($"""
            select ((select count(*) from wolverine.wolverine_queue_{Lanes.Small})
                + (select count(*) from wolverine.wolverine_queue_{Lanes.Large})
                + (select count(*) from wolverine.wolverine_incoming_envelopes where status <> 'Handled'))::float8
            """), "{job}", "Jobs waiting or running, in all processes");
    }

    public void Started(QueuedCalculation job) =>
        age.Record(Math.Max(0, (clock.GetUtcNow() - job.QueuedAt).TotalSeconds), new KeyValuePair<string, object?>("lane", job.Lane()));

    public void Ended(QueuedCalculation job, TimeSpan took, bool calculated) =>
        duration.Record(took.TotalSeconds, new("lane", job.Lane()), new("outcome", calculated ? "calculated" : "failed"));

    private Measurement<double>[] Read(string sql)
    {
        try
        {
            using var command = database.CreateCommand(sql);
            return [new((double)command.ExecuteScalar()!)];
        }
        catch (Exception fault) when (fault is NpgsqlException or ObjectDisposedException)
        {
            return [];
        }
    }
}
