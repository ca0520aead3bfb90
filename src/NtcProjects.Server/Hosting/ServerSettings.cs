using System.Net;
using NtcProjects.Server.Backups;
using NtcProjects.Server.Signatures;

namespace NtcProjects.Server.Hosting;

/// <summary>All that the operator chooses about one server or worker process.</summary>
internal sealed record ServerSettings
{
    public const int DefaultPort = 5180;

    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>Zero takes any free port.</summary>
    public int Port { get; init; } = DefaultPort;

    /// <summary>Where the embedded database lives; null for the user's default folder.</summary>
    public string? DataFolder { get; init; }

    /// <summary>A connection string or URL; null for the embedded database.</summary>
    public string? Database { get; init; }

    /// <summary>Accounts, sign-in and roles. Otherwise whoever reaches the loopback port is <see cref="LocalUser"/>.</summary>
    public bool Shared { get; init; }

    public string LocalUser { get; init; } = Environment.UserName;

    /// <summary>Host names that the server answers to, beside the loopback ones.</summary>
    public IReadOnlyList<string> Hosts { get; init; } = [];

    /// <summary>Proxies whose X-Forwarded-For and X-Forwarded-Proto are believed.</summary>
    public IReadOnlyList<IPNetwork> Proxies { get; init; } = [];

    /// <summary>False for a worker, which answers only its health checks.</summary>
    public bool Serves { get; init; } = true;

    /// <summary>False for a server that leaves all stored calculations to workers.</summary>
    public bool Calculates { get; init; } = true;

    public TimeSpan CalculationLimit { get; init; } = TimeSpan.FromMinutes(30);

    /// <summary>Null for no scheduled backups.</summary>
    public BackupSchedule? Backups { get; init; }

    /// <summary>A file with the ministry's hazard table, to keep in place of any earlier one.</summary>
    public string? HazardTable { get; init; }

    /// <summary>What the certificates of signers and of time-stamp authorities are held against.</summary>
    public TrustRoots TrustRoots { get; init; } = TrustRoots.None;

    /// <summary>The RFC 3161 authority that stamps each signed approval; null for none.</summary>
    public Uri? TimeStampUrl { get; init; }

    public bool Demo { get; init; }

    public LogLevel LogLevel { get; init; } = LogLevel.Warning;

    public bool JsonLogs { get; init; }

    public bool ExportMetrics { get; init; }

    /// <summary>True where no other process works on the database, so that unfinished work is taken up at once.</summary>
    public bool Alone { get; init; }

    /// <summary>True where the database was read-only at the start: the server then reads, and runs no queue.</summary>
    public bool ReadOnly { get; init; }
}
