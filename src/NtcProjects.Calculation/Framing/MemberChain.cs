using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>
/// Bars that continue each other, straight on or round a shallow bend: a column through its floors, a continuous beam, a pitched chord,
/// a stair. Every bar is in one chain. Bar i lies between nodes i and i + 1. In m.
/// </summary>
internal sealed class MemberChain
{
    // The cosine of the sharpest bend that a chain goes round: 50°, which takes in a steep stair.
    private const double SharpestBend = 0.64;

    private MemberChain(Connectivity frame, int[] nodes, int[] bars)
    {
        (Nodes, Bars, Positions, Axes) = (nodes, bars, new double[nodes.Length], new Triad[bars.Length]);
        IsReversed = [.. bars.Select((bar, i) => frame.Frame.Bars[bar].Start != nodes[i])];
        for (var i = 0; i < bars.Length; i++)
        {
            Positions[i + 1] = Positions[i] + frame.LengthOf(bars[i]);
            var along = frame.Toward(bars[i], nodes[i + 1]);
            var across = frame.Frame.IsPlane ? new(0, 1, 0) : i == 0 ? frame.Axes[bars[0]].Y : Carried(Axes[i - 1], along);
            Axes[i] = new(along, across, along.Cross(across));
        }
    }

    public int[] Nodes { get; }
    public int[] Bars { get; }

    /// <summary>By bar: it runs from node i + 1 to node i.</summary>
    public bool[] IsReversed { get; }

    /// <summary>By node, along the chain.</summary>
    public double[] Positions { get; }

    /// <summary>
    /// By bar: x along the chain, with y and z carried round each bend without twisting. In a plane frame, y is global Y.
    /// </summary>
    public Triad[] Axes { get; }

    public double Length => Positions[^1];

    public static List<MemberChain> All(Connectivity frame)
    {
        var (chains, taken) = (new List<MemberChain>(), new bool[frame.Frame.Bars.Length]);
        var roles = Array.ConvertAll(frame.Model.Members, frame.Model.Structure.RoleOf);
        for (var first = 0; first < taken.Length; first++)
        {
            if (taken[first]) continue;
            taken[first] = true;
            List<int> nodes = [frame.Frame.Bars[first].Start, frame.Frame.Bars[first].End], bars = [first];
            for (var side = 0; side < 2; side++)
            {
                while (Next(frame, roles, bars[^1], nodes[^1]) is >= 0 and var next && !taken[next]
                    && Next(frame, roles, next, nodes[^1]) == bars[^1])
                {
                    taken[next] = true;
                    nodes.Add(frame.FarEnd(next, nodes[^1]));
                    bars.Add(next);
                }
                Reverse();
            }
            // One way round, whichever way its members were drawn.
            if (!PointsForward(frame.Frame.Nodes[nodes[^1]] - frame.Frame.Nodes[nodes[0]])) Reverse();
            chains.Add(new(frame, [.. nodes], [.. bars]));

            void Reverse()
            {
                nodes.Reverse();
                bars.Reverse();
            }
        }
        return chains;
    }

    /// <summary>The global axis, 0 to 2, that a direction is nearest to. Ties are settled alike for all.</summary>
    public static int NearestAxis(Vec3 direction)
    {
        var (x, y, z) = (1.02 * Math.Abs(direction.X), 1.01 * Math.Abs(direction.Y), Math.Abs(direction.Z));
        return x >= y && x >= z ? 0 : y >= z ? 1 : 2;
    }

    public static bool PointsForward(Vec3 direction) => direction[NearestAxis(direction)] >= 0;

    /// <summary>The bars of the chain at one of its nodes: two, or one at an end.</summary>
    public ReadOnlySpan<int> BarsAt(int node) => Bars.AsSpan(Math.Max(node - 1, 0), node == 0 || node == Bars.Length ? 1 : 2);

    /// <summary>The chain's axis 0, 1 or 2 at a node, midway between those of its two bars.</summary>
    public Vec3 AxisAt(int node, int axis)
    {
        var sum = Axis(Math.Max(node - 1, 0), axis) + Axis(Math.Min(node, Bars.Length - 1), axis);
        return sum / sum.Length;
    }

    public Vec3 Axis(int bar, int axis) => axis == 0 ? Axes[bar].X : axis == 1 ? Axes[bar].Y : Axes[bar].Z;

    /// <summary>No bar between the two nodes leaves the line of the first.</summary>
    public bool IsStraight(int from, int to)
    {
        for (var i = from + 1; i < to; i++)
            if (Axes[i].X.Dot(Axes[from].X) < Connectivity.InLine) return false;
        return true;
    }

    /// <summary>The nearest nodes, to either side of a bar, at which something holds; else the chain's ends.</summary>
    public (int From, int To) Around(int bar, Func<int, bool> stops)
    {
        var (from, to) = (bar, bar + 1);
        while (from > 0 && !stops(from)) from--;
        while (to < Bars.Length && !stops(to)) to++;
        return (from, to);
    }

    // The bar that bends least from this one. A column does not turn into a beam.
    private static int Next(Connectivity frame, Role[] roles, int bar, int node)
    {
        var (best, straightest) = (-1, SharpestBend);
        foreach (var other in frame.BarsAt(node))
        {
            var cosine = -frame.Toward(bar, node).Dot(frame.Toward(other, node));
            if (cosine > straightest + 1e-9 && (roles[other] == roles[bar] || cosine > Connectivity.InLine))
                (best, straightest) = (other, cosine);
        }
        return best;
    }

    private static Vec3 Carried(Triad before, Vec3 along)
    {
        var turned = before.Y - before.Y.Dot(along) / (1 + before.X.Dot(along)) * (before.X + along);
        return turned / turned.Length;
    }
}
