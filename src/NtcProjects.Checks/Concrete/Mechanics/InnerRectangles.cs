using NtcProjects.Model.Concrete;

namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>Upright rectangles that lie wholly in the concrete, found on a grid through the section's corners.</summary>
internal static class InnerRectangles
{
    private const int Lines = 16;
    private const double Hair = 1e-6;

    /// <summary>The width and the depth of each.</summary>
    public static IEnumerable<Vec> Of(RcSection section)
    {
        var (region, boundary) = (section.Region, section.Shape.Boundary());
        var (ys, zs) = (Grid(region, BendingPlane.Y), Grid(region, BendingPlane.Z));
        bool IsSolid(Vec low, Vec high) => !Array.Exists(region.Edges, edge => Enters(edge.From, edge.To, low, high))
            && Loops.DepthOf(boundary, region.Placed((low + high) * 0.5)) > 0;
        var solid = ys.Zip(ys.Skip(1),
            (left, right) => zs.Zip(zs.Skip(1), (low, high) => IsSolid(new(left, low), new(right, high))).ToArray())
            .ToArray();
        for (var left = 0; left < solid.Length; left++)
        {
            var common = solid[left];
            for (var right = left; right < solid.Length; right++)
            {
                common = [.. common.Zip(solid[right], (a, b) => a && b)];
                for (int low = 0, high = 0; high < common.Length; high++)
                {
                    if (common[high]) yield return new(ys[right + 1] - ys[left], zs[high + 1] - zs[low]);
                    else low = high + 1;
                }
            }
        }
    }

    private static double[] Grid(Region region, BendingPlane plane)
    {
        var (least, most) = region.Extent(plane.Direction());
        var corners = region.Edges.Select(edge => plane.Direction().Dot(edge.From)).Distinct().ToList();
        var even = Enumerable.Range(0, Lines + 1).Select(i => double.Lerp(least, most, (double)i / Lines));
        return [.. (corners.Count <= Lines ? corners.Concat(even) : even).DistinctBy(level => Math.Round(level, 3)).Order()];
    }

    // A segment misses a cell if an axis, or its own line, separates them.
    private static bool Enters(Vec from, Vec to, Vec low, Vec high)
    {
        var (centre, half, side) = ((low + high) * 0.5, (high - low) * 0.5 - new Vec(Hair, Hair), to - from);
        var apart = (from + to) * 0.5 - centre;
        return Math.Abs(apart.Y) < half.Y + Math.Abs(side.Y) / 2 && Math.Abs(apart.Z) < half.Z + Math.Abs(side.Z) / 2
            && Math.Abs(side.Cross(apart)) < half.Y * Math.Abs(side.Z) + half.Z * Math.Abs(side.Y);
    }
}
