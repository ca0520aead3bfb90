using System.Text;
using System.Text.Json;
using NtcProjects.Browser.Tests.Fixtures;
using NtcProjects.Server.Reviews;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Browser.Tests;

public sealed class EveryPageWalks(Chromium chromium, ServerFixture fixture) : IClassFixture<ServerFixture>
{
    // An id may hold anything but a slash. This one is also too long for a narrow page, unless it is broken.
    private const string Name = "\"'><img src=x onerror=alert(1)>&amp;<!--#?%_WWWWWWWWWWWWWWWWWW";
    private const string Text = "</script></textarea></title></svg><img src=x onerror=alert(2)>";

    private TestServer Server => fixture.Server;

    [Fact]
    public async Task Markup_in_names_stays_text_and_no_page_is_wider_than_a_phone()
    {
        await using var user = await chromium.Visit(Server.Url, "it-IT", width: 380);
        var (id, element) = (JsonSerializer.Serialize(Name), $"{Name}/{Name}");
        ProposedDesign Beam(int q) => new ProposedDesign.File(Encoding.UTF8.GetBytes($$"""
            format: 1
            name: {{JsonSerializer.Serialize(Text)}}
            sections: { {{id}}: { shape: profile, name: IPE200, material: S275 } }
            structures:
              {{id}}:
                plane: xz
                nodes: { {{id}}: [0, 0, 0], B: [6, 0, 0] }
                supports: { {{id}}: pinned, B: [uz] }
                members: { {{id}}: { from: {{id}}, to: B, section: {{id}}, buckling: { lt: 0 } } }
                loadCases: { {{id}}: { category: G1, loads: { {{id}}: { member: {{id}}, qz: -{{q}} } } } }
            """));
        await Server.Commit("città", [(Text, Beam(2)), (Text, Beam(20))], by: Name);
        await Server.Send(new LabelRevision("città", 2, Name, Text));
        await Server.Send(new AddComment("città", 2, Text, element));
        await Server.Send(new SubmitRevision("città", 2, Text));

        string[] pages =
        [
            "", "?show=my", "/history", "/headroom", "/proof?recalculate=2", "/report", "/compare", "/compare?show=deformed",
            $"/element?size=yes&id={Uri.EscapeDataString(element)}", $"/element?id={Uri.EscapeDataString(Text)}",
        ];
        foreach (var address in pages.Select(page => "/projects/città" + page).Concat(["/", "/failing"]))
        {
            await user.Open(address);
            await Expect(user["a[data-later]"]).ToHaveCountAsync(0);
            await Expect(user["main"]).ToContainTextAsync("<img src=x onerror=alert(");
            await Expect(user["main img"]).ToHaveCountAsync(0);
            Assert.True(
                await user.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), $"{address} is too wide.");
        }

        await user.Open("/projects/città");
        await user["ntc-figure:defined .paper"].PressAsync("n");
        await user[".paper"].PressAsync("Enter");
        await Expect(user["h2.figure"]).ToHaveTextAsync(element);
    }

    [Fact]
    public async Task The_language_follows_the_browser_until_it_is_chosen_and_a_wrong_address_is_explained()
    {
        await using var user = await chromium.Visit(Server.Url, "it-IT");
        await user.Open("/nowhere");
        await Expect(user["h1"]).ToHaveTextAsync("Non trovato");

        await user.Link("English").ClickAsync();
        await Expect(user["h1"]).ToHaveTextAsync("Not found");
        await user.Open("/projects/absent/compare");
        await Expect(user["[role=alert]"]).ToHaveTextAsync("There is no project 'absent'.");
    }
}
