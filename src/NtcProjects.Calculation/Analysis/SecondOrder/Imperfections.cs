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

    public IReadOnlyList<FrameLoad> Tilt(Vec3 direction, IReadOnlyList<AxialForce?> forces)
    {
        var angle = Angle(direction, forces);
        return Loads(node => angle * frame.Nodes[node].Z * direction, forces);
    }

    /// <summary>
    /// For an arch, a twisting storey or a strut that swings sideways: the mode itself, with its steepest bay at φ. Null where a tilt
    /// already excites it.
    /// </summary>
    public IReadOnlyList<FrameLoad>? OfMode(BucklingMode mode, IReadOnlyList<AxialForce?> forces)
    {
        Vec3 Shape(int node) => mode.Shape.Displacements(0)[node].Translation;
        var pushed = bays.Select(bay => (Bay: bay, Stiffness: -bay.ChordStiffness(frame, forces), Drift: Drift(bay, Shape)))
            .Where(one => one.Stiffness > 0).ToList();
        var energies = pushed.ConvertAll(one => one.Stiffness * one.Drift * one.Drift);
        if (energies.Sum() == 0) return null;
        var (least, energy) = (0.01 * energies.Max(), energies.Sum());
        var steepest = pushed.Where((_, i) => energies[i] >= least).Max(one => Math.Abs(one.Drift) / one.Bay.Length(frame));
        double Excited(Vec3 direction) =>
            steepest * pushed.Sum(one => one.Stiffness * one.Drift * Drift(one.Bay, node => frame.Nodes[node].Z * direction)) / energy;
        if (Math.Sqrt(Directions.Sum(direction => Math.Pow(Excited(direction), 2))) >= WellExcited) return null;
        var angle = Directions.Max(direction => Angle(direction, forces));
        return Loads(node => angle / steepest * Shape(node), forces);
    }

    private double Drift(Bay bay, Func<int, Vec3> offset) => (offset(bay.Nodes[^1]) - offset(bay.Nodes[0])).Dot(bay.Direction(frame));

    private List<FrameLoad> Loads(Func<int, Vec3> offset, IReadOnlyList<AxialForce?> forces)
    {
        var onNodes = new Vec3[frame.Nodes.Length];
        foreach (var bay in bays)
        {
            var force = bay.ChordStiffness(frame, forces) * Drift(bay, offset) * bay.Direction(frame);
            (onNodes[bay.Nodes[0]], onNodes[bay.Nodes[^1]]) = (onNodes[bay.Nodes[0]] + force, onNodes[bay.Nodes[^1]] - force);
        }
        return [.. onNodes.Select((force, node) => new NodeForce(node, frame.IsPlane ? force with { Y = 0 } : force))];
    }
}
