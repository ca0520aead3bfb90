using System.Collections.Concurrent;
using NtcProjects.Calculation.Analysis.SecondOrder;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>One answer for each combination, as <c>solve</c> gives it: with slack members, and at second order if the file asks.</summary>
internal sealed class CombinationSolver(SolvedStructure solved, Effort effort)
{
    private readonly ConcurrentDictionary<FactoredCombination, Lazy<(CaseSum?, SwayFinding?)>> known = [];

    public bool IsSecondOrder => solved.Model.Structure.Analysis.Order == AnalysisOrder.Second;

    public bool IsLinear => !IsSecondOrder && solved.OneWay.All.Length == 0;

    /// <summary>The answer, or why there is none.</summary>
    public (CaseSum? Sum, SwayFinding? Failure) Of(FactoredCombination combination) =>
        IsLinear || solved.IsSpectral(combination.State)
            ? AtFirstOrder(combination)
            : known.GetOrAdd(combination, key => new(() => Solve(key))).Value;

    public (CaseSum? Sum, SwayFinding? Failure) AtFirstOrder(FactoredCombination combination)
    {
        if (solved.IsSpectral(combination.State)) return (solved.FirstOrder.Linear(combination.Factors), null);
        var (sum, loose) = solved.FirstOrder.Balance(combination.Factors);
        if (sum is not null) return (sum, null);
        return (null, new(combination.State, SwayOutcome.Mechanism, combination.Name, Member: solved.Model.MemberIds[loose]));
    }

    private (CaseSum?, SwayFinding?) Solve(FactoredCombination combination)
    {
        var (first, failure) = AtFirstOrder(combination);
        if (first is null || !IsSecondOrder) return (first, failure);

        // The frame leans the way that its loads push it, and along +X if they do not.
        var (frame, loads, resultant) = (solved.Model.Frame, solved.LoadsOf(combination.Factors), first.Loads.Force);
        var push = resultant with { Z = 0 };
        var direction = push.Length > Units.RoundOff ? push / push.Length : new(1, 0, 0);
        var imperfections = combination.State.IsUltimate() && solved.Model.Structure.Analysis.Imperfections != false
            && !Imperfections.IsOutweighed(direction, resultant) ? new Imperfections(frame, [.. Bay.OfEachBar(frame)]) : null;
        var settled = new SecondOrderSolver(solved, null, null, effort)
            .Settle(first, forces => [[.. loads, .. imperfections?.Tilt(direction, forces) ?? []]]);
        return (settled?.Sum, settled is null ? new(combination.State, SwayOutcome.Buckles, combination.Name) : null);
    }
}
