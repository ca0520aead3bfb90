using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Framing;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>
/// What it takes to hold the compressed members in line (§4.2.3.5, C4.2.3.5). A brace that is stiff enough gets no force from a perfect
/// frame, and the frame needs no second order; it must still be strong enough. Each imperfection is tried alone, in each sense, at first
/// order and under the heaviest compressions.
/// </summary>
internal static class BracingForces
{
    // A kink of this slope to either side of a node pushes it with a hundredth of the compression.
    private const double Kink = 1.0 / 200;

    // The slope at the ends of a bow of L/500.
    private const double BowSlope = 4.0 / 500;

    // The force counts from this share of the member's own greatest one, and of its Euler load or its force at a strain of 1 ‰.
    private const double OfOwnForce = 0.1, OfStrength = 0.01, Strain = 1e-3;

    /// <summary>By bar, the least and the greatest axial force to add; zero where it does not count. In kN.</summary>
    /// <param name="scale">A factor on each load case.</param>
    public static (double Min, double Max)[] Of(
        SolvedStructure solved, SwayBays bays, AxialForce?[] forces, CombinationFamily[] families, double[] scale, Effort effort)
    {
        var (frame, cases) = (solved.Model.Frame, Cases(solved.Model.Frame, bays, forces));
        var ranges = new (double Min, double Max)[forces.Length];
        if (cases.Count == 0 || Superposition.Of(solved.Factorised, cases, solved.OneWay, effort) is not { } superposed) return ranges;
        foreach (var (index, sense) in cases.SelectMany((_, index) => new[] { (index, 1.0), (index, -1.0) }))
        {
            double[] factors = [.. new double[index], sense];
            var sum = superposed.Balance(factors).Sum ?? superposed.Linear(factors);
            for (var bar = 0; bar < ranges.Length; bar++)
            {
                var force = sum.MeanAxialForce(bar);
                ranges[bar] = (Math.Min(ranges[bar].Min, force), Math.Max(ranges[bar].Max, force));
            }
        }

        var strengths = frame.Bars.Select(bar => Strain * bar.EA).ToArray();
        foreach (var bay in bays.Bays)
        {
            var perInertia = Math.Pow(Math.PI / bay.Length(frame), 2);
            foreach (var bar in bay.Bars)
                strengths[bar] = Math.Min(strengths[bar], perInertia * Math.Min(frame.Bars[bar].EIy, frame.Bars[bar].EIz));
        }
        for (var bar = 0; bar < ranges.Length; bar++)
        {
            var size = Math.Max(-ranges[bar].Min, ranges[bar].Max);
            if (size < OfStrength * strengths[bar] || size < OfOwnForce * OwnForce(bar)) ranges[bar] = default;
        }
        return ranges;

        double OwnForce(int bar)
        {
            var (min, max) = CombinationFamily.Range(families, [.. scale.Select((k, c) => k * solved.Solution.MeanAxialForce(c, bar))]);
            return Math.Max(-min, max);
        }
    }

    // The lean; and, along each axis, a zigzag through the holding nodes and a bow of every chain that is no column.
    private static List<IReadOnlyList<FrameLoad>> Cases(Frame frame, SwayBays bays, AxialForce?[] forces)
    {
        var imperfections = new Imperfections(frame, bays.Bays);
        var lean = imperfections.Directions.Max(direction => imperfections.Angle(direction, forces));
        bool IsColumn(List<Bay> run) => Math.Abs(frame.Nodes[run[^1].Nodes[^1]].Z - frame.Nodes[run[0].Nodes[0]].Z) > 0.9 * Length(run);
        double Length(IEnumerable<Bay> run) => run.Sum(bay => bay.Length(frame));

        IEnumerable<(Bay, double)> Zigzag(List<Bay> run)
        {
            var slope = IsColumn(run) ? lean : Kink;
            return run.Select((bay, i) => (bay, i % 2 == 0 ? slope : -slope));
        }

        IEnumerable<(Bay, double)> Bow(List<Bay> run)
        {
            var (whole, passed) = (Length(run), 0.0);
            foreach (var bay in run.Count < 3 || IsColumn(run) ? [] : run)
            {
                yield return (bay, BowSlope * (1 - (2 * passed + bay.Length(frame)) / whole));
                passed += bay.Length(frame);
            }
        }

        List<IReadOnlyList<FrameLoad>> cases = [.. imperfections.Directions.Select(direction => imperfections.Tilt(direction, forces))];
        foreach (var runs in bays.Runs.GroupBy(run => MemberChain.NearestAxis(run[0].Directions[0])))
            cases.AddRange(Loads(frame, forces, runs.SelectMany(Zigzag)), Loads(frame, forces, runs.SelectMany(Bow)));
        return cases.FindAll(loads => loads.Count > 0);
    }

    // Parallel chains are all bent the same way. What tension would straighten is left out.
    private static List<FrameLoad> Loads(Frame frame, AxialForce?[] forces, IEnumerable<(Bay Bay, double Slope)> slopes)
    {
        List<FrameLoad> loads = [];
        foreach (var (bay, slope) in slopes)
        {
            var (thrust, direction) = (-bay.ChordStiffness(frame, forces) * bay.Length(frame), bay.Direction(frame));
            if (thrust <= 0) continue;
            var force = (MemberChain.PointsForward(direction) ? 1 : -1) * thrust * slope * direction;
            loads.AddRange(new NodeForce(bay.Nodes[^1], force), new NodeForce(bay.Nodes[0], -force));
        }
        return loads;
    }
}
