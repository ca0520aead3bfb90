using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;
using Npgsql;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.Tokens;

/// <summary>Signs in the bearer of an API token, as its owner and with its owner's rights.</summary>
internal sealed class TokenAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logs, UrlEncoder encoder, NpgsqlDataSource database)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string Name = "Bearer";

    public static string? Sent(HttpRequest request) =>
        request.Headers.Authorization.ToString().Split(' ', 2) is [var scheme, var token]
        && scheme.Equals(Name, StringComparison.OrdinalIgnoreCase)
            ? token.Trim()
            : null;

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        // The time of last use is written once a minute at most, so that reading stays reading.
        var found = await database.Rows(
            """
            select id, name, server_admin, last_used_at is null or last_used_at < $2 - interval '1 minute'
            from accounts.tokens join accounts.users on name = user_name
            where secret_hash = $1 and not disabled and (expires_at is null or expires_at > $2)
            """,
            [Credentials.Hash(Sent(Request) ?? ""), TimeProvider.GetUtcNow()],
            row => (Id: row.GetGuid(0), Actor: new Actor(row.GetString(1), row.GetBoolean(2)), IsDue: row.GetBoolean(3)),
            Context.RequestAborted);
        if (found is not [var token])
            return AuthenticateResult.NoResult();

        try
        {
            if (token.IsDue)
            {
                await database.Execute(
                    "update accounts.tokens set last_used_at = $2 where id = $1", [token.Id, TimeProvider.GetUtcNow()],
                    Context.RequestAborted);
            }
        }
        catch (PostgresException fault) when (fault.Block() is not null)
        {
            // A database that takes no writes is still read.
        }
        return AuthenticateResult.Success(new AuthenticationTicket(token.Actor.ToPrincipal(Name), Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties) => new Refusal(
        StatusCodes.Status401Unauthorized,
        new(
            "The API token is unknown, revoked or expired. Make a new one on the page /account.",
            "Il token API è sconosciuto, revocato o scaduto. Creane uno nuovo nella pagina /account."))
        .ToProblem().ExecuteAsync(Context);
}
