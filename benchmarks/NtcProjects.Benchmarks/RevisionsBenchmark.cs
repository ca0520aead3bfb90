using static NtcProjects.Benchmarks.BenchServer;

namespace NtcProjects.Benchmarks;

/// <summary>Reading from a long history against a short one. No revision is read twice, so no cache of the server's answers.</summary>
internal static class RevisionsBenchmark
{
    public const string Usage = "[COUNT]   design, results and comparison in a project of COUNT revisions (10000) against one of 100";

    private const int Short = 100;

    public static async Task<int> Run(string[] arguments)
    {
        var count = arguments is [var given] ? int.Parse(given, null) : 10_000;
        await using var bench = await Start();
        foreach (var (project, revisions, first) in new[] { ("warm-up", Short, -10), ("short", Short, -20), ("long", count, -30) })
        {
            for (var n = 0; n < revisions; n++)
            {
                await bench.Commit(project, n, n == 0 ? Portal : Load("frame", "design", "side", "qx", first - (n / 250.0)));
                await bench.Get($"{project}/revisions/{n + 1}/results?status=unchecked&wait=60");
            }
        }

        Console.WriteLine($"{"median, ms",-12} {Short,8} {count,8}    ratio");
        await Measure(bench, count, "design", n => $"revisions/{n}/design");
        await Measure(bench, count, "results", n => $"revisions/{n}/results");
        await Measure(bench, count, "comparison", n => $"compare?to={n}");
        await Measure(bench, count, "log", n => $"revisions?cursor={n}&limit=2");
        Console.WriteLine($"verify of {count} revisions: {await Milliseconds(() => bench.Get("long/verify")) / 1000:F1} s");
        Console.WriteLine($"blame at the last of them: {await Milliseconds(() => bench.Get("long/blame?element=frame/BA")):F0} ms");
        return 0;
    }

    private static async Task Measure(BenchServer bench, int count, string name, Func<int, string> route)
    {
        await bench.Restart();
        for (var n = 1; n <= Short; n++) await bench.Get($"warm-up/{route(n)}");

        // In turns, so that both meet the same noise.
        List<double> few = [], many = [];
        for (var n = Short; n > 0; n -= 2)
        {
            few.Add(await Milliseconds(() => bench.Get($"short/{route(n)}")));
            many.Add(await Milliseconds(() => bench.Get($"long/{route((int)((long)n * count / Short))}")));
        }
        Console.WriteLine($"{name,-12} {Median(few),8:F2} {Median(many),8:F2} {Median(many) / Median(few),8:F2}");
    }
}
