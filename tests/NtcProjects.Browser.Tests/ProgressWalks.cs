using NtcProjects.Browser.Tests.Fixtures;

namespace NtcProjects.Browser.Tests;

public sealed class ProgressWalks(Chromium chromium, ServerFixture fixture) : IClassFixture<ServerFixture>
{
    [Fact]
    public async Task A_question_shows_that_it_waits_can_be_stopped_and_is_answered_when_its_turn_comes()
    {
        var server = fixture.Server;
        await using var user = await chromium.Visit(server.Url);
        await server.Commit("p", [("First model", SeedProjects.Portal)]);
        var bar = user["p.progress"];

        await using (new HeldSlots(server))
        {
            foreach (var page in new[] { "headroom", "edit", "report" })
            {
                await user.Open($"/projects/p/{page}");
                if (page == "report") await user.Button("Make the report").ClickAsync();
                await Expect(bar).ToContainTextAsync("In line");
                await user.Button("Stop").ClickAsync();
                await Expect(bar).ToHaveCountAsync(0);
                await Expect(user["[role=alert]:visible"]).ToHaveCountAsync(0);
            }

            await Expect(user.Button("Make the report")).ToBeEnabledAsync();
            await user.Open("/projects/p/headroom");
            await Expect(bar).ToContainTextAsync("In line");
        }

        await Expect(user["#headroom"]).ToContainTextAsync("×");
        await Expect(bar).ToHaveCountAsync(0);
    }
}
