using System.Net;
using Npgsql;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.Tokens;

/// <summary>A new token. Only its hash is kept, so this is the one time that it is seen.</summary>
internal sealed record IssuedToken(Guid Id, string Token, DateTimeOffset? ExpiresAt);

/// <summary>Takes the password even from somebody who is signed in: otherwise a stolen token could make its own successor.</summary>
internal sealed record IssueToken(string Name, string Password, string Label, int? Days, IPAddress? Client) : IGuardedRequest<IssuedToken>
{
    public Access Needs => Access.Anyone;
}

/// <summary>For the operator's command line, which holds the database itself.</summary>
internal sealed record IssueTokenFor(string Name, string Label, int? Days) : IGuardedRequest<IssuedToken>
{
    public Access Needs => Access.ServerAdmin;
}

internal sealed class IssueTokenUseCase(Passwords passwords, NpgsqlDataSource database, AccountLog log, TimeProvider clock)
    : IUseCase<IssueToken, IssuedToken>, IUseCase<IssueTokenFor, IssuedToken>
{
    public const int LongestLabel = 100;
    public const int MostDays = 3650;

    public async Task<Reply<IssuedToken>> Handle(IssueToken request, CancellationToken cancellationToken)
    {
        if (Vet(request.Label, request.Days) is { } refusal)
            return refusal;

        var proof = await passwords.Prove(request.Name, request.Password, request.Client, cancellationToken);
        return proof.IsRefused ? proof.Refusal
            : await Store(request.Name, proof.Value.PasswordHash, request.Label, request.Days, cancellationToken) is { } token ? token
            : Passwords.Wrong;
    }

    public async Task<Reply<IssuedToken>> Handle(IssueTokenFor request, CancellationToken cancellationToken) =>
        Vet(request.Label, request.Days) is { } refusal ? refusal
        : await Store(request.Name, null, request.Label, request.Days, cancellationToken) is { } token ? token
        : Refusal.NotFound(new($"There is no enabled user '{request.Name}'.", $"Non esiste un utente attivo '{request.Name}'."));

    private static Refusal? Vet(string label, int? days) => Credentials.Refuse(
        label.Trim().Length is 0 or > LongestLabel || label.Any(char.IsControl)
            ? new Problem("/label", Phrase.Of(
                $"Say what the token is for, in one line of at most {LongestLabel} characters.",
                $"Indica a cosa serve il token, in una riga di {LongestLabel} caratteri al massimo."))
            : null,
        days is < 1 or > MostDays
            ? new Problem("/days", Phrase.Of(
                $"A token lasts 1 to {MostDays} days; leave this out for one that never expires.",
                $"Un token dura da 1 a {MostDays} giorni; ometti il valore perché non scada mai."))
            : null);

    private async Task<IssuedToken?> Store(string name, string? provenHash, string label, int? days, CancellationToken cancel)
    {
        var now = clock.GetUtcNow();
        // The prefix lets secret scanners know it.
        var token = new IssuedToken(Guid.NewGuid(), "ntc_" + Credentials.NewSecret(), days is { } span ? now.AddDays(span) : null);
        await using var connection = await database.OpenConnectionAsync(cancel);
        await using var transaction = await connection.BeginTransactionAsync(cancel);
        var stored = await connection.Rows(
            """
            insert into accounts.tokens (id, user_name, label, secret_hash, created_at, expires_at)
            select $1, name, $2, $3, $4, $5 from accounts.users
            where folded_name = $6 and not disabled and password_hash = coalesce($7, password_hash) for share
            returning user_name
            """,
            [token.Id, label.Trim(), Credentials.Hash(token.Token), now, token.ExpiresAt, Credentials.Fold(name), provenHash],
            row => row.GetString(0), cancel);
        if (stored is not [var user])
            return null;
        if (provenHash is null)
            await AccountLog.Insert(connection, log.New(user, AccountChangeKind.Token) with { Id = token.Id }, cancel);
        await transaction.CommitAsync(cancel);
        return token;
    }
}
