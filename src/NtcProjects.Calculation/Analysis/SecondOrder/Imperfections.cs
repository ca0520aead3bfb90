using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>
/// The sway imperfection of §4.2.3.5 and C4.2.3.5, φ = αh·αm/200. Each bay's axial force on its initial tilt is a pair of forces at its
/// ends, which for a storey add up to φ times its load.
/// </summary>
internal sealed class Imperfections(Frame frame, IReadOnlyList<Bay> bays)
{
    // Horizontal loads of this share of the vertical ones outweigh the imperfection (C4.2.3.5).
    private const double Outweighing = 0.15;

    // A mode that the tilt excites to less than this share of φ gets an imperfection of its own shape.
    private const double WellExcited = 0.6;

    // A mode needs none if its factor is this many times that of another mode of the same members.
    private const double Outranked = 2.5;

    private const int MostOfModes = 2;

    // Columns within this distance of a line, in m, are one row.
    private const double RowWidth = 0.5;

    public Vec3[] Directions { get; } = frame.IsPlane ? [new(1, 0, 0)] : [new(1, 0, 0), new(0, 1, 0)];

    /// <param name="loads">The resultant of a combination.</param>
    public static bool IsOutweighed(Vec3 direction, Vec3 loads) =>
        Math.Abs(loads.Dot(direction)) >= Math.Max(Outweighing * Math.Abs(loads.Z), Units.RoundOff);

    /// <summary>φ, with h the whole height and m the loaded columns of the shortest row along the direction.</summary>
    public double Angle(Vec3 direction, IReadOnlyList<AxialForce?> forces)
    {
        var height = frame.Nodes.Max(node => node.Z) - frame.Nodes.Min(node => node.Z);
        var feet = frame.Supports.Select(support => support.Node).ToHashSet();
        var columns =
            from bar in frame.Bars.Index()
            let ends = (Start: frame.Nodes[bar.Item.Start], End: frame.Nodes[bar.Item.End])
            let foot = ends.Start.Z < ends.End.Z ? bar.Item.Start : bar.Item.End
            where feet.Contains(foot) && Math.Abs(ends.End.Z - ends.Start.Z) > 0.95 * (ends.End - ends.Start).Length
            group Math.Max(-forces[bar.Index]?.Least ?? 0, 0) by Math.Round(frame.Nodes[foot].Cross(direction).Z / RowWidth);
        var counts = columns.Select(row => row.ToList()).Where(row => row.Sum() > 0)
            .Select(row => row.Count(load => load >= 0.5 * row.Average()));
        return Math.Clamp(2 / Math.Sqrt(height), 2.0 / 3, 1) * Math.Sqrt(0.5 * (1 + 1.0 / counts.DefaultIfEmpty(1).Min())) / 200;
    }

    public IReadOnlyList<FrameLoad> Tilt(Vec3 direction, IReadOnlyList<AxialForce?> forces) =>
        Loads(Leaning(Angle(direction, forces) * direction), forces);

    /// <summary>
    /// For an arch, a twisting storey or a level strut: the modes that a lean does not excite, each with its steepest bay at φ. Modes of
    /// different parts of the frame share one imperfection.
    /// </summary>
    /// <param name="shapes">Lowest first.</param>
    public List<IReadOnlyList<FrameLoad>> OfModes(IReadOnlyList<SwayShape> shapes, IReadOnlyList<AxialForce?> forces)
    {
        double[] weights = [.. bays.Select(bay => Math.Max(0, -bay.ChordStiffness(frame, forces)))];
        double Product(double[] a, double[] b) => weights.Select((weight, i) => weight * a[i] * b[i]).Sum();
        bool Overlap(double[] a, double[] b) =>
            weights.Select((weight, i) => weight * Math.Abs(a[i] * b[i])).Sum() > 0.3 * Math.Sqrt(Product(a, a) * Product(b, b));

        var (angle, leans) = (Directions.Max(direction => Angle(direction, forces)), Array.ConvertAll(Directions, Leaning));
        List<List<double[]>> groups = [];
        foreach (var (index, (factor, drifts)) in shapes.Index())
        {
            if (shapes.Take(index).Any(lower => Outranked * lower.Factor < factor && Overlap(lower.Drifts, drifts))) continue;
            var least = 0.01 * weights.Select((weight, i) => weight * drifts[i] * drifts[i]).Max();
            var steepest = drifts.Index().Where(one => weights[one.Index] * one.Item * one.Item >= least)
                .Max(one => Math.Abs(one.Item) / bays[one.Index].Length(frame));
            var excited = Math.Sqrt(leans.Sum(lean => Math.Pow(Product(lean, drifts), 2))) * steepest / Product(drifts, drifts);
            if (excited >= WellExcited) continue;
            var group = groups.Find(others => !others.Exists(other => Overlap(other, drifts)));
            if (group is null && groups.Count < MostOfModes) groups.Add(group = []);
            group?.Add(Array.ConvertAll(drifts, drift => angle / steepest * drift));
        }
        return groups.ConvertAll(group => Loads([.. bays.Select((_, i) => group.Sum(drifts => drifts[i]))], forces));
    }

    // By bay: its drift when every point moves by its height times this.
    private double[] Leaning(Vec3 slope) =>
        [.. bays.Select(bay => (frame.Nodes[bay.Nodes[^1]].Z - frame.Nodes[bay.Nodes[0]].Z) * slope.Dot(bay.Direction(frame)))];

    private IReadOnlyList<FrameLoad> Loads(double[] drifts, IReadOnlyList<AxialForce?> forces)
    {
        var onNodes = new Vec3[frame.Nodes.Length];
        foreach (var (bay, drift) in bays.Zip(drifts))
        {
            var force = bay.ChordStiffness(frame, forces) * drift * bay.Direction(frame);
            (onNodes[bay.Nodes[0]], onNodes[bay.Nodes[^1]]) = (onNodes[bay.Nodes[0]] + force, onNodes[bay.Nodes[^1]] - force);
        }
        return [.. onNodes.Select((force, node) => new NodeForce(node, frame.IsPlane ? force with { Y = 0 } : force))];
    }
}
