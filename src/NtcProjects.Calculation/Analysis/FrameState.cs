using System.Collections.Concurrent;
using NtcProjects.Calculation.Combining;
using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>The deformations that a state's equilibrium takes in.</summary>
internal enum Geometry
{
    FirstOrder,

    /// <summary>The sway of the frame. Between its held nodes a member's moments are not amplified: that is left to its checks.</summary>
    Sway,

    /// <summary>Sway, and the bowing of every member. The checks of a member's stability would count that twice, so they skip it.</summary>
    SwayAndBowing,
}

/// <summary>One equilibrium of the frame under a combination, in kN and m.</summary>
internal sealed class FrameState(FactoredCombination combination, CaseSum sum)
{
    private ConcurrentDictionary<bool[], FrameState>? parts;

    public FactoredCombination Combination => combination;

    public CaseSum Sum => sum;

    public Geometry Geometry { get; init; }

    /// <summary>The factor on the combination at which the frame buckles by sway; null where the code lets that be ignored.</summary>
    public double? SwayFactor { get; init; }

    /// <summary>The bars of free cantilevers, whose checks count sway in their length, and the state that they keep.</summary>
    public (bool[] Bars, FrameState State)? Cantilevers { get; init; }

    /// <summary>By bar: an axial force to add, for holding other members in line.</summary>
    public double[]? Bracing { get; init; }

    /// <summary>Where the sum's cases are not the structure's: solves these parts of the combination on the same stiffness.</summary>
    public Func<double[][], Superposition?>? Resolve { get; init; }

    /// <summary>Its breaks may differ between states. A tension-only member hangs from its ends, and is never compressed.</summary>
    public BarResponse Response(BarForces bar)
    {
        if (Cantilevers is var (bars, state) && bars[bar.Index]) return state.Response(bar);
        var response = bar.In(sum.Solution).Combine(sum.Factors);
        if (Bracing?[bar.Index] is { } more and not 0) response = response.WithMoreTension(more);
        return sum.Cases.OneWay.Model.Members[bar.Index].Only switch
        {
            AxialSense.Tension when response.Extremes(Quantity.N).Min.Value is < 0 and var least => response.WithMoreTension(-least),
            AxialSense.Compression when AxialForce.Of(response).Mean is > 0 and var mean => response.WithMoreTension(-mean),
            _ => response,
        };
    }

    public Movement Displacement(int node) => sum.Displacement(node);

    /// <summary>What some of the load cases add to the others.</summary>
    /// <param name="cases">By load case; the same array each time, since the answer may be kept under it.</param>
    public FrameState Part(bool[] cases) => Resolve is null && sum.Cases.OneWay.All.Length == 0
        ? new(combination, sum.Cases.Linear(Only(cases, true)))
        : LazyInitializer.EnsureInitialized(ref parts).GetOrAdd(cases, _ => new(combination, Difference(cases)));

    private double[] Only(bool[] cases, bool wanted) => [.. combination.Factors.Select((factor, c) => cases[c] == wanted ? factor : 0)];

    // Where the others alone would leave a mechanism, all of it counts.
    private CaseSum Difference(bool[] cases)
    {
        var (whole, others) = Resolve?.Invoke([Only(cases, true), Only(cases, false)]) is { } apart
            ? (apart.Balance([1, 1]).Sum, apart.Balance([0, 1]).Sum)
            : (sum, Resolve is null ? sum.Cases.Balance(Only(cases, false)).Sum : null);
        return whole is null || others is null ? sum : whole.Less(others);
    }
}

/// <summary>Keeps one bar's diagrams while it is being checked. For one thread.</summary>
internal sealed class BarForces(int bar)
{
    private readonly Dictionary<FrameSolution, BarResponses> known = [];

    public int Index => bar;

    public BarResponses In(FrameSolution solution) =>
        known.TryGetValue(solution, out var responses) ? responses : known[solution] = solution.Bar(bar);
}
