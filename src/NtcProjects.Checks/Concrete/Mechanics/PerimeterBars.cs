using NtcProjects.Model.Concrete;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>The bars round a column's outline, and how the hoops hold them.</summary>
internal sealed class PerimeterBars
{
    public PerimeterBars(RcSection section)
    {
        var outline = section.Shape.Outline();
        var placed = section.Rebars.Select(rebar => (Rebar: rebar, Place: PlaceOn(section.Region.Corners, rebar.At),
            Depth: section.Shape is Circle { D: var d } ? d / 2 - rebar.At.Length
                : Loops.DepthOf([outline], section.Region.Placed(rebar.At))))
                .ToList();
        var axis = placed.Select(bar => bar.Depth).DefaultIfEmpty().Min();
        var round = placed.Where(bar => bar.Depth <= 1.6 * axis).OrderBy(bar => bar.Place).Select(bar => bar.Rebar).ToList();
        Spacing = GreatestGap(round, section, line: Loops.Perimeter(outline) - 8 * axis);
        if (round.Count < 4 || section.Stirrups is not { } hoops) return;
        // The core is measured to the hoops' centre line.
        double Reach(Func<Rebar, double> level) => round.Max(rebar => level(rebar) + rebar.Diameter / 2) + hoops.Diameter / 2;
        if (section.Shape is Circle)
        {
            Core = new Vec(1, 1) * (2 * Reach(rebar => rebar.At.Length));
        }
        else if (section.Shape is Rectangle && section.TorsionTube.Fault == TorsionTubeFault.None)
        {
            Core = new(Reach(rebar => rebar.At.Y) + Reach(rebar => -rebar.At.Y), Reach(rebar => rebar.At.Z) + Reach(rebar => -rebar.At.Z));
            foreach (var plane in BendingPlanes.Both)
            {
                Hold(round, plane.Direction(), section.LegsAlong(plane));
                Hold(round, -plane.Direction(), section.LegsAlong(plane));
            }
        }
    }

    /// <summary>The greatest distance between the centres of neighbouring bars.</summary>
    public double Spacing { get; }

    /// <summary>Along y and z. Null unless the section is a circle, or a rectangle with a closed hoop round four corner bars.</summary>
    public Vec? Core { get; }

    /// <summary>The distances between neighbouring bars that a leg holds, on all four sides of a rectangle.</summary>
    public List<double> HeldGaps { get; } = [];

    /// <summary>The most bars on one side for each two legs' worth of holding: (bars − 1)/(legs − 1).</summary>
    public double BarsPerLeg { get; private set; }

    // Bars that all stand to one side of the centroid leave the rest of their line round the outline bare, and that is the gap.
    private static double GreatestGap(List<Rebar> round, RcSection section, double line)
    {
        if (round.Count == 0) return Math.Max(section.Width, section.Depth);
        var gaps = round.Select((rebar, i) => (rebar.At - round[(i + 1) % round.Count].At).Length).ToList();
        var isOneSided = round.Exists(edge => round.TrueForAll(rebar => edge.At.Cross(rebar.At) >= -1e-6));
        return isOneSided ? Math.Max(gaps.Max(), line - (gaps.Sum() - gaps.Max())) : gaps.Max();
    }

    // The legs that end on one side are taken to hold the bars that leave the shortest greatest gap.
    private void Hold(List<Rebar> round, Vec outward, int legs)
    {
        var edge = round.Max(rebar => outward.Dot(rebar.At));
        var row = round.Where(rebar => outward.Dot(rebar.At) > edge - rebar.Diameter).Select(rebar => outward.Cross(rebar.At)).Order()
            .ToList();
        BarsPerLeg = Math.Max(BarsPerLeg, (row.Count - 1.0) / (legs - 1));
        var limits = row.SelectMany(a => row.Select(b => b - a)).Where(gap => gap > 0).Distinct().Order();
        HeldGaps.AddRange(limits.Select(limit => Gaps(row, limit)).FirstOrDefault(gaps => gaps is not null && gaps.Count < legs) ?? []);
    }

    private static List<double>? Gaps(List<double> row, double limit)
    {
        List<double> gaps = [];
        for (var held = 0; held < row.Count - 1;)
        {
            var from = row[held];
            var next = row.FindLastIndex(place => place - from <= limit + 1e-6);
            if (next == held) return null;
            gaps.Add(row[next] - from);
            held = next;
        }
        return gaps;
    }

    // The nearest side's number, plus the share of its length at which the point stands.
    private static double PlaceOn(Vec[] corners, Vec point) => corners.Select((from, i) =>
    {
        var side = corners[(i + 1) % corners.Length] - from;
        var share = Math.Clamp(side.Dot(point - from) / side.Dot(side), 0, 1);
        return (Distance: (from + side * share - point).Length, Place: i + share);
    }).Min().Place;
}
