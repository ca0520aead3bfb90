using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Testing;

/// <summary>An answer of the API.</summary>
internal sealed record Answered(HttpStatusCode Status, JsonNode Json)
{
    public JsonNode this[string name] => Json[name]!;

    public static async Task<Answered> Of(Task<HttpResponseMessage> sent)
    {
        using var response = await sent;
        return new(response.StatusCode, JsonNode.Parse(await response.Content.ReadAsStringAsync())!);
    }

    /// <summary>One member of each item of a list, as text.</summary>
    public string?[] Each(string list, string member) => [.. this[list].AsArray().Select(item => item![member]?.ToString())];

    public Answered Is(HttpStatusCode expected)
    {
        Assert.True(Status == expected, $"Expected {expected}, got {Status}: {Json}");
        return this;
    }
}

/// <summary>One project over HTTP. Changes are merge patches, in YAML for brevity.</summary>
internal sealed class ProjectClient(HttpClient http, string key)
{
    public string Key => key;

    public ProjectClient Through(HttpClient other) => new(other, key);

    public Task<Answered> Get(string route) => Answered.Of(http.GetAsync($"/api/projects/{key}/{route}"));

    public Task<Answered> Post(string route, object? body = null) => Answered.Of(
        http.PostAsync(
            $"/api/projects/{key}/{route}", body as HttpContent ?? (body is null ? null : JsonContent.Create(body, body.GetType()))));

    public Task<Answered> Results(object revision) => Get($"revisions/{revision}/results?wait=60");

    public Task<Answered> Send(string body, int basis, string message = "A reason", string? idempotencyKey = null)
    {
        var request = new HttpRequestMessage(
            HttpMethod.Post, $"/api/projects/{key}/revisions?base={basis}&message={Uri.EscapeDataString(message)}")
        {
            Content = Content(body),
        };
        if (idempotencyKey is not null)
            request.Headers.Add("Idempotency-Key", idempotencyKey);
        return Answered.Of(http.SendAsync(request));
    }

    /// <summary>Commits each on top of the one before, and waits for its results.</summary>
    public async Task<ProjectClient> Commit(params string[] bodies)
    {
        var latest = await Get("revisions/latest");
        var revision = latest.Status == HttpStatusCode.NotFound ? 0 : (int)latest["revision"];
        foreach (var body in bodies)
        {
            (await Send(body, revision, $"Change {++revision}")).Is(HttpStatusCode.Created);
            (await Results(revision)).Is(HttpStatusCode.OK);
        }
        return this;
    }

    /// <summary>A whole file states its format; a patch does not.</summary>
    public static StringContent Content(string body) =>
        new(
            body, Encoding.UTF8,
            body.Contains("format: 1", StringComparison.Ordinal) ? "application/yaml" : "application/merge-patch+json");
}

/// <summary>
/// The example portal, which is statically determinate. The moment at A is 30 kNm from the bracket's load, at 1 kNm for each kN,
/// and 60 kNm from the side load, at 2 kNm for each kN/m. The column's elastic resistance is 138 kNm.
/// </summary>
internal static class PortalFrame
{
    public const string Loads = "/structures/frame/loadCases/design/loads";

    public const string DeeperColumn = """
        sections: { deep: { shape: welded-i, material: S275, h: 300, b: 200, tw: 8, tf: 12, weld: 4, method: elastic } }
        structures: { frame: { members: { BA: { section: deep } } } }
        """;

    public const string NoProp = "structures: { frame: { supports: { E: null } } }";

    public static string Yaml { get; } = new StreamReader(typeof(NtcServer).Assembly.GetManifestResourceStream("examples/portal.yaml")!)
        .ReadToEnd();

    public static string With(string loads) => $"structures: {{ frame: {{ loadCases: {{ design: {{ loads: {{ {loads} }} }} }} }} }}";

    public static string Side(int qx) => With($"side: {{ qx: {qx} }}");

    /// <summary>A new project: the portal, and then each of the changes.</summary>
    public static Task<ProjectClient> Portal(this HttpClient http, string key, params string[] changes) =>
        new ProjectClient(http, key).Commit([Yaml, .. changes]);

    public static double MomentAtA(this Answered results) =>
        (double)results["elements"]["frame/BA"]!["checks"]!["steel.bending-y"]!["demand"]!;
}
