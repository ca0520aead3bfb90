using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Figures;

/// <summary>
/// A figure fitted to the paper. The page's projection.js repeats the arithmetic for a camera that moves; it takes every constant from
/// here, through <see cref="FigureJson"/>, and a browser test holds the two to the same points.
/// </summary>
internal sealed class Projection
{
    public const double MarginX = 52;

    /// <summary>From this width up, a drawing shows all the notes that it may.</summary>
    public const double FullWidth = 750;

    private const double LegendLine = 18;

    private readonly Camera camera;
    private readonly Xy size;
    private readonly Xy centre;
    private readonly double scale;

    private Projection(Figure figure, double width, double maxHeight)
    {
        camera = figure.Camera;
        var box = BoundingBox.Around(
            figure.Marks.OfType<Trace>().SelectMany(trace => trace.Points).Select(camera.See).Select(p => new Vec3(p.X, p.Y, 0)));
        var fit = Math.Min((width - 2 * MarginX) / box.Span.X, (maxHeight - 2 * figure.MarginY) / box.Span.Y);
        scale = double.IsFinite(fit) ? fit : 1;
        centre = new(box.Centre.X, box.Centre.Y);
        size = new(width, Math.Ceiling(box.Span.Y * scale + 2 * figure.MarginY - 1e-6));
    }

    public static Scene Of(Figure figure, double width, double maxHeight, bool withLegend)
    {
        var legend = LayOut(withLegend ? figure.Legend : [], width);
        var legendHeight = legend.Count > 0 ? legend[^1].At.Y + LegendLine : 0;
        var paper = new Projection(figure, width, maxHeight - legendHeight);
        var lines = paper.Lines(figure.Marks);
        return new(width, paper.size.Y + legendHeight, figure.Title,
        [
            .. lines,
            .. paper.Labels(figure.Marks.OfType<Note>(), lines).Take((int)Math.Ceiling(figure.MostNotes * Math.Min(1, width / FullWidth))),
            .. legend.SelectMany(item => Key(item.Entry, item.At + new Xy(0, paper.size.Y + LegendLine / 2))),
        ]);
    }

    private Xy Place(Vec3 point) => (camera.See(point) - centre) * scale + size * 0.5;

    private List<Polyline> Lines(IEnumerable<Mark> marks)
    {
        var lines = new List<Polyline>();
        var (open, runs) = ((MarkStyle?)null, new List<IReadOnlyList<Xy>>());
        foreach (var (look, drawn) in marks.Where(mark => mark is not Note).Select(Runs))
        {
            // Areas stay apart, since two that overlap in one shape would leave a hole.
            if (look != open || look.Fill != Fill.None)
                lines.Add(new(runs = [], look.Closed, look.Pen, look.Fill) { Weight = look.Weight });
            runs.AddRange(drawn);
            open = look;
        }
        return lines;
    }

    private (MarkStyle, IEnumerable<Xy[]>) Runs(Mark mark)
    {
        if (mark is Trace trace) return (trace.Look, [[.. trace.Points.Select(Place)]]);
        var glyph = (Glyph)mark;
        var (at, x) = (Place(glyph.At), camera.Direction(glyph.Toward) is { Length: > 0 } seen ? seen : new Xy(0, 1));
        return (glyph.Look, glyph.Runs.Select(run => run.Select(point => at + x * point.X + x.Square * point.Y).ToArray()));
    }

    private IEnumerable<Label> Labels(IEnumerable<Note> notes, List<Polyline> lines)
    {
        var segments = lines.SelectMany(line => line.Runs).SelectMany(run => run.Zip(run.Skip(1))).Take(Figure.MostAvoided + 1).ToList();
        var lettering = new LabelPlacement(size, segments.Count > Figure.MostAvoided ? [] : segments);
        return notes.Select(note => lettering.Place(note, Place(note.At), camera.Direction(note.Away))).OfType<Label>();
    }

    private static List<(LegendEntry Entry, Xy At)> LayOut(IEnumerable<LegendEntry> legend, double width)
    {
        var placed = new List<(LegendEntry, Xy)>();
        var at = new Xy(6, 0);
        foreach (var entry in legend)
        {
            var length = 40 + Meaning(entry, at).Width;
            if (at.X + length > width && placed.Count > 0) at = new(6, at.Y + LegendLine);
            placed.Add((entry, at));
            at += new Xy(length, 0);
        }
        return placed;
    }

    private static Shape[] Key(LegendEntry entry, Xy at) => [Polyline.Line(entry.Pen, at, at + new Xy(18, 0)), Meaning(entry, at)];

    private static Label Meaning(LegendEntry entry, Xy at) => new(at + new Xy(28, 3.5), entry.Meaning) { Size = 10, Ink = Pen.Dimension };
}
