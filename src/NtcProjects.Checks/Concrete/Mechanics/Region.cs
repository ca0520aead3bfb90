using NtcProjects.Model.Collections;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>The concrete of a section, about its centroid. It lies to the left of every edge.</summary>
internal sealed class Region
{
    public Region(Seq<Seq<SectionPoint>> boundary)
    {
        var gross = AreaMoments.Of(boundary);
        Centroid = new(gross.Centroid.Y, gross.Centroid.Z);
        Edges = [.. boundary.SelectMany(Loops.Edges).Select(edge => (Local(edge.From), Local(edge.To)))];
        Corners = [.. boundary[0].Select(Local)];
        Whole = new(gross.A, 0, 0, gross.Iz, gross.Iyz, gross.Iy);
    }

    /// <summary>From the centre of the bounding box.</summary>
    public Vec Centroid { get; }

    public (Vec From, Vec To)[] Edges { get; }

    /// <summary>Of the outline, anticlockwise.</summary>
    public Vec[] Corners { get; }

    public Inertia Whole { get; }
    public double Area => Whole.A;

    public Vec Local(SectionPoint point) => new Vec(point.Y, point.Z) - Centroid;

    public SectionPoint Placed(Vec point) => new(point.Y + Centroid.Y, point.Z + Centroid.Z);

    /// <summary>The least and the greatest of direction · point.</summary>
    public (double Least, double Most) Extent(Vec direction)
    {
        double least = 0, most = 0;
        foreach (var corner in Corners)
        {
            var level = direction.Dot(corner);
            if (level < least) least = level;
            if (level > most) most = level;
        }
        return (least, most);
    }

    /// <summary>The moments of the part where a plane is positive.</summary>
    public Inertia Where(in LinearField plane)
    {
        var (least, most) = Extent(plane.Slope);
        if (plane.AtCentroid + least >= 0) return Whole;
        if (plane.AtCentroid + most <= 0) return default;
        // Seen from a point of the zero line, the edges that would close the part along that line sweep no area.
        var origin = plane.Slope * (-plane.AtCentroid / plane.Slope.Dot(plane.Slope));
        double a = 0, y = 0, z = 0, yy = 0, yz = 0, zz = 0;
        foreach (var (from, to) in Edges)
        {
            var (p, q) = (from - origin, to - origin);
            var (atP, atQ) = (plane.Slope.Dot(p), plane.Slope.Dot(q));
            if (atP <= 0 && atQ <= 0) continue;
            if (atP < 0) p += (q - p) * (atP / (atP - atQ));
            else if (atQ < 0) q += (p - q) * (atQ / (atQ - atP));
            var cross = p.Cross(q);
            a += cross;
            y += (p.Y + q.Y) * cross;
            z += (p.Z + q.Z) * cross;
            yy += (p.Y * p.Y + p.Y * q.Y + q.Y * q.Y) * cross;
            zz += (p.Z * p.Z + p.Z * q.Z + q.Z * q.Z) * cross;
            yz += (2 * p.Y * p.Z + p.Y * q.Z + q.Y * p.Z + 2 * q.Y * q.Z) * cross;
        }
        return new Inertia(a / 2, y / 6, z / 6, yy / 12, yz / 24, zz / 12).MovedBy(origin);
    }

    /// <summary>The area that lies beyond a level along a unit direction.</summary>
    public double AreaBeyond(Vec direction, double level) => Where(new(-level, direction)).A;

    /// <summary>The least total width of concrete, square to a unit direction, between two levels along it.</summary>
    public double LeastWidth(Vec direction, double low, double high)
    {
        const double Hair = 1e-7;
        var breaks = Edges.Select(edge => direction.Dot(edge.From)).Where(level => level > low + Hair && level < high - Hair);
        var levels = breaks.SelectMany(level => new[] { level - Hair, level + Hair }).Append(low + Hair).Append(high - Hair);
        return Math.Round(levels.Min(level => WidthAt(direction, level)), 5);
    }

    /// <summary>Whether two faces stand back to back, less than a thickness apart, over more than twice that length.</summary>
    public bool HasPlateUnder(double thickness) => Edges.Any(edge => Edges.Any(other =>
    {
        var (along, length) = ((edge.To - edge.From).Unit, (edge.To - edge.From).Length);
        var (near, far) = (other.To - edge.From, other.From - edge.From);
        return along.Cross(near) > 0 && along.Cross(far) > 0 && Math.Max(along.Cross(near), along.Cross(far)) < thickness - 1e-6
            && Math.Min(along.Dot(far), length) - Math.Max(along.Dot(near), 0) > 2 * thickness;
    }));

    private double WidthAt(Vec direction, double level)
    {
        var width = 0.0;
        foreach (var (from, to) in Edges)
        {
            var (a, b) = (direction.Dot(from) - level, direction.Dot(to) - level);
            if (a > 0 != b > 0) width += Math.Sign(b - a) * (from + (to - from) * (a / (a - b))).Cross(direction);
        }
        return width;
    }
}
