using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.History;

public sealed class DemoTests
{
    [Fact]
    public async Task The_demo_tells_its_story_and_a_second_run_stores_nothing()
    {
        const string Events = "select count(*) from ntc.mt_events";
        await using var first = await TestServer.Start(settings => settings with { Demo = true, LocalUser = "checker" });

        Assert.Contains("frame/BA now fails in bending: 0.65 → 1.09", first.Output);
        Assert.Contains("site: soil B → C: base shear +", first.Output);
        Assert.Equal(["fail", "pass"], (await new ProjectClient(first.Http, "house").Get("revisions")).Each("items", "status"));
        var building = await new ProjectClient(first.Http, "building").Get("revisions");
        Assert.Equal(["pass", "fail", "pass"], building.Each("items", "status"));
        Assert.Equal(["submitted", "returned", "approved"], building.Each("items", "review"));
        Assert.Equal(["approved"], (await new ProjectClient(first.Http, "beam").Get("revisions")).Each("items", "review"));
        Assert.Equal(
            ["building"],
            (await Answered.Of(first.Http.GetAsync("/api/reviews", TestContext.Current.CancellationToken))).Each("items", "project"));

        await new ProjectClient(first.Http, "portal").Commit(DeeperColumn);
        var stored = await first.Column(Events);
        await using var second = await TestServer.Start(_ => first.Settings);
        Assert.Equal(first.Output, second.Output);
        Assert.Equal(stored, await second.Column(Events));
    }

    [Fact]
    public async Task The_demo_leaves_alone_a_project_of_the_users_own_under_one_of_its_keys()
    {
        await using var own = await TestServer.Start();
        foreach (var key in new[] { "portal", "beam", "building", "house" })
            await own.Http.Portal(key);

        await using var demo = await TestServer.Start(_ => own.Settings with { Demo = true });

        Assert.Contains("portal: the example stops here", demo.Output);
        Assert.Equal(["1", "1", "1", "1"], await own.Column("select revision from history.projects"));
    }
}
