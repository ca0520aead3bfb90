using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model.Collections;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>The least and the greatest value at X m from a member's start: kN, kNm or mm.</summary>
public readonly record struct Band(double X, double Min, double Max);

/// <summary>
/// Each effect's own extremes over every combination of one limit state. They are not concurrent, and no check uses them.
/// </summary>
public sealed class Envelope
{
    private const int MostSolved = 2000;

    private readonly SolvedStructure solved;
    private readonly CombinationFamily[] families;

    /// <summary>Null where the extremes follow from those of the load cases.</summary>
    private readonly CaseSum[]? sums;

    internal Envelope(SolvedStructure solved, CombinationFamily[] families)
    {
        (this.solved, this.families) = (solved, families);
        if (solved.IsLinear) return;
        var count = families.Sum(family => family.Count);
        if (count <= MostSolved && count * solved.Model.Members.Length <= CheckAnalysis.FewIfAsked)
            sums = [.. solved.Set.Expand(families).Select(combination => solved.Solver.Of(combination).Sum).OfType<CaseSum>()];
        if (sums is not { Length: > 0 }) (sums, IsLinearised) = (null, true);
    }

    /// <summary>The combinations are too many to solve one by one, so it is at first order and every member acts both ways.</summary>
    public bool IsLinearised { get; }

    public Map<(Resultant Min, Resultant Max)> Reactions => solved.Model.Structure.Supports.Convert((node, _) =>
    {
        var index = solved.Model.NodeIndex[node];
        var each = sums?.Select(sum => sum.Reaction(index)).ToList();
        Wrench Reaction(int i) => each?[i] ?? solved.Solution.Reactions(i)[index];
        var ranges = Enumerable.Range(0, 6).Select(k => Range(i => k < 3 ? Reaction(i).Force[k] : Reaction(i).Moment[k - 3])).ToList();
        static Resultant Of(List<double> f) => Units.Resultant(new(new(f[0], f[1], f[2]), new(f[3], f[4], f[5])));
        return (Of(ranges.ConvertAll(range => range.Min)), Of(ranges.ConvertAll(range => range.Max)));
    });

    /// <summary>Exact at each point given: both sides of each jump, the peaks of both edges, and equal steps between.</summary>
    public IReadOnlyList<Band> Diagram(string member, Quantity quantity, int steps = 12)
    {
        var forces = new BarForces(solved.Model.MemberIndex[member]);
        var (bar, each) = (forces.In(solved.Solution), sums?.Select(sum => forces.In(sum.Solution).Combine(sum.Factors)).ToList());
        Band At(double x, JumpSide side)
        {
            var (min, max) = Range(i => (each?[i] ?? bar.Case(i)).At(quantity, x, side));
            return new(x, Units.Shown(quantity, min), Units.Shown(quantity, max));
        }

        var bands = MemberResponse.Places(bar.Breaks.ToArray(), steps, _ => true, []).Select(place => At(place.X, place.Side)).ToList();
        var peaks = new[] { Peak(bands, band => band.Max), Peak(bands, band => -band.Min) }
            .OfType<double>()
            .Select(x => At(x, JumpSide.After));
        return [.. bands.Concat(peaks).OrderBy(band => band.X)];
    }

    // The vertex of the parabola through the highest point and its neighbours.
    private static double? Peak(List<Band> bands, Func<Band, double> height)
    {
        var i = bands.Index().MaxBy(band => height(band.Item)).Index;
        if (i == 0 || i == bands.Count - 1 || bands[i - 1].X == bands[i].X || bands[i + 1].X == bands[i].X) return null;
        var (before, at, after) = (height(bands[i - 1]), height(bands[i]), height(bands[i + 1]));
        return before + after < 2 * at
            ? bands[i].X + (bands[i + 1].X - bands[i].X) * (before - after) / (2 * (before + after - 2 * at))
            : null;
    }

    /// <param name="ofCase">The effect of a load case, or of one of the sums if there are those.</param>
    private (double Min, double Max) Range(Func<int, double> ofCase)
    {
        if (sums is not null) return (Enumerable.Range(0, sums.Length).Min(ofCase), Enumerable.Range(0, sums.Length).Max(ofCase));
        var effects = new double[solved.Solution.CaseCount];
        for (var c = 0; c < effects.Length; c++) effects[c] = ofCase(c);
        double min = double.PositiveInfinity, max = double.NegativeInfinity;
        foreach (var family in families)
        {
            var (low, high) = family.Range(effects);
            (min, max) = (Math.Min(min, low), Math.Max(max, high));
        }
        return (min, max);
    }
}
