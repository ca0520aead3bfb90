using System.ComponentModel;
using System.Diagnostics;

namespace NtcProjects.Server.Database.Embedded;

/// <summary>What a cluster's postmaster.pid says about the server that last ran on it.</summary>
internal sealed record Postmaster(int ProcessId, int Port, bool Ready)
{
    public static string PidFile(string cluster) => Path.Combine(cluster, "postmaster.pid");

    public static Postmaster? Of(string cluster)
    {
        try
        {
            using var reader = new StreamReader(new FileStream(PidFile(cluster), FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            // Process, data folder, start time, port, socket folder, address, shared memory, status.
            var lines = reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries);
            return lines is [var id, _, _, var port, ..] && int.TryParse(id, out var process) && int.TryParse(port, out var number)
                ? new Postmaster(process, number, lines.Contains("ready"))
                : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    /// <summary>False also where the number now belongs to another program, as after a reboot, or to a corpse that nobody reaps.</summary>
    public bool IsAlive
    {
        get
        {
            try
            {
                using var process = Process.GetProcessById(ProcessId);
                return process.ProcessName.StartsWith("post", StringComparison.Ordinal) && !IsCorpse;
            }
            catch (Exception fault) when (fault is ArgumentException or InvalidOperationException or Win32Exception or IOException)
            {
                return false;
            }
        }
    }

    private bool IsCorpse =>
        OperatingSystem.IsLinux() && File.ReadAllText($"/proc/{ProcessId}/stat").Contains(") Z ", StringComparison.Ordinal);
}
