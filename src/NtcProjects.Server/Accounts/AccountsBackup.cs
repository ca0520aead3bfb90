using Npgsql;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Accounts;

/// <summary>
/// All accounts, as a backup holds them. Sessions and tokens are left out, so that a restore never revives a revoked one.
/// </summary>
internal sealed record AccountsDump(IReadOnlyList<DumpedUser> Users)
{
    /// <summary>The log of accounts, which a backup of release 1.0.0 lacks.</summary>
    public IReadOnlyList<AccountChange> Changes { get; init; } = [];
}

/// <summary>An account, with its role on each project by key.</summary>
internal sealed record DumpedUser(
    string Name, string PasswordHash, bool ServerAdmin, bool Disabled, DateTimeOffset CreatedAt, IReadOnlyDictionary<string, string> Roles);

internal sealed record DumpAccounts : IGuardedRequest<AccountsDump>
{
    public Access Needs => Access.ServerAdmin;
}

/// <summary>
/// Adds the accounts that are missing, and their roles on the projects named, all or nothing; answers how many accounts were added.
/// An account or a role that exists is left as it is.
/// </summary>
internal sealed record RestoreAccounts(AccountsDump Dump, IReadOnlyCollection<string> Projects) : IGuardedRequest<int>
{
    public Access Needs => Access.ServerAdmin;
}

internal sealed class AccountsBackupUseCase(NpgsqlDataSource database)
    : IUseCase<DumpAccounts, AccountsDump>, IUseCase<RestoreAccounts, int>
{
    /// <summary>Null for a dump that can be restored. Ask before storing anything else of the same backup.</summary>
    public static Refusal? Vet(AccountsDump dump) => dump.Users is not null && dump.Users.All(IsWhole) && dump.Changes.All(IsWhole)
        ? null
        : Refusal.Invalid(new("The accounts in the backup are damaged.", "Gli account nel backup sono danneggiati."));

    public async Task<Reply<AccountsDump>> Handle(DumpAccounts request, CancellationToken cancellationToken)
    {
        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        var users = await connection.Rows(
            """
            select name, password_hash, server_admin, disabled, created_at,
                array(select project from accounts.roles where user_name = name order by project),
                array(select role from accounts.roles where user_name = name order by project)
            from accounts.users order by folded_name
            """,
            [],
            row => new DumpedUser(
                row.GetString(0), row.GetString(1), row.GetBoolean(2), row.GetBoolean(3), row.GetFieldValue<DateTimeOffset>(4),
                row.GetFieldValue<string[]>(5).Zip(row.GetFieldValue<string[]>(6)).ToDictionary()),
            cancellationToken);
        return new AccountsDump(users) { Changes = await AccountLog.Read(connection, "order by at, id", [], cancellationToken) };
    }

    public async Task<Reply<int>> Handle(RestoreAccounts request, CancellationToken cancellationToken)
    {
        if (Vet(request.Dump) is { } damaged)
            return damaged;

        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        await using var transaction = await connection.BeginTransactionAsync(cancellationToken);
        var added = 0;
        foreach (var user in request.Dump.Users)
        {
            var folded = Credentials.Fold(user.Name);
            added += await connection.Execute(
                "insert into accounts.users values ($1, $2, $3, $4, $5, $6) on conflict do nothing",
                [user.Name, folded, user.PasswordHash, user.ServerAdmin, user.Disabled, user.CreatedAt.ToUniversalTime()],
                cancellationToken);
            foreach (var (project, role) in user.Roles.Where(held => request.Projects.Contains(held.Key)))
            {
                await connection.Execute(
                    "insert into accounts.roles select $1, name, $2 from accounts.users where folded_name = $3 on conflict do nothing",
                    [project, role, folded], cancellationToken);
            }
        }

        foreach (var change in request.Dump.Changes)
            await AccountLog.Insert(connection, change, cancellationToken);
        await transaction.CommitAsync(cancellationToken);
        return added;
    }

    private static bool IsWhole(AccountChange? change) =>
        change is not null && TextRules.CanBeStored($"{change.By} {change.User} {change.Project}");

    private static bool IsWhole(DumpedUser? user) =>
        user is { Name: not null, PasswordHash.Length: > 0, Roles: not null }
        && Credentials.IsName(user.Name)
        && System.Buffers.Text.Base64.IsValid(user.PasswordHash)
        && user.Roles.Values.All(Enum.GetValues<Role>().Select(Roles.Name).Contains);
}
