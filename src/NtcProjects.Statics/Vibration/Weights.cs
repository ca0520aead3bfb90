namespace NtcProjects.Statics;

/// <summary>The vertical part of a frame's loads.</summary>
public static class Weights
{
    /// <summary>The same loads with their components along Z alone, in global axes. Couples and imposed strains have none.</summary>
    public static IEnumerable<FrameLoad> Of(Frame frame, IEnumerable<FrameLoad> loads)
    {
        foreach (var load in loads)
        {
            if (load is NodeForce force) yield return new NodeForce(force.Node, new(0, 0, force.Force.Z));
            if (load is not (BarForce or BarLineLoad)) continue;
            var bar = frame.Bars[((BarLoad)load).Bar];
            var axes = Triad.OfBar(frame.Nodes[bar.Start], frame.Nodes[bar.End], bar.Roll);
            Vec3 Vertical(Vec3 q, LoadBasis basis) => new(0, 0, LocalLoads.InGlobal(q, basis, axes).Z);
            if (load is BarForce point)
                yield return new BarForce(
                    point.Bar, point.At, Vertical(point.Force, point.Basis == LoadBasis.Local ? point.Basis : LoadBasis.Global));
            if (load is BarLineLoad line)
                yield return line with
                {
                    AtFrom = Vertical(line.AtFrom, line.Basis),
                    AtTo = Vertical(line.AtTo, line.Basis),
                    Basis =
                    LoadBasis.Global
                };
        }
    }

    /// <summary>kN downward, by node. A bar passes its loads to its two nodes by the lever rule.</summary>
    /// <param name="weights">As <see cref="Of"/> gives them.</param>
    public static double[] Lumped(Frame frame, IEnumerable<FrameLoad> weights)
    {
        var lumped = new double[frame.Nodes.Length];
        foreach (var load in weights)
        {
            if (load is NodeForce force) lumped[force.Node] -= force.Force.Z;
            if (load is not BarLoad onBar) continue;
            var bar = frame.Bars[onBar.Bar];
            var length = (frame.Nodes[bar.End] - frame.Nodes[bar.Start]).Length;
            void Pass(double x, double up)
            {
                lumped[bar.Start] -= up * (1 - Math.Min(x / length, 1));
                lumped[bar.End] -= up * Math.Min(x / length, 1);
            }

            if (load is BarForce point) Pass(point.At, point.Force.Z);
            if (load is not BarLineLoad line) continue;
            var span = Math.Min(line.To ?? length, length) - line.From;
            Pass(line.From + span / 3, span / 2 * line.AtFrom.Z);
            Pass(line.From + 2 * span / 3, span / 2 * line.AtTo.Z);
        }

        return lumped;
    }
}
