using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using NtcProjects.Model.Json;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.History;

public sealed class ReviewTests(SharedServerFixture fixture) : IClassFixture<SharedServerFixture>
{
    [Fact]
    public async Task A_checker_comments_returns_and_then_approves_the_design_and_results_that_were_seen()
    {
        var (designer, checker, inbox) = await Office("desk", Side(-60));
        (await checker.Post("revisions/2/approve")).Is(HttpStatusCode.Conflict);
        await designer.Post("revisions/2/submit", new { note = "For comment" });
        Assert.Equal(["desk"], await inbox());

        (await checker.Post("revisions/2/comments", new { element = "frame/BA", text = "Più alta" })).Is(HttpStatusCode.OK);
        (await checker.Post("revisions/2/comments", new { element = "frame/XY", text = "Where?" })).Is(HttpStatusCode.UnprocessableEntity);
        (await checker.Post("revisions/2/return", new { reason = " " })).Is(HttpStatusCode.UnprocessableEntity);
        (await checker.Post("revisions/2/return", new { reason = "BA fails" })).Is(HttpStatusCode.OK);
        Assert.Empty(await inbox());

        await designer.Commit(DeeperColumn);
        await designer.Post("revisions/3/comments", new { text = "Done" });
        var seen = (string?)(await designer.Post("revisions/3/submit"))["runs"][0]!["resultsHash"];
        (await checker.Post("revisions/3/approve", new { resultsHash = new string('0', 64) })).Is(HttpStatusCode.Conflict);
        var approval = (await checker.Post("revisions/3/approve", new { resultsHash = seen })).Is(HttpStatusCode.OK)["reviewSteps"][1]!;

        Assert.Equal(seen, (string?)approval["resultsHash"]);
        Assert.Equal(
            CanonicalJson.Hash(DesignJson.Read((await checker.Get("revisions/approved/design")).Json.AsObject())),
            (string?)approval["designHash"]);
        Assert.Equal(["approved", "returned", "none"], (await checker.Get("revisions")).Each("items", "review"));
        Assert.Equal(["Done", "Più alta"], (await checker.Get("comments")).Each("items", "text"));
        Assert.Equal(["desk-checker"], (await checker.Get("comments?element=frame/BA")).Each("items", "author"));
        Assert.Equal(
            ["Più alta"], (await checker.Get($"comments?cursor={(await checker.Get("comments?limit=1"))["next"]}")).Each("items", "text"));
        (await checker.Post("revisions/3/return", new { reason = "Too late" })).Is(HttpStatusCode.Conflict);
        (await designer.Post("revisions/2/submit")).Is(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task Nobody_approves_their_own_work_even_under_a_colleagues_later_revision()
    {
        var (designer, checker, inbox) = await Office("own");
        await checker.Commit(Side(-31));
        await designer.Commit("name: Renamed");
        await designer.Post("revisions/3/submit");

        (await designer.Post("revisions/3/approve")).Is(HttpStatusCode.Forbidden);
        (await checker.Post("revisions/3/approve")).Is(HttpStatusCode.Forbidden);
        Assert.Empty(await inbox());

        // Once a third person has vouched for it, that work no longer counts against its author.
        (await designer.Through(await fixture.Server.As("root")).Post("revisions/3/approve")).Is(HttpStatusCode.OK);
        await designer.Commit(Side(-32));
        await designer.Post("revisions/4/submit");
        (await checker.Post("revisions/4/approve")).Is(HttpStatusCode.OK);
    }

    [Theory]
    [InlineData("failing", "structures: { frame: { loadCases: { design: { loads: { side: { qx: -60 } } } } } }")]
    [InlineData("unchecked", NoProp)]
    public async Task Approving_what_does_not_pass_takes_a_written_reason(string key, string change)
    {
        var (designer, checker, _) = await Office(key, change);
        await designer.Post("revisions/2/submit");

        Assert.Equal(["reason"], (await checker.Post("revisions/2/approve", new { reason = " " })).Each("errors", "path"));
        Assert.Equal(
            [null, "Propped on site"],
            (await checker.Post("revisions/2/approve", new { reason = "Propped on site" })).Each("reviewSteps", "text"));
    }

    [Fact]
    public async Task A_later_submission_takes_the_place_of_one_that_waits_and_of_racing_decisions_one_stands()
    {
        var (designer, checker, _) = await Office("later", Side(-31));
        await designer.Post("revisions/1/submit");
        await designer.Post("revisions/2/submit");

        Assert.Equal(["submitted", "superseded"], (await checker.Get("revisions")).Each("items", "review"));
        (await checker.Post("revisions/1/approve")).Is(HttpStatusCode.Conflict);
        var decisions = await Task.WhenAll(
            Enumerable.Range(0, 8).Select(n => checker.Post($"revisions/2/{(n % 2 == 0 ? "approve" : "return")}", new { reason = "So" })));
        Assert.Single(decisions, decision => decision.Status == HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_label_names_one_revision_for_good()
    {
        var (designer, _, _) = await Office("label", Side(-31));
        var label = new { name = "Rev. B", purpose = "issued for tender" };

        await designer.Post("revisions/1/labels", label);
        Assert.Equal(["Rev. B"], (await designer.Post("revisions/1/labels", label)).Each("labels", "name"));
        (await designer.Post("revisions/2/labels", label)).Is(HttpStatusCode.Conflict);
        foreach (var name in new[] { "", "2", "latest", "2026-03-31", "a/b", ".." })
            (await designer.Post("revisions/2/labels", new { name })).Is(HttpStatusCode.UnprocessableEntity);
        Assert.Equal(1, (int)(await designer.Get("compare?from=Rev. B"))["from"]);
    }

    [Fact]
    public async Task After_a_change_only_the_elements_whose_inputs_or_forces_moved_need_another_look()
    {
        var (designer, checker, _) = await Office("stand");
        Assert.Empty((await checker.Get("revisions/latest/standing"))["asApproved"].AsArray());
        await designer.Post("revisions/1/submit");
        await checker.Post("revisions/1/approve");

        // The bracket's load reaches the foot through EA and BA. The hinge at D keeps it from the roof beam.
        await designer.Commit(With("bracket: { fz: -40 }"));

        var standing = await checker.Get("revisions/latest/standing");
        Assert.Equal(["frame/AD", "frame/CD"], standing["asApproved"].Deserialize<string[]>()!);
        Assert.Equal(
            [("frame/BA", "forces"), ("frame/EA", "inputs")],
            standing.Each("look", "element").Zip(standing.Each("look", "reason")).Order());
    }

    private async Task<(ProjectClient Designer, ProjectClient Checker, Func<Task<string?[]>> Inbox)> Office(
        string key, params string[] changes)
    {
        var (designer, checker) = (await fixture.Server.As($"{key}-designer"), await fixture.Server.As($"{key}-checker"));
        var portal = await designer.Portal(key, changes);
        (await designer.PutAsJsonAsync($"/api/projects/{key}/people/{key}-checker", new { role = "checker" })).EnsureSuccessStatusCode();
        return (portal, portal.Through(checker), async () => (await Answered.Of(
            checker.GetAsync("/api/reviews"))).Each("items", "project"));
    }
}
