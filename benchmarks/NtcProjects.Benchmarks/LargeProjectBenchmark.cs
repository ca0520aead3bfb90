using System.Diagnostics;
using NtcProjects.Exchange;
using NtcProjects.Fixtures;
using static NtcProjects.Benchmarks.BenchServer;

namespace NtcProjects.Benchmarks;

/// <summary>A very large first revision, from its commit to its proof.</summary>
internal static class LargeProjectBenchmark
{
    public const string Usage =
        "[NX NY STOREYS]   a first revision of tower(40,40,31), 153,791 members: commit, results, a load change, verify";

    public static async Task<int> Run(string[] arguments)
    {
        var size = arguments.Length == 3 ? Array.ConvertAll(arguments, text => int.Parse(text, null)) : [40, 40, 31];
        var design = Tower.Of(size[0], size[1], size[2]);
        var file = ProjectFile.WriteJson(design);
        Console.WriteLine($"{design.Name}: {design.Elements().Count()} members, {file.Length / 1e6:F1} MB of JSON");

        await using var bench = await Start();
        async Task Step(string name, Func<Task> work)
        {
            var processor = Environment.CpuUsage.TotalTime;
            var time = new Timing(await Milliseconds(work) / 1000, (Environment.CpuUsage.TotalTime - processor).TotalSeconds);
            using var process = Process.GetCurrentProcess();
            Console.WriteLine(
                $"{name,-26} {time}  peak {process.PeakWorkingSet64 / 1e9:F2} GB, stored {await bench.StoredBytes() / 1e6:F1} MB");
        }

        await Step("commit", () => bench.Commit("large", 0, file));
        await Step("its results", () => bench.Get("large/revisions/1/results?status=unchecked&wait=600"));
        await Step("commit of a load change", () => bench.Commit("large", 1, Load("tower", "Q", "floors", "qz", -7)));
        await Step("its comparison", () => bench.Get("large/compare?wait=600"));
        await bench.Restart();
        await Step("design, on a new server", () => bench.Get("large/revisions/2/design"));
        await Step("verify", () => bench.Get("large/verify"));
        return 0;
    }
}
