using NtcProjects.Browser.Tests.Fixtures;
using NtcProjects.Fixtures;

namespace NtcProjects.Browser.Tests;

public sealed class DrawingWalks(Chromium chromium, ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private TestServer Server => fixture.Server;

    [Fact]
    public async Task A_frame_is_turned_a_floor_is_isolated_and_a_member_is_opened_by_keyboard()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit("tower", [("First model", SeedProjects.Whole(Tower.Of(2, 2, 2)))]);
        await user.Open("/projects/tower?show=model");
        var axis = user["ntc-figure:defined text"].GetByText("Y", new() { Exact = true });
        var before = await axis.GetAttributeAsync("x");

        await user[".paper"].PressAsync("ArrowRight");
        await Expect(axis).Not.ToHaveAttributeAsync("x", before!);
        await user.Button("Fit").ClickAsync();
        await Expect(axis).ToHaveAttributeAsync("x", before!);

        await user["#choose-slice"].SelectOptionAsync("z6.4");
        await Expect(user[".paper svg[aria-label='Model: tower, Z = 6.40 m']"]).ToBeVisibleAsync();
        await user[".paper"].PressAsync("n");
        await Expect(user["ntc-figure output"]).ToContainTextAsync("X0-0-2");
        await user[".paper"].PressAsync("Enter");
        await Expect(user["h2.figure"]).ToHaveTextAsync("tower/X0-0-2");
    }

    [Fact]
    public async Task A_click_on_a_member_opens_it_and_a_drag_does_not()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit("click", [("First model", SeedProjects.Portal)]);
        await user.Open("/projects/click?show=model&loads=none");
        var name = (await user["ntc-figure:defined text"].GetByText("CD", new() { Exact = true }).BoundingBoxAsync())!;
        var (x, y) = (name.X + name.Width / 2, name.Y - 3);

        await user.Page.Mouse.MoveAsync(x, y);
        await user.Page.Mouse.DownAsync();
        await user.Page.Mouse.MoveAsync(x, y + 60);
        await user.Page.Mouse.UpAsync();
        await user.Page.WaitForFunctionAsync(
            "y => [...document.querySelectorAll('text')].find(t => t.textContent === 'CD').getBoundingClientRect().y > y", (double)y + 50);
        await user.Page.Mouse.ClickAsync(x, y + 60);

        await Expect(user["h2.figure"]).ToHaveTextAsync("frame/CD");
    }

    [Fact]
    public async Task The_script_and_the_server_label_a_diagram_alike_and_the_page_works_with_no_script()
    {
        await using var scripted = await chromium.Visit(Server.Url);
        await using var plain = await chromium.Visit(Server.Url, scripts: false);
        await Server.Commit("alike", [("First model", SeedProjects.Portal)]);

        await scripted.Open("/projects/alike?show=my");
        await plain.Open("/projects/alike");
        await plain["#show-my"].CheckAsync();
        await plain["#drawing noscript button"].ClickAsync();

        await Expect(plain[".paper svg"]).ToHaveAttributeAsync("aria-label", "My: frame");
        await Expect(scripted["ntc-figure:defined text"]).ToHaveTextAsync(await plain[".paper text"].AllTextContentsAsync());
    }

    [Fact]
    public async Task The_table_is_sorted_and_filtered_in_place_and_its_address_keeps_the_view()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit("table", [("First model", SeedProjects.Portal)]);
        await user.Open("/projects/table");
        var names = user["#elements tbody a"];

        await user["#sort-Element"].ClickAsync();
        await Expect(names).ToHaveTextAsync(["frame/AD", "frame/BA", "frame/CD", "frame/EA"]);
        await user["#sort-Element"].ClickAsync();
        await user["#filter"].FillAsync("D i250 FRAME/A");
        await Expect(names).ToHaveTextAsync(["frame/AD"]);

        await user.Page.ReloadAsync();
        await user["#filter"].FillAsync("");
        await Expect(names).ToHaveTextAsync(["frame/EA", "frame/CD", "frame/BA", "frame/AD"]);
    }
}
