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
        var actors = await database.Rows(
            """
            with found as (
                select id, name, server_admin from accounts.tokens join accounts.users on name = user_name
                where secret_hash = $1 and not disabled and (expires_at is null or expires_at > $2)),
            noted as (
                update accounts.tokens set last_used_at = $2
                where id in (select id from found) and (last_used_at is null or last_used_at < $2 - interval '1 minute'))
            select name, server_admin from found
            """,
            [Credentials.Hash(Sent(Request) ?? ""), TimeProvider.GetUtcNow()],
            row => new Actor(row.GetString(0), row.GetBoolean(1)), Context.RequestAborted);
        return actors is [var actor]
            ? AuthenticateResult.Success(new AuthenticationTicket(actor.ToPrincipal(Name), Name))
            : AuthenticateResult.NoResult();
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties) => new Refusal(
        StatusCodes.Status401Unauthorized,
        new(
            "The API token is unknown, revoked or expired. Make a new one on the page /account.",
            "Il token API è sconosciuto, revocato o scaduto. Creane uno nuovo nella pagina /account."))
        .ToProblem().ExecuteAsync(Context);
}
