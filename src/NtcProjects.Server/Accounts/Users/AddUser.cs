using Npgsql;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.Users;

/// <summary>Opens an account. The first one is always a server admin, since somebody has to be.</summary>
internal sealed record AddUser(string Name, string Password, bool ServerAdmin) : IGuardedRequest<UserSummary>
{
    public Access Needs => Access.ServerAdmin;
}

internal sealed class AddUserUseCase(NpgsqlDataSource database, Passwords passwords, AccountLog log, TimeProvider clock)
    : IUseCase<AddUser, UserSummary>
{
    public async Task<Reply<UserSummary>> Handle(AddUser request, CancellationToken cancellationToken)
    {
        var name = request.Name.Trim();
        if (Credentials.Refuse(Credentials.NameFault(name), Credentials.PasswordFault(request.Password, name)) is { } refusal)
            return refusal;

        var hash = passwords.Hash(request.Password);
        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        await using var transaction = await connection.BeginTransactionAsync(cancellationToken);
        var added = await connection.Rows(
            $"""
            insert into accounts.users (name, folded_name, password_hash, server_admin, created_at)
            values ($1, $2, $3, $4 or not exists (select from accounts.users), $5)
            on conflict do nothing returning {UserSummary.Columns}
            """,
            [name, Credentials.Fold(name), hash, request.ServerAdmin, clock.GetUtcNow()],
            UserSummary.Read, cancellationToken);
        if (added is not [var user])
            return Refusal.Conflict(
                new($"The name '{name}' is taken. Choose another.", $"Il nome '{name}' è già in uso. Scegline un altro."));

        await log.Add(connection, user.Name, AccountChangeKind.Opened, cancellationToken);
        if (user.ServerAdmin)
            await log.Add(connection, user.Name, AccountChangeKind.MadeServerAdmin, cancellationToken);
        await transaction.CommitAsync(cancellationToken);
        return user;
    }
}
