using NtcProjects.Browser.Tests.Fixtures;
using NtcProjects.Server.Accounts.People;
using NtcProjects.Server.Accounts.Users;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Browser.Tests.Editing;

public sealed class SharedEditingWalks(Chromium chromium, SharedServerFixture fixture) : IClassFixture<SharedServerFixture>
{
    [Fact]
    public async Task Neither_an_ended_session_nor_a_lost_role_loses_the_draft()
    {
        var server = fixture.Server;
        await using var user = await chromium.Visit(server.Url);
        await server.Commit("portal", [("First model", SeedProjects.Portal)], by: "root");
        await server.Send(new AddUser("designer", SharedMode.Password, ServerAdmin: false));
        await server.Send(new SetRole("portal", "designer", Role.Designer));
        await user.Open("/projects/portal/edit");
        await SignIn(user);
        await user.Tab("loads");
        await user.Type("line-loads", 0, 2, "-40\n");
        await user.Shelved();

        await user.Page.Context.ClearCookiesAsync();
        await user.Commit("More wind");
        await user.Shelved();
        await user.Button("Sign in").ClickAsync();
        await SignIn(user);
        await Expect(user["#changes"]).ToContainTextAsync("−30 → −40");

        await server.Send(new SetRole("portal", "designer", Role.Viewer));
        await user["#commit .primary"].ClickAsync();
        await Expect(user["#messages"]).ToContainTextAsync("yours is viewer");

        await server.Send(new SetRole("portal", "designer", Role.Designer));
        await user["#commit .primary"].ClickAsync();
        await Expect(user["main > .notice.pass"]).ToContainTextAsync("Revision 2");
        var revision = (await server.Send(new GetRevision("portal"))).Value;
        Assert.Equal(("designer", "More wind"), (revision.Author, revision.Message));
    }

    private static async Task SignIn(Visitor user)
    {
        await user["[name=password]"].FillAsync(SharedMode.Password);
        await user["[name=name]"].FillAsync("designer");
        await user["[name=name]"].PressAsync("Enter");
        await user.Ready();
    }
}
