using System.Security.Cryptography;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Database.Embedded;

/// <summary>The folder of an embedded database: its lock, its password and its cluster.</summary>
internal sealed class DataFolder(string? path)
{
    public string Root { get; } = Path.GetFullPath(path ?? Default);

    /// <summary>PostgreSQL refuses to run as root, so root runs it as nobody.</summary>
    public static string? DatabaseUser => !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess ? "nobody" : null;

    // Nobody cannot enter root's home.
    private static string Default => DatabaseUser is not null
        ? "/var/lib/ntc"
        : Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "ntc");

    /// <summary>Belongs to the user that runs PostgreSQL.</summary>
    public string Home => Path.Combine(Root, "postgres");

    public string Cluster => Path.Combine(Home, "cluster");

    public string Log => Path.Combine(Home, "postgres.log");

    public string Binaries => Path.Combine(Root, "binaries");

    public string PasswordFile => Path.Combine(Root, "password");

    /// <summary>The major version that made the cluster, or null where there is no cluster yet.</summary>
    public int? ClusterVersion => !Directory.Exists(Cluster) ? null
        : int.TryParse(File.ReadAllText(Path.Combine(Cluster, "PG_VERSION")), out var major) ? major
        : throw StartupException.Unreachable($"The database in {Cluster} is damaged: PG_VERSION is unreadable. Restore it from a backup.");

    /// <summary>Null where its file is lost or empty.</summary>
    public string? Password => File.Exists(PasswordFile) && File.ReadAllText(PasswordFile).Trim() is { Length: > 0 } kept ? kept : null;

    /// <summary>Null while another process holds the lock. The system frees it when its holder ends, however that happens.</summary>
    public IDisposable? TryLock()
    {
        Directory.CreateDirectory(Root);
        var file = Path.Combine(Root, "ntc.lock");
        try
        {
            return new FileStream(file, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException fault) when (File.Exists(file) && fault.Block() is null)
        {
            return null;
        }
    }

    public async Task Prepare()
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(Home);
            return;
        }

        Directory.CreateDirectory(Home, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        if (DatabaseUser is null)
            return;

        File.SetUnixFileMode(Root, File.GetUnixFileMode(Root) | UnixFileMode.OtherExecute);
        await HandOver(Home);
        if (!(await new ExternalProgram("test", "/", DatabaseUser).Run("-w", Home)).Succeeded)
        {
            throw StartupException.Refused(
                $"As root, the database runs as '{DatabaseUser}', who cannot enter {Root}. Choose a folder such as --data /var/lib/ntc.");
        }
    }

    /// <summary>Makes the cluster's password, and returns a copy that initdb can read.</summary>
    public async Task<string> NewPassword()
    {
        var password = RandomPassword();
        var copy = Path.Combine(Home, "first-password");
        KeepPassword(password);
        WritePrivate(copy, password);
        await HandOver(copy);
        return copy;
    }

    public static string RandomPassword() => RandomNumberGenerator.GetHexString(48, lowercase: true);

    public void KeepPassword(string password) => WritePrivate(PasswordFile, password);

    private static void WritePrivate(string file, string text)
    {
        File.Delete(file);
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        using var stream = new FileStream(file, options);
        stream.Write(System.Text.Encoding.ASCII.GetBytes(text + "\n"));
        stream.Flush(flushToDisk: true);
    }

    private static async Task HandOver(string path)
    {
        // The whole tree, since a copy restored by root belongs to root.
        if (DatabaseUser is not null && await new ExternalProgram("chown").Run("-Rh", DatabaseUser, path) is { Succeeded: false } exit
            && !exit.Output.Contains("No such file", StringComparison.Ordinal))
        {
            throw StartupException.Refused($"Cannot give {path} to the user '{DatabaseUser}': {exit.LastLine}");
        }
    }
}
