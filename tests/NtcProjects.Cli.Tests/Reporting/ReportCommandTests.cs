using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using NtcProjects.Server.Reviews;

namespace NtcProjects.Cli.Tests.Reporting;

public sealed class ReportCommandTests(ServerFixture fixture) : IClassFixture<ServerFixture>, IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("ntc-report-").FullName;

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("r.pdf", "%PDF")]
    [InlineData("r.DOCX", "PK")]
    [InlineData("r.html", "<!doctype html>")]
    [InlineData("r.xlsx", "PK")]
    [InlineData("r.csv", "\"Element\"")]
    public async Task The_extension_picks_the_format(string name, string opening)
    {
        Assert.Equal(0, (await Run(Save("beam.yaml", Beam(100)), "--output", At(name))).Status);
        Assert.StartsWith(opening, await File.ReadAllTextAsync(At(name), Stop), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_failing_design_still_gets_its_report_with_a_judgement_saved_by_any_editor()
    {
        await File.WriteAllBytesAsync(At("g.txt"), Encoding.Latin1.GetBytes("La trave è da rinforzare."), Stop);
        var (status, _) = await Run(
            Save("beam.yaml", Beam(200)), "-o", At("r.html"), "--language", "it", "--judgement", At("g.txt"), "--client", "Comune");
        Assert.Equal(1, status);
        Holds(await Html("r.html"), "La trave è da rinforzare.", "Comune", "1 non verificato");
    }

    [Fact]
    public async Task Two_files_give_a_change_report()
    {
        Assert.Equal(1, (await Run(Save("new.yaml", Beam(200)), "--from", Save("old.yaml", Beam(100)), "-o", At("r.html"))).Status);
        Holds(await Html("r.html"), "old.yaml → new.yaml", "100 → 200 kNm");
    }

    [Theory]
    [InlineData("r.txt", "--annex", "full", ".pdf, .docx")]
    [InlineData("r.pdf", "--language", "de", "one of: en, it")]
    [InlineData("r.pdf", "--size", "spam", "Did you mean span")]
    [InlineData("r.pdf", "--ductility", "many", "from 1 to 100")]
    [InlineData("r.csv", "--client", "Comune", "ask for pdf")]
    public async Task A_wrong_option_is_refused_and_nothing_is_written(string name, string option, string value, string cure)
    {
        var (status, errors) = await Run(Save("beam.yaml", Beam(100)), "-o", At(name), option, value);
        Assert.Equal(2, status);
        Holds(errors, cure);
        Assert.False(File.Exists(At(name)));
    }

    [Fact]
    public async Task A_stored_revision_is_a_draft_until_it_is_approved_and_keeps_its_own_verdict()
    {
        var first = await Commit("shed", 0, Beam(100), "First model");
        var second = await Commit("shed", 1, Beam(200), "Heavier roof");

        Assert.Equal(0, (await Run("shed", "-r", "1", "-o", At("draft.html"), "--judgement", Save("g.txt", "Repeated by hand."))).Status);
        Holds(await Html("draft.html"), $"shed · revision 1 · {first}", "DRAFT", "Repeated by hand.");
        Assert.DoesNotContain("Heavier roof", await Html("draft.html"), StringComparison.Ordinal);

        Assert.Equal(1, (await Run("shed", "--from", "1", "-o", At("change.html"))).Status);
        Holds(await Html("change.html"), first, second, "Heavier roof", "100 → 200 kNm", "Elements newly failing");

        await Commit("shed", 2, Beam(120), "Lighter roof");
        await Run("shed", "-o", At("latest.csv"));
        Assert.False((await fixture.Server.Send(new SubmitRevision("shed", 3))).IsRefused);
        Assert.False((await fixture.Server.Send(new ApproveRevision("shed", 3, "Sound"), by: "checker")).IsRefused);
        Assert.Equal(0, (await Run("shed", "-r", "approved", "-o", At("approved.html"))).Status);
        Holds(await Html("approved.html"), "Revision 3 was approved by checker");
        Assert.DoesNotContain("DRAFT", await Html("approved.html"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_API_names_its_download_and_refuses_what_it_cannot_write()
    {
        await Commit("barn", 0, Beam(100), "First model");
        Task<HttpResponseMessage> Get(string route) =>
            fixture.Server.Http.GetAsync(new Uri($"/api/projects/{route}", UriKind.Relative), Stop);

        using var pdf = await Get("barn/revisions/latest/report?language=it&wait=30");
        Assert.Equal(
            ("application/pdf", "barn-r1.pdf"),
            (pdf.Content.Headers.ContentType?.MediaType, pdf.Content.Headers.ContentDisposition?.FileName));
        Assert.Equal(HttpStatusCode.BadRequest, (await Get("barn/revisions/1/report?format=odt")).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await Get("barn/revisions/1/report?element=none")).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await Get("barn/compare/report")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await Get("barn/revisions/2/report")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await Get("absent/revisions/1/report")).StatusCode);
    }

    // An IPE 300 in S275 resists 164.57 kNm.
    private static string Beam(int moment) => $$"""
        format: 1
        sections: { s: { shape: profile, name: IPE300, material: S275 } }
        sectionChecks: { span: { section: s, forces: { ULS: { my: {{moment}} } } } }
        """;

    private static void Holds(string text, params string[] passages) =>
        Assert.Equal([], passages.Where(passage => !text.Contains(passage, StringComparison.Ordinal)));

    private string At(string name) => Path.Combine(folder, name);

    private string Save(string name, string text)
    {
        File.WriteAllText(At(name), text);
        return At(name);
    }

    private async Task<string> Html(string name) => WebUtility.HtmlDecode(await File.ReadAllTextAsync(At(name), Stop));

    private async Task<string> Commit(string project, int basis, string yaml, string message)
    {
        using var body = new StringContent(yaml, Encoding.UTF8, "application/yaml");
        using var answer = await fixture.Server.Http.PostAsync(
            new Uri($"/api/projects/{project}/revisions?base={basis}&message={message}", UriKind.Relative), body, Stop);
        return (await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonElement>(Stop)).GetProperty("hash").GetString()!;
    }

    private async Task<(int Status, string Errors)> Run(params string[] arguments)
    {
        using StringWriter output = new(), errors = new();
        return (
            await Ntc.Run(["report", .. arguments, "--server", fixture.Server.Url.ToString()], new() { Output = output, Error = errors }),
            errors.ToString());
    }
}
