using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.SigningIn;

/// <summary>ASP.NET Core's cookie sign-in, held against the database at every request so that a change of rights acts at once.</summary>
internal static class SessionCookie
{
    public const string Scheme = CookieAuthenticationDefaults.AuthenticationScheme;
    private const string SecretClaim = "ntc:session";

    public static void Configure(CookieAuthenticationOptions options)
    {
        options.Cookie.Name = "ntc-session";
        options.Cookie.SameSite = SameSiteMode.Lax;
        options.ExpireTimeSpan = Session.Lifetime;
        options.SlidingExpiration = false;
        options.Events.OnValidatePrincipal = Validate;
        options.Events.OnRedirectToLogin = context => AskToSignIn(context.HttpContext);
    }

    public static Task Open(HttpContext http, Session session, bool remember) => http.SignInAsync(
        Scheme,
        new ClaimsPrincipal(new ClaimsIdentity([new Claim(SecretClaim, session.Secret)], Scheme)),
        new AuthenticationProperties { IsPersistent = remember });

    public static string? Secret(ClaimsPrincipal user) => user.FindFirstValue(SecretClaim);

    private static async Task Validate(CookieValidatePrincipalContext context)
    {
        var services = context.HttpContext.RequestServices;
        var secret = Secret(context.Principal!) ?? "";
        var actors = await services.GetRequiredService<NpgsqlDataSource>().Rows(
            """
            select name, server_admin from accounts.sessions join accounts.users on name = user_name
            where secret_hash = $1 and expires_at > $2 and not disabled
            """,
            [Credentials.Hash(secret), services.GetRequiredService<TimeProvider>().GetUtcNow()],
            row => new Actor(row.GetString(0), row.GetBoolean(1)), context.HttpContext.RequestAborted);
        if (actors is [var actor])
            context.ReplacePrincipal(actor.ToPrincipal(Scheme, new Claim(SecretClaim, secret)));
        else
            context.RejectPrincipal();
    }

    // A person who opens a page is led to the form. A script, or a page's fetch, would take that form for its answer.
    private static Task AskToSignIn(HttpContext http)
    {
        var request = http.Request;
        var mode = request.Headers["Sec-Fetch-Mode"].ToString();
        var wantsPage = request.Headers.Accept.ToString().Contains("text/html", StringComparison.OrdinalIgnoreCase);
        if (mode is not ("" or "navigate") || (request.IsApi() && !wantsPage))
            return Refusal.SignInNeeded.ToProblem().ExecuteAsync(http);

        http.Response.Redirect("/sign-in" + QueryString.Create("next", request.Path + request.QueryString));
        return Task.CompletedTask;
    }
}
