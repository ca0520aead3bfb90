using System.ComponentModel;
using System.Diagnostics;

namespace NtcProjects.Server.Database.Embedded;

/// <summary>An outside program, run to its end with no shell.</summary>
internal sealed record ExternalProgram(string Path, string? Folder = null, string? User = null)
{
    public sealed record Exit(int Status, string Output)
    {
        public bool Succeeded => Status == 0;

        public string LastLine => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .LastOrDefault() ?? $"exit status {Status}";
    }

    /// <summary>What it reads on its standard input.</summary>
    public string Input { get; init; } = "";

    public async Task<Exit> Run(params string[] arguments)
    {
        var start = new ProcessStartInfo(Path, arguments)
        {
            WorkingDirectory = Folder,
            UserName = User,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        // The user's own PGPORT or PGDATA is meant for another server; PostgreSQL on macOS needs a valid locale.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("PG", StringComparison.Ordinal)).ToList())
            start.Environment.Remove(name);
        start.Environment["LC_ALL"] = "C";

        try
        {
            using var process = Process.Start(start)!;
            await process.StandardInput.WriteAsync(Input);
            process.StandardInput.Close();
            var output = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await process.WaitForExitAsync();
            // A daemon may inherit the pipes and keep them open.
            await Task.WhenAny(output, Task.Delay(TimeSpan.FromSeconds(3)));
            return new Exit(process.ExitCode, output.IsCompletedSuccessfully ? string.Concat(await output) : "");
        }
        catch (Win32Exception fault)
        {
            return new Exit(-1, fault.Message);
        }
    }
}
