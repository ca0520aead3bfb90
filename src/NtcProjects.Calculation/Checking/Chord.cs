using NtcProjects.Calculation.Analysis;
using NtcProjects.Checks.Effects;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Checking;

/// <summary>The line that a member's deflection is measured from: between the ends of its span, or through a cantilever's root.</summary>
internal sealed class Chord(SolvedStructure solved, int bar, Run run)
{
    private (Vec3 Start, Vec3 End)[]? byCase;

    public BeamSpan Span => new(Units.MmPerM * (Nodes[run.To] - Nodes[run.From]).Length, run.IsCantilever);

    private IReadOnlyList<Vec3> Nodes => solved.Model.Frame.Nodes;

    public (Sag Y, Sag Z) Sag(BarResponse response, double[] factors)
    {
        Vec3 start = default, end = default;
        for (var c = 0; c < factors.Length; c++) (start, end) = (start + factors[c] * Under(c).Start, end + factors[c] * Under(c).End);
        static Sag Of(Extremes extremes) => new(Units.MmPerM * Math.Abs(extremes.Largest.Value), Units.MmPerM * extremes.Largest.X);
        return (Of(response.ExtremesFromLine(Quantity.Dy, start.Y, end.Y)), Of(response.ExtremesFromLine(Quantity.Dz, start.Z, end.Z)));
    }

    /// <summary>Where the line lies at the member's two ends under one load case: m, in the member's axes.</summary>
    public (Vec3 Start, Vec3 End) Under(int loadCase) =>
        (byCase ??= [.. Enumerable.Range(0, solved.Solution.CaseCount).Select(Find)])[loadCase];

    private (Vec3, Vec3) Find(int loadCase)
    {
        var (axes, ends, span) = (solved.Model.AxesOf(bar), solved.Model.Frame.Bars[bar], Nodes[run.To] - Nodes[run.From]);
        var from = solved.Solution.Displacements(loadCase)[run.From].Translation;
        var to = run.IsCantilever ? from : solved.Solution.Displacements(loadCase)[run.To].Translation;
        Vec3 At(int node) => axes.ToLocal(from + (Nodes[node] - Nodes[run.From]).Dot(span) / span.Dot(span) * (to - from));
        return (At(ends.Start), At(ends.End));
    }
}
