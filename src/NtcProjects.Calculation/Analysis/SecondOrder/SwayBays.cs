using NtcProjects.Calculation.Framing;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>
/// Divides buckling between a member's checks and the frame's sway, at the very nodes that the checks take as holding it: between two
/// of them it is the member's, and their movement is sway.
/// </summary>
/// <param name="Cantilevers">By bar: it leads to no support, and keeps its first-order forces.</param>
/// <param name="Runs">The bays of each chain along each cross axis, in order.</param>
internal sealed record SwayBays(IReadOnlyList<List<Bay>> Runs, bool[] Cantilevers)
{
    public IReadOnlyList<Bay> Bays { get; } = [.. Runs.SelectMany(run => run)];

    /// <param name="withCantilevers">Cantilevers get second-order forces too, even those that bear on nothing but a support.</param>
    public static SwayBays Of(Connectivity frame, IEnumerable<MemberChain> chains, FrameRestraints restraints, bool withCantilevers)
    {
        bool[] hangs = [.. frame.Frame.Bars.Select((bar, i) => frame.HangsFrom(i, bar.Start) || frame.HangsFrom(i, bar.End))];
        var apart = withCantilevers ? new bool[hangs.Length] : FreeStanding(frame, hangs);
        List<List<Bay>> runs = [];
        foreach (var (chain, axis) in chains.SelectMany(_ => frame.Frame.IsPlane ? [2] : (int[])[1, 2], (chain, axis) => (chain, axis)))
        {
            var held = restraints.Flexural(chain, 0, chain.Axis(0, axis))[0];
            runs.Add([]);
            for (int from = 0, to = 1; to <= chain.Bars.Length; to++)
            {
                if (to < chain.Bars.Length && !Ends(frame, held, to)) continue;
                var (bars, directions) = (chain.Bars[from..to], chain.Axes[from..to].Select(axes => axis == 1 ? axes.Y : axes.Z).ToArray());
                var isIdle = bars.Index()
                    .All(bar => apart[bar.Item] || (hangs[bar.Item] && IsSaidHeld(frame, bar.Item, directions[bar.Index])));
                if (!isIdle) runs[^1].Add(new(chain.Nodes[from..(to + 1)], bars, directions));
                from = to;
            }
        }
        return new(runs.FindAll(run => run.Count > 0), withCantilevers ? apart : hangs);
    }

    // Where only the file says that a member is held, the model's node has nothing to hold it, and its movement is no sway.
    private static bool Ends(Connectivity frame, ChainRestraints held, int node)
    {
        if (held.IsHinge(node)) return true;
        var (chain, direction) = (held.Chain, held.Chain.AxisAt(node, held.Axis));
        if (!IsSaidHeld(frame, chain.Bars[node - 1], direction) && !IsSaidHeld(frame, chain.Bars[node], direction))
            return held.IsHeld[node];
        return Math.Abs((chain.Axes[node].X - chain.Axes[node - 1].X).Dot(direction)) > 0.008
            || Attachments.Stiffness(frame, chain, node, direction) > 3 * held.Rigidity(node) / Math.Pow(chain.Length, 3);
    }

    private static bool IsSaidHeld(Connectivity frame, int bar, Vec3 direction)
    {
        var (local, lengths) = (frame.Axes[bar].ToLocal(direction), frame.Model.Members[bar].Buckling);
        return (Math.Abs(local.Y) < 0.1 || lengths?.Lz == 0) && (Math.Abs(local.Z) < 0.1 || lengths?.Ly == 0);
    }

    private static bool[] FreeStanding(Connectivity frame, bool[] hangs)
    {
        var (found, all) = (new bool[hangs.Length], frame.Frame.IsPlane ? Freedoms.Ux | Freedoms.Uz | Freedoms.Ry : Freedoms.All);
        var open = new Stack<int>(frame.Frame.Supports
            .Where(support => support.Restrained.HasFlag(all) || frame.BarsAt(support.Node).All(bar => hangs[bar]))
            .Select(support => support.Node));
        while (open.TryPop(out var node))
        {
            foreach (var bar in frame.BarsAt(node).Where(bar => frame.HangsFrom(bar, node)))
            {
                found[bar] = true;
                open.Push(frame.FarEnd(bar, node));
            }
        }
        return found;
    }
}
