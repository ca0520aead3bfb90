using NtcProjects.Model.Collections;
using NtcProjects.Model.Sections;

namespace NtcProjects.Model.Concrete;

/// <summary>Area, centroid and second moments about the centroid: Iy = ∫ z² dA, Iz = ∫ y² dA, Iyz = ∫ y·z dA.</summary>
public sealed record AreaMoments(double A, SectionPoint Centroid, double Iy, double Iz, double Iyz)
{
    /// <summary>By Green's theorem, for a region that lies to the left of every edge.</summary>
    public static AreaMoments Of(Seq<Seq<SectionPoint>> boundary)
    {
        double area = 0, sy = 0, sz = 0, yy = 0, zz = 0, yz = 0;
        foreach (var (p, q) in boundary.SelectMany(Loops.Edges))
        {
            var cross = p.Y * q.Z - q.Y * p.Z;
            area += cross / 2;
            sy += (p.Y + q.Y) * cross / 6;
            sz += (p.Z + q.Z) * cross / 6;
            yy += (p.Y * p.Y + p.Y * q.Y + q.Y * q.Y) * cross / 12;
            zz += (p.Z * p.Z + p.Z * q.Z + q.Z * q.Z) * cross / 12;
            yz += (2 * p.Y * p.Z + p.Y * q.Z + q.Y * p.Z + 2 * q.Y * q.Z) * cross / 24;
        }
        var (y, z) = (Clean(sy / area, Math.Sqrt(area)), Clean(sz / area, Math.Sqrt(area)));
        return new(area, new(y, z), zz - area * z * z, yy - area * y * y, Clean(yz - area * y * z, yy + zz));
    }

    // A symmetrical section must give exact zeros, or its two planes of bending would be coupled by round-off.
    private static double Clean(double value, double scale) => Math.Abs(value) < 1e-11 * scale ? 0 : value;
}
