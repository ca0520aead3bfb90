using NtcProjects.Browser.Tests.Editing;
using NtcProjects.Browser.Tests.Fixtures;

namespace NtcProjects.Browser.Tests;

/// <summary>Follows docs/tutorial step by step. With NTC_PICTURES set to a folder, it saves the tutorial's pictures there.</summary>
public sealed class TutorialWalks(Chromium chromium, ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private static readonly string? Pictures = Environment.GetEnvironmentVariable("NTC_PICTURES");

    public static TheoryData<string> Languages => Pictures is null ? ["it"] : ["en", "it"];

    [Theory]
    [MemberData(nameof(Languages))]
    public async Task The_tutorial_takes_a_beam_from_nothing_to_an_approval(string language)
    {
        string Say(string english, string italian) => language == "it" ? italian : english;
        async Task Picture(Visitor visitor, string name)
        {
            if (Pictures is null) return;
            await visitor.Page.WaitForLoadStateAsync(Microsoft.Playwright.LoadState.Load);
            await visitor.Page.EvaluateAsync("document.fonts.ready.then(() => scrollTo(0, 0))");
            await visitor.Page.ScreenshotAsync(new() { Path = Path.Combine(Pictures, $"{name}-{language}.png") });
        }

        var (project, locale) = (Say("/projects/first-beam", "/projects/prima-trave"), Say("en-GB", "it-IT"));
        await using var designer = await chromium.Visit(fixture.Server.Url, locale, 1280);
        await designer.Edit("/new");
        await designer.Field(Say("Project name", "Nome del progetto")).FillAsync(Say("First beam", "Prima trave"));
        await designer.Tab("sections");
        await designer.Type("steel-sections", 0, 0, "I\t\tS275\tIPE300\n");
        await designer.Tab("nodes");
        await designer.Type("nodes", 0, 0, "A\t0\t\t0\nB\t6\t\t0\n");
        await designer.Type("supports", 0, 0, Say("A\tpin\nB\troll\n", "A\tcern\nB\tcarr\n"));
        await designer.Tab("members");
        await designer.Type("members", 0, 0, "AB\tA\tB\tI\n");
        await designer.Tab("loads");
        await designer.Type("cases", 0, 0, Say("floor\tG1\n", "solaio\tG1\n"));
        await designer.Type("line-loads", 0, 1, "AB\t\t-5\n");
        await Expect(designer["#outcome .verdict .pass, #outcome .verdict.pass"].First).ToBeVisibleAsync();
        await Picture(designer, "beam");
        await designer.Button(Say("Create the project", "Crea il progetto")).ClickAsync();
        await Expect(designer["#verdict .status.pass"]).ToBeVisibleAsync();

        await designer.Link(Say("Edit", "Modifica")).ClickAsync();
        await designer.Ready();
        await designer.Tab("loads");
        await designer.Type("line-loads", 0, 3, "-20\n");
        await Expect(designer["[data-size]"].First).ToBeVisibleAsync();
        await designer.Commit(Say("Heavier floor", "Solaio più pesante"));
        await Expect(designer["#changes"]).ToContainTextAsync("−5 → −20 kN/m");
        await Expect(designer["#newly-failing"]).ToContainTextAsync("/AB");
        await Picture(designer, "change");

        await designer["#newly-failing"].GetByText("/AB").First.ClickAsync();
        await designer.Button(Say("Size it", "Dimensiona")).ClickAsync();
        await designer.Button(Say("Commit the proposal", "Adotta la proposta")).ClickAsync();
        await Expect(designer["#verdict .status.pass"]).ToBeVisibleAsync();
        await designer.Open(project);
        await Expect(designer["#verdict .status.pass"]).ToBeVisibleAsync();
        await designer["#submit summary"].ClickAsync();
        await designer.Button(Say("Submit revision 3", "Invia la revisione 3")).ClickAsync();
        await Expect(designer.Link(Say("Review", "Controlla"))).ToBeVisibleAsync();

        await using var office = await fixture.Server.Colleague("checker");
        await using var checker = await chromium.Visit(office.Url, locale, 1280);
        await checker.Open("/");
        await checker["#waiting"].GetByText(Say("Review", "Controlla"), new() { Exact = true }).ClickAsync();
        await Expect(checker.Button(Say("Approve", "Approva"))).ToBeEnabledAsync();
        await Picture(checker, "review");
        await checker.Button(Say("Approve", "Approva")).ClickAsync();
        await Expect(checker["#decision"]).ToContainTextAsync(Say("Approved by", "Approvata da"));
    }
}
