using Marten;
using Npgsql;

namespace NtcProjects.Server.Database;

/// <summary>Plain SQL, with its values passed apart as $1, $2, ….</summary>
internal static class Sql
{
    /// <summary>Returns the number of rows changed.</summary>
    public static async Task<int> Execute(this NpgsqlDataSource database, string sql, object?[] values, CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        return await connection.Execute(sql, values, cancel);
    }

    public static async Task<List<T>> Rows<T>(
        this NpgsqlDataSource database, string sql, object?[] values, Func<NpgsqlDataReader, T> read, CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        return await connection.Rows(sql, values, read, cancel);
    }

    public static async Task<int> Execute(this NpgsqlConnection connection, string sql, object?[] values, CancellationToken cancel)
    {
        await using var command = Command(connection, sql, values);
        return await command.ExecuteNonQueryAsync(cancel);
    }

    public static async Task<List<T>> Rows<T>(
        this NpgsqlConnection connection, string sql, object?[] values, Func<NpgsqlDataReader, T> read, CancellationToken cancel)
    {
        await using var command = Command(connection, sql, values);
        return await All(await command.ExecuteReaderAsync(cancel), read, cancel);
    }

    /// <summary>On whichever connection and transaction the session has.</summary>
    public static async Task<List<T>> Rows<T>(
        this IQuerySession session, string sql, object?[] values, Func<NpgsqlDataReader, T> read, CancellationToken cancel)
    {
        await using var command = Command(null, sql, values);
        return await All((NpgsqlDataReader)await session.ExecuteReaderAsync(command, cancel), read, cancel);
    }

    /// <summary>Adds a statement to the session's batch. Marten marks each value with a ?, and takes a null for text.</summary>
    public static void Queue(this IDocumentOperations session, string sql, params object?[] values) =>
        session.QueueSqlCommand(sql, values!);

    private static async Task<List<T>> All<T>(NpgsqlDataReader reader, Func<NpgsqlDataReader, T> read, CancellationToken cancel)
    {
        await using (reader)
        {
            var rows = new List<T>();
            while (await reader.ReadAsync(cancel))
                rows.Add(read(reader));
            return rows;
        }
    }

    private static NpgsqlCommand Command(NpgsqlConnection? connection, string sql, object?[] values)
    {
        var command = new NpgsqlCommand(sql, connection);
        foreach (var value in values)
            command.Parameters.Add(new NpgsqlParameter { Value = value ?? DBNull.Value });
        return command;
    }
}
