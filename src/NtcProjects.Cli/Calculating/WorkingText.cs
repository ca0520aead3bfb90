using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Requirements;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;

namespace NtcProjects.Cli.Calculating;

/// <summary>Checks as a hand calculation reads: clause, formula, numbers put in, result.</summary>
internal static class WorkingText
{
    private const Language English = Language.En;

    // Meanings stand in a column beside the steps that are shorter than this.
    private const int StepWidth = 64;

    public static void Print(Screen screen, string id, ElementResult element)
    {
        foreach (var check in element.Checks)
        {
            screen.Line($"{id}: {CheckKind.NameOf(check.Id)} ({check.Id}), §{check.Clause}");
            if (check.Combination is not null)
                screen.Line($"  Under {check.Combination}{(check.X is { } x ? $", at x = {Numbers.Significant(x, English)} m" : "")}");
            if (check.Working is { } working) Print(screen, working);
            screen.Line("  " + Verdict(check), check.Status);
            screen.Line();
        }
        if (Exclusion.Sentence(element.NotCovered) is { } notCovered) screen.Line(notCovered.En);
        screen.Line(
            $"{id}: {element.Status.Keyword()}, utilisation {Numbers.Utilisation(element.Utilisation, English)}; "
                + $"{element.Governing.Id} governs.",
            element.Status);
    }

    public static void Print(Screen screen, Working working)
    {
        foreach (var step in working.Steps)
        {
            var text = step.ToText(English);
            if (text.Length == 0 || step.Meaning is null) screen.Line($"  {text}{step.Meaning}");
            else if (text.Length < StepWidth) screen.Line($"  {text,-StepWidth}{step.Meaning}");
            else screen.Line($"  {text}\n  {"",-StepWidth}{step.Meaning}");
        }
    }

    private static string Verdict(CheckResult check)
    {
        string Side(Formula? formula, double value) =>
            (formula is null ? "" : formula.ToText(English) + " = ") + FormulaText.Quantity(value, check.Unit, English);

        var verdict = check.Status.Keyword().ToUpperInvariant();
        if (check is not { Utilisation: not null, Demand: { } demand, Capacity: { } capacity })
            return $"{verdict}: {check.Reason?.En ?? "there is no resistance."}";
        return $"{verdict}: {Side(check.Working?.Demand, demand)} {(check.Status == Status.Fail ? ">" : "≤")} "
            + $"{Side(check.Working?.Capacity, capacity)}"
            + $", utilisation {Numbers.Utilisation(check.Utilisation, English)}";
    }
}
