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
        (await checker.Post("revisions/3/return", new { reason = "Mine" })).Is(HttpStatusCode.Forbidden);
        Assert.Empty(await inbox());

        // Once a third person has vouched for it, that work no longer counts against its author.
        (await designer.Through(await fixture.Server.As("root")).Post("revisions/3/approve")).Is(HttpStatusCode.OK);
        await designer.Commit(Side(-32));
        await designer.Post("revisions/4/submit");
        (await checker.Post("revisions/4/approve")).Is(HttpStatusCode.OK);
    }

    [Theory]
    [InlineData("reverted")]
    [InlineData("retyped")]
    public async Task Work_that_was_never_approved_is_still_its_authors_when_a_colleague_brings_it_back(string key)
    {
        var (designer, author, inbox) = await Office(key);
        var third = designer.Through(await fixture.Server.As("root"));
        async Task Submit(int revision, string change)
        {
            await designer.Commit(change);
            await designer.Post($"revisions/{revision}/submit");
        }
        await author.Commit(Side(-31));
        await Submit(3, Side(-30));
        (await third.Post("revisions/3/approve")).Is(HttpStatusCode.OK);

        if (key == "reverted")
            await designer.Post("revisions/2/revert?base=3");
        else
            await designer.Commit(With("side: { qx: -31 }, roof: { fz: -29 }"));
        await Submit(5, "name: Renamed");

        Assert.Empty(await inbox());
        (await author.Post("revisions/5/approve")).Is(HttpStatusCode.Forbidden);
        (await author.Post("revisions/5/return", new { reason = "Mine" })).Is(HttpStatusCode.Forbidden);

        // Once approved it is nobody's own, however often it comes back.
        (await third.Post("revisions/5/approve")).Is(HttpStatusCode.OK);
        await Submit(6, Side(-32));
        (await author.Post("revisions/6/approve")).Is(HttpStatusCode.OK);
        await Submit(7, Side(-31));
        (await author.Post("revisions/7/approve")).Is(HttpStatusCode.OK);
        Assert.Empty((await author.Get("verify"))["warnings"].AsArray());
    }

    [Fact]
    public async Task A_sole_practitioner_issues_a_revision_and_its_report_says_that_nobody_else_checked_it()
    {
        var (owner, checker, _) = await Office("alone", Side(-60));
        using var root = await fixture.Server.As("root");
        Task<string> Report(int n) => root.GetStringAsync($"/api/projects/alone/revisions/{n}/report?format=html", CancellationToken.None);
        await owner.Post("revisions/1/submit");

        (await checker.Post("revisions/1/issue")).Is(HttpStatusCode.Forbidden);
        var issued = (await owner.Post("revisions/1/issue")).Is(HttpStatusCode.OK);
        Assert.Equal(["submitted", "issued"], (await owner.Post("revisions/1/issue")).Each("reviewSteps", "state"));
        var report = await Report(1);
        Assert.All(["Nobody else checked it.", $"{issued["reviewSteps"][1]!["hash"]}"], text => Assert.Contains(text, report));
        Assert.DoesNotContain("DRAFT", report);
        (await owner.Get("revisions/approved")).Is(HttpStatusCode.NotFound);
        (await checker.Post("revisions/1/approve")).Is(HttpStatusCode.Conflict);

        (await owner.Post("revisions/2/issue")).Is(HttpStatusCode.UnprocessableEntity);
        (await owner.Post("revisions/2/issue", new { reason = "Propped" })).Is(HttpStatusCode.OK);
        await owner.Post("revisions/2/submit");
        await checker.Post("revisions/2/return", new { reason = "It fails" });
        Assert.Contains("DRAFT", await Report(2));
        (await owner.Post("revisions/2/issue", new { reason = "Propped" })).Is(HttpStatusCode.Conflict);
        Assert.True((bool)(await owner.Get("verify"))["intact"]);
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
