using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization;
using NtcProjects.Server.Api;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.History;

public sealed class QuestionTests(ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private readonly TestServer server = fixture.Server;

    [Fact]
    public async Task What_if_answers_as_the_commit_would_and_stores_nothing()
    {
        var portal = await server.Http.Portal("suppose");
        var events = await server.EventTypes("suppose");

        var supposed = await portal.Post("what-if", ProjectClient.Content(Side(-60)));
        (await portal.Post("what-if", ProjectClient.Content("sections: { I250: null }"))).Is(HttpStatusCode.UnprocessableEntity);

        Assert.Equal(events, await server.EventTypes("suppose"));
        Assert.Single(await server.Column("select key from history.parts where project = 'suppose'"));
        Assert.Equal(["frame/BA"], supposed.Each("newlyFailing", "element"));
        await portal.Commit(Side(-60));
        Assert.Equal((await portal.Get("compare"))["newlyFailing"].ToString(), supposed["newlyFailing"].ToString());
    }

    [Fact]
    public async Task Blame_finds_the_last_time_that_an_element_began_to_fail_and_ranks_the_changes()
    {
        var portal = await server.Http.Portal(
            "blame", Side(-70), Side(-30), With("bracket: { fz: -33 }, side: { qx: -60 }"), "name: Renamed", DeeperColumn);

        var blamed = await portal.Get("blame?element=frame/BA&revision=5");
        Assert.Equal((4, "Change 4", true), ((int)blamed["revision"], (string?)blamed["message"], (bool)blamed["failing"]));
        Assert.Equal([$"{Loads}/side/qx", $"{Loads}/bracket/fz"], blamed.Each("causes", "path"));

        var past = await portal.Get("blame?element=frame/BA");
        Assert.Equal((4, 5, false), ((int)past["revision"], (int)past["lastFailing"], (bool)past["failing"]));
        Assert.Equal(2, (int)(await portal.Get("blame?element=frame/BA&revision=3"))["revision"]);
        Assert.Null((await portal.Get("blame?element=frame/EA")).Is(HttpStatusCode.OK).Json["revision"]);
        Assert.Contains("frame/BA", (string?)(await portal.Get("blame?element=BA")).Is(HttpStatusCode.NotFound)["detail"]);
    }

    [Fact]
    public async Task Blame_says_when_changes_fail_an_element_only_together()
    {
        // Each adds 30 kNm to the 90 at A: 120 kNm passes, 150 kNm does not.
        var portal = await server.Http.Portal("together", With("bracket: { fz: -60 }, side: { qx: -45 }"));

        Assert.True((bool)(await portal.Get("blame?element=frame/BA"))["together"]);
    }

    [Fact]
    public async Task An_element_that_fails_in_the_first_revision_is_blamed_on_that()
    {
        var portal = await new ProjectClient(server.Http, "born")
            .Commit(PortalFrame.Yaml.Replace("qx: -30", "qx: -60", StringComparison.Ordinal));

        var blamed = (await portal.Get("blame?element=frame/BA")).Is(HttpStatusCode.OK);

        Assert.Equal((1, true), ((int)blamed["revision"], (bool)blamed["added"]));
        Assert.Equal(["frame/BA"], (await portal.Get("compare")).Each("newlyFailing", "element"));
    }

    [Fact]
    public async Task An_elements_history_follows_its_inputs_and_utilisation_and_outlives_it()
    {
        const string Spare = "sectionChecks: { spare: { section: I250, forces: { ULS: { my: 69 } } } }";
        var portal = await server.Http.Portal("life", Side(-60), DeeperColumn, Spare, "sectionChecks: null");

        var column = await portal.Get("history?element=frame/BA&cursor=3&limit=2");
        Assert.Equal(["pass", "fail"], column.Each("items", "status"));
        Assert.Equal(["deep", "I250"], column.Each("items", "section"));
        Assert.Equal([true, false], column["items"].AsArray().Select(item => item!["changes"]!.AsArray().Count > 0));
        Assert.Equal(300, (int)column["items"][0]!["inputs"]!["sections"]!["deep"]!["h"]!);

        var spare = await portal.Get("history?element=spare");
        Assert.Equal([null, "pass", null, null, null], spare.Each("items", "status"));
        Assert.Equal(69.0 / 138, (double)spare["items"][1]!["utilisation"]!, 0.005);
    }

    [Fact]
    public async Task A_load_case_holds_at_its_headroom_and_fails_just_past_it()
    {
        var portal = await server.Http.Portal("room");
        var room = await portal.Get("headroom?case=design");
        Task<Answered> Under(double factor) => portal.Post(
            "what-if",
            ProjectClient.Content($"structures: {{ frame: {{ combinations: {{ ULS: {{ factors: {{ design: {factor} }} }} }} }} }}"));

        Assert.Equal("frame/BA", room.Each("order", "element")[0]);
        Assert.Empty((await Under((double)room["factor"])).Each("newlyFailing", "element"));
        Assert.Equal(["frame/BA"], (await Under((double)room["factor"] + 0.002)).Each("newlyFailing", "element"));
    }

    [Fact]
    public async Task The_documented_shapes_hold_all_that_the_engine_writes()
    {
        var portal = await server.Http.Portal("shapes", Side(-60), NoProp);
        var strict = new JsonSerializerOptions(JsonSerializerDefaults.Web)
        {
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            RespectRequiredConstructorParameters = true,
            RespectNullableAnnotations = true,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
        };
        async Task<T> Read<T>(string route) => (await portal.Get(route)).Is(HttpStatusCode.OK).Json.Deserialize<T>(strict)!;

        Assert.Equal(4, (await Read<ResultsBody>("revisions/2/results")).Elements.Count);
        Assert.NotEmpty((await Read<ResultsBody>("revisions/3/results")).Problems);
        Assert.NotEmpty((await Read<ElementBody>("revisions/2/element?element=frame/BA")).Checks["steel.bending-y"].Working!);
        Assert.Equal(4, (await Read<ComparisonBody>("compare")).NewlyUnchecked.Count);
        Assert.NotNull((await Read<SizeBody>("size?element=frame/BA&revision=2")).Proposal);
    }

    [Fact]
    public async Task The_office_lists_what_fails_in_my_projects_alone_worst_first_and_in_pages()
    {
        await using var shared = await SharedMode.Start();
        var (mine, others) = (await shared.As("designer"), await shared.As("stranger"));
        await mine.Portal("a", Side(-60));
        await mine.Portal("b", Side(-200));
        await mine.Portal("c", Side(-60), DeeperColumn);
        await mine.Portal("d", NoProp);
        await mine.Portal("e", Side(-60));
        await others.Portal("hidden", Side(-60));
        Task<Answered> Office(string query) => Answered.Of(mine.GetAsync($"/api/failing?{query}"));

        var all = await Office("");
        Assert.Equal(["b", "a", "e"], all.Each("items", "project").Distinct());
        Assert.Equal(4, (int)all["unchecked"]);
        var paged = new List<string?>();
        for (var page = await Office("limit=1"); ; page = await Office($"limit=1&cursor={page["next"]}"))
        {
            paged.AddRange(page.Each("items", "project"));
            if (page.Json["next"] is null)
                break;
        }
        Assert.Equal(all.Each("items", "project"), paged);

        Assert.Equal(["b"], (await Office("above=2")).Each("items", "project").Distinct());
        // Under 200 kN/m the bracket fails too, but by buckling under its prop's 507.5 kN, not in bending.
        Assert.Equal(
            all.Each("items", "element").Where(element => element != "frame/EA"),
            (await Office("check=steel.bending-y&section=I250")).Each("items", "element"));
        Assert.Empty((await Office("check=rc.shear-z")).Each("items", "element"));
        Assert.Empty((await Office("section=deep")).Each("items", "element"));
        Assert.Equal(["d", "d", "d", "d"], (await Office("status=unchecked")).Each("items", "project"));
        (await Office("check=rc.sheer")).Is(HttpStatusCode.BadRequest);
        (await Office("cursor=!")).Is(HttpStatusCode.BadRequest);
        Assert.Equal(
            ["hidden"], (await Answered.Of(others.GetAsync("/api/projects", TestContext.Current.CancellationToken))).Each("items", "key"));
    }
}
