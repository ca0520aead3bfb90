using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>Random frames with rigid ends, springs and shear, and short ways to take a frame to second order.</summary>
internal static class DetailedFrames
{
    public static Frame WithDetails(this Frame frame, Random random)
    {
        double Maybe(double most) => random.Next(2) * random.Between(0, most);
        EndCompliance Springs() => new(new(Maybe(1e-5), Maybe(1e-4), Maybe(1e-4)), new(Maybe(1e-4), Maybe(1e-4), Maybe(1e-4)));
        BarDetails Details(double length) =>
            new(Maybe(0.3 * length), Maybe(0.3 * length), Maybe(1e-5), Maybe(1e-5), Springs(), Springs());
        return frame with { Bars = [.. frame.Bars.Select((bar, i) => bar with { Details = Details(frame.Length(i)) })] };
    }

    /// <summary>The first bar is cut at a new last node, and its second part becomes the last bar.</summary>
    public static Frame Cut(this Frame frame, double share)
    {
        var (bar, node) = (frame.Bars[0], frame.Nodes.Length);
        var details = bar.Details ?? new();
        var first = bar with
        {
            End = node,
            Releases = bar.Releases with { End = Freedoms.None },
            Details = details with { RigidEnd = 0, End = default },
        };
        var second = bar with
        {
            Start = node,
            Releases = bar.Releases with { Start = Freedoms.None },
            Details = details with { RigidStart = 0, Start = default },
        };
        return frame with
        {
            Nodes = frame.Nodes.Add((1 - share) * frame.Nodes[bar.Start] + share * frame.Nodes[bar.End]),
            Bars = frame.Bars.SetItem(0, first).Add(second),
        };
    }

    public static FactorisedFrame Factorised(this Frame frame) => FactorisedFrame.Of(frame, cancellation: Token).Value!;

    /// <summary>At first order, times a factor.</summary>
    public static AxialForce?[] AxialForces(this Frame frame, FrameLoad[] loads, double factor = 1)
    {
        var solution = frame.Solve(loads);
        return [.. frame.Bars.Select((_, bar) => AxialForce.Of(solution.Bar(bar).Combine([factor])))];
    }

    public static BucklingMode? Critical(this Frame frame, params FrameLoad[] loads) =>
        Buckling.Lowest(frame.Factorised(), frame.AxialForces(loads), cancellation: Token);

    public static FrameSolution SolveUnder(this Frame frame, Prestress prestress, params FrameLoad[] loads) =>
        frame.Factorised().Changed(null, prestress, cancellation: Token).Value!.Solve([loads], cancellation: Token).Value!;

    /// <summary>With the axial forces of first order.</summary>
    public static FrameSolution SolveSecond(this Frame frame, params FrameLoad[] loads) =>
        frame.SolveUnder(new(frame.AxialForces(loads)), loads);
}
