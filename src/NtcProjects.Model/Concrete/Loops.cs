using NtcProjects.Model.Collections;
using NtcProjects.Model.Sections;

namespace NtcProjects.Model.Concrete;

/// <summary>Plane geometry of closed polygons.</summary>
public static class Loops
{
    public static IEnumerable<(SectionPoint From, SectionPoint To)> Edges(this Seq<SectionPoint> loop) =>
        loop.Select((point, i) => (point, loop[(i + 1) % loop.Count]));

    /// <summary>Positive for an anticlockwise loop.</summary>
    public static double SignedArea(Seq<SectionPoint> loop) => Edges(loop).Sum(e => e.From.Y * e.To.Z - e.To.Y * e.From.Z) / 2;

    public static double Perimeter(Seq<SectionPoint> loop) => Edges(loop).Sum(edge => Distance(edge.From, edge.To));

    public static double Distance(SectionPoint a, SectionPoint b) => double.Hypot(a.Y - b.Y, a.Z - b.Z);

    /// <summary>From a point to the segment between two others.</summary>
    public static double Distance(SectionPoint point, SectionPoint from, SectionPoint to)
    {
        var (dy, dz) = (to.Y - from.Y, to.Z - from.Z);
        var along = Math.Clamp(((point.Y - from.Y) * dy + (point.Z - from.Z) * dz) / (dy * dy + dz * dz), 0, 1);
        return Distance(point, new(from.Y + along * dy, from.Z + along * dz));
    }

    /// <summary>From a point to the nearest edge; negative outside the first loop or inside another.</summary>
    public static double DepthOf(Seq<Seq<SectionPoint>> boundary, SectionPoint point)
    {
        var nearest = boundary.SelectMany(Edges).Min(edge => Distance(point, edge.From, edge.To));
        return boundary.Count(loop => Encloses(loop, point)) % 2 == 1 ? nearest : -nearest;
    }

    /// <summary>Twice the area of the triangle: positive where c lies to the left of the way from a to b.</summary>
    public static double Turn(SectionPoint a, SectionPoint b, SectionPoint c) => (b.Y - a.Y) * (c.Z - a.Z) - (b.Z - a.Z) * (c.Y - a.Y);

    /// <summary>Without points that repeat the one before, such as a last point that closes the loop.</summary>
    internal static Seq<SectionPoint> Tidy(Seq<SectionPoint> loop) =>
        [.. Edges(loop).Where(edge => Distance(edge.From, edge.To) > 1e-9).Select(edge => edge.From)];

    internal static SectionPoint BoxCentre(Seq<SectionPoint> loop) =>
        new((loop.Min(p => p.Y) + loop.Max(p => p.Y)) / 2, (loop.Min(p => p.Z) + loop.Max(p => p.Z)) / 2);

    internal static bool Encloses(Seq<SectionPoint> loop, SectionPoint point) =>
        Edges(loop).Count(e => e.From.Z > point.Z != e.To.Z > point.Z && Turn(e.From, e.To, point) > 0 == e.To.Z > e.From.Z) % 2 == 1;

    /// <summary>Whether two segments cross or touch.</summary>
    internal static bool Meet((SectionPoint From, SectionPoint To) a, (SectionPoint From, SectionPoint To) b) =>
        (Turn(a.From, a.To, b.From) * Turn(a.From, a.To, b.To) < 0 && Turn(b.From, b.To, a.From) * Turn(b.From, b.To, a.To) < 0)
        || Touches(a.From, b) || Touches(a.To, b) || Touches(b.From, a) || Touches(b.To, a);

    internal static bool Touches(SectionPoint point, (SectionPoint From, SectionPoint To) edge) =>
        Distance(point, edge.From, edge.To) < 1e-7;
}
