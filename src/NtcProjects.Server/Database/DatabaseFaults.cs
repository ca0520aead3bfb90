using Npgsql;
using NtcProjects.Model.Wording;

namespace NtcProjects.Server.Database;

/// <summary>Why nothing can be stored, although all can be read.</summary>
internal enum WriteBlock { DiskFull, ReadOnly }

internal sealed class WriteBlockedException(WriteBlock block) : Exception(block.Explained().En)
{
    public WriteBlock Block => block;
}

/// <summary>Tells the faults that pass, or that the operator can cure, from bugs.</summary>
internal static class DatabaseFaults
{
    /// <summary>Whether the database was lost, busy, full or read-only, so that the same work may succeed later.</summary>
    public static bool IsOutage(this Exception fault) =>
        fault is NpgsqlException { IsTransient: true } || fault.Block() is not null || fault.InnerException?.IsOutage() == true;

    public static WriteBlock? Block(this Exception fault) => fault switch
    {
        WriteBlockedException blocked => blocked.Block,
        PostgresException { SqlState: PostgresErrorCodes.DiskFull } => WriteBlock.DiskFull,
        PostgresException { SqlState: PostgresErrorCodes.ReadOnlySqlTransaction } => WriteBlock.ReadOnly,
        PostgresException refusal when refusal.MessageText.Contains("Read-only file system", StringComparison.Ordinal) =>
            WriteBlock.ReadOnly,
        // ENOSPC and EROFS; on Windows, ERROR_DISK_FULL, ERROR_HANDLE_DISK_FULL and ERROR_WRITE_PROTECT.
        IOException { HResult: 28 or unchecked((int)0x80070070) or unchecked((int)0x80070027) } => WriteBlock.DiskFull,
        IOException { HResult: 30 or unchecked((int)0x80070013) } => WriteBlock.ReadOnly,
        _ => fault.InnerException?.Block(),
    };

    public static Phrase Explained(this WriteBlock block) => block == WriteBlock.DiskFull
        ? new(
            "The server's disk is full, so nothing can be stored. Reading and backup go on. Ask its admin to free some space.",
            "Il disco del server è pieno e non si può salvare nulla. Lettura e backup continuano. "
            + "Chiedi all'amministratore di liberare spazio.")
        : new(
            "The server's database is read-only, so nothing can be stored. Reading and backup go on. Ask its admin to make it writable.",
            "Il database del server è in sola lettura e non si può salvare nulla. Lettura e backup continuano. "
            + "Chiedi all'amministratore di renderlo scrivibile.");
}
