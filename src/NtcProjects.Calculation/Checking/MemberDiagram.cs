using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Framing;
using NtcProjects.Checks.Effects;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Checking;

/// <summary>One combination on a member, with what it does to the frame around: the bars that continue it, its spans, its storey.</summary>
internal sealed class MemberDiagram(ChainResponses chain, FrameState state) : BarDiagram(chain.In(chain.Place.View.Index, state), state)
{
    private List<(Extent Extent, ChainDiagram Diagram)>? extents;
    private Dictionary<int, BarDiagram>? neighbours;

    public override (Sag Y, Sag Z)? Deflection(bool variableOnly) => Deflection(chain.Place.Chords[0].Span, variableOnly);

    public override (Sag Y, Sag Z)? Deflection(SagSpan span, bool variableOnly) =>
        Measure(span, variableOnly) is var (chord, response, line) ? chord.Sag(response, line) : null;

    public override (double Y, double Z)? DeflectionAt(SagSpan span, double x, bool variableOnly) =>
        Measure(span, variableOnly) is var (chord, response, line) ? chord.At(response, line, x) : null;

    public override double? Sway(SwayHeight height)
    {
        var gauge = Array.Find(chain.Place.Gauges, one => one.Height == height)!;
        var under = gauge.LateralOnly ? Equilibrium.Part(chain.Kinds.Lateral) : Equilibrium;
        var sway = under.Displacement(gauge.Upper).Translation - under.Displacement(gauge.Lower).Translation;
        return Units.MmPerM * Math.Abs(sway.Dot(gauge.Direction));
    }

    public override Diagram Between(Extent extent)
    {
        // An extent ends at nodes, so one that is hardly longer than the member is the member.
        if (extent.Length < Units.MmPerM * Response.Length + 1e-3) return this;
        foreach (var (known, diagram) in extents ??= [])
            if (known == extent) return diagram;
        extents.Add((extent, new(this, chain.Frame, chain.Place.View, extent, Neighbour)));
        return extents[^1].Diagram;
    }

    private BarDiagram Neighbour(int index) => index == chain.Place.View.Index ? this
        : (neighbours ??= []).TryGetValue(index, out var known) ? known
        : neighbours[index] = new(chain.In(index, Equilibrium), Equilibrium);

    private (Chord Chord, BarResponse Response, (Vec3, Vec3) Line) Measure(SagSpan span, bool variableOnly)
    {
        var chord = Array.Find(chain.Place.Chords, one => one.Span == span)!;
        var under = variableOnly ? Equilibrium.Part(chain.Kinds.Variable) : Equilibrium;
        var response = variableOnly ? under.Response(chain.Forces(chain.Place.View.Index)) : Response;
        return (chord, response, chord.Line(node => under.Displacement(node).Translation));
    }
}
