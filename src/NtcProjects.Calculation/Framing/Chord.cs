using NtcProjects.Calculation.Analysis;
using NtcProjects.Checks.Effects;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>
/// The line that a bar's deflection is measured from: between the ends of its span, or through a cantilever's root. A straight span
/// deflects along the bar's own axes; a bent one, such as a stair or a pitched chord, vertically over its length on plan.
/// </summary>
internal sealed class Chord
{
    private const int Steps = 32;

    private readonly Triad axes;
    private readonly (int From, int To) nodes;
    private readonly (double Start, double End) shares;
    private readonly bool isVertical;

    /// <param name="describe">Adds what else the checks are told of the span.</param>
    public Chord(Connectivity frame, ChainView view, ChainSpan span, Func<SagSpan, SagSpan> describe)
    {
        var (chain, points, bar) = (view.Chain, frame.Frame.Nodes, frame.Frame.Bars[view.Bar]);
        var (from, to) = (chain.Nodes[span.From], chain.Nodes[span.To]);
        var line = points[to] - points[from];
        (axes, isVertical) = (frame.Axes[view.Bar], !chain.IsStraight(span.From, span.To) && Math.Abs(line.Z) < 0.87 * line.Length);
        if (isVertical) line = line with { Z = 0 };
        // A ring has no chord: it is measured from the node that carries it.
        double Share(int node) => line.Length == 0 ? 0 : (points[node] - points[from]).Dot(line) / line.Dot(line);
        (nodes, shares) = ((span.FromIsFree ? to : from, span.ToIsFree ? from : to), (Share(bar.Start), Share(bar.End)));
        var extent = view.Between(span.From, span.To);
        var length = line.Length > 0 ? Units.MmPerM * line.Length : extent.Length / Math.PI;
        Span = describe(new(extent, view.Free(span.FromIsFree, span.ToIsFree), length));
    }

    public SagSpan Span { get; }

    /// <summary>Where the line lies at the bar's two ends: m, in the bar's axes.</summary>
    /// <param name="translation">Of a node, in global axes.</param>
    public (Vec3 Start, Vec3 End) Line(Func<int, Vec3> translation)
    {
        var (from, to) = (translation(nodes.From), translation(nodes.To));
        return (axes.ToLocal(from + shares.Start * (to - from)), axes.ToLocal(from + shares.End * (to - from)));
    }

    public (Sag Y, Sag Z) Sag(BarResponse response, (Vec3 Start, Vec3 End) line)
    {
        static Sag Of(Extreme extreme) => new(Units.MmPerM * Math.Abs(extreme.Value), Units.MmPerM * extreme.X);
        if (!isVertical)
        {
            return (Of(response.ExtremesFromLine(Quantity.Dy, line.Start.Y, line.End.Y).Largest),
                Of(response.ExtremesFromLine(Quantity.Dz, line.Start.Z, line.End.Z).Largest));
        }
        var places = Enumerable.Range(0, Steps + 1).Select(step => Units.MmPerM * response.Length * step / Steps);
        var (x, (y, z)) = places.Select(x => (x, At(response, line, x))).MaxBy(point => Math.Abs(point.Item2.Y + point.Item2.Z));
        return (new(Math.Abs(y), x), new(Math.Abs(z), x));
    }

    /// <summary>In mm, with its signs, at x mm. A vertical one is given along the axis that is nearer to vertical.</summary>
    public (double Y, double Z) At(BarResponse response, (Vec3 Start, Vec3 End) line, double x)
    {
        x /= Units.MmPerM;
        var moved = new Vec3(response.At(Quantity.Dx, x), response.At(Quantity.Dy, x), response.At(Quantity.Dz, x));
        var local = Units.MmPerM * (moved - line.Start - x / response.Length * (line.End - line.Start));
        if (!isVertical) return (local.Y, local.Z);
        var up = axes.ToGlobal(local).Z;
        return Math.Abs(axes.Y.Z) > Math.Abs(axes.Z.Z) ? (Math.Sign(axes.Y.Z) * up, 0) : (0, Math.Sign(axes.Z.Z) * up);
    }
}
