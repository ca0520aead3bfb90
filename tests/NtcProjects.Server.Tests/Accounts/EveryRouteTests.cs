using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Server.Accounts.People;
using NtcProjects.Server.Pipeline;
using NtcProjects.Web;

namespace NtcProjects.Server.Tests.Accounts;

/// <summary>Every route in the server's own endpoint table, tried as nobody, as an outsider, in each role and as a server admin.</summary>
public sealed partial class EveryRouteTests(SharedServerFixture fixture) : IClassFixture<SharedServerFixture>
{
    private const string Query = "?base=1&message=m&element=arm/AB&id=arm/AB&case=dead&from=1&to=1&ticket=1";

    // Reading a project takes a viewer, and any other page an account. Every other route has to be named here.
    private static readonly Dictionary<string, Rank> Least = new()
    {
        ["GET /health"] = Rank.Nobody,
        ["GET /health/live"] = Rank.Nobody,
        ["GET /sign-in"] = Rank.Nobody,
        ["POST /api/tokens"] = Rank.Nobody,
        ["GET /api/openapi.json"] = Rank.Outsider,
        ["GET /api/me"] = Rank.Outsider,
        ["PUT /api/me/password"] = Rank.Outsider,
        ["GET /api/tokens"] = Rank.Outsider,
        ["DELETE /api/tokens/{id:guid}"] = Rank.Outsider,
        ["GET /api/projects"] = Rank.Outsider,
        ["GET /api/failing"] = Rank.Outsider,
        ["GET /api/engine-changes"] = Rank.Outsider,
        ["POST /api/engine-changes"] = Rank.Outsider,
        ["GET /api/reviews"] = Rank.Outsider,
        ["POST /api/projects/{key}/what-if"] = Rank.Viewer,
        ["DELETE /api/projects/{key}/progress"] = Rank.Viewer,
        ["POST /api/projects/{key}/revisions/{n}/report"] = Rank.Viewer,
        ["POST /api/projects/{key}/compare/report"] = Rank.Viewer,
        ["POST /api/projects/{key}/revisions"] = Rank.Designer,
        ["POST /api/projects/{key}/revisions/{n}/revert"] = Rank.Designer,
        ["POST /api/projects/{key}/revisions/{n}/runs"] = Rank.Designer,
        ["POST /api/projects/{key}/revisions/{n}/labels"] = Rank.Designer,
        ["POST /api/projects/{key}/revisions/{n}/submit"] = Rank.Designer,
        ["POST /api/projects/{key}/revisions/{n}/comments"] = Rank.Designer,
        ["POST /api/projects/{key}/revisions/{n}/approve"] = Rank.Checker,
        ["POST /api/projects/{key}/revisions/{n}/return"] = Rank.Checker,
        ["POST /api/projects/{key}/revisions/{n}/issue"] = Rank.Admin,
        ["PUT /api/projects/{key}/archived"] = Rank.Admin,
        ["DELETE /api/projects/{key}/archived"] = Rank.Admin,
        ["PUT /api/projects/{key}/people/{name}"] = Rank.Admin,
        ["DELETE /api/projects/{key}/people/{name}"] = Rank.Admin,
        ["GET /projects/{key}/edit"] = Rank.Designer,
        ["GET /users"] = Rank.Root,
        ["GET /api/account-changes"] = Rank.Root,
        ["GET /api/users"] = Rank.Root,
        ["POST /api/users"] = Rank.Root,
        ["PATCH /api/users/{name}"] = Rank.Root,
        ["GET /api/backup"] = Rank.Root,
        ["GET /api/backup/status"] = Rank.Root,
        ["POST /api/restore"] = Rank.Root,
        ["POST /api/rebuild"] = Rank.Root,
    };

    private readonly TestServer server = fixture.Server;

    private enum Rank { Nobody, Outsider, Viewer, Designer, Checker, Admin, Root }

    private sealed record Route(string Method, string Pattern, bool IsPage, string? Handler = null)
    {
        public bool OnProject => Pattern.Contains("{key}", StringComparison.Ordinal);

        public override string ToString() => $"{Method} {Pattern}{(Handler is null ? "" : $" ({Handler})")}";
    }

    [Fact]
    public async Task Each_route_admits_its_rank_and_those_above_and_hides_projects_from_outsiders()
    {
        var clients = await People("secret");
        var routes = Routes().Where(route => !route.IsPage || route is { Method: "GET", Handler: null }).ToList();
        Assert.Empty(Least.Keys.Except(routes.Select(route => route.ToString())));

        var faults = new List<string>();
        foreach (var route in routes)
        {
            if (Needed(route) is not { } needed)
            {
                faults.Add($"{route} is new: say in this test who may use it.");
                continue;
            }

            foreach (var (rank, client) in clients)
            {
                var (status, body) = await Call(client, route, "secret");
                var sound = rank switch
                {
                    _ when rank >= needed => status is < 500 and not (401 or 403) && !body.Contains("no project", StringComparison.Ordinal),
                    Rank.Nobody => status == (route.IsPage ? 302 : 401),
                    Rank.Outsider when route.OnProject => status == 404 && (status, body) == await Call(client, route, "absent"),
                    _ => status == 403,
                };
                if (!sound || (rank <= Rank.Outsider && !route.OnProject && body.Contains("/projects/secret", StringComparison.Ordinal)))
                    faults.Add($"{route} as {rank}: {status}");
            }
        }

        Assert.True(faults is [], string.Join('\n', faults));
    }

    [Fact]
    public async Task No_form_or_fragment_of_a_page_serves_a_stranger_or_an_outsider()
    {
        var clients = await People("hidden");
        using var outsider = await server.Browser(nameof(Rank.Outsider));
        var faults = new List<string>();
        foreach (var route in Routes().Where(route => route is { IsPage: true, Pattern: not "/sign-in" }))
        {
            if ((await Call(clients[Rank.Nobody], route, "hidden")).Status != 302)
                faults.Add($"{route} as nobody");
            if (!route.OnProject)
                continue;

            async Task<HttpStatusCode> Try(string key) => route.Method == "GET"
                ? (await outsider.GetAsync(Address(route, key))).StatusCode
                : (await outsider.Submit("/account", Address(route, key), ("name", "bystander"), ("role", "admin"))).StatusCode;
            if (await Try("hidden") is var status && ((int)status < 400 || status != await Try("absent")))
                faults.Add($"{route} as an outsider: {status}");
        }

        Assert.True(faults is [], string.Join('\n', faults));
    }

    [Fact]
    public async Task Lists_hold_only_the_projects_that_I_may_see_and_a_project_that_I_create_is_mine()
    {
        var clients = await People("listed");
        foreach (var list in new[] { "/api/projects", "/api/failing" })
        {
            Assert.Contains("\"listed\"", await clients[Rank.Viewer].GetStringAsync(list), StringComparison.Ordinal);
            Assert.DoesNotContain("\"listed\"", await clients[Rank.Outsider].GetStringAsync(list), StringComparison.Ordinal);
        }

        var taken = await clients[Rank.Outsider].PostAsync("/api/projects/listed/revisions?base=0&message=mine", Cantilever.Loaded(1));
        Assert.Equal(HttpStatusCode.NotFound, taken.StatusCode);
        Assert.Contains(new Person("author", Role.Admin, false), (await server.Send(new ListPeople("listed"))).Value.Items);
    }

    [Fact]
    public void No_page_reaches_the_database_but_through_a_use_case() => Assert.DoesNotContain(
        typeof(WebPages).Assembly.GetTypes().Where(type => type.IsAssignableTo(typeof(PageModel))),
        page => page.GetConstructors().SelectMany(constructor => constructor.GetParameters())
            .Any(parameter => parameter.ParameterType.Namespace is "Npgsql" or "Marten"));

    private static Rank? Needed(Route route) => Least.TryGetValue(route.ToString(), out var rank) ? rank
        : route is { Method: "GET", OnProject: true } ? Rank.Viewer
        : route.IsPage ? Rank.Outsider
        : null;

    private IEnumerable<Route> Routes() =>
        from endpoint in server.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
        let pattern = "/" + endpoint.RoutePattern.RawText!.Trim('/')
        from route in endpoint.Metadata.GetMetadata<CompiledPageActionDescriptor>() is { } page
            ? page.HandlerMethods.Select(handler => new Route(handler.HttpMethod.ToUpperInvariant(), pattern, true, handler.Name))
                .Append(new Route("GET", pattern, true)).Distinct()
            : endpoint.Metadata.GetMetadata<HttpMethodMetadata>()!.HttpMethods.Select(method => new Route(method, pattern, false))
        select route;

    /// <summary>Makes a project that fails, and a client for each rank.</summary>
    private async Task<Dictionary<Rank, HttpClient>> People(string project)
    {
        using var author = await server.As("author");
        using var bystander = await server.As("bystander");
        var created = await author.PostAsync($"/api/projects/{project}/revisions?base=0&message=first", Cantilever.Loaded(500));
        created.EnsureSuccessStatusCode();
        await Eventually.Holds(async () =>
            (await author.GetAsync($"/api/projects/{project}/revisions/1/results?wait=30")).StatusCode == HttpStatusCode.OK);

        var clients = new Dictionary<Rank, HttpClient>();
        foreach (var rank in Enum.GetValues<Rank>())
        {
            clients[rank] = rank == Rank.Nobody ? server.NewClient() : await server.As(rank.ToString());
            if (Enum.TryParse<Role>(rank.ToString(), out var role))
                await server.Send(new SetRole(project, rank.ToString(), role));
        }

        return clients;
    }

    private static string Address(Route route, string key) => Parameter().Replace(route.Pattern, found => found.Groups[1].Value switch
    {
        "key" => key,
        "name" => "bystander",
        "id" => Guid.Empty.ToString(),
        _ => "1",
    }) + Query + (route.Handler is null ? "" : $"&handler={route.Handler}");

    /// <summary>Sends a body that is well formed, so that it reaches the gate. The answer comes back with the key taken out.</summary>
    private static async Task<(int Status, string Body)> Call(HttpClient client, Route route, string key)
    {
        using var request = new HttpRequestMessage(new HttpMethod(route.Method), Address(route, key));
        if (route.Method is "POST" or "PUT" or "PATCH")
        {
            var body = route.Pattern.Contains("/people/", StringComparison.Ordinal) ? """{ "role": "viewer" }""" : "{}";
            request.Content = new StringContent(body, null, "application/json");
        }

        using var answer = await client.SendAsync(request);
        var text = await answer.Content.ReadAsStringAsync();
        return ((int)answer.StatusCode, route.OnProject ? text.Replace(key, "KEY", StringComparison.Ordinal) : text);
    }

    [GeneratedRegex(@"\{\**(\w+)[^}]*\}")]
    private static partial Regex Parameter();
}
