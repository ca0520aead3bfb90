using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Figures;

/// <summary>A figure fitted to the paper. The page's figure.js does the same with a camera that moves: keep the two in step.</summary>
internal sealed class Projection
{
    private const double MarginX = 52;
    private const double LegendLine = 18;

    private readonly Camera camera;
    private readonly Xy size;
    private readonly Xy centre;
    private readonly double scale;

    private Projection(Figure figure, double width, double maxHeight)
    {
        camera = figure.Camera;
        var box = Box.Around(figure.Marks.OfType<Trace>().SelectMany(trace => trace.Points).Select(camera.See).Select(p => new Vec3(p.X, p.Y, 0)));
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
        return new(width, paper.size.Y + legendHeight, figure.Title,
        [
            .. paper.Lines(figure.Marks),
            .. paper.Labels(figure.Marks.OfType<Note>()).Take(figure.MostNotes),
            .. legend.SelectMany(item => Key(item.Entry, item.At + new Xy(0, paper.size.Y + LegendLine / 2))),
        ]);
    }

    private Xy Place(Vec3 point) => (camera.See(point) - centre) * scale + size * 0.5;

    private List<Polyline> Lines(IEnumerable<Mark> marks)
    {
        var lines = new List<Polyline>();
        var (open, runs) = ((Look?)null, new List<IReadOnlyList<Xy>>());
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

    private (Look, IEnumerable<Xy[]>) Runs(Mark mark)
    {
        if (mark is Trace trace) return (trace.Look, [[.. trace.Points.Select(Place)]]);
        var glyph = (Glyph)mark;
        var (at, x) = (Place(glyph.At), camera.Direction(glyph.Toward) is { Length: > 0 } seen ? seen : new Xy(0, 1));
        return (glyph.Look, glyph.Runs.Select(run => run.Select(point => at + x * point.X + x.Square * point.Y).ToArray()));
    }

    private IEnumerable<Label> Labels(IEnumerable<Note> notes)
    {
        var taken = new List<(Xy Centre, Xy Half)>();
        foreach (var note in notes)
        {
            var label = note.Label;
            var half = new Xy(label.Width / 2, Note.Size / 2);
            foreach (var spot in Spots(note, half))
            {
                if (taken.Exists(other => Math.Abs(other.Centre.X - spot.X) < other.Half.X + half.X + 2
                    && Math.Abs(other.Centre.Y - spot.Y) < other.Half.Y + half.Y + 2)) continue;
                taken.Add((spot, half));
                yield return label with { At = spot + new Xy(0, 0.35 * Note.Size) };
                break;
            }
        }
    }

    /// <summary>Where the centre of a note may go: as asked, or else an eighth of a turn to either side.</summary>
    private IEnumerable<Xy> Spots(Note note, Xy half)
    {
        var (at, away) = (Place(note.At), camera.Direction(note.Away));
        foreach (var way in new[] { away, (away + away.Square).Unit, (away - away.Square).Unit })
        {
            var corner = way * (1 / Math.Max(1e-9, Math.Max(Math.Abs(way.X), Math.Abs(way.Y))));
            var spot = at + way * note.Gap + new Xy(corner.X * half.X, corner.Y * half.Y);
            yield return new(Math.Max(half.X, Math.Min(size.X - half.X, spot.X)), Math.Max(half.Y, Math.Min(size.Y - half.Y, spot.Y)));
        }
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

    private static Label Meaning(LegendEntry entry, Xy at) => new(at + new Xy(27, 3.5), entry.Meaning) { Size = 10, Ink = Pen.Dimension };
}
