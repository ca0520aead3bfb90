using NtcProjects.Model.Collections;
using NtcProjects.Model.Sections;

namespace NtcProjects.Model.Steel;

/// <summary>Properties from the geometry, root radii and rounded corners included. For sections that have passed validation.</summary>
public static class SteelGeometry
{
    // With chords that enclose each arc's own area, second moments come out within 1e-7.
    private const int FineChords = 32, DrawnChords = 8;

    public static GrossProperties Gross(SteelSection section)
    {
        var shape = section.Dimensions();
        var outline = SteelOutline.Of(shape, FineChords, equalArea: true);
        var (area, _, iy, iz, iyz) = Centroidal(shape, outline);
        return new(area, iy, iz, iyz, ThinWalledTorsion.Constant(shape), Size(shape).H);
    }

    public static SteelOutline Outline(SteelSection section) => SteelOutline.Of(section, DrawnChords, equalArea: false);

    public static SteelProperties Properties(SteelSection section)
    {
        var shape = section.Dimensions();
        var outline = SteelOutline.Of(shape, FineChords, equalArea: true);
        var (area, centroid, iy, iz, iyz) = Centroidal(shape, outline);
        var (h, b) = Size(shape);
        var (iw, shearCentre) = ThinWalledTorsion.Warping(shape, centroid);
        return new(
            h, b, area, iy, iz, iyz, ThinWalledTorsion.Constant(shape), ThinWalledTorsion.Modulus(shape), iw,
            PlasticModulus(outline, area, centroid.Z, h), PlasticModulus(Turned(outline), area, centroid.Y, b), centroid, shearCentre);
    }

    /// <summary>
    /// The area above a height, and its first moment about the centre of the bounding box; the height is from there too.
    /// </summary>
    public static (double Area, double Moment) Above(SteelSection section, double z) =>
        Above(SteelOutline.Of(section, FineChords, true), z);

    private static (double H, double B) Size(SteelSection shape) => shape switch
    {
        WeldedI i => (i.H, i.B),
        RolledI i => (i.H, i.B),
        Chs tube => (tube.D, tube.D),
        Rhs box => (box.H, box.B),
        Channel channel => (channel.H, channel.B),
        Angle angle => (angle.H, angle.B),
        _ => throw new ArgumentOutOfRangeException(nameof(shape)),
    };

    private static (double A, SectionPoint Centroid, double Iy, double Iz, double Iyz) Centroidal(SteelSection shape, SteelOutline outline)
    {
        double area = 0, sy = 0, sz = 0, yy = 0, zz = 0, yz = 0;
        foreach (var (p, q, sign) in Edges(outline))
        {
            var cross = sign * (p.Y * q.Z - q.Y * p.Z);
            area += cross / 2;
            sy += cross * (p.Y + q.Y) / 6;
            sz += cross * (p.Z + q.Z) / 6;
            yy += cross * (p.Y * p.Y + p.Y * q.Y + q.Y * q.Y) / 12;
            zz += cross * (p.Z * p.Z + p.Z * q.Z + q.Z * q.Z) / 12;
            yz += cross * (2 * p.Y * p.Z + p.Y * q.Z + q.Y * p.Z + 2 * q.Y * q.Z) / 24;
        }
        // Symmetry gives exact zeros and exact equalities, where the sums leave round-off.
        var (y, z) = (shape is Angle or Channel ? sy / area : 0, shape is Angle ? sz / area : 0);
        var iy = zz - area * z * z;
        var isSquare = shape is Chs or Rhs or Angle && Size(shape) is var (h, b) && h == b;
        return (area, new(y, z), iy, isSquare ? iy : yy - area * y * y, shape is Angle ? yz - area * y * z : 0);
    }

    private static double PlasticModulus(SteelOutline outline, double area, double centroid, double depth)
    {
        var (low, high, axis) = (-depth / 2, depth / 2, 0.0);
        for (var step = 0; step < 40 && centroid != 0; step++)
        {
            (low, high) = Above(outline, axis).Area > area / 2 ? (axis, high) : (low, axis);
            axis = (low + high) / 2;
        }
        return 2 * Above(outline, axis).Moment - area * centroid;
    }

    // Green's theorem with ∮ y dz, to which the cut itself adds nothing.
    private static (double Area, double Moment) Above(SteelOutline outline, double level)
    {
        double area = 0, moment = 0;
        foreach (var (p, q, sign) in Edges(outline))
        {
            var (z0, z1) = (Math.Max(p.Z, level), Math.Max(q.Z, level));
            if (z0 == z1) continue;
            var (y0, y1) = (double.Lerp(p.Y, q.Y, (z0 - p.Z) / (q.Z - p.Z)), double.Lerp(p.Y, q.Y, (z1 - p.Z) / (q.Z - p.Z)));
            area += sign * (z1 - z0) * (y0 + y1) / 2;
            moment += sign * (z1 - z0) * (y0 * (2 * z0 + z1) + y1 * (z0 + 2 * z1)) / 6;
        }
        return (area, moment);
    }

    // A quarter of a turn, which takes y to z.
    private static SteelOutline Turned(SteelOutline outline) =>
        new([.. outline.Outer.Select(p => new SectionPoint(-p.Z, p.Y))], [.. outline.Hole.Select(p => new SectionPoint(-p.Z, p.Y))]);

    private static IEnumerable<(SectionPoint From, SectionPoint To, int Sign)> Edges(SteelOutline outline) =>
        Edges(outline.Outer, 1).Concat(Edges(outline.Hole, -1));

    private static IEnumerable<(SectionPoint, SectionPoint, int)> Edges(Seq<SectionPoint> ring, int sign) =>
        ring.Select((point, i) => (point, ring[(i + 1) % ring.Count], sign));
}
