using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>The deflected shape under one load case or combination, magnified by a round factor.</summary>
internal sealed class DeformedMarks
{
    private const double MmPerM = 1000;

    private readonly VisibleFrame frame;
    private readonly Dictionary<string, Moved[]> now;
    private readonly Dictionary<string, Moved[]> before;

    public DeformedMarks(Loaded present, Loaded? earlier)
    {
        frame = present.Frame;
        now = Sample(present);
        before = earlier is null ? [] : Sample(earlier);
        Largest = now.Values.SelectMany(points => points).Select(point => point.By.Length).DefaultIfEmpty().Max();
        var either = before.Values.SelectMany(points => points).Select(point => point.By.Length).Append(Largest).Max();
        Magnification = either < LabelPrecision.Nothing ? 1 : RoundDown(Math.Max(frame.Unit, frame.Box.Size / 20) * MmPerM / either);
    }

    /// <summary>In mm.</summary>
    public double Largest { get; }

    public double Magnification { get; }

    public IEnumerable<Mark> Marks(Language language)
    {
        var rounding = new LabelPrecision(Largest, language);
        var peaks = frame.Bars
            .Select(bar => (Bar: bar, Point: now[bar.Id].MaxBy(point => point.By.Length), Before: before.GetValueOrDefault(bar.Id)))
            .Where(peak => peak.Point.By.Length > 0.05 * Largest && !rounding.IsZero(peak.Point.By.Length))
            .OrderByDescending(peak => peak.Point.By.Length)
            .DistinctBy(peak => (Math.Round(peak.Point.At.X, 3), Math.Round(peak.Point.At.Y, 3), Math.Round(peak.Point.At.Z, 3)));
        return
        [
            .. before.Values.Select(points => Curve(points, Pen.Before)),
            .. now.Values.Select(points => Curve(points, Pen.Curve)),
            .. peaks.Select((peak, rank) => new Note(Plot(peak.Point), Across(peak.Bar, peak.Point.By),
                rounding.Show(peak.Before?.MinBy(point => Math.Abs(point.Share - peak.Point.Share)).By.Length, peak.Point.By.Length),
                Pen.Curve, Bold: rank == 0)),
        ];
    }

    /// <summary>With no figures, for a shape whose size means nothing.</summary>
    public IEnumerable<Mark> Curves() => now.Values.Select(points => Curve(points, Pen.Curve));

    private static Dictionary<string, Moved[]> Sample(Loaded loaded) => loaded.Frame.Bars.ToDictionary(bar => bar.Id, bar =>
    {
        var response = loaded.Effects.Response!.Of(bar.Id);
        var (y, z) = (response.Extremes(Quantity.Dy), response.Extremes(Quantity.Dz));
        return Enumerable.Range(0, loaded.Steps + 1).Select(step => step / (double)loaded.Steps)
            .Concat(new[] { y.Min, y.Max, z.Min, z.Max }.Select(peak => Math.Clamp(peak.X / bar.Length, 0, 1)))
            .Order().DistinctBy(share => Math.Round(share, 4))
            .Select(share => new Moved(share, bar.At(share * bar.Length), bar.Axes.ToGlobal(response.DisplacementAt(share))))
            .ToArray();
    });

    private static Vec3 Across(DrawnMember bar, Vec3 movement) =>
        movement - movement.Dot(bar.Axes.X) * bar.Axes.X is { Length: > LabelPrecision.Nothing } across ? across : bar.Axes.Z;

    /// <summary>To 1, 2 or 5 times a power of ten.</summary>
    private static double RoundDown(double value)
    {
        var power = double.Exp10(Math.Floor(Math.Log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }

    private Vec3 Plot(Moved point) => point.At + Magnification / MmPerM * point.By;

    private Trace Curve(Moved[] points, Pen pen) => new(new(pen, Weight: frame.Weight), Array.ConvertAll(points, Plot));

    /// <param name="Share">Of the member's length.</param>
    /// <param name="By">In mm.</param>
    private readonly record struct Moved(double Share, Vec3 At, Vec3 By);
}
