using NtcProjects.Model.Collections;
using NtcProjects.Model.Sections;

namespace NtcProjects.Model.Concrete;

/// <summary>The shape of a solid section that has passed validation. Points are in mm from the centre of its bounding box.</summary>
public static class SolidGeometry
{
    private const int CircleSides = 72;

    /// <summary>Anticlockwise, with y to the right and z up. A circle is a regular polygon of the same area.</summary>
    public static Seq<SectionPoint> Outline(this SolidSection section) => section switch
    {
        Rectangle r => [new(-r.B / 2, -r.H / 2), new(r.B / 2, -r.H / 2), new(r.B / 2, r.H / 2), new(-r.B / 2, r.H / 2)],
        Tee t => Loops.Tidy(
        [
            new(-t.Bw / 2, -t.H / 2), new(t.Bw / 2, -t.H / 2), new(t.Bw / 2, t.H / 2 - t.Hf), new(t.B / 2, t.H / 2 - t.Hf),
            new(t.B / 2, t.H / 2), new(-t.B / 2, t.H / 2), new(-t.B / 2, t.H / 2 - t.Hf), new(-t.Bw / 2, t.H / 2 - t.Hf),
        ]),
        Circle c => Round(c.D),
        Polygon p => Centred(p, p.Points, anticlockwise: true),
        _ => throw new ArgumentOutOfRangeException(nameof(section)),
    };

    /// <summary>Each one clockwise.</summary>
    public static Seq<Seq<SectionPoint>> Holes(this SolidSection section) =>
        section is Polygon p ? [.. p.Holes.Select(hole => Centred(p, hole, anticlockwise: false))] : [];

    /// <summary>The outline, then the holes: the concrete lies to the left of every edge.</summary>
    public static Seq<Seq<SectionPoint>> Boundary(this SolidSection section) => [Outline(section), .. Holes(section)];

    /// <summary>The bounding box: along y, and along z.</summary>
    public static (double Width, double Depth) Size(this SolidSection section) => section switch
    {
        Rectangle r => (r.B, r.H),
        Tee t => (t.B, t.H),
        Circle c => (c.D, c.D),
        Polygon p => (p.Points.Max(q => q.Y) - p.Points.Min(q => q.Y), p.Points.Max(q => q.Z) - p.Points.Min(q => q.Z)),
        _ => throw new ArgumentOutOfRangeException(nameof(section)),
    };

    /// <summary>Of the gross section, where the forces act.</summary>
    public static SectionPoint Centroid(this SolidSection section) =>
        section is Rectangle or Circle ? default : AreaMoments.Of(Boundary(section)).Centroid;

    /// <summary>Every longitudinal bar, with the rows and the ring laid out.</summary>
    public static Seq<Bar> Bars(this SolidSection section) => [.. BarLayout.Of(section).Select(placed => placed.Bar)];

    /// <summary>From a point to the nearest face; negative outside the concrete.</summary>
    public static double DepthOf(this SolidSection section, SectionPoint point) =>
        section is Circle c ? c.D / 2 - double.Hypot(point.Y, point.Z) : Loops.DepthOf(Boundary(section), point);

    public static GrossProperties Gross(this SolidSection section)
    {
        if (section is Circle { D: var d })
        {
            var inertia = Math.PI * Math.Pow(d, 4) / 64;
            return new(Math.PI * d * d / 4, inertia, inertia, 0, 2 * inertia, d);
        }
        var boundary = Boundary(section);
        var moments = AreaMoments.Of(boundary);
        var torsion = section switch
        {
            Rectangle r => TorsionConstant.OfRectangle(r.B, r.H),
            Tee t => TorsionConstant.OfTee(t),
            _ => TorsionConstant.OfPolygon(boundary, moments),
        };
        return new(moments.A, moments.Iy, moments.Iz, moments.Iyz, torsion, Size(section).Depth);
    }

    private static Seq<SectionPoint> Round(double diameter)
    {
        var radius = diameter / 2 * Math.Sqrt(Math.Tau / CircleSides / Math.Sin(Math.Tau / CircleSides));
        return [.. Enumerable.Range(0, CircleSides).Select(i => 2.0 * i / CircleSides)
            .Select(turn => new SectionPoint(radius * double.CosPi(turn), radius * double.SinPi(turn)))];
    }

    private static Seq<SectionPoint> Centred(Polygon polygon, Seq<SectionPoint> loop, bool anticlockwise)
    {
        var centre = Loops.BoxCentre(polygon.Points);
        var moved = Loops.Tidy([.. loop.Select(p => new SectionPoint(p.Y - centre.Y, p.Z - centre.Z))]);
        return Loops.SignedArea(moved) > 0 == anticlockwise ? moved : [.. moved.Reverse()];
    }
}
