using System.Net;
using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.SigningIn;

/// <summary>A browser's sign-in. The cookie carries the secret; the database says whether it still holds.</summary>
internal sealed record Session(string User, string Secret)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromDays(14);
}

internal sealed record SignIn(string Name, string Password, IPAddress? Client) : IGuardedRequest<Session>
{
    public Access Needs => Access.Anyone;
}

internal sealed class SignInUseCase(Passwords passwords, NpgsqlDataSource database, TimeProvider clock) : IUseCase<SignIn, Session>
{
    public async Task<Reply<Session>> Handle(SignIn request, CancellationToken cancellationToken)
    {
        var proof = await passwords.Prove(request.Name, request.Password, request.Client, cancellationToken);
        if (proof.IsRefused)
            return proof.Refusal;

        var now = clock.GetUtcNow();
        var session = new Session(proof.Value.Name, Credentials.NewSecret());
        await database.Execute("delete from accounts.sessions where expires_at <= $1", [now], cancellationToken);
        // The password may have been reset while it was being tried.
        var opened = await database.Execute(
            """
            insert into accounts.sessions
            select $1, name, $2 from accounts.users where name = $3 and password_hash = $4 and not disabled for share
            """,
            [Credentials.Hash(session.Secret), now + Session.Lifetime, session.User, proof.Value.PasswordHash], cancellationToken);
        return opened == 1 ? session : Passwords.Wrong;
    }
}

/// <summary>Ends the session on every server, so that a copy of its cookie is worthless.</summary>
internal sealed record SignOut(string Secret) : IGuardedRequest<bool>
{
    public Access Needs => Access.SignedIn;
}

internal sealed class SignOutUseCase(NpgsqlDataSource database) : IUseCase<SignOut, bool>
{
    public async Task<Reply<bool>> Handle(SignOut request, CancellationToken cancellationToken) =>
        await database.Execute(
            "delete from accounts.sessions where secret_hash = $1", [Credentials.Hash(request.Secret)], cancellationToken) > 0;
}
