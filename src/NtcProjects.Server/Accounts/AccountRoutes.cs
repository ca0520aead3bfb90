using MediatR;
using Microsoft.AspNetCore.Mvc;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Accounts.People;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Accounts.Tokens;
using NtcProjects.Server.Accounts.Users;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Accounts;

internal static class AccountRoutes
{
    internal sealed record Me(string Name, bool ServerAdmin, bool Shared);

    internal sealed record PasswordChange(string? Current, string? New);

    internal sealed record TokenWish(string? Name, string? Password, string? Label, int? Days = null);

    internal sealed record NewUser(string? Name, string? Password, bool ServerAdmin = false);

    internal sealed record UserChange(string? Password = null, bool? ServerAdmin = null, bool? Disabled = null);

    internal sealed record RoleChoice
    {
        public required Role Role { get; init; }
    }

    public static void MapAccounts(this RouteGroupBuilder api)
    {
        var accounts = api.MapGroup("").WithTags("Accounts");
        MapOwn(accounts);
        MapLog(accounts);
        MapUsers(accounts.MapGroup("/users").BodyNeeds(Role.Admin));
        MapPeople(accounts.MapGroup("/projects/{key}/people").BodyNeeds(Role.Admin));
    }

    private static void MapOwn(RouteGroupBuilder api)
    {
        api.MapGet("/me", (CurrentActor current, ServerSettings settings) =>
                new Me(current.Name, current.Actor!.IsServerAdmin, settings.Shared))
            .WithName("getMe").WithSummary("Who the server takes me to be");
        api.MapPut("/me/password", (PasswordChange body, HttpContext http, ISender sender, CancellationToken cancel) =>
                sender.Send(new ChangePassword(body.Current ?? "", body.New ?? "", http.Connection.RemoteIpAddress), cancel).ToHttp(Done))
            .WithName("changePassword").WithSummary("Change my password, and end my browser sessions")
            .Produces(StatusCodes.Status204NoContent);
        api.MapPost("/tokens", (TokenWish body, HttpContext http, ISender sender, CancellationToken cancel) =>
            {
                http.Response.Headers.CacheControl = "no-store";
                var wish = new IssueToken(
                    body.Name ?? "", body.Password ?? "", body.Label ?? "", body.Days, http.Connection.RemoteIpAddress);
                return sender.Send(wish, cancel).ToHttp(token => TypedResults.Created((string?)null, token));
            })
            .AllowAnonymous()
            .WithMetadata(new RequestSizeLimitAttribute(AccountsFeature.StrangersBodyLimit))
            .WithName("issueToken").WithSummary("Exchange a name and a password for an API token")
            .Produces<IssuedToken>(StatusCodes.Status201Created);
        api.MapGet("/tokens", (ISender sender, CancellationToken cancel) => sender.Send(new ListTokens(), cancel).ToHttp())
            .WithName("listTokens").WithSummary("My API tokens")
            .Produces<TokenList>();
        api.MapDelete("/tokens/{id:guid}", (Guid id, ISender sender, CancellationToken cancel) =>
                sender.Send(new RevokeToken(id), cancel).ToHttp(Done))
            .WithName("revokeToken").WithSummary("Revoke one of my API tokens")
            .Produces(StatusCodes.Status204NoContent);
    }

    private static void MapLog(RouteGroupBuilder api)
    {
        api.MapGet("/account-changes", (string? cursor, int? limit, ISender sender, CancellationToken cancel) =>
                sender.Send(new ListAccountChanges(null, new(cursor, limit)), cancel).ToHttp())
            .WithName("listAccountChanges").WithSummary("Changes to accounts, passwords and roles, newest first (server admin)")
            .Produces<Page<AccountChange>>();
        api.MapGet("/projects/{key}/role-changes", (string key, string? cursor, int? limit, ISender sender, CancellationToken cancel) =>
                sender.Send(new ListAccountChanges(key, new(cursor, limit)), cancel).ToHttp())
            .WithName("listRoleChanges").WithSummary("Changes of role on a project, newest first")
            .Produces<Page<AccountChange>>();
    }

    private static void MapUsers(RouteGroupBuilder users)
    {
        users.MapGet("", (ISender sender, CancellationToken cancel) => sender.Send(new ListUsers(), cancel).ToHttp())
            .WithName("listUsers").WithSummary("All accounts (server admin)")
            .Produces<UserList>();
        users.MapPost("", (NewUser body, ISender sender, CancellationToken cancel) =>
                sender.Send(new AddUser(body.Name ?? "", body.Password ?? "", body.ServerAdmin), cancel)
                    .ToHttp(user => TypedResults.Created((string?)null, user)))
            .WithName("addUser").WithSummary("Open an account (server admin)")
            .Produces<UserSummary>(StatusCodes.Status201Created);
        users.MapPatch("/{name}", (string name, UserChange body, ISender sender, CancellationToken cancel) =>
                sender.Send(new ChangeUser(name, body.Password, body.ServerAdmin, body.Disabled), cancel).ToHttp())
            .WithName("changeUser").WithSummary("Reset a password, disable an account or make it a server admin (server admin)")
            .Produces<UserSummary>();
    }

    private static void MapPeople(RouteGroupBuilder people)
    {
        people.MapGet("", (string key, ISender sender, CancellationToken cancel) => sender.Send(new ListPeople(key), cancel).ToHttp())
            .WithName("listPeople").WithSummary("Who has which role on a project")
            .Produces<PeopleList>();
        people.MapPut("/{name}", (string key, string name, RoleChoice body, ISender sender, CancellationToken cancel) =>
                sender.Send(new SetRole(key, name, body.Role), cancel).ToHttp())
            .WithName("setRole").WithSummary("Give a user a role (project admin)")
            .Produces<PeopleList>();
        people.MapDelete("/{name}", (string key, string name, ISender sender, CancellationToken cancel) =>
                sender.Send(new SetRole(key, name, null), cancel).ToHttp())
            .WithName("removeRole").WithSummary("Take a user off a project (project admin)")
            .Produces<PeopleList>();
    }

    private static IResult Done(bool _) => TypedResults.NoContent();
}
