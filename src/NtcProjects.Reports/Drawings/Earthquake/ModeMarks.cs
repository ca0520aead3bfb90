using NtcProjects.Calculation.Earthquake;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Reports.Drawings.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Earthquake;

/// <summary>A mode's shape, as large as suits the frame. Each curve knows its place at rest, so that a page can swing it.</summary>
internal static class ModeMarks
{
    /// <param name="mode">From 0.</param>
    public static IEnumerable<Mark> Of(VisibleFrame frame, StructureModes modes, int mode)
    {
        var steps = frame.Bars.Count > 1000 ? 3 : frame.IsCrowded ? 6 : 12;
        var shares = Enumerable.Range(0, steps + 1).Select(step => step / (double)steps).ToArray();
        var curves = frame.Bars.Select(bar => (
            Still: Array.ConvertAll(shares, share => bar.At(share * bar.Length)),
            By: modes.Shape(mode, bar.Id) is { } shape
                ? Array.ConvertAll(shares, share => bar.Axes.ToGlobal(shape.DisplacementAt(share)))
                : new Vec3[shares.Length])).ToList();
        var largest = curves.SelectMany(curve => curve.By).Select(by => by.Length).DefaultIfEmpty().Max();
        var scale = largest > 0 ? Math.Max(frame.Unit, frame.Box.Size / 16) / largest : 0;
        return curves.Select(curve =>
            new Trace(new(Pen.Curve, Weight: frame.Weight),
                [.. curve.Still.Zip(curve.By, (at, by) => at + scale * by)])
            { Rest = curve.Still });
    }
}
