using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>
/// The nodes that hold one chain along one of its two cross axes. At first they are all those that might; the trials of
/// <see cref="Restraints"/> then strike out those that prove too soft. In kN and m.
/// </summary>
internal sealed class ChainRestraints
{
    // A bend of less than half a degree is rounding.
    private const double LeastBend = 0.008;

    private readonly Connectivity frame;

    /// <param name="thrusts">By bar: the compression that would make it buckle along this axis; NaN where the file says it is held.</param>
    /// <param name="isFlexural">Else lateral-torsional, which neither a bend nor a hinge of the chain can restrain.</param>
    public ChainRestraints(Connectivity frame, MemberChain chain, int axis, double[] thrusts, bool isFlexural)
    {
        (this.frame, Chain, Axis, IsFlexural) = (frame, chain, axis, isFlexural);
        Thrusts = Array.ConvertAll(thrusts, thrust => double.IsNaN(thrust) ? 0 : thrust);
        var count = chain.Nodes.Length;
        (IsHeld, IsFirm, HingeRatios) = (new bool[count], new bool[count], new double[count]);
        var isAttached = new bool[count];
        var standsAlone = LeavesPlane && chain.Nodes.Any(frame.IsOnlySupport);
        var least = 3 * Enumerable.Range(0, count - 1).Min(Rigidity) / Math.Pow(chain.Length, 3);
        for (var node = 0; node < count; node++)
        {
            var isDeclared = (node > 0 && double.IsNaN(thrusts[node - 1])) || (node < count - 1 && double.IsNaN(thrusts[node]));
            var stiffness = LeavesPlane ? Assumed(node, standsAlone) : Attachments.Stiffness(frame, chain, node, chain.AxisAt(node, axis));
            IsFirm[node] = isDeclared || (double.IsInfinity(stiffness) && !frame.IsOnRigidFloor(chain.Nodes[node]));
            isAttached[node] = stiffness > 1e-9 * least;
            IsHeld[node] = isDeclared || stiffness >= least || (isFlexural && !LeavesPlane && (IsBend(node) || IsHinge(node)));
        }
        // However soft, what the chain stands on is its root: a free tip holds nothing.
        if (!IsHeld.Contains(true)) isAttached.CopyTo(IsHeld, 0);
        if (!IsHeld.Contains(true)) IsHeld[0] = IsHeld[^1] = true;
    }

    public MemberChain Chain { get; }

    /// <summary>1 for the chain's y, 2 for its z.</summary>
    public int Axis { get; }

    public bool IsFlexural { get; }
    public double[] Thrusts { get; }

    /// <summary>By node.</summary>
    public bool[] IsHeld { get; }

    /// <summary>By node: held beyond doubt, so never tried.</summary>
    public bool[] IsFirm { get; }

    /// <summary>By node: for a hinge that nothing holds, the thrust over the one at which the chain folds there.</summary>
    public double[] HingeRatios { get; }

    /// <summary>For a free first and last end: what a root or a splice that turns adds to the tip's rotation, in rad/kN.</summary>
    public double[] RootFlexibilities { get; } = new double[2];

    public bool LeavesPlane => frame.Frame.IsPlane && Axis == 1;

    public int[] HeldNodes() => [.. Enumerable.Range(0, IsHeld.Length).Where(node => IsHeld[node])];

    /// <summary>Turned the same way for all parallel chains, so that they are pushed together.</summary>
    public Vec3 Direction(int node) => (MemberChain.PointsForward(Chain.Axis(0, Axis)) ? 1 : -1) * Chain.AxisAt(node, Axis);

    public double Rigidity(int bar) => frame.Rigidity(Chain.Bars[bar], Chain.Axis(bar, Axis));

    public double Thrust(int from, int to) => new ArraySegment<double>(Thrusts, from, to - from).Max();

    /// <summary>Chains that lie the same way, and are pushed the same way, are tried together.</summary>
    public int Family()
    {
        var along = MemberChain.NearestAxis(frame.Frame.Nodes[Chain.Nodes[^1]] - frame.Frame.Nodes[Chain.Nodes[0]]);
        var (y, z) = (MemberChain.NearestAxis(Chain.Axes[0].Y), MemberChain.NearestAxis(Chain.Axes[0].Z));
        return (IsFlexural ? 0 : 12) + 4 * along + (Axis == 1 ? y : z == y ? 3 : z);
    }

    public bool IsHinge(int node)
    {
        if (!IsInner(node)) return false;
        foreach (var bar in Chain.BarsAt(node))
        {
            var (local, released) = (frame.Axes[bar].ToLocal(Direction(node)), frame.YieldsAt(bar, Chain.Nodes[node]));
            if (Math.Abs(local.Y) > 0.1 && (released & (Freedoms.Uy | Freedoms.Rz)) != 0) return true;
            if (Math.Abs(local.Z) > 0.1 && (released & (Freedoms.Uz | Freedoms.Ry)) != 0) return true;
        }
        return false;
    }

    // Out of the plane nothing can be asked: a support holds, and so does a joint between members that are not in line, unless all
    // that meets the chain stands on it.
    private double Assumed(int node, bool standsAlone) => frame.SupportAt(Chain.Nodes[node]) is not null
        || (!standsAlone && (Attachments.At(frame, Chain, node).Any() || (IsInner(node) && !Chain.IsStraight(node - 1, node + 1))))
            ? double.PositiveInfinity : 0;

    private bool IsBend(int node) => IsInner(node) && !Chain.IsStraight(0, Chain.Bars.Length)
        && Math.Abs((Chain.Axes[node].X - Chain.Axes[node - 1].X).Dot(Direction(node))) > LeastBend;

    // The chain leads to a support on both sides of it.
    private bool IsInner(int node) => node > 0 && node < Chain.Bars.Length
        && !frame.HangsFrom(Chain.Bars[node - 1], Chain.Nodes[node]) && !frame.HangsFrom(Chain.Bars[node], Chain.Nodes[node]);
}
