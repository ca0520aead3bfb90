using System.Text.Json.Nodes;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Comparing;

/// <summary>A change with its sentence: <c>load "side" on AD: qx −30 → −60 kN/m</c>.</summary>
public sealed record WordedChange(string Path, JsonNode? Before, JsonNode? After, Phrase Text);

/// <summary>Says changes as an engineer would.</summary>
public static class ChangeWords
{
    private const int MostTargetsNamed = 4;

    public static IEnumerable<WordedChange> Between(Design before, Design after) =>
        Change.Between(before, after).Select(change => Of(change, before, after));

    public static WordedChange Of(Change change, Design before, Design after)
    {
        var steps = JsonPointer.Steps(change.Path);
        var (thing, depth) = Thing(steps, before, after);
        var value = new ValueText(steps);
        var field = FieldLabels.Of(steps[depth..]);
        var text = (change.Before, change.After) switch
        {
            _ when depth < steps.Length => Phrase.Of($"{thing}: {field} {value.Move(change.Before, change.After)}"),
            (null, var added) => Phrase.Of($"{thing} added: {value.Whole(added)}", $"aggiunta di {thing}: {value.Whole(added)}"),
            (var removed, null) =>
                Phrase.Of($"{thing} removed (was {value.Whole(removed)})", $"eliminazione di {thing} (era {value.Whole(removed)})"),
            _ => Phrase.Of($"{thing}: {value.Move(change.Before, change.After)}"),
        };
        return new(change.Path, change.Before, change.After, text);
    }

    /// <summary>The thing that a path lies in: <c>load case "wind"</c>.</summary>
    public static Phrase Place(string path, Design before, Design after) => Thing(JsonPointer.Steps(path), before, after).Name;

    // With how many steps of the path name it.
    private static (Phrase Name, int Depth) Thing(string[] steps, Design before, Design after) => steps switch
    {
        ["name"] => (new("project name", "nome del progetto"), 1),
        ["code"] => (new("code", "normativa"), 1),
        ["settings", ..] => (new("settings", "impostazioni"), 1),
        ["site", "hazard", var state, ..] => (Phrase.Of($"hazard at {state}", $"pericolosità allo {state}"), 3),
        ["site", ..] => (new("site", "sito"), 1),
        ["buildUps", var id, ..] => (Named("build-up", "stratigrafia", id), 2),
        ["materials", var id, ..] => (Named("material", "materiale", id), 2),
        ["sections", var id, ..] => (Named("section", "sezione", id), 2),
        ["sectionChecks" or "connections", var id, "forces", var set, ..] =>
            (Phrase.Of($"forces \"{set}\" on {id}", $"sollecitazioni \"{set}\" su {id}"), 4),
        ["sectionChecks", var id, ..] => (Named("section check", "verifica di sezione", id), 2),
        ["connections", var id, ..] => (Named("connection", "collegamento", id), 2),
        ["structures", var structure, var kind, _, ..] when kind is not ("plane" or "analysis" or "seismic") =>
            InStructure(structure, steps[2..], before, after),
        ["structures", var id, ..] => (Named("structure", "struttura", id), 2),
        _ => (new("project", "progetto"), 0),
    };

    private static (Phrase, int) InStructure(string structure, string[] steps, Design before, Design after)
    {
        var id = steps[1];
        var (name, depth) = steps switch
        {
            ["nodes", ..] => (Phrase.Of($"node {id}", $"nodo {id}"), 4),
            ["supports", ..] => (Phrase.Of($"support at {id}", $"vincolo in {id}"), 4),
            ["members", ..] => (Phrase.Of($"member {id}", $"asta {id}"), 4),
            ["floors", ..] => (Named("floor", "piano", id), 4),
            ["panels", ..] => (Phrase.Of($"panel {id}", $"pannello {id}"), 4),
            ["loadCases", _, "loads", var load, ..] => (LoadName(structure, id, load, before, after), 6),
            ["loadCases", ..] => (Named("load case", "caso di carico", id), 4),
            ["combinations", ..] => (Named("combination", "combinazione", id), 4),
            _ => (Named("omission", "omissione", id), 4),
        };
        return (before.Structures.Keys.Union(after.Structures.Keys).Count() > 1 ? Phrase.Of($"{structure}, {name}") : name, depth);
    }

    private static Phrase LoadName(string structure, string loadCase, string id, Design before, Design after)
    {
        var holder = new[] { after, before }.Select(design => design.Structures.Find(structure))
            .FirstOrDefault(s => s?.LoadCases.Find(loadCase)?.Loads.Has(id) == true);
        var targets = holder?.LoadCases[loadCase].Loads[id] switch
        {
            NodeLoad load => load.Node.All,
            MemberLoad load => load.Member.All,
            PanelLoad load => load.Panel.All,
            Settlement load => load.Support.All,
            _ => [],
        };
        var on = targets.Count <= MostTargetsNamed ? Phrase.Of($"{string.Join(", ", targets)}")
            : Phrase.Of($"{targets[0]} and {targets.Count - 1} more", $"{targets[0]} e altri {targets.Count - 1}");
        var inCase = holder?.LoadCases.Count > 1 ? Phrase.Of($" (case {loadCase})", $" (caso {loadCase})") : new("", "");
        return Phrase.Of($"load \"{id}\" on {on}{inCase}", $"carico \"{id}\" su {on}{inCase}");
    }

    private static Phrase Named(string en, string it, string id) => new($"{en} \"{id}\"", $"{it} \"{id}\"");
}
