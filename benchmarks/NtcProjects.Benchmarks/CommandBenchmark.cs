using System.Diagnostics;
using NtcProjects.Exchange;
using NtcProjects.Fixtures;
using NtcProjects.Model;
using NtcProjects.Model.Collections;

namespace NtcProjects.Benchmarks;

/// <summary>A published ntc as a user runs it: the whole process, from its start to its last byte of output.</summary>
internal static class CommandBenchmark
{
    public const string Usage = "NTC [FOLDER]   whole-process time and memory of the program NTC; the input files are left in FOLDER";

    private const int Runs = 3;

    public static int Run(string[] arguments)
    {
        if (arguments is not [var ntc, ..]) return 2;
        var folder = arguments is [_, var given] ? Directory.CreateDirectory(given) : Directory.CreateTempSubdirectory("ntc-benchmark-");
        string Saved(string name, string yaml)
        {
            File.WriteAllText(Path.Combine(folder.FullName, name), yaml);
            return name;
        }

        var (tower, large) =
            (Saved("tower-8-8-10.yaml", Yaml(Tower.Of(8, 8, 10))), Saved("tower-15-15-20.yaml", Yaml(Tower.Of(15, 15, 20))));
        string[][] commands =
        [
            ["check", Saved("portal.yaml", BenchServer.Portal)],
            ["check", Saved("twelve-spans.yaml", TwelveSpans())],
            ["solve", large, "--case", "W", "--json"],
            ["check", large, "--json"],
            ["check", tower, "--json"],
            ["check", Saved("tower-17-17-24.yaml", Yaml(Tower.Of(17, 17, 24))), "--json"],
            ["check", Saved("tower-8-8-10-fifty-cases.yaml", Yaml(WithWinds(Tower.Of(8, 8, 10), 45))), "--json"],
            ["report", tower, "--output", "tower.pdf"],
            ["report", tower, "--output", "tower.docx"],
        ];
        foreach (var command in commands)
        {
            var runs = Enumerable.Range(0, Runs).Select(_ => Measure(Path.GetFullPath(ntc), command, folder.FullName)).Order().ToList();
            Console.WriteLine(
                $"{runs[Runs / 2].Seconds,7:F2} s {runs.Max(run => run.Bytes) / 1e6,6:F0} MB  ntc {string.Join(' ', command)}");
        }
        if (arguments.Length == 1) folder.Delete(recursive: true);
        return 0;
    }

    private static (double Seconds, long Bytes) Measure(string ntc, string[] command, string folder)
    {
        var (started, peak) = (Stopwatch.GetTimestamp(), 0L);
        using var process = Process.Start(new ProcessStartInfo(ntc, command) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        var drained = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        // The peak can be read only while the process lives.
        while (!process.WaitForExit(50)) peak = Math.Max(peak, PeakOf(process));
        drained.Wait();
        return process.ExitCode <= 1
            ? (Stopwatch.GetElapsedTime(started).TotalSeconds, peak)
            : throw new InvalidOperationException($"ntc {string.Join(' ', command)} ended with {process.ExitCode}.");
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }

    private static string Yaml(Design design) => ProjectFile.WriteYaml(design);

    private static Design WithWinds(Design tower, int more) => tower with
    {
        Structures = tower.Structures.With("tower", s => s with
        {
            LoadCases = new(s.LoadCases.Concat(Enumerable.Range(1, more).ToMap(n => $"W{n}", _ => s.LoadCases["W"]))),
        }),
    };

    // A concrete beam with an imposed load case for each span, snow, and four winds of one group.
    private static string TwelveSpans()
    {
        static string Each(int count, Func<int, string> item) => string.Join(", ", Enumerable.Range(1, count).Select(item));
        var all = Each(12, i => $"S{i}");
        static string Case(string head, string members, double q) => $"{{ {head}, loads: {{ q: {{ member: [{members}], qz: {q} }} }} }}";
        return $$"""
            format: 1
            sections:
              beam: { shape: rectangle, material: C25/30, b: 300, h: 500,
                      reinforcement: { axis: 45, top: 4φ18, bottom: 4φ16, stirrups: { diameter: 8, spacing: 150 } } }
            structures:
              beam:
                plane: xz
                nodes: { N0: [0, 0, 0], {{Each(12, i => $"N{i}: [{5 * i}, 0, 0]")}} }
                supports: { N0: pinned, {{Each(12, i => $"N{i}: [uz]")}} }
                members: { {{Each(12, i => $"S{i}: {{ from: N{i - 1}, to: N{i}, section: beam }}")}} }
                loadCases: { G1: {{Case("category: G1", all, -12)}}, G2: {{Case("category: G2", all, -4)}},
                  snow: {{Case("category: snow", all, -3)}},
                  {{Each(12, i => $"Q{i}: {Case("category: B", $"S{i}", -8)}")}},
                  {{Each(4, i => $"W{i}: {Case("category: wind, group: wind", all, i - 2.5)}")}} }
            """;
    }
}
