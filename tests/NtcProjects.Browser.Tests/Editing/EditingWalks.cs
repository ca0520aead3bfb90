using NtcProjects.Browser.Tests.Fixtures;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Browser.Tests.Editing;

/// <summary>In the portal, the line loads' first row is the side load, and its third column is qx.</summary>
public sealed class EditingWalks(Chromium chromium, ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private TestServer Server => fixture.Server;

    [Fact]
    public async Task A_new_user_models_a_beam_from_nothing_and_sees_it_checked()
    {
        await using var user = await chromium.Visit(Server.Url);
        await user.Edit("/new");
        await user.Field("Project name").FillAsync("My first beam");
        await user.Tab("sections");
        await user.Type("steel-sections", 0, 0, "I\t\ts275\tIPE300\n");
        await Expect(user["#detail svg"]).ToContainTextAsync("300");
        await user.Tab("nodes");
        await user.Type("nodes", 0, 0, "A\t0\t\t0\nB\t6\t\t0\n");
        await user.Type("supports", 0, 0, "A\tpin\nB\troll\n");
        await user.Tab("members");
        await user.Type("members", 0, 0, "AB\ta\tb\tI\n");
        await user.Tab("loads");
        await user.Type("cases", 0, 0, "floor\tG1\n");
        await user.Type("line-loads", 0, 1, "AB\t\t-5\n");
        await Expect(user["#outcome .verdict"]).ToContainTextAsync("Passes");

        await user.Button("Create the project").ClickAsync();

        await Expect(user["#elements"]).ToContainTextAsync("frame/AB");
        await Expect(user["#verdict"]).ToContainTextAsync("Passes");
        var frame = (await Stored("my-first-beam")).Structures["frame"];
        Assert.Equal((Support.Pinned, new Support(Freedoms.Uz)), (frame.Supports["A"], frame.Supports["B"]));
        Assert.Equal(new LineLoad("AB", Qz: -5), frame.LoadCases["floor"].Loads["q1"]);
    }

    [Fact]
    public async Task Pasted_cells_grow_the_grid_with_their_decimal_commas_and_errors_stand_at_their_cells()
    {
        await using var user = await chromium.Visit(Server.Url, "it-IT");
        await user.Edit("/new#nodes");

        await user.Paste("nodes", 0, 0, "N1\t0\t0\t0\r\nN2\t2,125\t0\t−1,5\r\n<i>N3\t1.250\t0\t1.234,5\r\nN2\t7\t0\t\r\n");

        await Expect(user["#tab-nodes .count"]).ToHaveTextAsync("3");
        await Expect(user["#table-nodes td[aria-invalid]"]).ToHaveTextAsync(["1.250", "N2", ""]);
        await Expect(user["#table-nodes .faults"]).ToContainTextAsync("può voler dire 1250 oppure 1,25.");
        await user["#commit [name=key]"].FillAsync("incollato");
        await user.Commit("Nodi dal foglio");
        await Expect(user["#messages"]).ToContainTextAsync("La bozza contiene errori");

        await user.Type("nodes", 2, 1, "1,25\n");
        await user.Select("nodes", 3, 0);
        await user.Page.Keyboard.PressAsync("Control+Delete");
        await user.Paste("nodes", 0, 2, "0\t0\t0");
        await Expect(user["#messages"]).ToContainTextAsync("Nulla è stato incollato");
        await user.Commit("Nodi dal foglio");

        await Expect(user["main > .notice.pass"]).ToContainTextAsync("creato");
        var nodes = (await Stored("incollato")).Structures["telaio"].Nodes;
        Assert.Equal((3, new Node(2.125, 0, -1.5), new Node(1.25, 0, 1234.5)), (nodes.Count, nodes["N2"], nodes["<i>N3"]));
    }

    [Fact]
    public async Task A_load_change_is_tried_as_it_is_typed_and_a_reload_keeps_it_even_in_an_open_cell()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit("reload", [("First model", SeedProjects.Portal)]);
        await user.Edit("/projects/reload/edit#loads");
        await user["#commit [name=reason]"].FillAsync("More wind");
        await user.Type("line-loads", 0, 2, "-60\n");
        await Expect(user["#outcome tbody.fail [data-element='frame/BA']"]).ToContainTextAsync("Fails");
        await user.Shelved();
        await user.Type("point-loads", 0, 2, "0,5");

        await user.Page.ReloadAsync();

        await Expect(user.Cell("line-loads", 0, 2)).ToHaveTextAsync("−60");
        await Expect(user.Cell("point-loads", 0, 2)).ToHaveTextAsync("0.5");
        await Expect(user["#changes li:visible"]).ToHaveCountAsync(2);
        await Expect(user["#commit [name=reason]"]).ToHaveValueAsync("More wind");
        Assert.Equal(1, (await Server.Send(new GetRevision("reload"))).Value.Revision);
    }

    [Fact]
    public async Task A_conflict_keeps_the_draft_says_who_changed_what_and_lets_me_choose()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit("conflict", [("First model", SeedProjects.Portal)]);
        await user.Edit("/projects/conflict/edit#loads");
        await user.Type("line-loads", 0, 2, "-40\n");
        var theirs =
            SeedProjects.Patch("{ name: Renamed, structures: { frame: { loadCases: { design: { loads: { side: { qx: -35 } } } } } } }");
        await Server.Send(new CommitRevision("conflict", 1, "New wind zone", theirs), by: "colleague");

        await user.Commit("My wind");

        await Expect(user["#merge .since"]).ToContainTextAsync("colleague");
        await Expect(user["#merge .contest label"]).ToContainTextAsync(["−30 → −40", "−30 → −35"]);
        await user["#merge [value=mine]"].CheckAsync();
        await user.Button("Merge into my draft").ClickAsync();
        await Expect(user["#changes"]).ToContainTextAsync("−35 → −40");
        await user["#commit .primary"].ClickAsync();
        await Expect(user["main > .notice.pass"]).ToContainTextAsync("Revision 3");
        var merged = await Stored("conflict");
        Assert.Equal(("Renamed", new LineLoad("AD", Qx: -40)), (merged.Name, merged.Structures["frame"].LoadCases["design"].Loads["side"]));
    }

    [Fact]
    public async Task A_new_name_is_carried_to_its_references_and_undo_takes_it_all_back()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit("rename", [("First model", SeedProjects.Portal)]);
        await user.Edit("/projects/rename/edit#nodes");

        // By way of a name that is taken, which must not draw B's members to C.
        await user.Type("nodes", 1, 0, "C\n");
        await user.Type("nodes", 1, 0, "foot\n");
        await user.Tab("loads");
        await user.Type("cases", 0, 0, "all\n");

        await Expect(user["#changes"]).ToContainTextAsync("from B → foot");
        await Expect(user["#outcome .verdict"]).ToContainTextAsync("Passes");
        for (var step = 0; step < 3; step++) await user.Page.Keyboard.PressAsync("Control+z");
        await Expect(user["#draft-state"]).ToHaveTextAsync("Revision 1, unchanged");
    }

    [Fact]
    public async Task An_upload_shows_what_was_understood_before_it_enters_the_draft()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit("upload", [("First model", SeedProjects.Portal)]);
        await user.Edit("/projects/upload/edit#upload");

        await user["#upload [type=file]"].SetInputFilesAsync(new Microsoft.Playwright.FilePayload
        {
            Name = "forces.csv",
            MimeType = "text/csv",
            Buffer = "element;section;combination;My [daNm];Vz [daN]\r\nT1;I250;SLU;-9050,5;1200\r\n"u8.ToArray(),
        });

        await Expect(user["#preview"]).ToContainTextAsync("daN");
        await Expect(user["#draft-state"]).ToContainTextAsync("unchanged");
        await user.Button("Take it into the draft").ClickAsync();
        await Expect(user["#outcome [data-element='T1']"]).ToBeVisibleAsync();
        await user["#commit .primary"].ClickAsync();
        await Expect(user["main > .notice.pass"]).ToContainTextAsync("Revision 2");
        var design = await Stored("upload");
        Assert.Equal(-90.505, design.SectionChecks["T1"].Forces["SLU"].My, 9);
        Assert.Equal(4, design.Structures["frame"].Members.Count);
    }

    [Fact]
    public async Task Sizing_a_failing_member_puts_the_proposal_into_the_draft()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit("size", [("First model", SeedProjects.Portal), ("More wind", SeedProjects.DoubledSideLoad)]);

        await user.Edit("/projects/size/edit?size=frame%2FBA");

        await Expect(user["#outcome tbody.pass"]).ToContainTextAsync("frame/BA");
        await Expect(user["#commit [name=reason]"]).ToHaveValueAsync("Size frame/BA");
    }

    private async Task<Design> Stored(string key) => (await Server.Send(new GetDesign(key))).Value.Design;
}
