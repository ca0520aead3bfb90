using System.Text.Json.Nodes;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Comparing;

/// <summary>Two people's changes to one design, put together value by value.</summary>
/// <param name="Design">Theirs with my changes; where we conflict, theirs stands.</param>
/// <param name="KeepingMine">The same, but where we conflict mine stands.</param>
/// <param name="Problems">
/// Of <paramref name="Design"/>: changes may not touch and still not fit, as a load on a member that is gone.
/// </param>
public sealed record Merge(Design Design, Design KeepingMine, Seq<Conflict> Conflicts, Seq<Problem> Problems)
{
    public bool IsClean => Conflicts.Count == 0 && Problems.Count == 0;

    public static Merge Of(Design original, Design mine, Design theirs)
    {
        var (myChanges, theirChanges) = (Change.Between(original, mine), Change.Between(original, theirs));
        var (myPaths, theirPaths) = (myChanges.Select(c => c.Path).ToHashSet(), theirChanges.Select(c => c.Path).ToHashSet());
        // Where both have been at work, the contested place is the outer of the two paths.
        var contested = myPaths.Select(path => Within(path, theirPaths))
            .Concat(theirPaths.Select(path => Within(path, myPaths)))
            .OfType<string>()
            .ToHashSet();
        var merged = Change.Apply(theirs, myChanges.Where(change => Within(change.Path, contested) is null));
        var conflicts = contested.Count == 0 ? [] : Disagreements(contested, original, mine, theirs);
        return new(
            merged,
            conflicts.Count == 0
                ? merged
                : Change.Apply(merged, conflicts.Select(conflict => new Change(conflict.Path, conflict.Theirs, conflict.Mine))),
            conflicts,
            [.. Validator.Problems(merged)]);
    }

    private static Seq<Conflict> Disagreements(IEnumerable<string> paths, Design original, Design mine, Design theirs)
    {
        var files = new[] { original, mine, theirs }.Select(DesignJson.Write).ToList();
        return
        [
            .. from path in paths.Order(NaturalOrder.Instance)
               let values =
                   files.ConvertAll(file => JsonPointer.Steps(path).Aggregate((JsonNode?)file, (node, step) => (node as JsonObject)?[step]))
               where !JsonNode.DeepEquals(values[1], values[2])
               let my = ChangeWords.Of(new(path, values[0], values[1]), original, mine).Text
               let their = ChangeWords.Of(new(path, values[0], values[2]), original, theirs).Text
               select new Conflict(
                   path, values[0], values[1], values[2], Phrase.Of($"yours: {my}; theirs: {their}", $"tua: {my}; del collega: {their}")),
        ];
    }

    private static string? Within(string path, HashSet<string> parents)
    {
        for (; path.Length > 0; path = path[..path.LastIndexOf('/')])
        {
            if (parents.Contains(path)) return path;
        }
        return null;
    }
}

/// <summary>A value that two people changed in different ways. Null stands for absent.</summary>
public sealed record Conflict(string Path, JsonNode? Original, JsonNode? Mine, JsonNode? Theirs, Phrase Text);
