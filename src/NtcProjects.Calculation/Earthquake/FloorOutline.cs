using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>A floor's shape on plan, as its beams show it.</summary>
internal static class FloorOutline
{
    private const int Strips = 200;

    /// <summary>
    /// The area between the outline and the convex line round it, over the floor's own; null where the beams enclose nothing. The floor is
    /// cut in strips, each from its first beam to its last, along X and along Y: a recess shows in one of the two.
    /// </summary>
    public static double? RecessShare(IReadOnlyList<(Vec3 Start, Vec3 End)> beams)
    {
        if (beams.Count < 3) return null;
        var hull = Hull([.. beams.SelectMany(beam => new[] { beam.Start, beam.End }).Distinct()]);
        var shares = Enumerable.Range(0, 2).Select(axis => (Own: Area(beams, axis), Convex: Area(hull, axis)))
            // Beams that run one way alone leave the strips of the other way empty.
            .Where(area => area.Own > 0.3 * area.Convex);
        return shares.Max(area => (double?)(area.Convex / area.Own - 1));
    }

    private static double Area(IReadOnlyList<(Vec3 Start, Vec3 End)> lines, int axis)
    {
        var (low, high) = (lines.Min(l => Math.Min(l.Start[axis], l.End[axis])), lines.Max(l => Math.Max(l.Start[axis], l.End[axis])));
        return Enumerable.Range(0, Strips).Select(i => double.Lerp(low, high, (i + 0.5) / Strips)).Sum(at =>
        {
            var cuts = lines.Where(l => l.Start[axis] > at != l.End[axis] > at)
                .Select(l => double.Lerp(l.Start[1 - axis], l.End[1 - axis], (at - l.Start[axis]) / (l.End[axis] - l.Start[axis])))
                .ToList();
            return cuts.Count == 0 ? 0 : (cuts.Max() - cuts.Min()) * (high - low) / Strips;
        });
    }

    // Andrew's monotone chain.
    private static List<(Vec3 Start, Vec3 End)> Hull(List<Vec3> points)
    {
        var sorted = points.OrderBy(point => point.X).ThenBy(point => point.Y).ToList();
        return [.. Half(sorted), .. Half(Enumerable.Reverse(sorted))];

        static IEnumerable<(Vec3, Vec3)> Half(IEnumerable<Vec3> ordered)
        {
            List<Vec3> chain = [];
            foreach (var point in ordered)
            {
                while (chain is [.., var a, var b] && (b - a).Cross(point - a).Z <= 0) chain.RemoveAt(chain.Count - 1);
                chain.Add(point);
            }
            return chain.Zip(chain.Skip(1));
        }
    }
}
