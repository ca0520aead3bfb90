using System.Diagnostics;

namespace NtcProjects.Benchmarks;

/// <summary>One cold call: seconds on the clock, and processor seconds of all threads.</summary>
internal readonly record struct Timing(double Wall, double Processor)
{
    public static (T Result, Timing Time) Of<T>(Func<T> action)
    {
        GC.Collect();
        var (clock, processor) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        var result = action();
        return (result, new(Stopwatch.GetElapsedTime(clock).TotalSeconds, (Environment.CpuUsage.TotalTime - processor).TotalSeconds));
    }

    public override string ToString() => $"{Wall,8:F3} s clock {Processor,8:F3} s processor";
}
