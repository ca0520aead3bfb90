using NtcProjects.Calculation.Framing;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>The imperfections that load a frame's bracing (§4.2.3.5, C4.2.3.5), as load cases. Parallel chains are bent together.</summary>
internal static class BracingLoads
{
    // A kink of this slope to either side of a node pushes it with a hundredth of the compression.
    private const double Kink = 1.0 / 200;

    // The slope at the ends of a bow of L/500.
    private const double BowSlope = 4.0 / 500;

    /// <summary>The lean; and along each axis a zigzag through the holding nodes, and a bow of every chain that is no column.</summary>
    public static List<IReadOnlyList<FrameLoad>> Of(Frame frame, SwayBays bays, ChainRestraints[] flanges, AxialForce?[] forces)
    {
        var imperfections = new Imperfections(frame, bays.Bays);
        var lean = imperfections.Directions.Max(direction => imperfections.Angle(direction, forces));
        Link Compressed(Bay bay) => new(
            bay.Nodes[0], bay.Nodes[^1], bay.Length(frame), bay.Direction(frame), -bay.ChordStiffness(frame, forces) * bay.Length(frame));
        bool IsColumn(Link[] run) => Math.Abs(frame.Nodes[run[^1].To].Z - frame.Nodes[run[0].From].Z) > 0.9 * run.Sum(link => link.Length);

        List<IReadOnlyList<FrameLoad>> cases = [.. imperfections.Directions.Select(direction => imperfections.Tilt(direction, forces))];
        IEnumerable<Link[]>[] kinds =
            [bays.Runs.Select(run => run.Select(Compressed).ToArray()), flanges.Select(OfFlange).Where(run => run.Length > 1)];
        foreach (var runs in kinds.SelectMany(kind => kind.GroupBy(run => MemberChain.NearestAxis(run[0].Across))))
        {
            cases.Add([.. runs.SelectMany(run => Zigzag(run, IsColumn(run) ? lean : Kink))]);
            cases.Add([.. runs.Where(run => run.Length > 2 && !IsColumn(run)).SelectMany(Bow)]);
        }
        return cases.FindAll(loads => loads.Count > 0);
    }

    private static Link[] OfFlange(ChainRestraints held)
    {
        var (chain, nodes) = (held.Chain, held.HeldNodes());
        return [.. nodes.Zip(nodes.Skip(1), (from, to) => new Link(
            chain.Nodes[from], chain.Nodes[to], chain.Positions[to] - chain.Positions[from], held.Direction(from), held.Thrust(from, to)))];
    }

    private static IEnumerable<FrameLoad> Zigzag(Link[] run, double slope) =>
        run.SelectMany((link, i) => link.At(i % 2 == 0 ? slope : -slope));

    private static IEnumerable<FrameLoad> Bow(Link[] run)
    {
        var (whole, passed) = (run.Sum(link => link.Length), 0.0);
        foreach (var link in run)
        {
            foreach (var load in link.At(BowSlope * (1 - (2 * passed + link.Length) / whole))) yield return load;
            passed += link.Length;
        }
    }

    /// <summary>From one holding node to the next, with its compression in kN.</summary>
    private readonly record struct Link(int From, int To, double Length, Vec3 Across, double Thrust)
    {
        /// <summary>What it pushes its nodes with at a slope. What tension would straighten is left out.</summary>
        public FrameLoad[] At(double slope)
        {
            var force = (MemberChain.PointsForward(Across) ? 1 : -1) * Thrust * slope * Across;
            return Thrust > 0 ? [new NodeForce(To, force), new NodeForce(From, -force)] : [];
        }
    }
}
