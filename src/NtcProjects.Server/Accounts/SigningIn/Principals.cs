using System.Security.Claims;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.SigningIn;

/// <summary>An actor in ASP.NET Core's terms, and back.</summary>
internal static class Principals
{
    private const string ServerAdmin = "server-admin";

    public static ClaimsPrincipal ToPrincipal(this Actor actor, string scheme, params Claim[] more) => new(new ClaimsIdentity(
        [new Claim(ClaimTypes.Name, actor.Name), new Claim(ClaimTypes.Role, actor.IsServerAdmin ? ServerAdmin : "user"), .. more], scheme));

    public static Actor? ToActor(this ClaimsPrincipal user) =>
        user.Identity is { IsAuthenticated: true, Name: { } name } ? new Actor(name, user.IsInRole(ServerAdmin)) : null;
}
