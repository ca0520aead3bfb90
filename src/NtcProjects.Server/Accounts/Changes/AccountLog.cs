using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.Changes;

/// <summary>The append-only log of changes to accounts and roles. Write to it in the transaction that makes the change.</summary>
internal sealed class AccountLog(CurrentActor actor, TimeProvider clock)
{
    /// <summary>How long before a submission a change to the approver's account is taken to bear on the approval.</summary>
    public static readonly TimeSpan Lookback = TimeSpan.FromDays(30);

    public Task Add(NpgsqlConnection connection, string user, AccountChangeKind kind, CancellationToken cancel) =>
        Insert(connection, New(user, kind), cancel);

    public Task AddRole(NpgsqlConnection connection, string user, string project, Role? role, CancellationToken cancel) =>
        Insert(connection, New(user, AccountChangeKind.Role) with { Project = project, Role = role }, cancel);

    /// <summary>One that is there already is passed over.</summary>
    public static Task Insert(NpgsqlConnection connection, AccountChange change, CancellationToken cancel) => connection.Execute(
        "insert into accounts.changes values ($1, $2, $3, $4, $5, $6, $7) on conflict do nothing",
        [change.Id, change.At.ToUniversalTime(), change.By, change.User, change.Kind.ToString(), change.Project, change.Role?.Name()],
        cancel);

    /// <param name="choice">SQL that follows "from accounts.changes".</param>
    public static Task<List<AccountChange>> Read(NpgsqlConnection connection, string choice, object?[] values, CancellationToken cancel) =>
        connection.Rows(
            $"select id, at, actor, user_name, kind, project, role from accounts.changes {choice}", values,
            row => new AccountChange(
                row.GetGuid(0), row.GetFieldValue<DateTimeOffset>(1), row.GetString(2), row.GetString(3),
                Enum.Parse<AccountChangeKind>(row.GetString(4)), row.IsDBNull(5) ? null : row.GetString(5),
                row.IsDBNull(6) ? null : Roles.Parse(row.GetString(6))),
            cancel);

    /// <summary>
    /// What an admin did that could let somebody approve under this name: all that is recent and, however old, a password or a token
    /// from an admin that still opens the account.
    /// </summary>
    public static async Task<List<AccountChange>> BearingOn(
        NpgsqlConnection connection, string approver, string project, DateTimeOffset submitted, CancellationToken cancel)
    {
        var all = await Read(
            connection, "where user_name = $1 and (project is null or project = $2) order by at, id", [approver, project], cancel);
        var password =
            all.FindLast(change => change.Kind is AccountChangeKind.Opened or AccountChangeKind.Password or AccountChangeKind.OwnPassword);
        // A token from an admin is logged under its own id.
        var tokens = await connection.Rows(
            "select id from accounts.tokens where user_name = $1 and (expires_at is null or expires_at > $2)",
            [approver, submitted.ToUniversalTime()], row => row.GetGuid(0), cancel);
        return all.FindAll(change => change.Kind != AccountChangeKind.OwnPassword
            && (change.At >= submitted - Lookback || change == password || tokens.Contains(change.Id)));
    }

    public AccountChange New(string user, AccountChangeKind kind) => new(Guid.NewGuid(), clock.GetUtcNow(), actor.Name, user, kind);
}
