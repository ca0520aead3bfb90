using Microsoft.AspNetCore.DataProtection;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts;

internal static class AccountsFeature
{
    public static void AddAccounts(this IServiceCollection services, ServerSettings settings) =>
        services.AddDataProtection().SetApplicationName("ntc");

    /// <summary>Finds out who is behind each request.</summary>
    public static void UseAccounts(this WebApplication app, ServerSettings settings) => app.Use((http, next) =>
    {
        http.RequestServices.GetRequiredService<CurrentActor>().Actor = settings.Shared ? null : new Actor(settings.LocalUser, true);
        return next(http);
    });

    public static void MapAccounts(this RouteGroupBuilder api) => api.MapGet("/me", (CurrentActor current) => current.Actor);
}
