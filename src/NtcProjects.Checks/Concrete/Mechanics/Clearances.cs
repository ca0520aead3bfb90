using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>The room round a section's bars, in mm.</summary>
internal sealed class Clearances
{
    /// <summary>NTC gives no figure: this, or the diameter if it is more, is that of EN 1992-1-1, 8.2.</summary>
    public const double LeastGap = 20;

    public Clearances(RcSection section)
    {
        var bars = section.Rebars;
        // A tee's stirrups go round its web: they do not stand between the bars of its overhangs and the face.
        double StirrupRound(Rebar bar) => section.Shape is Tee tee && Math.Abs(bar.At.Y) > tee.Bw / 2 ? 0 : section.Stirrups?.Diameter ?? 0;
        Outermost = bars.Select((bar, i) => (Axis: section.BarDepths[i], Bar: bar.Diameter, Stirrup: StirrupRound(bar)))
            .DefaultIfEmpty().MinBy(at => at.Axis - at.Bar / 2 - at.Stirrup);
        if (bars.Length < 2) return;
        Tightest = bars.SelectMany((one, i) => bars.Take(i).Select(other => (
                Gap: Math.Max((one.At - other.At).Length - (one.Diameter + other.Diameter) / 2, 0),
                Bar: Math.Max(one.Diameter, other.Diameter))))
            .MinBy(pair => pair.Gap / Math.Max(pair.Bar, LeastGap));
    }

    /// <summary>The bar with the least cover: the depth of its centre, its diameter, and that of the stirrup outside it.</summary>
    public (double Axis, double Bar, double Stirrup) Outermost { get; }

    public double Cover => Outermost.Axis - Outermost.Bar / 2 - Outermost.Stirrup;

    /// <summary>The gap that is smallest for its bars, and the thicker of them; null with fewer than two bars.</summary>
    public (double Gap, double Bar)? Tightest { get; }
}
