using System.Text.Json;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Analysis;

/// <summary>The JSON of <c>ntc stability</c>.</summary>
public static class StabilityJson
{
    /// <param name="loads">By structure that could be solved.</param>
    public static void Write(Utf8JsonWriter json, Map<Solution> solutions, Map<IReadOnlyList<CriticalLoad>> loads)
    {
        json.WriteStartObject();
        json.WriteMap("structures", loads.Select(structure => KeyValuePair.Create(structure.Key, structure)), structure =>
        {
            json.WriteBoolean("combinationsListed", solutions[structure.Key].Structure!.ListsCombinations);
            var found = structure.Value.Where(load => load.Problem is null);
            json.WriteMap("results", found.Select(load => KeyValuePair.Create(load.Name, load)), load =>
            {
                json.WriteNumberOrNull("criticalFactor", load.Factor is { } factor ? Digits.Kept(factor) : null);
                json.WriteString("member", load.Member);
            });
        });
        json.WriteProblems("problems", Problems(solutions, loads));
        json.WriteEndObject();
    }

    public static IEnumerable<Problem> Problems(Map<Solution> solutions, Map<IReadOnlyList<CriticalLoad>> loads) =>
        solutions.Values.Select(solution => solution.Problem)
            .Concat(loads.Values.SelectMany(each => each).Select(load => load.Problem)).OfType<Problem>();
}
