using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>Forces and moments at points. Those that share a point and a direction are set one behind another.</summary>
/// <param name="unit">An arrow's length, in m.</param>
internal sealed class Arrows(Pen pen, Fill head, double unit, double weight)
{
    private readonly Dictionary<(Vec3 At, Vec3 Way, bool Turns), int> drawn = [];

    /// <param name="way">A unit vector.</param>
    /// <param name="clear">How far from the point the arrow stays, in m.</param>
    /// <param name="pulls">Whether it starts at the point, and does not end there.</param>
    public Mark[] Force(Vec3 at, Vec3 way, string text, double clear = 0, bool pulls = false)
    {
        var side = pulls ? way : -way;
        var near = at + (clear + 1.45 * unit * Earlier(at, side, turns: false)) * side;
        var far = near + unit * side;
        return [new Trace(new(pen, Weight: weight), [near, far]), Head(pulls ? far : near, way), new Note(far, side, text, pen)];
    }

    /// <summary>Three quarters of a turn, right-handed about the unit vector <paramref name="axis"/>.</summary>
    public Mark[] Moment(Vec3 at, Vec3 axis, string text)
    {
        const int Steps = 18;
        var radius = unit * (0.42 + 0.2 * Earlier(at, axis.X + axis.Y + axis.Z < 0 ? -axis : axis, turns: true));
        var top = Math.Abs(axis.Z) > 0.9 ? new Vec3(0, 1, 0) : new Vec3(0, 0, 1);
        var u = top - top.Dot(axis) * axis;
        u /= u.Length;
        var v = axis.Cross(u);
        Vec3 Out(double turns) => double.CosPi(2 * turns) * u + double.SinPi(2 * turns) * v;

        Vec3[] arc = [.. Enumerable.Range(0, Steps + 1).Select(i => at + radius * Out(0.66 * (i / (double)Steps - 0.5)))];
        return [new Trace(new(pen, Weight: weight), arc), Head(arc[^1], arc[^1] - arc[^3]),
            new Note(at + radius * Out(0.12), Out(0.12), text, pen)];
    }

    private Glyph Head(Vec3 tip, Vec3 way) => new(new(Pen.None, head, Closed: true), tip, way, Symbols.Arrowhead);

    private int Earlier(Vec3 at, Vec3 way, bool turns) => (drawn[(at, way, turns)] = drawn.GetValueOrDefault((at, way, turns)) + 1) - 1;
}
