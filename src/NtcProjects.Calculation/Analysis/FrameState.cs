using NtcProjects.Calculation.Combining;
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
/// <param name="factors">One for each case of the solution.</param>
internal sealed class FrameState(FactoredCombination combination, FrameSolution solution, double[] factors)
{
    public FactoredCombination Combination => combination;

    public Geometry Geometry { get; init; }

    /// <summary>The factor on the combination at which the frame buckles by sway; null where it is 10 or more.</summary>
    public double? SwayFactor { get; init; }

    /// <summary>Its breaks may differ from one state to another.</summary>
    public BarResponse Response(BarForces bar) => bar.In(solution).Combine(factors);

    public Movement Displacement(int node)
    {
        var sum = default(Movement);
        for (var c = 0; c < factors.Length; c++)
            if (factors[c] != 0) sum += factors[c] * solution.Displacements(c)[node];
        return sum;
    }

    /// <summary>What some of the load cases add to the others.</summary>
    /// <param name="cases">By load case; the same array each time, since the answer may be kept under it.</param>
    public FrameState Part(bool[] cases) => new(combination, solution, [.. factors.Select((factor, c) => cases[c] ? factor : 0)]);
}

/// <summary>Keeps one bar's diagrams while it is being checked. For one thread.</summary>
internal sealed class BarForces(int bar)
{
    private readonly Dictionary<FrameSolution, BarResponses> known = [];

    public int Index => bar;

    public BarResponses In(FrameSolution solution) =>
        known.TryGetValue(solution, out var responses) ? responses : known[solution] = solution.Bar(bar);
}
