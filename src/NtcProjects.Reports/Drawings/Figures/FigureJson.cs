using System.Text.Json;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Figures;

/// <summary>
/// A figure as the page's script reads it: one layer for each look, with the SVG attributes to paint it.
/// Points are whole numbers about the figure's centre, which keeps a large frame small.
/// </summary>
internal static class FigureJson
{
    private const double Resolution = 1e5;
    private const int MostNotesSent = 3000;

    public static string Write(Figure figure)
    {
        var box = BoundingBox.Around(figure.Marks.OfType<Trace>().SelectMany(trace => trace.Points));
        var step = box.Size > 0 ? box.Size / Resolution : 1;
        int[] Point(Vec3 point) => Whole((point - box.Centre) / step);

        var symbols = figure.Marks.OfType<Glyph>().Select(glyph => glyph.Runs).Distinct().ToList();
        return JsonSerializer.Serialize(new
        {
            figure.Title,
            figure.Camera.Yaw,
            figure.Camera.Pitch,
            Flat = figure.IsFlat,
            figure.MostNotes,
            Figure.MostAvoided,
            NoteSize = Note.Size,
            Projection.MarginX,
            figure.MarginY,
            Projection.FullWidth,
            Camera.EndOn,
            LabelTries = LabelPlacement.Tries.Select(attempt => new[] { attempt.Turn, attempt.Out }),
            Symbols = symbols.Select(runs => runs.Select(run => run.SelectMany(p => new[] { Math.Round(p.X, 2), Math.Round(p.Y, 2) }))),
            Layers = figure.Marks.Where(mark => mark is not Note).GroupBy(LookOf).Select(layer => new
            {
                Attributes = Svg.Look(layer.Key.Pen, layer.Key.Fill, layer.Key.Weight).ToDictionary(),
                layer.Key.Closed,
                Traces = layer.OfType<Trace>().Select(trace => trace.Points.SelectMany(Point)),
                Rests = layer.OfType<Trace>().Where(trace => trace.Rest is not null).Select(trace => trace.Rest!.SelectMany(Point)),
                Glyphs = layer.OfType<Glyph>()
                    .Select(int[] (glyph) => [.. Point(glyph.At), .. Way(glyph.Toward), symbols.IndexOf(glyph.Runs)]),
            }),
            Notes = figure.Marks.OfType<Note>().Take(MostNotesSent).Select(note => new object?[]
            {
                Point(note.At), Way(note.Away), note.Gap, note.Text, Palette.Of(note.Ink)?.Colour, note.Bold,
            }),
            Targets = figure.Targets.Select(target => new object[] { Point(target.Start), Point(target.End), target.Element, target.Tip }),
        }, JsonSerializerOptions.Web);
    }

    private static MarkStyle LookOf(Mark mark) => mark is Trace trace ? trace.Look : ((Glyph)mark).Look;

    private static int[] Way(Vec3 direction) => Whole(direction.Length > 0 ? 100 / direction.Length * direction : direction);

    private static int[] Whole(Vec3 v) => [(int)Math.Round(v.X), (int)Math.Round(v.Y), (int)Math.Round(v.Z)];
}
