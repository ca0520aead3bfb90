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

    /// <summary>With every cantilever among them, and none keeping its first-order forces.</summary>
    public static SwayBays Of(Connectivity frame, IEnumerable<MemberChain> chains, FrameRestraints restraints)
    {
        List<List<Bay>> runs = [];
        foreach (var (chain, axis) in chains.SelectMany(_ => frame.Frame.IsPlane ? [2] : (int[])[1, 2], (chain, axis) => (chain, axis)))
        {
            var held = restraints.Flexural(chain, 0, chain.Axis(0, axis))[0];
            runs.Add([]);
            for (int from = 0, to = 1; to <= chain.Bars.Length; to++)
            {
                if (to < chain.Bars.Length && !Ends(frame, held, to)) continue;
                Vec3[] directions = [.. chain.Axes[from..to].Select(axes => axis == 1 ? axes.Y : axes.Z)];
                var bay = new Bay(chain.Nodes[from..(to + 1)], chain.Bars[from..to], directions);
                if (!IsProppedByHand(frame, bay)) runs[^1].Add(bay);
                from = to;
            }
        }
        return new(runs.FindAll(run => run.Count > 0), new bool[frame.Frame.Bars.Length]);
    }

    /// <param name="cantilevers">By bar: it is to keep its first-order forces.</param>
    /// <param name="apart">By bar: it bears on nothing but a support, so it is left out.</param>
    public SwayBays Keeping(bool[] cantilevers, bool[] apart) => new(
        [.. Runs.Select(run => run.FindAll(bay => !bay.Bars.All(bar => apart[bar]))).Where(run => run.Count > 0)], cantilevers);

    // A cantilever that is given a length well under twice its own is held by something that the model does not have.
    private static bool IsProppedByHand(Connectivity frame, Bay bay) => bay.Bars.Index().All(bar =>
        (frame.HangsFrom(bar.Item, bay.Nodes[bar.Index]) || frame.HangsFrom(bar.Item, bay.Nodes[bar.Index + 1]))
        && GivenLength(frame, bar.Item, bay.Directions[bar.Index]) < 1.5 * bay.Length(frame.Frame));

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

    private static bool IsSaidHeld(Connectivity frame, int bar, Vec3 direction) => GivenLength(frame, bar, direction) == 0;

    // The longest that the file gives for buckling along a direction; infinite if it leaves one open.
    private static double GivenLength(Connectivity frame, int bar, Vec3 direction)
    {
        var (local, lengths) = (frame.Axes[bar].ToLocal(direction), frame.Model.Members[bar].Buckling);
        return Math.Max(
            Math.Abs(local.Y) < 0.1 ? 0 : lengths?.Lz ?? double.PositiveInfinity,
            Math.Abs(local.Z) < 0.1 ? 0 : lengths?.Ly ?? double.PositiveInfinity);
    }
}
