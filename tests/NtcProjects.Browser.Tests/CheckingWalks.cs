using NtcProjects.Browser.Tests.Fixtures;
using NtcProjects.Server.Reviews;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Browser.Tests;

/// <summary>The portal's column goes from 90 to 150 kNm against 138 kNm when its side load doubles: 0.65 → 1.09, and 1.12 with N.</summary>
public sealed class CheckingWalks(Chromium chromium, ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private TestServer Server => fixture.Server;

    [Fact]
    public async Task A_load_change_shows_the_failing_member_with_no_reload_and_says_why()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit("load", [("First model", SeedProjects.Portal)]);
        await user.Open("/projects/load");
        await Expect(user["#verdict"]).ToContainTextAsync("Passes");
        await user.Field("Comment").FillAsync("Half a thought");

        await Server.Send(new CommitRevision("load", 1, "Wind from the new report", SeedProjects.DoubledSideLoad));

        await Expect(user["#verdict"]).ToContainTextAsync("Fails");
        await Expect(user["#drawing text"].GetByText("BA · 1.12 !")).ToBeVisibleAsync();
        await Expect(user.Field("Comment")).ToHaveValueAsync("Half a thought");

        await user["#status"].SelectOptionAsync("fail");
        await Expect(user["#elements tbody .status.pass"]).ToHaveCountAsync(0);
        await user["#elements"].GetByText("frame/BA").ClickAsync();
        await Expect(user["#blame"]).ToContainTextAsync("Wind from the new report");
        await Expect(user["#blame tbody tr"]).ToContainTextAsync("−30 → −60 kN/m");
        await Expect(user[".checks details[open] math"].First).ToBeVisibleAsync();
        await Expect(user["#history svg"]).ToContainTextAsync("0.68");
    }

    [Fact]
    public async Task A_checker_compares_and_approves_and_later_sees_what_still_stands()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit(
            "review", [("First model", SeedProjects.Portal), ("Wind from the new report", SeedProjects.DoubledSideLoad)], by: "colleague");
        await Server.Send(new SubmitRevision("review", 2, "Please look at the column"), by: "colleague");

        await user.Open("/");
        await user["#waiting"].GetByText("Review", new() { Exact = true }).ClickAsync();
        await Expect(user.Page).ToHaveURLAsync(new Uri(Server.Url, "/projects/review/compare?to=2&from=1").ToString());
        await Expect(user["#changes"]).ToContainTextAsync("qx −30 → −60 kN/m");
        await Expect(user["#newly-failing tr[data-element='frame/BA']"]).ToContainTextAsync("bending: 0.65 → 1.09");
        await user["#show-my"].CheckAsync();
        await Expect(user["#drawing text"].GetByText("150.0").First).ToContainTextAsync("90.0 → ");

        await user.Button("Approve").ClickAsync();
        await Expect(user["[role=alert]"]).ToContainTextAsync("takes a written reason");
        await user["#reason"].FillAsync("The column is propped until it is replaced.");
        var statement = await Server.Http.GetByteArrayAsync(
            await user.Link("Download the statement").GetAttributeAsync("href"), CancellationToken.None);
        await user["#signature"].SetInputFilesAsync(
            new Microsoft.Playwright.FilePayload
            {
                Name = "statement.txt.p7m",
                MimeType = "application/pkcs7-mime",
                Buffer = TestCertificates.Issue("Card").Sign(statement),
            });
        await user.Button("Approve").ClickAsync();
        await Expect(user["#decision"]).ToContainTextAsync("Approved by");
        await Expect(user["#signed"]).ToContainTextAsync("Digitally signed by Card");
        var approved = (await Server.Send(new GetRevision("review", 2))).Value;
        Assert.Equal(
            (ReviewState.Approved, "The column is propped until it is replaced.", approved.Run!.ResultsHash),
            (approved.Review, approved.ReviewSteps[^1].Text, approved.ReviewSteps[^1].ResultsHash));

        await Server.Send(new CommitRevision("review", 2, "Less wind", SeedProjects.SideLoad(-40)));
        await user.Open("/projects/review");
        await Expect(user["#standing tr[data-element='frame/BA']"]).ToBeVisibleAsync();
        await Expect(user["#standing tr[data-element='frame/EA']"]).ToBeVisibleAsync();
    }

    [Fact]
    public async Task One_button_recalculates_what_an_engine_with_known_faults_had_passed()
    {
        await using var upgraded = await FaultyEngine.UpgradedOffice();
        await using var user = await chromium.Visit(upgraded.Url);
        await user.Open("/projects/portal/revisions/2");
        await user["#known-faults a"].ClickAsync();

        await user.Button("Recalculate 3 revisions").ClickAsync();

        await Expect(user["#changed"]).ToHaveTextAsync("2");
        await Expect(user["tbody tr"]).ToContainTextAsync(["frame/BA", "frame/BA"]);
    }

    [Fact]
    public async Task A_designer_labels_and_submits_cannot_approve_their_own_work_and_goes_back()
    {
        await using var user = await chromium.Visit(Server.Url, "it-IT");
        await Server.Commit("own", [("Primo modello", SeedProjects.Portal), ("Più vento", SeedProjects.DoubledSideLoad)]);
        await user.Open("/projects/own");

        await user["#label summary"].ClickAsync();
        await user["#label-name"].FillAsync("12");
        await user["#label-purpose"].FillAsync("emissione per gara");
        await user.Button("Etichetta la revisione 2").ClickAsync();
        await Expect(user["[role=alert]"]).ToContainTextAsync("non è un numero");
        await user["#label-name"].FillAsync("Rev. B");
        await user.Button("Etichetta la revisione 2").ClickAsync();
        await Expect(user[".timeline"]).ToContainTextAsync("Rev. B: emissione per gara");

        await user["#submit summary"].ClickAsync();
        await user.Button("Invia la revisione 2").ClickAsync();
        await user.Link("Controlla").ClickAsync();
        await Expect(user["#newly-failing"]).ToContainTextAsync("1,09");
        await Expect(user.Button("Approva")).ToBeDisabledAsync();
        await Expect(user.Button("Respingi")).ToBeDisabledAsync();

        await user.Open("/projects/own");
        await user["#issue summary"].ClickAsync();
        await user["#issue-reason"].FillAsync("Il pilastro è puntellato");
        await user.Button("Emetti la revisione 2").ClickAsync();
        await Expect(user[".titleblock"]).ToContainTextAsync("Emessa senza verificatore");

        await user.Open("/projects/own/revisions/1");
        await user["#revert summary"].ClickAsync();
        await user.Button("Ripristina la revisione 1").ClickAsync();
        await Expect(user["#verdict .status.pass"]).ToBeVisibleAsync();
        Assert.Equal(1, (await Server.Send(new GetRevision("own", 3))).Value.Restores);
    }

    [Fact]
    public async Task Sizing_a_failing_member_proposes_a_change_that_passes()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit("size", [("First model", SeedProjects.Portal), ("More wind", SeedProjects.DoubledSideLoad)]);
        await user.Open("/projects/size/element?id=frame/BA");

        await user.Button("Size it").ClickAsync();
        await user.Button("Commit the proposal").ClickAsync();

        await Expect(user["#verdict"]).ToContainTextAsync("Passes");
        Assert.Equal("Resize frame/BA", (await Server.Send(new GetRevision("size", 3))).Value.Message);
    }

    [Fact]
    public async Task A_report_is_made_from_its_form_and_a_refusal_keeps_what_was_typed()
    {
        await using var user = await chromium.Visit(Server.Url);
        await Server.Commit("report", [("First model", SeedProjects.Portal)]);
        await user.Open("/projects/report");
        await user.Link("Calculation report").ClickAsync();
        await user.Field("HTML").CheckAsync();
        await user["[name=judgement]"].FillAsync("The reactions balance the loads.");
        await user["[name=elements]"].FillAsync("frame/XX");

        await user.Button("Make the report").ClickAsync();
        await Expect(user["[role=alert]"]).ToContainTextAsync("frame/XX");
        await user["[name=elements]"].FillAsync("frame/CD");
        var saved = await user.Page.RunAndWaitForDownloadAsync(() => user.Button("Make the report").ClickAsync());

        var report = await File.ReadAllTextAsync(await saved.PathAsync(), TestContext.Current.CancellationToken);
        Assert.EndsWith(".html", saved.SuggestedFilename, StringComparison.Ordinal);
        Assert.Contains("The reactions balance the loads.", report, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_pending_calculation_shows_no_verdict_until_its_results_arrive()
    {
        await using var idle = await TestServer.Start(settings => settings with { Calculates = false, Alone = false });
        await using var user = await chromium.Visit(idle.Url);
        await user.Open("/");
        await Expect(user[".welcome a"]).ToHaveCountAsync(3);
        await idle.Send(new CommitRevision("slow", 0, "First model", SeedProjects.Portal));
        await user.Open("/projects/slow");
        await Expect(user["progress"]).ToBeVisibleAsync();
        await Expect(user["#verdict"]).ToHaveTextAsync("Calculating");

        await using var worker = await TestServer.Start(_ => idle.Settings with { Calculates = true });

        await Expect(user["#verdict"]).ToContainTextAsync("Passes");
        await Expect(user["progress"]).ToHaveCountAsync(0);
    }
}
