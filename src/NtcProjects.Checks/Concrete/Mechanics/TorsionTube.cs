using NtcProjects.Model.Collections;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Concrete.Mechanics;

internal enum TorsionTubeFault { None, Shape, OpenStirrups, BareCorner }

/// <summary>The thin-walled tube that carries torsion (§4.1.2.3.6). A tee's is its web; an outline that is not convex has none.</summary>
internal sealed class TorsionTube
{
    public TorsionTube(RcSection section)
    {
        var (shape, region) = (section.Shape, section.Region);
        var outline = shape is Tee tee ? new Rectangle(tee.Material, tee.Bw, tee.H).Outline() : shape.Outline();
        (OuterArea, OuterPerimeter) = (Loops.SignedArea(outline), Loops.Perimeter(outline));
        var corners = outline.Select(region.Local).ToList();
        var sides = corners.Select((corner, i) => corners[(i + 1) % corners.Count] - corner).ToList();
        var turns = sides.Prepend(sides[^1]).Zip(sides, (before, after) => Math.Atan2(before.Cross(after), before.Dot(after))).ToList();
        if (turns.Exists(turn => turn < -1e-9))
        {
            (Fault, Modulus) = (TorsionTubeFault.Shape, InnerRectangles.Of(section).Select(ModulusOf).DefaultIfEmpty().Max());
            return;
        }
        var inside = section.Rebars.Select(rebar => (rebar, Depth: Loops.DepthOf([outline], region.Placed(rebar.At))))
            .Where(bar => bar.Depth > 0)
            .ToList();
        Axis = inside.Select(bar => bar.Depth).DefaultIfEmpty().Min();
        Wall = shape.Holes().SelectMany(hole => hole).Select(point => Loops.DepthOf([outline], point))
            .Append(InscribedRadius([outline])).Min();
        T = Math.Min(Math.Max(OuterArea / OuterPerimeter, 2 * Axis), Wall);
        var middle = Inset(outline, T / 2);
        (Area, Perimeter) = (Loops.SignedArea(middle), Loops.Perimeter(middle));
        Centre = region.Local(AreaMoments.Of([middle]).Centroid);
        Modulus = 2 * Area * T;
        var bars = inside.Where(bar => bar.Depth <= Math.Max(T, Axis) + 1e-6).Select(bar => bar.rebar).ToList();
        SteelArea = bars.Sum(rebar => rebar.Area);
        var reach = Math.Max(T, Axis) + 1e-6;
        var isHeld = bars.Count >= 3 && corners.Zip(turns)
            .All(corner => corner.Second < 0.6
                || bars.Exists(rebar => (rebar.At - corner.First).Length <= reach / Math.Cos(corner.Second / 2)));
        Fault = section.Stirrups is not { Legs: >= 2, LegsY: >= 2 } ? TorsionTubeFault.OpenStirrups
            : isHeld ? TorsionTubeFault.None : TorsionTubeFault.BareCorner;
    }

    public TorsionTubeFault Fault { get; }

    /// <summary>Within the outline, holes included.</summary>
    public double OuterArea { get; }

    public double OuterPerimeter { get; }

    /// <summary>From the outline to the centre of the nearest bar.</summary>
    public double Axis { get; }

    /// <summary>The thickest wall that there is room for.</summary>
    public double Wall { get; }

    public double T { get; }

    /// <summary>Within the wall's mid-line.</summary>
    public double Area { get; }

    public double Perimeter { get; }
    public Vec Centre { get; }

    /// <summary>Of the bars in the wall.</summary>
    public double SteelArea { get; }

    /// <summary>Torque per shear stress before cracking; with no tube, that of the best rectangle within the concrete.</summary>
    public double Modulus { get; }

    // A convex outline, cut by each of its sides moved inward.
    private static Seq<SectionPoint> Inset(Seq<SectionPoint> outline, double by)
    {
        var kept = outline;
        foreach (var (from, to) in outline.Edges())
        {
            List<SectionPoint> next = [];
            foreach (var (p, q) in kept.Edges())
            {
                var length = Loops.Distance(from, to);
                var (a, b) = (Loops.Turn(from, to, p) / length - by, Loops.Turn(from, to, q) / length - by);
                if (a >= 0) next.Add(p);
                if (a * b < 0) next.Add(new(double.Lerp(p.Y, q.Y, a / (a - b)), double.Lerp(p.Z, q.Z, a / (a - b))));
            }
            kept = [.. next];
        }
        return kept;
    }

    private static double InscribedRadius(Seq<Seq<SectionPoint>> convex) => Loops.DepthOf(convex, AreaMoments.Of(convex).Centroid);

    private static double ModulusOf(Vec sides)
    {
        var wall = sides.Y * sides.Z / (2 * (sides.Y + sides.Z));
        return 2 * (sides.Y - wall) * (sides.Z - wall) * wall;
    }
}
