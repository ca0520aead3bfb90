using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>
/// How firmly a space frame keeps its steel beams from twisting at their ends and bearings, where the critical moment takes forks.
/// A pin-ended bar, a column below its head and a node that only braces a beam sideways are taken to have them. In kN and m.
/// </summary>
internal sealed class TwistRestraints
{
    // With nothing to hold its twist anywhere, a beam is this many times as flexible as with one fork.
    private const double Unheld = 100;

    private readonly Connectivity frame;
    private readonly Dictionary<(MemberChain, int Node), double> flexibilities = [];

    public TwistRestraints(
        Connectivity frame, IEnumerable<ChainRestraints> lateral, Func<IReadOnlyList<IReadOnlyList<FrameLoad>>, FrameSolution?> solve)
    {
        this.frame = frame;
        if (frame.Frame.IsPlane) return;
        var families = (
            from restraints in lateral
            where restraints.Chain.Bars.Any(IsTried)
            from node in restraints.HeldNodes()
            where Attachments.ResistTwist(frame, restraints.Chain, node)
            group (restraints.Chain, Node: node) by restraints.Family()).ToList();
        FrameLoad Torque((MemberChain Chain, int Node) at) => new NodeForce(at.Chain.Nodes[at.Node], default, at.Chain.AxisAt(at.Node, 0));
        if (families.Count == 0 || solve([.. families.Select(family => family.Select(Torque).ToList())]) is not { } solution) return;
        foreach (var (loadCase, family) in families.Index())
        {
            foreach (var (chain, node) in family)
                flexibilities[(chain, node)] =
                    Math.Abs(solution.Displacements(loadCase)[chain.Nodes[node]].Rotation.Dot(chain.AxisAt(node, 0)));
        }
    }

    /// <summary>The sum for the holding ends of an extent, in rad/kNm, and the node of the frame that gives most.</summary>
    public (double Flexibility, int Node) Of(ChainRestraints restraints, int from, int to)
    {
        var (chain, held) = (restraints.Chain, restraints.IsHeld);
        if (frame.Frame.IsPlane || !chain.Bars[from..to].All(IsTried)) return default;
        double At(int node, int bar) =>
            held[node] && (!held[from] || !held[to] || IsBearing(chain, node)) ? Flexibility(chain, node, bar) : 0;
        var isColumn = Math.Abs(chain.Axes[from].X.Z) > 0.96;
        var (start, end) = isColumn ? (0, AtHead(restraints, from, to)) : (At(from, from), At(to, to - 1));
        return (start + end, chain.Nodes[start >= end ? from : to]);
    }

    // A column's chain runs upward. Its head is tried unless a support holds it, and can at most twist the top storey.
    private double AtHead(ChainRestraints restraints, int from, int to) =>
        restraints.Chain is var chain && to == chain.Bars.Length && restraints.IsHeld[to] && frame.SupportAt(chain.Nodes[to]) is null
            ? Math.Min(
                Flexibility(chain, to, to - 1), (chain.Positions[to] - chain.Positions[from]) / frame.Frame.Bars[chain.Bars[from]].GIt)
            : 0;

    private bool IsTried(int bar) => frame.Model.Members[bar] is { Truss: false, Buckling: null or { Lt: null } };

    private bool IsBearing(MemberChain chain, int node) => node == 0 || node == chain.Bars.Length
        || frame.SupportStiffness(chain.Nodes[node], new(0, 0, 1)) > 0
        || Attachments.At(frame, chain, node).Any(bar => Math.Abs(frame.Axes[bar].X.Z) > 0.7);

    private double Flexibility(MemberChain chain, int node, int bar)
    {
        var (index, at) = (chain.Bars[bar], chain.Nodes[node]);
        var springs = frame.Frame.Bars[index].Start == at ? frame.Model.Members[index].Springs.Start
            : frame.Model.Members[index].Springs.End;
        var isJoined = (frame.ReleasesAt(index, at) & Freedoms.Rx) == 0;
        // The beam's own torsion carries the twist to the nearest node that holds it.
        var own = Enumerable.Range(0, chain.Nodes.Length)
            .Where(other => other != node && (isJoined || other > node == (bar == node)) && flexibilities.ContainsKey((chain, other)))
            .Select(other =>
                Math.Abs(chain.Positions[other] - chain.Positions[node]) / frame.Frame.Bars[index].GIt + flexibilities[(chain, other)])
            .DefaultIfEmpty(Unheld * chain.Length / frame.Frame.Bars[index].GIt).Min();
        if (!isJoined || !flexibilities.TryGetValue((chain, node), out var found)) return own;
        // A bare knee that twists nearly as the beam itself does holds nothing, not even sideways.
        var alone = chain.Length / frame.Frame.Bars[index].GIt;
        return frame.BarsAt(at).Length == 2 && frame.SupportAt(at) is null && found > 0.25 * alone
            ? Unheld * alone
            : found + Math.Min(1 / springs.Rx ?? 0, own);
    }
}
