using System.Net;
using Npgsql;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.SigningIn;

/// <summary>Changes the actor's own password and ends all their sessions. Their tokens stay.</summary>
internal sealed record ChangePassword(string Current, string New, IPAddress? Client) : IGuardedRequest<bool>
{
    public Access Needs => Access.SignedIn;
}

internal sealed class ChangePasswordUseCase(CurrentActor actor, Passwords passwords, NpgsqlDataSource database, AccountLog log)
    : IUseCase<ChangePassword, bool>
{
    private static readonly Refusal WrongCurrent = Credentials.Refuse(
        new Problem("/current", new("The current password is wrong.", "La password attuale non è corretta.")))!;

    public async Task<Reply<bool>> Handle(ChangePassword request, CancellationToken cancellationToken)
    {
        if (Credentials.Refuse(Credentials.PasswordFault(request.New, actor.Name, "/new")) is { } weak)
            return weak;

        var proof = await passwords.Prove(actor.Name, request.Current, request.Client, cancellationToken);
        if (proof.IsRefused)
            return proof.Refusal == Passwords.Wrong ? WrongCurrent : proof.Refusal;

        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        await using var transaction = await connection.BeginTransactionAsync(cancellationToken);
        var changed = await connection.Execute(
            "update accounts.users set password_hash = $1 where name = $2 and password_hash = $3",
            [passwords.Hash(request.New), proof.Value.Name, proof.Value.PasswordHash], cancellationToken);
        if (changed == 0)
            return WrongCurrent;

        await connection.Execute("delete from accounts.sessions where user_name = $1", [proof.Value.Name], cancellationToken);
        await log.Add(connection, proof.Value.Name, AccountChangeKind.OwnPassword, cancellationToken);
        await transaction.CommitAsync(cancellationToken);
        return true;
    }
}
