using System.Net;
using NtcProjects.Server.Revisions;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.History;

public sealed class CommitTests(ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private readonly TestServer server = fixture.Server;

    [Fact]
    public async Task Doubling_the_side_load_fails_the_lower_column_and_each_revision_keeps_its_results()
    {
        var portal = await server.Http.Portal("day", Side(-60), DeeperColumn, NoProp);

        var broken = await portal.Get("compare?from=1&to=2");
        Assert.Equal([$"{Loads}/side/qx"], broken.Each("changes", "path"));
        Assert.Equal(["frame/BA"], broken.Each("newlyFailing", "element"));
        Assert.Equal(["frame/BA"], (await portal.Get("compare?to=3")).Each("fixed", "element"));
        Assert.Equal(["frame/BA"], (await portal.Get("revisions/2/results?status=fail"))["elements"].AsObject().Select(e => e.Key));
        Assert.Equal(["unchecked", "pass", "fail", "pass"], (await portal.Get("revisions")).Each("items", "status"));
        foreach (var (revision, moment) in new[] { (1, 90), (2, 150), (3, 150) })
            Assert.Equal(moment, (await portal.Results(revision)).MomentAtA(), 3);
    }

    [Fact]
    public async Task A_revision_is_one_event_for_each_thing_changed()
    {
        var portal = await server.Http.Portal("events");
        var before = (await server.EventTypes("events")).Count;

        await portal.Commit(With("side: { qx: -31 }, roof: null"));

        Assert.Equal(
            ["load_removed", "load_set", "revision_committed", "results_recorded"], (await server.EventTypes("events")).Skip(before));
    }

    [Fact]
    public async Task What_is_refused_or_changes_nothing_stores_nothing()
    {
        var portal = await server.Http.Portal("nothing");
        var before = await server.EventTypes("nothing");

        Assert.Equal(1, (int)(await portal.Send(PortalFrame.Yaml, 1)).Is(HttpStatusCode.OK)["revision"]);
        var dangling = (await portal.Send("sections: { I250: null }", 1)).Is(HttpStatusCode.UnprocessableEntity);
        Assert.Contains("/structures/frame/members/BA/section", dangling.Each("errors", "path"));
        Assert.Equal(["2"], (await portal.Send("name: x\nnmae: y", 1)).Is(HttpStatusCode.UnprocessableEntity).Each("errors", "line"));
        foreach (var message in new[] { " ", "a\0b", "\e[2J", new string('x', TextRules.LongestMessage + 1) })
            Assert.Equal(
                ["message"], (await portal.Send(Side(-1), 1, message)).Is(HttpStatusCode.UnprocessableEntity).Each("errors", "path"));
        (await portal.Send(Side(-1), -1)).Is(HttpStatusCode.BadRequest);
        (await portal.Send(Side(-1), 7)).Is(HttpStatusCode.Conflict);
        (await portal.Send(PortalFrame.Yaml, 0)).Is(HttpStatusCode.Conflict);

        Assert.Equal(before, await server.EventTypes("nothing"));
    }

    [Theory]
    [InlineData("a b")]
    [InlineData("-x")]
    [InlineData("a%2Fb")]
    [InlineData("k123456789012345678901234567890123456789012345678901234567890abcd")]
    public async Task A_key_that_would_not_do_in_an_address_is_refused(string key) =>
        (await new ProjectClient(server.Http, key).Send(PortalFrame.Yaml, 0)).Is(HttpStatusCode.UnprocessableEntity);

    [Theory]
    [InlineData("revisions/0/design", 404)]
    [InlineData("revisions/99999999999/results", 404)]
    [InlineData("revisions/approved", 404)]
    [InlineData("revisions/1/results?status=bad", 400)]
    [InlineData("revisions/1/results?wait=-1", 400)]
    [InlineData("revisions/1/results?wait=NaN", 400)]
    [InlineData("revisions/1/results?wait=1e99", 200)]
    [InlineData("revisions/1/results?engine=0.1", 404)]
    [InlineData("revisions?limit=0", 400)]
    [InlineData("revisions?cursor=x", 400)]
    [InlineData("compare?from=%00&to=1", 404)]
    [InlineData("compare?from=-1", 404)]
    [InlineData("blame", 400)]
    [InlineData("blame?element=%00", 404)]
    [InlineData("history?element=frame/XY", 404)]
    [InlineData("headroom?case=none", 404)]
    [InlineData("size?element=frame/BA&ductility=NaN", 400)]
    [InlineData("comments?element=%00", 422)]
    [InlineData("verify?hash=abc", 400)]
    public async Task A_malformed_question_gets_a_plain_answer(string route, int status)
    {
        var portal = new ProjectClient(server.Http, "più.1");
        await portal.Send(PortalFrame.Yaml, 0, idempotencyKey: "once");

        (await portal.Get(route)).Is((HttpStatusCode)status);
    }

    [Fact]
    public async Task A_stale_base_is_told_who_changed_what()
    {
        var portal = await server.Http.Portal("stale");
        await server.Send(
            new CommitRevision("stale", 1, "Spinta più alta", new ProposedDesign.Patch(System.Text.Encoding.UTF8.GetBytes(Side(-60)))),
            by: "colleague");

        var refused = (await portal.Send(Side(-10), 1)).Is(HttpStatusCode.Conflict);

        Assert.Equal(2, (int)refused["latest"]);
        Assert.Equal(["colleague"], refused.Each("since", "author"));
        Assert.Equal(["Spinta più alta"], refused.Each("since", "message"));
        Assert.Equal(["load \"side\" on AD: qx −30 → −60 kN/m"], refused.Each("changes", "text"));
    }

    [Fact]
    public async Task Of_more_racing_writers_than_there_are_connections_exactly_one_wins()
    {
        var portal = new ProjectClient(server.Http, "race");
        foreach (var basis in new[] { 0, 1 })
        {
            var answers = await Task.WhenAll(
                Enumerable.Range(1, 40).Select(n => portal.Send(basis == 0 ? PortalFrame.Yaml : Side(n), basis)));

            Assert.Single(answers, answer => answer.Status == HttpStatusCode.Created);
            Assert.Equal(39, answers.Count(answer => answer.Status == HttpStatusCode.Conflict));
        }
        Assert.True((bool)(await portal.Get("verify"))["intact"]);
    }

    [Fact]
    public async Task Racing_retries_make_one_revision_and_all_get_its_answer()
    {
        var portal = new ProjectClient(server.Http, "retry");
        foreach (var (basis, body) in new[] { (0, PortalFrame.Yaml), (1, Side(-40)) })
        {
            var answers = await Task.WhenAll(Enumerable.Range(0, 12).Select(_ => portal.Send(body, basis, idempotencyKey: $"key {basis}")));

            Assert.Single(answers.Select(answer => answer.Is(HttpStatusCode.Created).Json.ToString()).Distinct());
        }

        await portal.Commit(Side(-45));
        Assert.Equal(2, (int)(await portal.Send(Side(-40), 1, idempotencyKey: "key 1")).Is(HttpStatusCode.Created)["revision"]);
        (await portal.Send(Side(-50), 3, idempotencyKey: "key 1")).Is(HttpStatusCode.UnprocessableEntity);
        Assert.Equal(3, (int)(await portal.Get("revisions/latest"))["revision"]);
    }

    [Fact]
    public async Task A_refused_request_does_not_use_up_its_key()
    {
        var portal = await server.Http.Portal("unused");

        (await portal.Send("sections: { I250: null }", 1, idempotencyKey: "k")).Is(HttpStatusCode.UnprocessableEntity);
        (await portal.Send(Side(-40), 1, idempotencyKey: "k")).Is(HttpStatusCode.Created);
    }

    [Fact]
    public async Task The_log_is_paged_and_a_design_comes_as_YAML_on_request()
    {
        var portal = await server.Http.Portal("paged", Side(-31), Side(-32));

        var first = await portal.Get("revisions?limit=2");
        var second = await portal.Get($"revisions?limit=2&cursor={first["next"]}");
        Assert.Equal(["3", "2", "1"], first.Each("items", "revision").Concat(second.Each("items", "revision")));
        Assert.Null(second.Json["next"]);

        using var request = new HttpRequestMessage(HttpMethod.Get, "/api/projects/paged/revisions/latest/design")
        {
            Headers = { { "Accept", "application/yaml" } },
        };
        using var yaml = await server.Http.SendAsync(request, TestContext.Current.CancellationToken);
        Assert.Equal(["3"], yaml.Headers.GetValues("Ntc-Revision"));
        (await portal.Send(await yaml.Content.ReadAsStringAsync(TestContext.Current.CancellationToken), 3)).Is(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_revert_is_a_new_revision_with_the_old_design()
    {
        var portal = await server.Http.Portal("revert", Side(-60), DeeperColumn);

        (await portal.Post("revisions/1/revert?base=2")).Is(HttpStatusCode.Conflict);
        (await portal.Post("revisions/1/revert?base=3")).Is(HttpStatusCode.Created);

        Assert.Empty((await portal.Get("compare?from=1&to=4&wait=60")).Each("changes", "path"));
        Assert.Equal(["1", null, null, null], (await portal.Get("revisions")).Each("items", "restores"));
    }

    [Fact]
    public async Task A_date_names_the_revision_that_was_then_the_latest()
    {
        var portal = await server.Http.Portal("dated", Side(-31), Side(-32));
        var second = (DateTimeOffset)(await portal.Get("revisions/2"))["at"];
        async Task<int> At(string when) => (int)(await portal.Get($"revisions/{Uri.EscapeDataString(when)}"))["revision"];

        Assert.Equal(2, await At($"{second.ToOffset(TimeSpan.FromHours(2)):O}"));
        Assert.Equal(1, await At($"{second.AddMilliseconds(-1):O}"));
        Assert.Equal(3, await At($"{second.AddDays(1):yyyy-MM-dd}"));
        (await portal.Get("revisions/2001-01-01/design")).Is(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task An_archived_project_is_read_but_not_changed_or_listed()
    {
        var portal = await server.Http.Portal("closed");
        async Task<string?[]> Listed(string query) =>
            (await Answered.Of(server.Http.GetAsync($"/api/projects?{query}"))).Each("items", "key");

        (await Answered.Of(server.Http.PutAsync("/api/projects/closed/archived", null, TestContext.Current.CancellationToken)))
            .Is(HttpStatusCode.OK);
        (await portal.Send(Side(-1), 1)).Is(HttpStatusCode.Conflict);
        (await portal.Post("revisions/1/submit")).Is(HttpStatusCode.Conflict);
        (await portal.Results(1)).Is(HttpStatusCode.OK);
        Assert.DoesNotContain("closed", await Listed(""));
        Assert.Equal(["closed"], await Listed("archived=true"));

        await server.Http.DeleteAsync("/api/projects/closed/archived", TestContext.Current.CancellationToken);
        (await portal.Send(Side(-1), 1)).Is(HttpStatusCode.Created);
    }
}
