using Npgsql;

namespace NtcProjects.Server.Database;

/// <summary>Whether the database takes writes.</summary>
internal sealed class StorageHealth(NpgsqlDataSource database, OpenDatabase opened)
{
    // The disk of another PostgreSQL cannot be seen from here, so it counts as full from a refusal until a trial write succeeds.
    private volatile bool refusedAsFull;

    /// <summary>What is known without asking the database.</summary>
    public WriteBlock? Known() => opened.IsReadOnly ? WriteBlock.ReadOnly : opened.Reserve?.Check();

    /// <summary>Takes note of an outage, and gives its cause where that is a block.</summary>
    public WriteBlock? Note(Exception fault)
    {
        refusedAsFull |= fault.GetBaseException() is PostgresException { SqlState: PostgresErrorCodes.DiskFull };
        return fault.Block() ?? opened.Reserve?.Check();
    }

    /// <exception cref="NpgsqlException">The database cannot be reached.</exception>
    public async Task<WriteBlock?> Ask(CancellationToken cancel)
    {
        if (Known() is { } known)
            return known;
        await using var connection = await database.OpenConnectionAsync(cancel);
        if (await IsReadOnly(connection, cancel))
            return WriteBlock.ReadOnly;
        if (!refusedAsFull)
            return null;

        try
        {
            await connection.Execute("create temp table trial on commit drop as select generate_series(1, 30000)", [], cancel);
        }
        catch (PostgresException fault) when (fault.Block() is not null || fault.SqlState == PostgresErrorCodes.InsufficientPrivilege)
        {
            if (fault.Block() is { } block)
                return block;
        }
        refusedAsFull = false;
        return null;
    }

    /// <summary>True of a standby too.</summary>
    public static async Task<bool> IsReadOnly(NpgsqlConnection connection, CancellationToken cancel) =>
        await connection.Rows("show transaction_read_only", [], row => row.GetString(0), cancel) is ["on"];
}
