using System.Text.Json;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>The JSON of <c>ntc solve</c>.</summary>
public static class SolveJson
{
    // A long list of generated combinations is still written out while it makes no more than about 100 MB.
    private const int MostMemberResults = 200_000, LeastMembers = 10;

    private static readonly (string Name, Quantity Quantity)[] Forces =
        [("n", Quantity.N), ("vy", Quantity.Vy), ("vz", Quantity.Vz), ("t", Quantity.T), ("my", Quantity.My), ("mz", Quantity.Mz)];

    private static readonly (string Name, Quantity Quantity)[] WithDeflections = [.. Forces, ("dy", Quantity.Dy), ("dz", Quantity.Dz)];

    /// <param name="only">One load case or combination; by default, all that are listed.</param>
    public static void Write(Utf8JsonWriter json, Map<Solution> solutions, string? only = null)
    {
        json.WriteStartObject();
        json.WriteMap(
            "structures",
            solutions.Only((_, solution) => solution.Structure is not null),
            solution => Write(json, solution.Structure!, only));
        json.WriteProblems("problems", Problems(solutions, only));
        json.WriteEndObject();
    }

    /// <summary>Of the structures that cannot be solved, and of the combinations that have no results.</summary>
    public static IEnumerable<Problem> Problems(Map<Solution> solutions, string? only = null) => solutions.Values
        .SelectMany(solution => solution.Structure is not { } solved ? [solution.Problem]
            : solved.IsLinear ? []
            : (only is null ? Combinations(solved) ?? [] : [only]).Select(solved.ProblemUnder))
        .OfType<Problem>();

    private static IEnumerable<string>? Combinations(SolvedStructure solved) => solved.ListsCombinations ? solved.Combinations
        : solved.Set.Families.Sum(family => family.Count) * Math.Max(LeastMembers, solved.Model.Members.Length) <= MostMemberResults
            ? solved.Set.All.Select(combination => combination.Name)
        : null;

    private static void Write(Utf8JsonWriter json, SolvedStructure solved, string? only)
    {
        json.WriteCoverage(solved.LimitStates);
        var combinations = Combinations(solved);
        json.WriteBoolean("combinationsListed", combinations is not null);
        json.WriteStartObject("results");
        foreach (var name in only is null ? solved.LoadCases.Concat(combinations ?? []) : [only])
        {
            if (solved.Under(name) is not { } response) continue;
            json.WriteStartObject(name);
            if (response.Combination is { } combination) json.WriteCombination(combination);
            if (response.IsSecondOrder) json.WriteString("order", "second");
            if (response.Slack is { Count: > 0 } slack) json.WriteStrings("slack", slack);
            json.WriteCase(new(response.Equilibrium, response.Reactions));
            json.WriteMap(
                "displacements",
                solved.Model.Structure.Nodes.Keys.Select(id => KeyValuePair.Create(id, response.DisplacementOf(id))),
                u => json.WriteNumbers(["ux", "uy", "uz", "rx", "ry", "rz"], [u.Ux, u.Uy, u.Uz, u.Rx, u.Ry, u.Rz]));
            json.WriteMap(
                "members", solved.Model.MemberIds.Select(id => KeyValuePair.Create(id, response.Of(id))), member => Write(json, member));
            json.WriteEndObject();
        }
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, MemberResponse member)
    {
        var extremes = Array.ConvertAll(WithDeflections, named => member.Extremes(named.Quantity));
        Write(json, "start", Forces, i => member.Start(Forces[i].Quantity));
        Write(json, "end", Forces, i => member.End(Forces[i].Quantity));
        Write(json, "min", WithDeflections, i => extremes[i].Min.Value);
        Write(json, "max", WithDeflections, i => extremes[i].Max.Value);
    }

    private static void Write(Utf8JsonWriter json, string name, (string Name, Quantity Quantity)[] quantities, Func<int, double> value)
    {
        json.WriteStartObject(name);
        for (var i = 0; i < quantities.Length; i++) json.WriteNumber(quantities[i].Name, value(i));
        json.WriteEndObject();
    }
}
