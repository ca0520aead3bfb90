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
    private readonly SolvedStructure solved;
    private readonly CombinationFamily[] families;

    internal Envelope(SolvedStructure solved, CombinationFamily[] families) => (this.solved, this.families) = (solved, families);

    public Map<(Resultant Min, Resultant Max)> Reactions => solved.Model.Structure.Supports.Convert((node, _) =>
    {
        var index = solved.Model.NodeIndex[node];
        var ranges = Enumerable.Range(0, 6)
            .Select(k => Range(c => k < 3
                ? solved.Solution.Reactions(c)[index].Force[k]
                : solved.Solution.Reactions(c)[index].Moment[k - 3]))
            .ToList();
        static Resultant Of(List<double> f) => Units.Resultant(new(new(f[0], f[1], f[2]), new(f[3], f[4], f[5])));
        return (Of(ranges.ConvertAll(range => range.Min)), Of(ranges.ConvertAll(range => range.Max)));
    });

    /// <summary>Exact at each point given: both sides of each jump, the peaks of both edges, and equal steps between.</summary>
    public IReadOnlyList<Band> Diagram(string member, Quantity quantity, int steps = 12)
    {
        var bar = solved.Solution.Bar(solved.Model.MemberIndex[member]);
        Band At(double x, JumpSide side)
        {
            var (min, max) = Range(c => bar.Case(c).At(quantity, x, side));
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

    private (double Min, double Max) Range(Func<int, double> ofCase)
    {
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
