using NtcProjects.Calculation.Actions;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;

namespace NtcProjects.Calculation.Checking;

/// <summary>Takes the pass from an element that owes it to load cases which its structure's given combinations forget.</summary>
internal sealed class OmittedCaseCheck(Design design, string structure, Effort effort)
{
    private readonly Lazy<DesignChecker?> trial = new(() =>
        design.Structures[structure].Combinations.Count > 0
        && LeftOutCases.Trials(design.Code, StructureActions.WithClimate(design, structure)) is { Count: > 0 } trials
            ? new(
                design with { Structures = design.Structures.With(structure, given => given with { Combinations = trials }) },
                effort with { Progress = null })
            : null);

    public ElementResult Judge(string element, ElementResult result, Growth? growth)
    {
        if (result.Status != Status.Pass || trial.Value is not { } tried || tried.Check(element, growth: growth).Status == Status.Pass)
            return result;
        var doubt = LeftOutCases.Doubt(StructureActions.WithClimate(design, structure));
        return result with { Checks = [.. result.Checks, CheckKind.Analysis.Unchecked(design.Code, doubt)] };
    }
}
