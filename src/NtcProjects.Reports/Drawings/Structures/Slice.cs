using System.Globalization;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Reports.Drawings.Structures;

public enum GlobalAxis { X, Y, Z }

/// <summary>One floor or one vertical plane of a frame: the members whose two ends lie at this coordinate, in m.</summary>
public sealed record Slice(GlobalAxis Axis, double At)
{
    private const double Tolerance = 0.0051;

    /// <summary>As in an address: <c>z3.2</c>.</summary>
    public string Key => string.Create(CultureInfo.InvariantCulture, $"{"xyz"[(int)Axis]}{At}");

    public string Name(Language language) => $"{Axis} = {At.ToString("0.00", Numbers.Format(language))} m";

    /// <summary>Floors first. A plane counts where members run in it in more than one direction, and it is not the whole frame.</summary>
    public static IReadOnlyList<Slice> Of(Structure structure)
    {
        var bars = DrawnMember.All(structure);
        return
        [
            .. new[] { GlobalAxis.Z, GlobalAxis.Y, GlobalAxis.X }.SelectMany(axis => bars
                .GroupBy(bar => new Slice(axis, Math.Round(bar.Start[(int)axis], 2) + 0.0))
                .Select(level => (Slice: level.Key, Bars: level.Where(level.Key.Holds).ToList()))
                .Where(level =>
                    level.Bars.Count < bars.Count && level.Bars.Exists(bar => bar.Axes.X.Cross(level.Bars[0].Axes.X).Length > 0.05))
                .Select(level => level.Slice)
                .OrderBy(slice => slice.At)),
        ];
    }

    internal bool Holds(DrawnMember bar) => Holds(bar.Start) && Holds(bar.End);

    internal bool Holds(DrawnPanel panel) => panel.Shape.Corners.Select(DrawnPanel.Place).All(Holds);

    private bool Holds(Statics.Vec3 point) => Math.Abs(point[(int)Axis] - At) <= Tolerance;
}
