using System.Diagnostics;

namespace NtcProjects.Benchmarks;

/// <summary>Seconds on the clock, and processor seconds of all threads.</summary>
internal readonly record struct Timing(double Wall, double Processor)
{
    public static (T Result, Timing Time) Of<T>(Func<T> action)
    {
        GC.Collect();
        var (clock, processor) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        var result = action();
        return (result, new(Stopwatch.GetElapsedTime(clock).TotalSeconds, (Environment.CpuUsage.TotalTime - processor).TotalSeconds));
    }

    /// <summary>The run whose time on the clock is the median.</summary>
    public static Timing Median<T>(int runs, Func<T> action) =>
        Enumerable.Range(0, runs).Select(_ => Of(action).Time).OrderBy(time => time.Wall).ElementAt(runs / 2);

    public override string ToString() => $"{Wall,8:F3} s clock {Processor,8:F3} s processor";
}
