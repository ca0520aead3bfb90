using System.Net;
using System.Net.Sockets;
using Npgsql;
using NtcProjects.Server.Database;

namespace NtcProjects.Server.Accounts.SigningIn;

/// <summary>
/// Limits wrong passwords, across all servers. An attempt is counted before it is tried, so that guesses sent at once gain nothing.
/// The tight limit is on a name from one address, so that a stranger cannot lock a colleague out with a few guesses.
/// </summary>
internal sealed class AttemptLimit(NpgsqlDataSource database, TimeProvider clock)
{
    public const int ForNameFromClient = 5;
    public const int ForClient = 30;
    public const int ForName = 100;

    public static readonly TimeSpan Window = TimeSpan.FromMinutes(15);

    private const string Any = "";

    /// <summary>Null where the attempt may go on, else how long the client has to wait.</summary>
    public async Task<TimeSpan?> Begin(string name, IPAddress? client, CancellationToken cancel)
    {
        var now = clock.GetUtcNow();
        await database.Execute("delete from accounts.attempts where since <= $1", [now - Window], cancel);
        (string Name, string Client, int Limit)[] counters =
            [(Key(name), Key(client), ForNameFromClient), (Any, Key(client), ForClient), (Key(name), Any, ForName)];
        foreach (var counter in counters)
        {
            var (count, since) = (await database.Rows(
                """
                insert into accounts.attempts values ($1, $2, 1, $3)
                on conflict (name_hash, client) do update set count = attempts.count + 1 returning count, since
                """,
                [counter.Name, counter.Client, now], row => (row.GetInt32(0), row.GetFieldValue<DateTimeOffset>(1)), cancel))[0];
            if (count > counter.Limit)
                return since + Window - now;
        }

        return null;
    }

    public async Task Succeeded(string name, IPAddress? client, CancellationToken cancel)
    {
        object[] keys = [Key(name), Key(client)];
        await database.Execute("delete from accounts.attempts where name_hash = $1 and client = $2", keys, cancel);
        await database.Execute(
            "update accounts.attempts set count = count - 1 where (name_hash, client) in (($1, ''), ('', $2))", keys, cancel);
    }

    public Task Forgive(string name, CancellationToken cancel) =>
        database.Execute("delete from accounts.attempts where name_hash = $1", [Key(name)], cancel);

    // Hashed, since people type their password into the name field.
    private static string Key(string name) => Convert.ToHexString(Credentials.Hash(Credentials.Fold(name)));

    // One IPv6 machine has a whole /64 to choose from.
    private static string Key(IPAddress? client) => client switch
    {
        null => "unknown",
        { IsIPv4MappedToIPv6: true } => client.MapToIPv4().ToString(),
        { AddressFamily: AddressFamily.InterNetworkV6 } => Convert.ToHexString(client.GetAddressBytes(), 0, 8),
        _ => client.ToString(),
    };
}
