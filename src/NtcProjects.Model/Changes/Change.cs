using System.Text.Json.Nodes;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Changes;

/// <summary>A value of the project file that differs between two designs. Null stands for absent, which may mean a default.</summary>
public sealed record Change(string Path, JsonNode? Before, JsonNode? After)
{
    /// <summary>Down to single values; a thing that was added, removed or became another kind of thing is one change.</summary>
    public static IReadOnlyList<Change> Between(Design a, Design b) =>
        [.. Between("", DesignJson.Write(Unshared(a, b)), DesignJson.Write(Unshared(b, a)))];

    /// <summary>The design with some of the changes that <see cref="Between(Design, Design)"/> found. It may be invalid.</summary>
    public static Design Apply(Design design, IEnumerable<Change> changes)
    {
        var file = DesignJson.Write(design);
        foreach (var change in changes)
        {
            var steps = JsonPointer.Steps(change.Path);
            var parent = steps[..^1].Aggregate(file, (node, step) => (node[step] ??= new JsonObject()).AsObject());
            if (change.After is null) parent.Remove(steps[^1]);
            else parent[steps[^1]] = change.After.DeepClone();
        }
        return DesignJson.Read(file);
    }

    private static IEnumerable<Change> Between(string path, JsonNode? before, JsonNode? after)
    {
        if (JsonNode.DeepEquals(before, after)) return [];
        if (IsLeftOutWhenEmpty(path)) (before, after) = (before ?? new JsonObject(), after ?? new JsonObject());
        if (before is not JsonObject a || after is not JsonObject b || KindOf(path, a) != KindOf(path, b))
            return [new(path, before?.DeepClone(), after?.DeepClone())];
        return a.Concat(b).Select(item => item.Key).Distinct().SelectMany(key => Between(JsonPointer.Under(path, key), a[key], b[key]));
    }

    private static bool IsLeftOutWhenEmpty(string path) => JsonPointer.Steps(path) is [_]
        and not ["name" or "code" or "site"]
        or ["site", "hazard"]
        or ["buildUps", _, "layers"]
        or ["structures", _, not ("plane" or "seismic")]
        or ["structures", _, "loadCases", _, "loads"]
        or ["structures", _, "members", _, "zones" or "releases" or "deflection" or "rigidEnds" or "springs"]
        or ["structures", _, "members", _, "springs", _]
        or ["structures", _, "supports", _, "springs"]
        or ["sectionChecks" or "connections", _, "forces" or "omissions"];

    private static string? KindOf(string path, JsonObject thing) => JsonPointer.Steps(path) switch
    {
        ["sections", _] => (string?)thing["shape"],
        ["connections", _] => (string?)thing["type"],
        ["structures", _, "loadCases", _, "loads", _] => LoadConverter.KindOf(thing.ContainsKey).Name,
        _ => null,
    };

    // Dropping what both designs share keeps the cost in step with the change, not with the model.
    private static Design Unshared(Design a, Design b) => a with
    {
        Sections = Unshared(a.Sections, b.Sections),
        SectionChecks = Unshared(a.SectionChecks, b.SectionChecks),
        Structures = Unshared(a.Structures, b.Structures).Convert((id, s) => b.Structures.Find(id) is { } other ? Unshared(s, other) : s),
    };

    private static Structure Unshared(Structure a, Structure b) => a with
    {
        Nodes = Unshared(a.Nodes, b.Nodes),
        Supports = Unshared(a.Supports, b.Supports),
        Members = Unshared(a.Members, b.Members),
        Panels = Unshared(a.Panels, b.Panels),
        LoadCases = Unshared(a.LoadCases, b.LoadCases),
    };

    private static Map<T> Unshared<T>(Map<T> a, Map<T> b) where T : notnull =>
        a == b ? [] : a.Only((id, value) => !b.TryGet(id, out var other) || !other.Equals(value));
}
