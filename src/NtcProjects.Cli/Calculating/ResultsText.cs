using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Requirements;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;

namespace NtcProjects.Cli.Calculating;

/// <summary>Results as a table, the worst first, with the verdict last so that it stays on the screen.</summary>
internal static class ResultsText
{
    private const int MostNamed = 5;

    public static void Print(Screen screen, Results results, bool everyCheck)
    {
        if (results.Elements.Count > 0) PrintChecks(screen, results.WorstFirst(), everyCheck);
        screen.Line();
        var reasons = results.Elements
            .SelectMany(element => element.Value.Checks.Where(check => check.Reason is not null)
                .Select(check => (check.Reason!.En, element.Key)))
            .Distinct().GroupBy(reason => reason.En, reason => reason.Key);
        foreach (var reason in reasons)
            screen.Line(
                $"{string.Join(", ", reason.Take(MostNamed))}"
                + $"{(reason.Count() > MostNamed ? $" and {reason.Count() - MostNamed} more" : "")}: {reason.Key}");
        foreach (var problem in results.Problems)
            screen.Line($"See {problem.Path}{(results.Elements.Count == 0 ? ": " + problem.Message : "")}", Status.Unchecked);
        foreach (var warning in results.Warnings) screen.Line($"Warning: {warning.Message}", Status.Unchecked);
        PrintCoverage(screen, results);
        var counts = Enum.GetValues<Status>()
            .Reverse()
            .Select(status => $"{results.Elements.Values.Count(e => e.Status == status)} {status.Keyword()}");
        screen.Line(
            $"{results.Status.Keyword().ToUpperInvariant()} to {results.Code.Keyword()}: "
                + $"{(results.Elements.Count == 0 ? "there is nothing to check" : string.Join(", ", counts))}.",
            results.Status);
    }

    /// <summary>The check that governs each element, and any other that does not pass.</summary>
    public static void PrintChecks(Screen screen, IEnumerable<KeyValuePair<string, ElementResult>> elements, bool everyCheck)
    {
        var table = new TextTable("Element", "Status", ">Use", "Check", ">Demand", ">Capacity", "", ">x m", "Combination");
        foreach (var (id, element) in elements)
        {
            var governing = element.Governing;
            foreach (var check in element.Checks.Where(check => everyCheck || check.Status != Status.Pass).Prepend(governing).Distinct())
            {
                table.Add(check.Status,
                [
                    id, check.Status == Status.Fail ? "FAIL" : check.Status.Keyword(), Numbers.Utilisation(check.Utilisation, Language.En),
                    check.Id,
                    Number(check.Demand), Number(check.Capacity), check.Unit, Number(check.X), check.Combination,
                ]);
            }
        }
        table.Print(screen);
    }

    private static void PrintCoverage(Screen screen, Results results)
    {
        foreach (var (id, structure) in results.Structures)
        {
            var states = structure.LimitStates.Select(state => $"{state.Combinations} {state.Type.Label()}").DefaultIfEmpty("no");
            screen.Line($"{id}: {string.Join(", ", states)} {(structure.Generated ? "generated" : "given")} combinations.");
            foreach (var statement in SwayMessages.Of(structure)) screen.Line($"{id}: {statement}");
        }
        if (Exclusion.Sentence(results.NotCovered()) is { } notCovered) screen.Line(notCovered.En);
    }

    private static string? Number(double? value) => value is { } number ? Numbers.Significant(number, Language.En) : null;
}
