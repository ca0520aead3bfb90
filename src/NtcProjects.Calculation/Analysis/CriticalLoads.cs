using NtcProjects.Calculation.Analysis.OneWay;
using NtcProjects.Calculation.Combining;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>The lowest positive elastic factor on the first-order axial forces of a combination or a load case.</summary>
/// <param name="Factor">Null if there is none.</param>
/// <param name="Member">The one that moves most.</param>
/// <param name="Shape">Only its displacements mean anything. The largest is 1 m.</param>
/// <param name="Problem">Why the combination has no axial forces.</param>
public sealed record CriticalLoad(string Name, double? Factor, string? Member = null, Response? Shape = null, Problem? Problem = null);

/// <summary>Flexural buckling of a frame or of any of its members, with the stiffness of the analysis and no imperfections.</summary>
public static class CriticalLoads
{
    /// <summary>Every combination; where they are too many to list, the heaviest of each leading action.</summary>
    public static IReadOnlyList<string> Names(SolvedStructure solved) =>
        solved.ListsCombinations ? [.. solved.Combinations] : [.. Heaviest(solved).Select(combination => combination.Name)];

    /// <summary>The lowest among the ultimate combinations that carry the most weight, one for each leading action.</summary>
    public static CriticalLoad? OfHeaviest(SolvedStructure solved, Effort effort = default)
    {
        const int MembersInAll = 2_000, MostTried = 24;
        var ultimate = Heaviest(solved).Where(combination => combination.State.IsUltimate())
            .OrderBy(combination => solved.FirstOrder.Linear(combination.Factors).Loads.Force.Z)
            .Take(Math.Clamp(MembersInAll / Math.Max(1, solved.Model.Members.Length), 1, MostTried));
        return Of(solved, [.. ultimate.Select(combination => combination.Name)], effort).MinBy(load => load.Factor ?? double.MaxValue);
    }

    /// <summary>A name that is neither a load case nor a combination is passed over.</summary>
    public static IReadOnlyList<CriticalLoad> Of(SolvedStructure solved, IReadOnlyList<string> names, Effort effort = default)
    {
        var each = effort with { Threads = names.Count > 1 ? 1 : effort.Threads };
        var buckler = new SlackBuckling(solved.Factorised, solved.OneWay, null, each);
        return [.. effort.Select(names, name => Of(solved, buckler, name, each)).OfType<CriticalLoad>()];
    }

    private static CriticalLoad? Of(SolvedStructure solved, SlackBuckling buckler, string name, Effort effort)
    {
        var (sum, isCase) = (solved.LoadCase(name), true);
        if (sum is null)
        {
            if (solved.Set.Find(name) is not { } combination) return null;
            ((sum, var failure), isCase) = (solved.Solver.AtFirstOrder(combination), false);
            if (sum is null) return new(name, null, Problem: solved.ProblemOf(failure!));
        }

        var (forces, slack) = isCase ? (sum.LinearAxialForces(), new bool[solved.OneWay.All.Length]) : (sum.AxialForces(), sum.Slack());
        if (buckler.Lowest(slack, frame => Buckling.Lowest(frame, forces, effort.Threads, effort.Cancellation)) is not { } mode)
            return new(name, null);

        var peaks = Enumerable.Range(0, forces.Length).Select(bar => Peak(mode.Shape.Bar(bar).Case(0))).ToList();
        var largest = peaks.Max(Math.Abs);
        var most = peaks.FindIndex(peak => Math.Abs(peak) >= 0.999 * largest);
        var shape = Superposition.OfShape(mode.Shape, solved.OneWay).Linear([Math.CopySign(1 / largest, peaks[most])]);
        return new(name, mode.Factor, solved.Model.MemberIds[most], new(solved.Model, shape, null));
    }

    private static double Peak(BarResponse bar)
    {
        var (y, z) = (bar.Extremes(Quantity.Dy).Largest.Value, bar.Extremes(Quantity.Dz).Largest.Value);
        return Math.Abs(y) > Math.Abs(z) ? y : z;
    }

    private static IEnumerable<FactoredCombination> Heaviest(SolvedStructure solved)
    {
        double[] weights = [.. solved.Set.Cases.Select((_, c) => -solved.Solution.Equilibrium(c).Loads.Force.Z + Units.RoundOff)];
        return solved.Set.Families.Select(family => solved.Set.Combine(family, Pick.Greatest(family, weights).Factors(weights.Length)))
            .OfType<FactoredCombination>().Distinct();
    }
}
