using NtcProjects.Calculation.Combining;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>At every point, the least axial force of any combination of a limit state: no one combination is less stable.</summary>
/// <param name="Slack">By one-way member: some combination may leave it slack.</param>
/// <param name="Factors">Of the one combination that puts the most compression on all the members together.</param>
internal sealed record HeaviestForces(AxialForce?[] Forces, bool[] Slack, double[] Factors)
{
    /// <param name="scale">A factor on each load case.</param>
    public static HeaviestForces Of(SolvedStructure solved, CombinationFamily[] families, double[] scale, Effort effort)
    {
        var forces = effort.Select([.. Enumerable.Range(0, solved.Model.Members.Length)], bar => Along(solved, families, scale, bar));
        bool MaySlacken(int index) =>
            CombinationFamily.Range(families, [.. scale.Select((k, c) => k * solved.FirstOrder.Force(c, index))]).Min < Units.RoundOff;

        // Each case's share of Σ N², over the members that are compressed.
        double[] thrusts =
        [
            .. scale.Select((k, c) =>
                k * forces.Select((force, bar) => Math.Min(force?.Mean ?? 0, 0) * solved.Solution.MeanAxialForce(c, bar)).Sum()),
        ];
        var factors = families.Select(family => Pick.Greatest(family, thrusts).Factors(scale.Length))
            .MaxBy(one => one.Zip(thrusts, (factor, thrust) => factor * thrust).Sum())!;
        return new(forces, [.. solved.OneWay.All.Select((_, index) => MaySlacken(index))], [.. factors.Zip(scale, (f, k) => f * k)]);
    }

    /// <summary>Null where it is zero.</summary>
    public static AxialForce? Along(SolvedStructure solved, CombinationFamily[] families, double[] scale, int bar)
    {
        var (responses, effects) = (solved.Solution.Bar(bar), new double[scale.Length]);
        var force = AxialForce.Along(responses.Breaks, (x, side) =>
        {
            for (var c = 0; c < effects.Length; c++) effects[c] = scale[c] * responses.Case(c).At(Quantity.N, x, side);
            return CombinationFamily.Range(families, effects).Min;
        });
        return force.Largest < Units.RoundOff ? null : force;
    }
}
