using NtcProjects.Calculation.Analysis;
using NtcProjects.Checks.Effects;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>Two nodes of the frame whose difference of movement along a global axis is a column's sway.</summary>
/// <param name="LateralOnly">The foot is on a truss or a beam, which turns it as it sags: only horizontal actions count.</param>
internal sealed record SwayGauge(SwayHeight Height, int Lower, int Upper, Vec3 Direction, bool LateralOnly);

/// <summary>The storeys of a column, along X and along Y, for table 4.2.XIII.</summary>
internal static class SwayHeights
{
    // m. Levels closer than this are the chords of one truss, or a landing: no storey.
    private const double LeastStorey = 2.2;

    public static IEnumerable<SwayGauge> Of(Connectivity frame, Spans spans, ChainView view)
    {
        var chain = view.Chain;
        var isTrussPost = !spans.IsGrounded(chain.Nodes[view.Index]) && frame.Model.Members[view.Bar].Truss;
        if (!spans.IsColumn(view.Bar) || isTrussPost || Math.Abs(chain.Axes[view.Index].X.Z) < 0.7) yield break;
        var (foot, head) = (0, chain.Bars.Length);
        if (frame.HangsFrom(chain.Bars[0], chain.Nodes[1])) yield break;
        var lateralOnly = Attachments.At(frame, chain, foot).Any();
        foreach (var (name, direction) in ((string, Vec3)[])[("X", new(1, 0, 0)), ("Y", new(0, 1, 0))])
        {
            if (frame.Frame.IsPlane && name == "Y") continue;
            SwayGauge Between(SwayKind kind, int lower, int upper) => new(
                new(kind, Units.MmPerM * (Level(upper) - Level(lower)), name,
                    frame.Model.NodeIds[chain.Nodes[lower]], frame.Model.NodeIds[chain.Nodes[upper]]),
                chain.Nodes[lower], chain.Nodes[upper], direction, lateralOnly);

            List<int> levels = [head];
            for (var node = head - 1; node > foot; node--)
            {
                // A parapet or a mast is no storey of the building under it.
                if (levels.Count == 1 && frame.HangsFrom(chain.Bars[node], chain.Nodes[node]) && Attachments.At(frame, chain, node).Any())
                    levels[0] = node;
                else if (IsFloor(frame, chain, node, direction)
                    && Math.Min(Level(levels[^1]) - Level(node), Level(node) - Level(foot)) >= LeastStorey)
                    levels.Add(node);
            }
            levels.Add(foot);
            if (levels[0] <= view.Index || Level(levels[0]) - Level(foot) < LeastStorey) continue;
            var below = levels.FindIndex(node => node <= view.Index);
            yield return Between(levels.Count == 2 ? SwayKind.SingleStorey : SwayKind.Storey, levels[below], levels[below - 1]);
            if (levels.Count > 2 && below == 1) yield return Between(SwayKind.WholeBuilding, foot, levels[0]);
        }

        double Level(int node) => frame.Frame.Nodes[chain.Nodes[node]].Z;
    }

    // A beam that spans this way meets the column there. Side rails and knee braces make no floor.
    private static bool IsFloor(Connectivity frame, MemberChain chain, int node, Vec3 direction) => frame.IsOnRigidFloor(chain.Nodes[node])
        || Attachments.At(frame, chain, node)
            .Any(bar => Math.Abs(frame.Axes[bar].X.Dot(direction)) > 0.5 && Math.Abs(frame.Axes[bar].X.Z) < 0.26);
}
