using NtcProjects.Model.Structures;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Statics;
using Freedoms = NtcProjects.Model.Structures.Freedoms;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>What every drawing of a structure shows: members, hinges, supports, names and the global axes.</summary>
internal static class FrameMarks
{
    private const Freedoms Bending = Freedoms.Ry | Freedoms.Rz;
    private const int LongestName = 18;

    private static readonly MarkStyle Line = new(Pen.Thin);
    private static readonly MarkStyle Hollow = new(Pen.Thin, Fill.Paper, Closed: true);
    private static readonly MarkStyle Solid = new(Pen.None, Fill.Ink, Closed: true);

    /// <summary>In a crowd, what calls for attention keeps most of its weight and the rest recedes.</summary>
    public static Trace Draw(this VisibleFrame frame, DrawnMember bar, Pen pen) => new(
        new(pen, Weight: !frame.IsCrowded ? 1 : CallsForAttention(pen)
            ? Math.Max(frame.Weight, pen == Pen.Fail ? 0.8 : 0.55)
            : 0.65 * frame.Weight),
        [bar.Start, bar.End]);

    public static bool CallsForAttention(Pen pen) => pen is Pen.Fail or Pen.Unchecked or Pen.High;

    public static IEnumerable<Mark> Members(this VisibleFrame frame, Pen pen) => frame.Bars.Select(bar => frame.Draw(bar, pen));

    public static IEnumerable<Mark> Joints(this VisibleFrame frame)
    {
        var hinges = frame.Bars.SelectMany(Hinges).Distinct().ToList();
        var pinned = hinges.Where(hinge => hinge.Runs == Symbols.Pin).Select(hinge => hinge.At).ToHashSet();
        var supports = frame.Structure.Supports.Where(support => frame.Nodes.ContainsKey(support.Key))
            .SelectMany(s => Support(frame, s.Key, s.Value));
        var dots = frame.Nodes.Where(node => !frame.IsCrowded && !frame.Structure.Supports.Has(node.Key) && !pinned.Contains(node.Value))
            .Select(node => new Glyph(Solid, node.Value, VisibleFrame.Down, Symbols.Dot));
        return supports.Concat(dots).Concat(hinges)
            .Select(glyph => frame.IsCrowded ? glyph with { Runs = Symbols.Small(glyph.Runs) } : glyph);
    }

    public static IEnumerable<Note> NodeNames(this VisibleFrame frame) => frame.Nodes.Where(_ => !frame.IsCrowded)
        .Select(node => new Note(node.Value, frame.ClearOf(node.Key), Short(node.Key), Pen.Faint, Gap: 6));

    /// <summary>The global axes, off the frame's corner; one that is seen end on is left out.</summary>
    public static IEnumerable<Mark> Axes(this VisibleFrame frame, Camera camera)
    {
        var length = Math.Max(frame.Unit * 0.7, frame.Box.Size / 18);
        var shown = new (string Name, Vec3 Way)[] { ("X", new(1, 0, 0)), ("Y", new(0, 1, 0)), ("Z", new(0, 0, 1)) }
            .Where(axis => camera.Direction(axis.Way).Length > 0).ToList();
        var origin = frame.Box.Min - 2.6 * length * camera.Right - 0.5 * length * camera.Up;
        return shown.SelectMany(IEnumerable<Mark> (axis) =>
        [
            new Trace(new(Pen.Faint), [origin, origin + length * axis.Way]),
            new Glyph(new(Pen.Faint, Fill.Paper, Closed: true), origin + length * axis.Way, axis.Way, Symbols.SmallArrowhead),
            new Note(origin + length * axis.Way, axis.Way, axis.Name, Pen.Faint, Gap: 2),
        ]);
    }

    /// <summary>Cut to fit a drawing, between characters as people see them.</summary>
    public static string Short(string name) => new System.Globalization.StringInfo(name) is { LengthInTextElements: > LongestName } text
        ? text.SubstringByTextElements(0, LongestName - 1) + "…"
        : name;

    private static IEnumerable<Glyph> Hinges(DrawnMember bar)
    {
        foreach (var (at, inward, released) in new[] { (bar.Start, bar.Axes.X, bar.Member.Releases.Start),
            (bar.End, -bar.Axes.X, bar.Member.Releases.End) })
        {
            if (bar.Member.Truss) yield return new(Hollow, at, VisibleFrame.Down, Symbols.Pin);
            else if ((released & Bending) != 0) yield return new(Hollow, at, inward, Symbols.Hinge);
            if ((released & ~Bending) != 0) yield return new(Hollow, at, inward, Symbols.Sleeve);
        }
    }

    private static IEnumerable<Glyph> Support(VisibleFrame frame, string node, Support support)
    {
        var at = frame.Nodes[node];
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(support.Slope));
        var isPlane = frame.Structure.Plane is not null;
        var ways = new (Freedoms Freedom, Vec3 Way, double Spring)[]
        {
            (Freedoms.Uz, new(sin, 0, -cos), support.Springs.Uz),
            (Freedoms.Ux, Outward(frame, node, new(cos, 0, sin)), support.Springs.Ux),
            (Freedoms.Uy, Outward(frame, node, new(0, 1, 0)), support.Springs.Uy),
        }[..(isPlane ? 2 : 3)];
        var held = ways.Where(way => support.Restrain.HasFlag(way.Freedom)).ToList();
        var clamped = support.Restrain.HasFlag(isPlane ? Freedoms.Ry : Freedoms.Rx | Freedoms.Ry);

        if (held.Count == 0)
        {
            if (support.Restrain != Freedoms.None) yield return new(Hollow, at, VisibleFrame.Down, Symbols.Square);
        }
        else if (clamped && held.Count == ways.Length)
        {
            yield return new(Line, at, WallAt(frame, node), Symbols.Clamp);
        }
        else if (clamped)
        {
            yield return new(Line, at, held[0].Way, Symbols.Slide);
        }
        else
        {
            yield return new(Line, at, held[0].Way, held.Count == ways.Length ? Symbols.UnderPin : Symbols.UnderRoller);
            yield return new(Hollow, at, held[0].Way, Symbols.Triangle);
        }

        foreach (var way in ways.Where(way => way.Spring != 0)) yield return new(Line, at, way.Way, Symbols.Spring);
        if (support.Springs is not { Rx: 0, Ry: 0, Rz: 0 }) yield return new(Line, at, VisibleFrame.Down, Symbols.Spiral);
    }

    private static Vec3 Outward(VisibleFrame frame, string node, Vec3 way) => frame.Leaving(node).Sum(way.Dot) < 0 ? way : -way;

    /// <summary>A lone member is built into a wall or a ceiling where it does not rise from the ground.</summary>
    private static Vec3 WallAt(VisibleFrame frame, string node) =>
        frame.Leaving(node).ToList() is [{ Z: < 0.3 } only] ? -only : VisibleFrame.Down;
}
