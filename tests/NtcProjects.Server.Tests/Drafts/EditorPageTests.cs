using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Drafts;
using NtcProjects.Web.Drafts.Grids;

namespace NtcProjects.Server.Tests.Drafts;

/// <summary>The editor's handlers, as its scripts call them.</summary>
public sealed class EditorPageTests(ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private static readonly DraftTables Beam = TableWriting.Of(Example.All[0].Design);

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_commit_sent_twice_makes_one_revision_and_untouched_tables_make_none()
    {
        using var client = await WithToken();
        var first = new { Draft = new Draft(0, Beam), Key = "twice", Reason = "First", Attempt = "1" };
        var renamed = new DraftTables { ["project"] = [new() { ["name"] = "Renamed" }] };
        var second = new { Draft = new Draft(1, renamed), Reason = "Second", Attempt = "2" };

        for (var attempt = 0; attempt < 2; attempt++)
            (await client.PostAsJsonAsync("/new?handler=Commit", first, Cancel)).EnsureSuccessStatusCode();
        var untouched = new { Draft = new Draft(1, Beam), Reason = "Nothing" };
        (await client.PostAsJsonAsync("/projects/twice/edit?handler=Commit", untouched, Cancel)).EnsureSuccessStatusCode();
        for (var attempt = 0; attempt < 2; attempt++)
            (await client.PostAsJsonAsync("/projects/twice/edit?handler=Commit", second, Cancel)).EnsureSuccessStatusCode();

        var (revision, design) = (await fixture.Server.Send(new GetDesign("twice"))).Value;
        Assert.Equal((2, Example.All[0].Design with { Name = "Renamed" }), (revision.Revision, design));
        var taken = await client.PostAsJsonAsync("/new?handler=Commit", first with { Attempt = "3" }, Cancel);
        Assert.Equal("key", (string?)(await taken.Content.ReadFromJsonAsync<JsonNode>(Cancel))!["errors"]![0]!["path"]);
    }

    [Fact]
    public async Task A_commit_with_no_antiforgery_token_is_refused()
    {
        using var client = fixture.Server.NewClient();

        var answer = await client.PostAsJsonAsync(
            "/new?handler=Commit", new { Draft = new Draft(0, Beam), Key = "bare", Reason = "First" }, Cancel);

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.True((await fixture.Server.Send(new GetDesign("bare"))).IsRefused);
    }

    [Theory]
    [InlineData("")]
    [InlineData("{}")]
    [InlineData("""{ "draft": { "base": 0, "tables": { "slabs": [] } } }""")]
    [InlineData("""{ "draft": { "base": 0, "tables": { "nodes": null } } }""")]
    [InlineData("""{ "draft": { "base": 0, "tables": { "nodes": [null] } } }""")]
    [InlineData("""{ "draft": { "base": 0, "tables": { "nodes": [{ "id": {} }] } } }""")]
    [InlineData("""{ "draft": { "base": 0, "tables": { "nodes": [{ "id": "\ud800" }] } } }""")]
    [InlineData("""{ "draft": { "base": 0, "tables": { "nodes": [{ "0": 1e999 }] } } }""")]
    public async Task A_malformed_draft_is_refused_in_words(string body)
    {
        using var client = await WithToken();

        var answer = await client.PostAsync("/new?handler=Check", new StringContent(body), Cancel);

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.Contains("draft", (string?)(await answer.Content.ReadFromJsonAsync<JsonNode>(Cancel))!["detail"], StringComparison.Ordinal);
    }

    private async Task<HttpClient> WithToken()
    {
        var client = fixture.Server.NewClient();
        var answer = await client.GetFromJsonAsync<JsonNode>("/new?handler=Token", Cancel);
        client.DefaultRequestHeaders.Add("RequestVerificationToken", (string?)answer!["token"]);
        return client;
    }
}
