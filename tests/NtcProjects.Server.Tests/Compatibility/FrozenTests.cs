using System.Net;
using System.Text.Json.Nodes;
using NtcProjects.Exchange;
using NtcProjects.Model.Json;
using NtcProjects.Server.Tests.History;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.Compatibility;

/// <summary>
/// What any release stored or promised, this build opens and honours. Where one of these fails, mend the build, not the files.
/// </summary>
public sealed class FrozenTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Compatibility", "Frozen");

    public static TheoryData<string> Releases { get; } = [.. Directory.GetDirectories(Folder).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task A_database_is_migrated_gives_its_old_answers_and_takes_new_work(string release)
    {
        var database = await TestDatabase.Create(migrated: false);
        await TestDatabase.Execute(database, File.ReadAllText(In(release, "database.sql")));
        await using var server = await TestServer.Start(settings => settings with { Database = database, Shared = true });
        var designer = server.NewClient();
        designer.DefaultRequestHeaders.Authorization = new("Bearer", (string?)Json(release, "answers.json")["token"]);

        await AssertHonoured(release, server, designer);
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task A_backup_is_restored_gives_its_old_answers_and_takes_new_work(string release)
    {
        await using var server = await SharedMode.Start();

        (await ArchiveTests.Restore(await server.As("root"), File.ReadAllBytes(In(release, "backup.ntc.zip")))).Is(HttpStatusCode.OK);

        await AssertHonoured(release, server, await server.As("designer"));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task The_API_keeps_all_that_its_OpenAPI_document_promised(string release)
    {
        await using var server = await TestServer.Start();

        var today = await Answered.Of(server.Http.GetAsync("/api/openapi.json", TestContext.Current.CancellationToken));

        Assert.Empty(JsonCompatibility.BrokenByApi(Json(release, "openapi.json"), today.Json));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_project_file_still_means_the_same_design(string release)
    {
        var reading = ProjectFile.Read(File.ReadAllBytes(In(release, "project.yaml")));

        Assert.Empty(reading.Problems);
        var frozen = Json(release, "answers.json")["answers"]!["everything/revisions/1/design"];
        Assert.True(JsonNode.DeepEquals(frozen, DesignJson.Write(reading.Design!)));
    }

    [Theory]
    [InlineData("\"/api/failing\"", "\"/api/failures\"")]
    [InlineData("\"name\": \"wait\"", "\"name\": \"delay\"")]
    [InlineData("\"name\": \"wait\"", "\"required\": true, \"name\": \"wait\"")]
    [InlineData("\"firstBroken\"", "\"broken\"")]
    [InlineData("\"boolean\"", "\"string\"")]
    [InlineData("\"superseded\"", "\"replaced\"")]
    [InlineData("\"NewSubmission\": {", "\"NewSubmission\": { \"required\": [\"note\"],")]
    public void A_change_that_would_break_a_client_is_noticed(string from, string to)
    {
        var frozen = File.ReadAllText(In("1.0.0", "openapi.json"));

        Assert.NotEmpty(
            JsonCompatibility.BrokenByApi(JsonNode.Parse(frozen)!, JsonNode.Parse(frozen.Replace(from, to, StringComparison.Ordinal))!));
    }

    private static string In(string release, string name) => Path.Combine(Folder, release, name);

    private static JsonNode Json(string release, string name) => JsonNode.Parse(File.ReadAllText(In(release, name)))!;

    private static async Task AssertHonoured(string release, TestServer server, HttpClient designer)
    {
        foreach (var (question, frozen) in Json(release, "answers.json")["answers"]!.AsObject())
            Assert.Empty(
                JsonCompatibility.BrokenByAnswer(
                    question, frozen, (await Answered.Of(designer.GetAsync($"/api/projects/{question}"))).Json));

        Assert.Equal(HttpStatusCode.Redirect, (await server.NewClient().SignIn("checker", SharedMode.Password)).StatusCode);
        Assert.Equal(90, (await new ProjectClient(designer, "unfinished").Results(1)).MomentAtA(), 3);
        var portal = await new ProjectClient(designer, "portal").Commit(Side(-61));
        Assert.Equal(["frame/BA"], (await portal.Get("compare")).Each("newlyFailing", "element"));
        Assert.True((bool)(await portal.Get("verify"))["intact"]);
    }
}
