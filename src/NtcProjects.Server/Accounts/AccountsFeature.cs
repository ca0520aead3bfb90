using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Accounts.Tokens;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts;

internal static class AccountsFeature
{
    /// <summary>Bytes that somebody who is not signed in may send.</summary>
    public const long StrangersBodyLimit = 16 << 10;

    private const string TokenOrCookie = "token-or-cookie";

    public static void AddAccounts(this IServiceCollection services, ServerSettings settings)
    {
        services.AddPasswords();
        services.AddSingleton<KeyStore>();
        services.AddDataProtection().SetApplicationName("ntc");
        services.AddOptions<KeyManagementOptions>().Configure<KeyStore>((keys, store) => keys.XmlRepository = store);
        services.Configure<CookieTempDataProviderOptions>(notices => notices.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest);
        services.AddAntiforgery(forms => forms.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest);

        services.AddAuthentication(TokenOrCookie)
            .AddPolicyScheme(TokenOrCookie, null, policy => policy.ForwardDefaultSelector =
                http => TokenAuthentication.Sent(http.Request) is null ? SessionCookie.Scheme : TokenAuthentication.Name)
            .AddCookie(SessionCookie.Scheme, SessionCookie.Configure)
            .AddScheme<AuthenticationSchemeOptions, TokenAuthentication>(TokenAuthentication.Name, null);
        // A stranger is stopped before any body is read. What a signed-in user may do is for the pipeline to say.
        services.AddAuthorizationBuilder()
            .SetFallbackPolicy(settings.Shared ? new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build() : null);
    }

    public static void AddPasswords(this IServiceCollection services)
    {
        // PBKDF2 with HMAC-SHA512, at about twice ASP.NET Core's default cost.
        services.Configure<PasswordHasherOptions>(hashing => hashing.IterationCount = 220_000);
        services.AddSingleton<IPasswordHasher<Passwords>, PasswordHasher<Passwords>>();
        services.AddSingleton<AttemptLimit>();
        services.AddSingleton<Passwords>();
        services.AddScoped<AccountLog>();
    }

    /// <summary>Finds out who is behind each request.</summary>
    public static void UseAccounts(this WebApplication app, ServerSettings settings)
    {
        app.UseAuthentication();
        app.UseAuthorization();
        var local = new Actor(settings.LocalUser, IsServerAdmin: true);
        app.Use((http, next) =>
        {
            http.RequestServices.GetRequiredService<CurrentActor>().Actor = settings.Shared ? http.User.ToActor() : local;
            return next(http);
        });
    }
}
