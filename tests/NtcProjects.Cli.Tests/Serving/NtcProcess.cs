using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace NtcProjects.Cli.Tests.Serving;

/// <summary>The built ntc, as a process of its own. Disposing kills it.</summary>
internal sealed partial class NtcProcess : IAsyncDisposable
{
    private readonly Process process;

    public NtcProcess(string[] arguments, string input = "", params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "ntc.exe" : "ntc"), arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        // The developer's own database and collector are not for tests.
        foreach (var name in start.Environment.Keys.Where(name => Personal().IsMatch(name)).ToList())
            start.Environment.Remove(name);
        // A killed runtime would leave its diagnostic sockets behind.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        foreach (var (name, value) in variables)
            start.Environment[name] = value;

        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => Keep(Output, line.Data);
        process.ErrorDataReceived += (_, line) => Keep(Errors, line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
    }

    public ConcurrentQueue<string> Output { get; } = new();

    public ConcurrentQueue<string> Errors { get; } = new();

    public static async Task Signal(int processId, string signal)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {processId}"]);
        await kill.WaitForExitAsync();
    }

    /// <summary>Waits for the line that says where the process listens.</summary>
    public async Task<Uri> Ready()
    {
        string? Address() => Output.Select(line => Listening().Match(line)).FirstOrDefault(match => match.Success)?.Value;
        await Eventually.Holds(() => Address() is not null || process.HasExited);
        if (Address() is null)
            Assert.Fail($"ntc ended with status {await Exit()}:\n{string.Join('\n', Errors)}");
        return new Uri(Address()!);
    }

    public async Task<int> Exit()
    {
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(5));
        return process.ExitCode;
    }

    public async Task<int> Terminate()
    {
        await Signal(process.Id, "TERM");
        return await Exit();
    }

    /// <summary>As kill -9: the process alone, with no chance to tidy up.</summary>
    public Task Kill()
    {
        process.Kill();
        return Exit();
    }

    public async ValueTask DisposeAsync()
    {
        await Kill();
        process.Dispose();
    }

    private static void Keep(ConcurrentQueue<string> lines, string? line)
    {
        if (line is not null)
            lines.Enqueue(line);
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+/")]
    private static partial Regex Listening();

    [GeneratedRegex("^(NTC_(?!POSTGRES_BIN)|OTEL_)")]
    private static partial Regex Personal();
}
