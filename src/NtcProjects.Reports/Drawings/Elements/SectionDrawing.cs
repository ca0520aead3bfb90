using NtcProjects.Model.Concrete;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Words;
using static NtcProjects.Reports.Drawings.Elements.Annotations;

namespace NtcProjects.Reports.Drawings.Elements;

/// <summary>A section to scale, with local y to the right and z up: its outline, bars, stirrups and dimensions in mm.</summary>
internal static class SectionDrawing
{
    /// <summary>The room for the outline, on the paper.</summary>
    public const double Size = 150;

    // With more rows of bars than this, one note gives them all.
    private const int RowsLabelled = 4;

    private static readonly Phrase Title = new("Section, in mm.", "Sezione, in mm.");

    /// <summary>Null for a section that is known only by its properties.</summary>
    public static Scene? Of(Section section, Language language) => section switch
    {
        SolidSection solid => Framed(Title.In(language), [.. Solid(solid, language)]),
        SteelSection steel => Framed(Title.In(language), [.. Steel(steel.Dimensions(), language)]),
        _ => null,
    };

    /// <summary>The concrete and its bars, wherever <paramref name="place"/> puts each point.</summary>
    public static IEnumerable<Shape> Body(SolidSection section, double scale, Func<SectionPoint, Xy> place) =>
    [
        new Polyline([.. section.Boundary().Select(loop => loop.Select(place).ToList())], Closed: true, Pen.Outline, Fill.Concrete),
        .. section.Bars().Select(bar => new Disc(place(new(bar.Y, bar.Z)), Math.Max(bar.Diameter / 2 * scale, 1.3), Pen.None, Fill.Ink)),
    ];

    public static Polyline Body(SteelSection section, Func<SectionPoint, Xy> place)
    {
        var outline = SteelGeometry.Outline(section);
        return new(
            [.. new[] { outline.Outer, outline.Hole }.Select(loop => loop.Select(place).ToList())], Closed: true, Pen.Thin, Fill.Steel);
    }

    private static IEnumerable<Shape> Solid(SolidSection section, Language language)
    {
        var (width, depth) = section.Size();
        var scale = Size / Math.Max(width, depth);
        var (right, bottom) = (width / 2 * scale, depth / 2 * scale);
        Xy Place(SectionPoint point) => new(point.Y * scale, -point.Z * scale);

        var body = Body(section, scale, Place).ToList();
        List<Shape> shapes = [body[0], .. Axes(Place(section.Centroid()), right, bottom), .. Stirrup(section, scale), .. body.Skip(1)];
        if (section is Tee tee)
        {
            shapes.Add(Across(-tee.Bw / 2 * scale, tee.Bw / 2 * scale, bottom, bottom + 16, Figure(tee.Bw, language)));
            shapes.Add(Across(-right, right, -bottom, -bottom - 26, Figure(width, language)));
            shapes.Add(Down(-bottom, tee.Hf * scale - bottom, -right, -right - 14, Figure(tee.Hf, language)));
        }
        else shapes.Add(Across(-right, right, bottom, bottom + 16, (section is Circle ? "Ø" : "") + Figure(width, language)));
        if (section is Rectangle { Reinforcement: { Axis: { } axis } steel })
        {
            if (steel.Top is not null) shapes.Add(Down(-bottom, axis * scale - bottom, -right, -right - 14, Figure(axis, language)));
            if (steel.Bottom is not null) shapes.Add(Down(bottom - axis * scale, bottom, -right, -right - 14, Figure(axis, language)));
        }
        if (section is not Circle) shapes.Add(Down(-bottom, bottom, -right, -right - 32, Figure(depth, language)));
        if (section.Reinforcement?.Stirrups is { } stirrups)
            shapes.Add(Note(new(0, bottom + 43), SectionWords.Of(stirrups).In(language), Anchor.Middle));
        return [.. shapes, .. BarNotes(section, Place, right + 28, language)];
    }

    // Drawn where its shape is plain: round the outer bars of a rectangle, a tee's web or a circle.
    private static IEnumerable<Shape> Stirrup(SolidSection section, double scale)
    {
        var bars = section.Bars();
        if (section.Reinforcement?.Stirrups is not { } stirrups || bars.Count == 0 || section is Polygon) yield break;
        var inset = bars.Min(bar => section.DepthOf(new(bar.Y, bar.Z)) - bar.Diameter / 2) - stirrups.Diameter / 2;
        var (width, depth) = section.Size();
        var corner = new Xy((section is Tee tee ? tee.Bw : width) / 2 - inset, depth / 2 - inset) * scale;
        if (corner is not { X: > 0, Y: > 0 }) yield break;
        yield return section is Circle ? new Disc(default, corner.X, Pen.Stirrup) : Box(corner * -1, corner, Pen.Stirrup);
    }

    private static IEnumerable<Shape> BarNotes(SolidSection section, Func<SectionPoint, Xy> place, double x, Language language)
    {
        var bars = section.Bars();
        List<IEnumerable<Bar>> rows = [.. bars.GroupBy(bar => Math.Round(bar.Z)).OrderByDescending(row => row.Key)];
        if (rows.Count > RowsLabelled || (section is Circle && bars.Count > 0)) rows = [bars];
        var points = rows.Select(row => row.MaxBy(bar => bar.Y + 0.9 * bar.Z)).Select(bar => place(new(bar.Y, bar.Z))).ToList();
        var heights = Spread([.. points.Select(point => point.Y)]);
        foreach (var (i, row) in rows.Index())
        {
            yield return Polyline.Line(Pen.Dimension, points[i], new(x - 12, heights[i]), new(x - 3, heights[i]));
            yield return Note(new(x, heights[i] + 3.5), SectionWords.Of(row).In(language));
        }
    }

    private static IEnumerable<Shape> Steel(SteelSection section, Language language)
    {
        var properties = SteelGeometry.Properties(section);
        var scale = Size / Math.Max(properties.B, properties.H);
        var (right, bottom) = (properties.B / 2 * scale, properties.H / 2 * scale);
        Xy Place(SectionPoint point) => new(point.Y * scale, -point.Z * scale);

        yield return Body(section, Place);
        foreach (var shape in Axes(Place(properties.Centroid), right, bottom)) yield return shape;
        yield return Across(-right, right, bottom, bottom + 16, (section is Chs ? "Ø" : "") + Figure(properties.B, language));
        if (section is not Chs) yield return Down(-bottom, bottom, -right, -right - 16, Figure(properties.H, language));
        foreach (var (symbol, subscript, thickness, at) in Plates(section))
        {
            var point = Place(at);
            yield return Polyline.Line(Pen.Dimension, point, point with { X = right + 14 });
            yield return Named(new(right + 17, point.Y + 3.5), symbol, subscript, Figure(thickness, language));
        }
    }

    private static IEnumerable<(string Symbol, string Subscript, double Thickness, SectionPoint At)> Plates(SteelSection section) =>
        section switch
        {
            WeldedI { Weld: { } throat } i =>
                [.. Plates(i with { Weld = null }), ("a", "", throat, new(i.Tw / 2 + throat / 2, i.Tf + throat - i.H / 2))],
            WeldedI i => [("t", "f", i.Tf, new(i.B / 2, (i.H - i.Tf) / 2)), ("t", "w", i.Tw, new(i.Tw / 2, i.H / 4))],
            RolledI i => [("t", "f", i.Tf, new(i.B / 2, (i.H - i.Tf) / 2)), ("t", "w", i.Tw, new(i.Tw / 2, i.H / 4)),
            ("r", "", i.R, new(i.Tw / 2 + 0.3 * i.R, i.Tf + 0.3 * i.R - i.H / 2))],
            Channel c => [("t", "f", c.Tf, new(c.B / 2, (c.H - c.Tf) / 2)), ("t", "w", c.Tw, new(c.Tw - c.B / 2, c.H / 4))],
            Chs tube => [("t", "", tube.T, new(0.4 * tube.D, 0.3 * tube.D))],
            Rhs box => [("t", "", box.T, new(box.B / 2, box.H / 4))],
            Angle a => [("t", "", a.T, new(a.T - a.B / 2, a.H / 4))],
            _ => [],
        };

    private static IEnumerable<Shape> Axes(Xy centroid, double right, double bottom) =>
    [
        Polyline.Line(Pen.Axis, new(-right - 5, centroid.Y), new(right + 7, centroid.Y)),
        Polyline.Line(Pen.Axis, new(centroid.X, bottom + 5), new(centroid.X, -bottom - 8)),
        Note(new(right + 9, centroid.Y - 4), "y") with { Ink = Pen.Faint },
        Note(new(centroid.X, -bottom - 11), "z", Anchor.Middle) with { Ink = Pen.Faint },
    ];
}
