using System.Text.Json;
using System.Text.Json.Nodes;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Earthquake;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Calculation.Sites;
using NtcProjects.Calculation.Sizing;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Json;

namespace NtcProjects.Reports.Validation;

/// <summary>A chapter of the validation manual, as its index file gives it.</summary>
internal sealed record CaseGroup(string Title, IReadOnlyList<TestCase> Cases);

/// <param name="File">A project file, whose opening comment explains the case.</param>
/// <param name="Source">Where the references come from.</param>
internal sealed record TestCase(string File, string Source, IReadOnlyList<CaseRun> Runs);

internal enum Verb { Solve, Check, Size, Modes, Site, Stability }

/// <summary>One command on the case's file, and what its JSON must hold.</summary>
/// <param name="Tolerance">A share of the reference, for each figure that gives no absolute one.</param>
internal sealed record CaseRun(
    Verb Command, double Tolerance, IReadOnlyList<Reference> Figures, string? Element = null, double? Ductility = null,
    string? Case = null, int? Count = null)
{
    /// <summary>What <c>ntc … --json</c> prints.</summary>
    public JsonNode Answer(Design design)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            if (Command == Verb.Site) SiteJson.Write(json, design.Site ?? new());
            else if (Command == Verb.Modes)
                StructureModes.Write(json, design.Structures.Convert((id, _) => StructureModes.Of(design, id, Count).Modes!), []);
            else if (Command == Verb.Solve && SeismicCases.Parse(Case ?? "") is var (state, axis))
                SpectrumResponse.Write(
                    json, Case!, design.Structures.Convert((id, _) => SpectrumResponse.Of(design, id, state, axis).Response!), []);
            else if (Command == Verb.Solve) SolveJson.Write(json, design.Structures.Convert((id, _) => SolvedStructure.Of(design, id)));
            else if (Command == Verb.Stability) WriteStability(json, design);
            else if (Command == Verb.Check) ResultsJson.Write(json, Calculator.Check(design));
            else if (Element is not null && design.Elements().Contains(Element))
                SizedJson.Write(json, design, Sizer.Size(design, Element, Ductility));
            else throw new JsonException($"A run of size names \"{Element}\", which is no element of \"{design.Name}\".");
        }
        return JsonNode.Parse(bytes.ToArray())!;
    }

    private static void WriteStability(Utf8JsonWriter json, Design design)
    {
        var solutions = design.Structures.Convert((id, _) => SolvedStructure.Of(design, id));
        StabilityJson.Write(json, solutions, solutions.Only((_, solution) => solution.Structure is not null)
            .Convert((_, solution) => CriticalLoads.Of(solution.Structure!, CriticalLoads.Names(solution.Structure!))));
    }
}

/// <param name="Path">A JSON Pointer into the command's answer.</param>
/// <param name="Value">The reference, if it is a number.</param>
/// <param name="OneOf">Otherwise, the words that are right.</param>
/// <param name="Within">An absolute tolerance, in the figure's unit.</param>
internal sealed record Reference(
    string What, string Path, double? Value = null, string Unit = "", double? Within = null, IReadOnlyList<string>? OneOf = null)
{
    // A reference of zero has no share to allow.
    private const double Nothing = 1e-6;

    public JsonValue? In(JsonNode answer) =>
        JsonPointer.Steps(Path).Aggregate((JsonNode?)answer, (node, step) =>
            node is JsonArray list && int.TryParse(step, out var index)
                ? list.ElementAtOrDefault(index)
                : (node as JsonObject)?[step]) as JsonValue;

    public double Allowed(double tolerance) => Within ?? (Value == 0 ? Nothing : tolerance * Math.Abs(Value ?? 0));

    public bool Accepts(JsonValue? ours, double tolerance) => ours?.GetValueKind() switch
    {
        JsonValueKind.Number => Math.Abs(ours.GetValue<double>() - (Value ?? double.NaN)) <= Allowed(tolerance),
        JsonValueKind.String => OneOf?.Contains(ours.GetValue<string>()) == true,
        _ => false,
    };
}
