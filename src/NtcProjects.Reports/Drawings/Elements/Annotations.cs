using NtcProjects.Model.Wording;

namespace NtcProjects.Reports.Drawings.Elements;

/// <summary>Dimension lines, arrows and labels, on the paper.</summary>
internal static class Annotations
{
    public const double TextSize = 10;

    public static string Figure(double value, Language language, int digits = 4) => Numbers.Significant(value, language, digits);

    public static Label Note(Xy at, string text, Anchor anchor = Anchor.Start) => new(at, text, anchor) { Size = TextSize };

    /// <summary>Such as σ<sub>c</sub> = 14.17.</summary>
    public static Label Named(Xy at, string symbol, string subscript, string value, Anchor anchor = Anchor.Start) =>
        new(at, symbol, anchor) { Subscript = subscript, After = value == "" ? "" : $" = {value}", Size = TextSize };

    /// <summary>A horizontal dimension, on the line y, of something that lies at <paramref name="from"/>.</summary>
    public static Group Across(double left, double right, double from, double y, string text) => new(
    [
        .. Dimension(new(left, from), new(right, from), new(0, y - from)),
        Note(new((left + right) / 2, y > from ? y + 12 : y - 4), text, Anchor.Middle),
    ]);

    /// <summary>
    /// A vertical dimension, on the line x, of something that lies at <paramref name="from"/>. A figure that is longer than its line
    /// stands just past it, toward the origin.
    /// </summary>
    public static Group Down(double top, double bottom, double from, double x, string text)
    {
        var figure = Note(new(x > from ? x + 12 : x - 4, (top + bottom) / 2), text, Anchor.Middle) with { Angle = -90 };
        if (figure.Width > bottom - top)
            figure = top + bottom < 0
                ? figure with { At = new(figure.At.X, bottom + 4), Anchor = Anchor.End }
                : figure with { At = new(figure.At.X, top - 4), Anchor = Anchor.Start };
        return new([.. Dimension(new(from, top), new(from, bottom), new(x - from, 0)), figure]);
    }

    public static Polyline Box(Xy corner, Xy opposite, Pen pen, Fill fill = Fill.None) =>
        Polyline.Polygon(pen, fill, corner, new(opposite.X, corner.Y), opposite, new(corner.X, opposite.Y));

    public static Polyline Arrow(Xy tail, Xy tip, Pen pen)
    {
        var back = (tail - tip).Unit * Math.Min(6, (tail - tip).Length);
        return new([[tail, tip], [tip + back + back.Square * 0.4, tip, tip + back - back.Square * 0.4]], Closed: false, pen);
    }

    /// <summary>The heights nearest to those wanted, given from the top down, at which lines of text do not overlap.</summary>
    public static double[] Spread(IReadOnlyList<double> wanted)
    {
        const double Pitch = TextSize + 2;
        var placed = wanted.ToArray();
        for (var i = 1; i < placed.Length; i++) placed[i] = Math.Max(placed[i], placed[i - 1] + Pitch);
        if (placed.Length > 0) placed[^1] = Math.Max(wanted[^1], wanted[0] + Pitch * (placed.Length - 1));
        for (var i = placed.Length - 2; i >= 0; i--) placed[i] = Math.Min(placed[i], placed[i + 1] - Pitch);
        return placed;
    }

    /// <summary>The shapes as a scene just large enough for them.</summary>
    public static Scene Framed(string title, IReadOnlyList<Shape> shapes)
    {
        const double Margin = 4;
        var points = shapes.SelectMany(Extent).Where(point => double.IsFinite(point.Length)).ToList();
        var shift = new Xy(Margin - points.Min(point => point.X), Margin - points.Min(point => point.Y));
        return new(
            Math.Ceiling(points.Max(point => point.X) + shift.X + Margin),
            Math.Ceiling(points.Max(point => point.Y) + shift.Y + Margin),
            title,
            [.. shapes.Select(shape => Moved(shape, shift))]);
    }

    private static IEnumerable<Shape> Dimension(Xy a, Xy b, Xy offset)
    {
        var (gap, tick) = (offset.Unit * 3, new Xy(2.5, -2.5));
        yield return new Polyline(
            [[a + gap, a + offset + gap], [b + gap, b + offset + gap], [a + offset, b + offset]], Closed: false, Pen.Dimension);
        yield return new Polyline(
            [[a + offset - tick, a + offset + tick], [b + offset - tick, b + offset + tick]], Closed: false, Pen.Thin);
    }

    private static IEnumerable<Xy> Extent(Shape shape) => shape switch
    {
        Polyline line => line.Runs.SelectMany(run => run),
        Disc disc => [disc.Centre - new Xy(disc.Radius, disc.Radius), disc.Centre + new Xy(disc.Radius, disc.Radius)],
        Label label => Extent(label),
        _ => ((Group)shape).Shapes.SelectMany(Extent),
    };

    private static IEnumerable<Xy> Extent(Label label)
    {
        var (sin, cos) = double.SinCos(double.DegreesToRadians(label.Angle));
        var along = new Xy(cos, sin);
        var start = label.At - along * (label.Width * label.Anchor switch { Anchor.Middle => 0.5, Anchor.End => 1, _ => 0 });
        return [start - along.Square * label.Size, start + along * label.Width + along.Square * (0.4 * label.Size)];
    }

    private static Shape Moved(Shape shape, Xy by) => shape switch
    {
        Polyline line => line with { Runs = [.. line.Runs.Select(run => run.Select(point => point + by).ToList())] },
        Disc disc => disc with { Centre = disc.Centre + by },
        Label label => label with { At = label.At + by },
        _ => (Group)shape with { Shapes = [.. ((Group)shape).Shapes.Select(part => Moved(part, by))] },
    };
}
