using NtcProjects.Exchange;
using NtcProjects.Fixtures;
using static NtcProjects.Benchmarks.BenchServer;

namespace NtcProjects.Benchmarks;

/// <summary>From sending a load change until its comparison has been read, and what the change adds to the database.</summary>
internal static class CommitBenchmark
{
    public const string Usage =
        "[RUNS]    commit of a load change until the comparison is back, and its storage: the portal and tower(8,8,10)";

    private const int WarmUp = 3;

    public static async Task<int> Run(string[] arguments)
    {
        var runs = arguments is [var given] ? int.Parse(given, null) : 21;
        await using var bench = await Start();

        // Every value is new, so that no results are found already stored.
        await Measure(bench, "portal", Portal, 15 * runs, n => Load("frame", "design", "side", "qx", -30 - (n / 4.0)));
        await Measure(
            bench, "tower", ProjectFile.WriteJson(Tower.Of(8, 8, 10)), runs, n => Load("tower", "Q", "floors", "qz", -6 - (n / 10.0)));
        await Measure(bench, "tower-renamed", ProjectFile.WriteJson(Tower.Of(8, 8, 10)), runs, n => $"name: Name {n}");
        return 0;
    }

    private static async Task Measure(BenchServer bench, string project, string file, int runs, Func<int, string> change)
    {
        var revision = 0;
        async Task Commit()
        {
            await bench.Commit(project, revision, revision == 0 ? file : change(revision));
            await bench.Get($"{project}/compare?to={++revision}&wait=600");
        }

        while (revision <= WarmUp) await Commit();
        var (bytes, processor) = (await bench.StoredBytes(), Environment.CpuUsage.TotalTime);
        var times = new List<double>();
        while (times.Count < runs) times.Add(await Milliseconds(Commit));

        var busy = (Environment.CpuUsage.TotalTime - processor).TotalMilliseconds / runs;
        var failing = await bench.Number($"select count(*) from history.findings where project = '{project}'");
        Console.WriteLine(
            $"{project,-14} median {Median(times),7:F1} ms, worst {times.Max(),7:F1} ms, processor {busy,7:F1} ms, "
            + $"{(await bench.StoredBytes() - bytes) / 1000.0 / runs,6:F1} kB a change ({runs} runs; {failing} elements do not pass)");
    }
}
