using System.Collections.Concurrent;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>What the checks get for one combination, and what was found on the way.</summary>
internal sealed record CombinationStates(IReadOnlyList<FrameState> States, SwayFinding? Finding = null);

/// <summary>
/// The combinations of one limit state, at the order that each needs. Where they are few, each is solved on its own. Otherwise the
/// frame is factorised once under the heaviest compressions, and the load cases are superposed on that. Thread-safe.
/// </summary>
internal sealed class LimitStateAnalysis
{
    private readonly SolvedStructure solved;
    private readonly LimitState state;
    private readonly SwayBays bays;
    private readonly SwayTest? test;
    private readonly Effort effort;
    private readonly ConcurrentDictionary<FactoredCombination, Lazy<CombinationStates>> known = [];

    private readonly bool isEachOnItsOwn;
    private readonly SwayFinding? common;
    private readonly SwayCases[] superposed = [];

    /// <param name="test">Null where the code never asks for second order.</param>
    /// <param name="few">All the combinations, if each can be solved on its own.</param>
    public LimitStateAnalysis(
        SolvedStructure solved, LimitState state, Lazy<HeaviestForces> heaviest, IReadOnlyList<FactoredCombination>? few, SwayBays bays,
        SwayTest? test, Effort effort)
    {
        (this.solved, this.state, this.bays, this.test, this.effort) = (solved, state, bays, test, effort);
        if (solved.IsSpectral(state) || (test is null && Order != AnalysisOrder.Second)) return;
        isEachOnItsOwn = few is not null;
        if (few is not null && (few.Count <= 2 || Order == AnalysisOrder.Second || solved.OneWay.All.Length > 0)) return;

        var (forces, slack, factors) = heaviest.Value;
        var sway = test?.Of(forces, slack);
        if (sway is null && Order != AnalysisOrder.Second) isEachOnItsOwn = false;
        else if (few is null)
        {
            (common, superposed) = AtSecondOrder(null, forces, sway, (solver, imperfections) =>
                solver.Superpose(forces, factors, now => [.. solved.Loads, .. imperfections(now)]));
        }
    }

    private delegate IReadOnlyList<FrameLoad>[] ImperfectionLoads(IReadOnlyList<AxialForce?> forces);

    /// <summary>Of all the combinations together, where they are superposed.</summary>
    public SwayFinding? Common => common;

    /// <summary>The load cases, near enough to what the checks will see to choose combinations by.</summary>
    public FrameSolution Cases => (superposed is [var first, ..] ? first.Cases : solved.FirstOrder).Solution;

    /// <summary>Every combination is a plain sum of the load cases at first order.</summary>
    public bool IsLinear => !isEachOnItsOwn && superposed.Length == 0 && !CanSlacken;

    private bool CanSlacken => solved.OneWay.All.Length > 0 && !solved.IsSpectral(state);

    private AnalysisOrder Order => solved.Model.Structure.Analysis.Order;

    public CombinationStates Of(FactoredCombination combination) => isEachOnItsOwn || CanSlacken
        ? known.GetOrAdd(combination, key => new(() => Find(key))).Value
        : Find(combination);

    private CombinationStates Find(FactoredCombination combination)
    {
        var (sum, failure) = solved.Solver.AtFirstOrder(combination);
        var first = new FrameState(combination, sum ?? solved.FirstOrder.Linear(combination.Factors));
        if (sum is null) return new([first], failure);
        if (!isEachOnItsOwn) return Gather(first, common, superposed, combination.Factors, null);

        var forces = sum.AxialForces();
        var sway = test?.Of(forces, sum.Slack());
        if (sway is null && Order != AnalysisOrder.Second) return new([first]);
        var (loads, resolve) = (solved.LoadsOf(combination.Factors), default(Func<double[][], Superposition?>));
        var (finding, cases) = AtSecondOrder(combination.Name, forces, sway, (solver, imperfections) =>
        {
            if (solver.Settle(sum, now => [loads, .. imperfections(now)]) is not var (settled, under)) return null;
            resolve = parts => solver.Under(under, Array.ConvertAll(parts, solved.LoadsOf));
            return settled.Cases;
        });
        return Gather(first, finding, cases, [1], resolve);
    }

    private (SwayFinding, SwayCases[]) AtSecondOrder(
        string? name, AxialForce?[] forces, Sway? sway, Func<SecondOrderSolver, ImperfectionLoads, Superposition?> solve)
    {
        var isReduced = test?.Stiffness.Bars is not null;
        var finding = new SwayFinding(state, SwayOutcome.SecondOrder, name, sway?.Factor, ReducedConcrete: isReduced);
        if (sway?.Factor <= 1) return (finding with { Outcome = SwayOutcome.Buckles }, []);
        if (Order == AnalysisOrder.First) return (finding with { Outcome = SwayOutcome.NotTaken }, []);

        var imperfections = new Imperfections(solved.Model.Frame, bays.Bays);
        var tilts = state.IsUltimate() && solved.Model.Structure.Analysis.Imperfections != false ? imperfections.Directions : [];
        var ofModes = tilts.Length > 0 && sway is not null ? imperfections.OfModes(sway.Shapes(), forces) : [];
        IReadOnlyList<FrameLoad>[] Loads(IReadOnlyList<AxialForce?> now) =>
            [.. tilts.Select(direction => imperfections.Tilt(direction, now)), .. ofModes];

        List<(Geometry Geometry, SecondOrderSolver Solver)> solvers = [];
        if (test is not null) solvers.Add((Geometry.Sway, new(solved, test.Stiffness.Bars, bays.Bays, effort)));
        if (Order == AnalysisOrder.Second) solvers.Add((Geometry.SwayAndBowing, new(solved, null, null, effort)));
        List<SwayCases> found = [];
        foreach (var (geometry, solver) in solvers)
        {
            if (solve(solver, Loads) is not { } cases) return (finding with { Outcome = SwayOutcome.Buckles }, []);
            found.Add(new(cases, geometry, tilts, ofModes.Count));
        }
        return (finding with { Imperfection = tilts.Max(direction => (double?)imperfections.Angle(direction, forces)) }, [.. found]);
    }

    private CombinationStates Gather(
        FrameState first, SwayFinding? finding, SwayCases[] cases, double[] factors, Func<double[][], Superposition?>? resolve)
    {
        List<FrameState> states = [first];
        foreach (var one in cases)
        {
            foreach (var sum in one.Sums(factors))
            {
                if (sum is null) return new([first], finding! with { Outcome = SwayOutcome.Buckles, Combination = first.Combination.Name });
                states.Add(new(first.Combination, sum)
                {
                    Geometry = one.Geometry,
                    SwayFactor = finding?.CriticalFactor,
                    Cantilevers = one.Geometry == Geometry.Sway ? (bays.Cantilevers, first) : null,
                    Resolve = resolve,
                });
            }
        }
        return new(states, finding);
    }
}
