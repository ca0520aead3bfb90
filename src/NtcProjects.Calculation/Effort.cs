namespace NtcProjects.Calculation;

/// <summary>How a long calculation runs. None of it changes a result.</summary>
/// <param name="Progress">Hears the share of the work done, 0 to 1, from any thread.</param>
public readonly record struct Effort(IProgress<double>? Progress = null, CancellationToken Cancellation = default)
{
    public Effort(CancellationToken cancellation) : this(null, cancellation) { }

    /// <summary>At most this many; by default, all cores.</summary>
    public int? Threads { get; init; }

    /// <summary>Check every point of every combination: the plain path that the fast one is held against.</summary>
    internal bool Exhaustive { get; init; }

    /// <summary>For a step that makes up this stretch of the whole.</summary>
    public Effort Share(double from, double to) => Progress is null ? this : this with { Progress = new Stretch(Progress, from, to) };

    internal TResult[] Select<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var (results, done, progress) = (new TResult[items.Count], 0, Progress);
        var options =
            new ParallelOptions { CancellationToken = Cancellation, MaxDegreeOfParallelism = Threads ?? Environment.ProcessorCount };
        Parallel.For(0, items.Count, options, i =>
        {
            results[i] = work(items[i]);
            if (Interlocked.Increment(ref done) is var count && (count % 64 == 0 || items.Count < 640 || count == items.Count))
                progress?.Report((double)count / items.Count);
        });
        return results;
    }

    private sealed class Stretch(IProgress<double> whole, double from, double to) : IProgress<double>
    {
        public void Report(double value) => whole.Report(double.Lerp(from, to, value));
    }
}
