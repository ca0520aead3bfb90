using System.Diagnostics.Metrics;

namespace NtcProjects.Server.Queue;

/// <summary>How long jobs wait and how long they take, by lane. No project is named, so the number of series is fixed.</summary>
internal sealed class QueueMetrics
{
    public const string Meter = "NtcProjects";

    private static readonly InstrumentAdvice<double> Seconds =
        new() { HistogramBucketBoundaries = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60, 300, 1800] };

    private readonly TimeProvider clock;
    private readonly Histogram<double> age;
    private readonly Histogram<double> duration;

    public QueueMetrics(IMeterFactory meters, TimeProvider clock)
    {
        this.clock = clock;
        var meter = meters.Create(Meter);
        age = meter.CreateHistogram("ntc.queue.age", "s", "From a commit to the start of its calculation", null, Seconds);
        duration = meter.CreateHistogram("ntc.calculation.duration", "s", "From the start of a calculation to its end", null, Seconds);
    }

    public void Started(QueuedCalculation job) =>
        age.Record(Math.Max(0, (clock.GetUtcNow() - job.QueuedAt).TotalSeconds), new KeyValuePair<string, object?>("lane", job.Lane()));

    public void Ended(QueuedCalculation job, TimeSpan took, bool calculated) =>
        duration.Record(took.TotalSeconds, new("lane", job.Lane()), new("outcome", calculated ? "calculated" : "failed"));
}
