using NtcProjects.Browser.Tests.Editing;
using NtcProjects.Browser.Tests.Fixtures;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Sites;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Browser.Tests;

public sealed class BuildingWalks(Chromium chromium, ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private TestServer Server => fixture.Server;

    [Fact]
    public async Task A_change_of_soil_is_followed_from_the_comparison_to_the_spectrum_a_mode_and_a_storey()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit(
            "house", [("First", SeedProjects.Example("seismic-building")), ("Survey", SeedProjects.Patch("site: { soil: C }"))]);

        await user.Open("/projects/house/compare?from=1&to=2&show=earthquake");
        await Expect(user["main"]).ToContainTextAsync("base shear +");
        await Expect(user["#drawing .chart"].First).ToContainTextAsync("the same, before");

        await user.Open("/projects/house?show=model&loads=case:wind%2BX-1");
        await Expect(user["ntc-figure:defined svg.drawing"]).ToContainTextAsync("kN/m²");

        await user.Open("/projects/house?show=modes&under=mode:2");
        var shape = user["ntc-figure:defined svg[aria-label='Mode 2: house'] path[stroke='#1f5fa8']"];
        await user.Button("Animate").ClickAsync();
        await Expect(shape).Not.ToHaveAttributeAsync("d", (await shape.GetAttributeAsync("d"))!);

        await user.Open("/projects/house/element?id=house/storey/first");
        await Expect(user[".titleblock"]).ToContainTextAsync("Storey");
        await Expect(user[".details"]).ToContainTextAsync("Drift of each storey");
    }

    [Fact]
    public async Task A_frame_is_made_a_seismic_building_in_the_editor()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit("office", [("First", SeedProjects.Example("building"))]);
        await user.Edit("/projects/office/edit#project");
        await user.Field("Soil").SelectOptionAsync("B");
        await user["#table-hazard .fold"].ClickAsync();
        await user.Paste("hazard", 0, 0, "SLD\t50\t0,05\t2,5\t0,27\r\nSLV\t475\t0,12\t2,62\t0,3\r\n");
        await user.Tab("building");
        await user.Type("floors", 0, 0, "first\t3.4\n");
        await user.Type("panels", 0, 0, "P\tB1.1, B2.1, A2.1, A1.1\n");
        await user.Type("seismic", 0, 1, "1.5\n");
        await user.Tab("loads");
        await user.Paste("cases", 8, 0, "archive\tE\r\n");
        await Expect(user["#outcome .verdict"]).ToBeVisibleAsync(new() { Timeout = 60_000 });
        await user.Commit("Earthquake");

        await Expect(user["main"]).ToContainTextAsync("Who and why");
        var design = (await Server.Send(new GetDesign("office"))).Value.Design;
        var building = design.Structures["building"];
        Assert.Equal((Soil.B, new Hazard(0.12, 2.62, 0.3, 475)), (design.Site!.Soil, design.Site.HazardOf(SeismicState.SLV)));
        Assert.Equal(["B1.1", "B2.1", "A2.1", "A1.1"], building.Panels["P"].Nodes.All);
        Assert.Equal((new Floor(3.4), new Seismic(Q: 1.5)), (building.Floors["first"], building.Seismic));
        Assert.True(building.LoadCases["archive"].Patterned);
    }
}
