using System.Text.Json;
using NtcProjects.Calculation.Earthquake;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Json;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Outcomes;

/// <summary>The JSON of <c>ntc check</c> and of a revision's results. The writer is flushed as it goes.</summary>
public static class ResultsJson
{
    /// <param name="only">Keeps the elements of this status; the overall status is still that of them all.</param>
    /// <param name="explained">The element whose working is written out.</param>
    public static void Write(Utf8JsonWriter json, Results results, Status? only = null, int? revision = null, string? explained = null)
    {
        json.WriteStartObject();
        if (revision is { } number) json.WriteNumber("revision", number);
        json.WriteString("code", results.Code.Keyword());
        json.WriteString("engine", results.Engine);
        json.WriteString("status", results.Status.Keyword());
        json.WriteMap(
            "elements",
            results.Elements.Where(e => only is null || e.Value.Status == only).Select(e => KeyValuePair.Create(e.Key, e)),
            e => WriteElement(
                json, e.Value, MemberId.Parse(e.Key) is { } id ? results.Structures.Find(id.Structure) : null, e.Key == explained,
                // What release 1.0.0 answered of its own results stays as it was.
                results.Engine == "1.0.0" ? e.Value.HighestUtilisation : e.Value.Utilisation));
        json.WriteMap("structures", results.Structures, structure =>
        {
            json.WriteCoverage(structure.LimitStates);
            json.WriteBoolean("generated", structure.Generated);
            json.WriteObject("analysis", () => WriteAnalysis(json, structure));
            if (structure.Seismic is { } seismic) json.WriteSeismic(seismic);
            json.WriteMap("combinations", structure.Combinations, json.WriteCombination);
            json.WriteMap("loadCases", structure.LoadCases, json.WriteCase);
        });
        json.WriteExclusions(results.NotCovered());
        json.WriteProblems("problems", results.Problems);
        json.WriteProblems("warnings", results.Warnings);
        json.WriteEndObject();
    }

    /// <summary>The properties of one element, into an object that the caller has started.</summary>
    public static void WriteElement(Utf8JsonWriter json, ElementResult element, StructureResult? structure, bool withWorking) =>
        WriteElement(json, element, structure, withWorking, element.Utilisation);

    private static void WriteElement(
        Utf8JsonWriter json, ElementResult element, StructureResult? structure, bool withWorking, double? utilisation)
    {
        var governing = element.Governing;
        json.WriteString("status", governing.Status.Keyword());
        json.WriteNumberOrNull("utilisation", utilisation);
        json.WriteString("governing", governing.Id);
        if (governing.Reason is { } reason) json.WritePhrase("reason", reason);
        json.WriteStartArray("limitStates");
        foreach (var state in element.LimitStates) json.WriteStringValue(state.Keyword());
        json.WriteEndArray();
        json.WriteStartArray("notCovered");
        foreach (var id in element.NotCovered) json.WriteStringValue(id);
        json.WriteEndArray();
        json.WriteStartObject("checks");
        foreach (var check in element.Checks)
        {
            json.WriteStartObject(check.Id);
            WriteCheck(json, check);
            if (check.Combination is { } name && structure?.Combinations.Find(name) is { } combination)
                json.WriteNumbers("factors", combination.Factors);
            if (check.Combination is { } under && structure?.IsSecondOrder(under) == true) json.WriteString("order", "second");
            if (withWorking && check.Working is { } working) WriteWorking(json, working);
            json.WriteEndObject();
        }
        json.WriteEndObject();
    }

    internal static void WriteWorking(Utf8JsonWriter json, Working working) => json.WriteList("working", working.Steps, step =>
    {
        if (step.Meaning is { } meaning) json.WritePhrase("meaning", meaning);
        if (step.Result is not { } result) return;
        json.WriteString("symbol", result.Name);
        if (step.Formula is { } formula) json.WriteString("formula", formula.ToText(Language.En));
        if (step.Numbers() is { } numbers) json.WriteString("numbers", numbers.ToText(Language.En));
        json.WriteNumber("value", Digits.Kept(result.Value));
        json.WriteString("unit", result.Unit.Symbol);
    });

    private static void WriteAnalysis(Utf8JsonWriter json, StructureResult structure)
    {
        var statement = SwayMessages.SecondOrder(structure.Sway);
        json.WriteString("order", statement is null ? "first" : "second");
        if (statement is not null) json.WritePhrase("statement", statement);
        json.WriteNumbers("bracing", structure.Bracing);
        json.WriteList("sway", structure.Sway, finding =>
        {
            json.WriteString("type", finding.Type.Keyword());
            json.WriteString("combination", finding.Combination);
            json.WriteString("outcome", finding.Outcome.Keyword());
            json.WriteNumberOrNull("criticalFactor", finding.CriticalFactor);
            json.WriteNumberOrNull("imperfection", finding.Imperfection);
            json.WriteBoolean("reducedConcrete", finding.ReducedConcrete);
        });
    }

    private static void WriteCheck(Utf8JsonWriter json, CheckResult check)
    {
        json.WriteString("status", check.Status.Keyword());
        json.WriteNumberOrNull("utilisation", check.Utilisation);
        json.WriteNumberOrNull("demand", check.Demand);
        json.WriteNumberOrNull("capacity", check.Capacity);
        json.WriteString("unit", check.Unit);
        json.WriteString("clause", check.Clause);
        json.WriteString("combination", check.Combination);
        json.WriteNumberOrNull("x", check.X);
        if (check.Reason is { } reason) json.WritePhrase("reason", reason);
        json.WriteStartObject("values");
        foreach (var (key, value) in check.Values.AsSpan()) json.WriteNumber(key, value);
        json.WriteEndObject();
    }
}
