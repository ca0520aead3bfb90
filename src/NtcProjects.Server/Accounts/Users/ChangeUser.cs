using Npgsql;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.Users;

/// <summary>
/// Sets what is given and leaves the rest. A new password, or disabling, ends the user's sessions and revokes their tokens.
/// </summary>
internal sealed record ChangeUser(string Name, string? Password = null, bool? ServerAdmin = null, bool? Disabled = null)
    : IGuardedRequest<UserSummary>
{
    public Access Needs => Access.ServerAdmin;
}

internal sealed class ChangeUserUseCase(NpgsqlDataSource database, Passwords passwords, AttemptLimit limit, AccountLog log)
    : IUseCase<ChangeUser, UserSummary>
{
    public async Task<Reply<UserSummary>> Handle(ChangeUser request, CancellationToken cancellationToken)
    {
        if (request.Password is not null && Credentials.Refuse(Credentials.PasswordFault(request.Password, request.Name)) is { } weak)
            return weak;

        var hash = request.Password is null ? null : passwords.Hash(request.Password);
        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        await using var transaction = await connection.BeginTransactionAsync(cancellationToken);
        // Locked, so that two admins cannot remove each other at the same moment.
        var admins = await connection.Rows(
            "select name from accounts.users where server_admin and not disabled order by name for no key update", [],
            row => row.GetString(0), cancellationToken);
        var before = await connection.Rows(
            $"select {UserSummary.Columns} from accounts.users where folded_name = $1 for no key update", [Credentials.Fold(request.Name)],
            UserSummary.Read, cancellationToken);
        var changed = await connection.Rows(
            $"""
            update accounts.users
            set password_hash = coalesce($2, password_hash), server_admin = coalesce($3, server_admin), disabled = coalesce($4, disabled)
            where folded_name = $1 returning {UserSummary.Columns}
            """,
            [Credentials.Fold(request.Name), hash, request.ServerAdmin, request.Disabled], UserSummary.Read, cancellationToken);
        if (changed is not [var user])
            return Credentials.NoSuchUser(request.Name);
        if (admins.SequenceEqual([user.Name]) && user is not { ServerAdmin: true, Disabled: false })
        {
            return Refusal.Conflict(new(
                $"'{user.Name}' is the only server admin. Make another one first.",
                $"'{user.Name}' è l'unico amministratore del server. Nominane prima un altro."));
        }

        if (hash is not null || user.Disabled)
        {
            await connection.Execute("delete from accounts.sessions where user_name = $1", [user.Name], cancellationToken);
            await connection.Execute("delete from accounts.tokens where user_name = $1", [user.Name], cancellationToken);
        }

        foreach (var kind in Changes(before[0], user, hash is not null))
            await log.Add(connection, user.Name, kind, cancellationToken);
        await transaction.CommitAsync(cancellationToken);
        await connection.CloseAsync();
        if (hash is not null)
            await limit.Forgive(user.Name, cancellationToken);
        return user;
    }

    private static IEnumerable<AccountChangeKind> Changes(UserSummary before, UserSummary after, bool password)
    {
        if (password)
            yield return AccountChangeKind.Password;
        if (before.ServerAdmin != after.ServerAdmin)
            yield return after.ServerAdmin ? AccountChangeKind.MadeServerAdmin : AccountChangeKind.NoLongerServerAdmin;
        if (before.Disabled != after.Disabled)
            yield return after.Disabled ? AccountChangeKind.Disabled : AccountChangeKind.Enabled;
    }
}
