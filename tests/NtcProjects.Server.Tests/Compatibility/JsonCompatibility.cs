using System.Text.Json.Nodes;

namespace NtcProjects.Server.Tests.Compatibility;

/// <summary>Finds the places where today's JSON takes back something of a release's. Additions are free.</summary>
internal static class JsonCompatibility
{
    private static readonly string[] Prose = ["summary", "description", "tags"];

    public static IEnumerable<string> BrokenByAnswer(string at, JsonNode? then, JsonNode? now) => (then, now) switch
    {
        (JsonObject a, JsonObject b) => a.SelectMany(member => BrokenByAnswer($"{at}/{member.Key}", member.Value, b[member.Key])),
        (JsonArray a, JsonArray b) when a.Count == b.Count => a.SelectMany((item, i) => BrokenByAnswer($"{at}/{i}", item, b[i])),
        _ => JsonNode.DeepEquals(then, now) ? [] : [at],
    };

    /// <summary>Of two OpenAPI documents: what is gone or has changed type, and what a client must newly send.</summary>
    public static IEnumerable<string> BrokenByApi(JsonNode then, JsonNode now) =>
        Lost("paths", then["paths"], now["paths"]).Concat(Lost("components", then["components"], now["components"]))
            .Concat(NewlyRequired(then, now));

    private static IEnumerable<string> Lost(string at, JsonNode? then, JsonNode? now) => (then, now) switch
    {
        (JsonObject a, JsonObject b) => a
            .Where(member => !Prose.Contains(member.Key) || at.EndsWith("/properties", StringComparison.Ordinal))
            .SelectMany(member => Lost($"{at}/{member.Key}", member.Value, b[member.Key])),
        (JsonArray a, JsonArray b) =>
            a.Where(item => b.All(other => Lost(at, item, other).Any())).Select(item => $"{at}: {item?.ToJsonString()}"),
        _ => JsonNode.DeepEquals(then, now) ? [] : [at],
    };

    private static IEnumerable<string> NewlyRequired(JsonNode then, JsonNode now) =>
        from path in then["paths"]!.AsObject()
        from method in path.Value!.AsObject()
        from name in Required(now, now["paths"]![path.Key]?[method.Key]).Except(Required(then, method.Value))
        select $"{method.Key} {path.Key} now requires {name}";

    private static IEnumerable<string> Required(JsonNode document, JsonNode? operation)
    {
        var parameters = (operation?["parameters"]?.AsArray() ?? []).Where(parameter => (bool?)parameter!["required"] == true);
        var body = operation?["requestBody"]?.ToJsonString() ?? "";
        var members = document["components"]!["schemas"]!.AsObject()
            .Where(schema => body.Contains($"/schemas/{schema.Key}\"", StringComparison.Ordinal))
            .SelectMany(schema => schema.Value!["required"]?.AsArray() ?? []);
        return parameters.Select(parameter => $"{parameter!["name"]}").Concat(members.Select(member => $"{member}"));
    }
}
