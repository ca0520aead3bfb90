using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using NtcProjects.Server.Accounts;
using NtcProjects.Server.Accounts.People;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Accounts.Users;
using NtcProjects.Server.Pipeline;
using static NtcProjects.Testing.SharedMode;

namespace NtcProjects.Server.Tests.Accounts;

public sealed class UserTests(SharedServerFixture fixture) : IClassFixture<SharedServerFixture>
{
    private readonly TestServer server = fixture.Server;

    [Theory]
    [InlineData("", Password, "/name")]
    [InlineData("two words", Password, "/name")]
    [InlineData("..", Password, "/name")]
    [InlineData("short", "123456789", "/password")]
    [InlineData("monotone", "aaaaaaaaaaaa", "/password")]
    [InlineData("structural", "Structural", "/password")]
    public async Task A_bad_name_or_password_is_refused_at_its_field(string name, string password, string path) =>
        Assert.Equal(path, Assert.Single((await server.Send(new AddUser(name, password, false))).Refusal!.Errors).Path);

    [Fact]
    public async Task Names_that_differ_only_in_case_are_one_name()
    {
        Assert.Equal("Università", (await server.Send(new AddUser("Università", Password, false))).Value.Name);
        Assert.Equal(409, (await server.Send(new AddUser("UNIVERSITÀ", Password, false))).Refusal!.Status);
    }

    [Fact]
    public async Task A_token_works_until_it_is_revoked_and_only_its_owner_sees_or_revokes_it()
    {
        using var owner = await server.As("owner");
        using var other = await server.As("other");
        var issued = await (await server.Http.PostAsJsonAsync("/api/tokens", new { name = "owner", password = Password, label = "laptop" }))
            .Content.ReadFromJsonAsync<JsonNode>();
        using var laptop = server.NewClient();
        laptop.DefaultRequestHeaders.Authorization = new("Bearer", (string)issued!["token"]!);

        Assert.Equal("owner", (string?)(await laptop.GetFromJsonAsync<JsonNode>("/api/me"))!["name"]);
        var listed = await owner.GetStringAsync("/api/tokens");
        Assert.NotNull(JsonNode.Parse(listed)!["items"]![0]!["lastUsedAt"]);
        Assert.DoesNotContain((string)issued["token"]!, listed, StringComparison.Ordinal);
        Assert.DoesNotContain("laptop", await other.GetStringAsync("/api/tokens"), StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.NotFound, (await other.DeleteAsync($"/api/tokens/{issued["id"]}")).StatusCode);
        Assert.Equal(HttpStatusCode.NoContent, (await owner.DeleteAsync($"/api/tokens/{issued["id"]}")).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await laptop.GetAsync("/api/me")).StatusCode);
    }

    [Theory]
    [InlineData("leaver", """{ "disabled": true }""")]
    [InlineData("forgetful", """{ "password": "a quite new password" }""")]
    public async Task Disabling_or_a_reset_ends_sessions_and_tokens_for_good(string name, string change)
    {
        using var root = await server.As("root");
        using var script = await server.As(name);
        using var browser = await server.Browser(name);

        (await root.PatchAsJsonAsync($"/api/users/{name}", JsonNode.Parse(change))).EnsureSuccessStatusCode();
        await server.Send(new ChangeUser(name, Disabled: false));

        Assert.Equal(HttpStatusCode.Unauthorized, (await script.GetAsync("/api/me")).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await browser.GetAsync("/api/me")).StatusCode);
    }

    [Fact]
    public async Task A_change_of_rights_acts_at_once_and_the_last_server_admin_stays()
    {
        using var deputy = await server.Browser("deputy");
        Assert.Equal(HttpStatusCode.Forbidden, (await deputy.GetAsync("/users")).StatusCode);
        await server.Send(new ChangeUser("deputy", ServerAdmin: true));
        Assert.Equal(HttpStatusCode.OK, (await deputy.GetAsync("/users")).StatusCode);

        var both = await Task.WhenAll(
            server.Send(new ChangeUser("deputy", ServerAdmin: false)), server.Send(new ChangeUser("root", ServerAdmin: false)));

        Assert.Equal(409, Assert.Single(both, reply => reply.IsRefused).Refusal!.Status);
        await server.Send(new ChangeUser("root", ServerAdmin: true));
    }

    [Fact]
    public async Task An_unknown_field_is_refused_rather_than_dropped()
    {
        using var root = await server.As("root");
        var answer = await root.PatchAsJsonAsync("/api/users/root", new { disable = true });

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.Contains("$.disable", await answer.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_project_admin_cannot_leave_the_project_with_no_admin()
    {
        await EmptyProject(server, "bridge");
        using var head = await server.As("head");
        await server.Send(new AddUser("heir", Password, false));
        await server.Send(new SetRole("bridge", "head", Role.Admin));

        Assert.Equal(HttpStatusCode.Conflict, (await head.DeleteAsync("/api/projects/bridge/people/head")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await head.PutAsJsonAsync("/api/projects/bridge/people/HEIR", new { role = "admin" })).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await head.DeleteAsync("/api/projects/bridge/people/head")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await head.GetAsync("/api/projects/bridge/people")).StatusCode);
    }

    [Fact]
    public async Task Restored_accounts_keep_their_passwords_and_their_roles_on_the_restored_projects_only()
    {
        await server.Send(new AddUser("mover", Password, false));
        await using var target = await Start();
        foreach (var project in new[] { "moved", "namesake" })
        {
            await EmptyProject(server, project);
            await EmptyProject(target, project);
            await server.Send(new SetRole(project, "mover", Role.Checker));
        }

        var dump = JsonSerializer.Deserialize<AccountsDump>(JsonSerializer.Serialize((await server.Send(new DumpAccounts())).Value))!;
        var damaged = await target.Send(new RestoreAccounts(new([.. dump.Users, dump.Users[0] with { Name = "?" }]), ["moved"]));
        Assert.Equal((422, 1), (damaged.Refusal!.Status, (await target.Send(new ListUsers())).Value.Items.Count));

        Assert.Equal(dump.Users.Count - 1, (await target.Send(new RestoreAccounts(dump, ["moved"]))).Value);
        Assert.False((await target.Send(new SignIn("mover", Password, null))).IsRefused);
        Assert.Equal([new Person("mover", Role.Checker, false)], (await target.Send(new ListPeople("moved"))).Value.Items);
        Assert.Empty((await target.Send(new ListPeople("namesake"))).Value.Items);
    }

    private static Task EmptyProject(TestServer on, string key) =>
        TestDatabase.Execute(on.Database, $"insert into ntc.mt_streams (id, version) values ('{key}', 0)");
}
