using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using NtcProjects.Server.Database;

namespace NtcProjects.Server.Tests.History;

/// <summary>Looks behind the API, at the tables.</summary>
internal static class SqlQueries
{
    public static NpgsqlDataSource Data(this TestServer server) => server.Services.GetRequiredService<NpgsqlDataSource>();

    public static Task<List<string>> Column(this TestServer server, string sql, params object?[] values) =>
        server.Data().Rows(sql, values, row => row.GetValue(0).ToString()!, CancellationToken.None);

    public static Task<List<string>> EventTypes(this TestServer server, string project) =>
        server.Column("select type from ntc.mt_events where stream_id = $1 order by version", project);

    /// <summary>As one who owns the database could: with its triggers set aside.</summary>
    public static async Task Tamper(this TestServer server, string sql, params object?[] values)
    {
        await using var connection = await server.Data().OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        await connection.Execute("set local session_replication_role = replica", [], CancellationToken.None);
        Assert.NotEqual(0, await connection.Execute(sql, values, CancellationToken.None));
        await transaction.CommitAsync();
    }
}
