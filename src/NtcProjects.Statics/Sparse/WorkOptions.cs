namespace NtcProjects.Statics.Sparse;

/// <summary>How a long computation runs: on how many threads, who hears of its progress, and what stops it.</summary>
internal sealed record WorkOptions(int Threads, IProgress<double>? Progress = null, CancellationToken Cancellation = default)
{
    /// <summary>Runs independent tasks, handing them out in order to whichever thread is free.</summary>
    public void For(int count, Action<int> task)
    {
        var next = -1;
        var workers = Math.Min(Threads, count);
        if (workers <= 1) Drain();
        else Parallel.For(0, workers, new() { CancellationToken = Cancellation }, _ => Drain());

        void Drain()
        {
            for (var index = Interlocked.Increment(ref next); index < count; index = Interlocked.Increment(ref next))
            {
                Cancellation.ThrowIfCancellationRequested();
                task(index);
            }
        }
    }

    /// <summary>The same for many small tasks, which are handed out in batches.</summary>
    public void ForEachOf(int count, Action<int> task)
    {
        const int Batch = 512;
        For((count + Batch - 1) / Batch, batch =>
        {
            for (var index = batch * Batch; index < Math.Min(count, (batch + 1) * Batch); index++) task(index);
        });
    }

    public ProgressMeter Meter(long total) => new(Progress, total);
}

/// <summary>Adds up work from any thread, and reports each new hundredth of it.</summary>
internal sealed class ProgressMeter(IProgress<double>? progress, long total)
{
    private readonly Lock gate = new();
    private long done;

    public void Add(long amount)
    {
        if (progress is null) return;
        lock (gate)
        {
            var before = done;
            done += amount;
            if (100 * done / total > 100 * before / total) progress.Report((double)done / total);
        }
    }
}
