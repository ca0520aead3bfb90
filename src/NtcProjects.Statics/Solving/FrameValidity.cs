namespace NtcProjects.Statics;

/// <summary>The faults of a frame that show without solving it.</summary>
internal static class FrameValidity
{
    /// <summary>m. A bar shorter than this has no direction worth the name.</summary>
    private const double ShortestBar = 1e-9;

    public static StaticsFailure? FirstFault(Frame frame) => OfNodes(frame) ?? OfBars(frame) ?? OfParts(frame);

    private static StaticsFailure? OfNodes(Frame frame)
    {
        for (var node = 0; node < frame.Nodes.Length; node++)
            if (!frame.Nodes[node].IsFinite) return new(FailureKind.InvalidNode, node);

        var supported = new bool[frame.Nodes.Length];
        foreach (var support in frame.Supports)
        {
            if (supported[support.Node] || !double.IsFinite(support.Slope)) return new(FailureKind.InvalidNode, support.Node);
            supported[support.Node] = true;
            for (var freedom = 0; freedom < 6; freedom++)
            {
                if (support.Spring(freedom) is not (>= 0 and < double.PositiveInfinity))
                    return new(FailureKind.InvalidNode, support.Node, (Freedoms)(1 << freedom));
            }
        }

        return null;
    }

    private static StaticsFailure? OfBars(Frame frame)
    {
        for (var index = 0; index < frame.Bars.Length; index++)
        {
            var bar = frame.Bars[index];
            var span = frame.Nodes[bar.End] - frame.Nodes[bar.Start];
            var isStiff = IsPositive(bar.EA) && IsPositive(bar.GIt) && IsPositive(bar.EIy)
                && IsPositive(bar.EIy * bar.EIz - bar.EIyz * bar.EIyz);
            if (!isStiff || !IsPositive(span.Length - ShortestBar) || !double.IsFinite(bar.Roll)
                || bar.Details?.AreValid(span.Length) == false)
            {
                return new(FailureKind.InvalidBar, bar.Start, Bar: index);
            }

            if (frame.IsPlane && Math.Abs(span.Y) > 1e-6 * span.Length) return new(FailureKind.OutOfPlane, bar.Start, Freedoms.Uy, index);
            if (BarStiffness.LooseDirection(bar.Releases) is not Freedoms.None and var loose)
                return new(FailureKind.UnstableReleases, bar.Start, loose, index);
        }

        return null;
    }

    private static StaticsFailure? OfParts(Frame frame)
    {
        var parts = new DisjointSets(frame.Nodes.Length);
        foreach (var bar in frame.Bars) parts.Join(bar.Start, bar.End);
        var held = new bool[frame.Nodes.Length];
        foreach (var support in frame.Supports)
            held[parts.Find(support.Node)] |= support.Restrained != Freedoms.None || support.Springs != default;

        for (var node = 0; node < frame.Nodes.Length; node++)
            if (!held[parts.Find(node)])
                return new(held.Contains(true) ? FailureKind.Unconnected : FailureKind.Mechanism, node, Freedoms.Uz);
        return null;
    }

    private static bool IsPositive(double value) => value is > 0 and < double.PositiveInfinity;
}
