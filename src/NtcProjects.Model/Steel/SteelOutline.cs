using NtcProjects.Model.Collections;
using NtcProjects.Model.Sections;

namespace NtcProjects.Model.Steel;

/// <summary>
/// A steel section's boundary and its hole, if it has one: both anticlockwise, in mm from the centre of the bounding box.
/// </summary>
public sealed record SteelOutline(Seq<SectionPoint> Outer, Seq<SectionPoint> Hole = default)
{
    /// <param name="chords">For each quarter of a circle.</param>
    /// <param name="equalArea">Sets the chords slightly outside each arc, so that they enclose just its area.</param>
    internal static SteelOutline Of(SteelSection section, int chords, bool equalArea)
    {
        Seq<SectionPoint> Round(Corner[] corners) => Rounded(corners, chords, equalArea);

        switch (section.Dimensions())
        {
            case WeldedI i: return new(Round(Doubled(i.H, i.B, i.Tw, i.Tf, 0)));
            case RolledI i: return new(Round(Doubled(i.H, i.B, i.Tw, i.Tf, i.R)));
            case Chs tube:
                var bore = tube.D - 2 * tube.T;
                return new(Round(Box(tube.D, tube.D, tube.D / 2)), Round(Box(bore, bore, bore / 2)));
            case Rhs box:
                var (outer, inner) = CornerRadii(box);
                return new(Round(Box(box.H, box.B, outer)), Round(Box(box.H - 2 * box.T, box.B - 2 * box.T, inner)));
            case Channel c:
                var (y, z) = (c.B / 2, c.H / 2);
                return new(Round([
                    new(-y, -z), new(y, -z), new(y, c.Tf - z), new(c.Tw - y, c.Tf - z, c.R),
                    new(c.Tw - y, z - c.Tf, c.R), new(y, z - c.Tf), new(y, z), new(-y, z)]));
            case Angle a:
                var (left, bottom, toe) = (-a.B / 2, -a.H / 2, ToeRadius(a));
                return new(Round([
                    new(left, bottom), new(-left, bottom), new(-left, bottom + a.T, toe),
                    new(left + a.T, bottom + a.T, a.R), new(left + a.T, -bottom, toe), new(left, -bottom)]));
            default: throw new ArgumentOutOfRangeException(nameof(section));
        }
    }

    /// <summary>The radii for calculation of EN 10210-2 (hot-finished) and EN 10219-2 (cold-formed), as far as they fit.</summary>
    public static (double Outer, double Inner) CornerRadii(Rhs box)
    {
        var (t, half) = (box.T, Math.Min(box.H, box.B) / 2);
        var outer = Math.Min(half, t * (box.Forming == Forming.Hot ? 1.5 : t <= 6 ? 2 : t <= 10 ? 2.5 : 3));
        return (outer, box.Forming == Forming.Hot ? Math.Min(t, half - t) : outer - t);
    }

    internal static double ToeRadius(Angle angle) => Math.Min(angle.R / 2, angle.T);

    private static Corner[] Box(double h, double b, double r) =>
        [new(-b / 2, -h / 2, r), new(b / 2, -h / 2, r), new(b / 2, h / 2, r), new(-b / 2, h / 2, r)];

    private static Corner[] Doubled(double h, double b, double tw, double tf, double r)
    {
        var (y, z) = (b / 2, h / 2);
        Corner[] right = [new(y, -z), new(y, tf - z), new(tw / 2, tf - z, r), new(tw / 2, z - tf, r), new(y, z - tf), new(y, z)];
        return [.. right, .. right.Select(corner => corner with { Y = -corner.Y, Z = -corner.Z })];
    }

    // Every corner is a right angle between sides that lie along y and z.
    private static Seq<SectionPoint> Rounded(Corner[] corners, int chords, bool equalArea)
    {
        var step = Math.PI / 2 / chords;
        var swell = equalArea ? Math.Sqrt(step / Math.Sin(step)) : 1;
        List<SectionPoint> points = [];
        foreach (var (i, corner) in corners.Index())
        {
            var (before, after) = (corners[(i + corners.Length - 1) % corners.Length], corners[(i + 1) % corners.Length]);
            var (y, z, r) = corner;
            var (inY, inZ, outY, outZ) = (Math.Sign(y - before.Y), Math.Sign(z - before.Z), Math.Sign(after.Y - y), Math.Sign(after.Z - z));
            points.Add(new(y - r * inY, z - r * inZ));
            if (r == 0) continue;
            for (var k = equalArea ? 0 : 1; k <= (equalArea ? chords : chords - 1); k++)
            {
                var (sin, cos) = Math.SinCos(k * step);
                var (along, across) = (r * (swell * sin - 1), r * (1 - swell * cos));
                points.Add(new(y + along * inY + across * outY, z + along * inZ + across * outZ));
            }
            points.Add(new(y + r * outY, z + r * outZ));
        }
        return [.. points];
    }

    private readonly record struct Corner(double Y, double Z, double Radius = 0);
}
