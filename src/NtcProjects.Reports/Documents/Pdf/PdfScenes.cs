using NtcProjects.Reports.Drawings;

namespace NtcProjects.Reports.Documents.Pdf;

/// <summary>Drawings as PDF paths and text.</summary>
internal static class PdfScenes
{
    /// <param name="scale">Points for each unit of the scene.</param>
    public static InlineBox Of(Scene scene, double scale) => new(scene.Width * scale, 0, scene.Height * scale,
        (canvas, x, y) => canvas.From(new(x, y), scale, 0, () => Paint(canvas, scene.Shapes)));

    private static void Paint(Canvas canvas, IEnumerable<Shape> shapes)
    {
        foreach (var shape in shapes)
        {
            if (shape is Polyline line) canvas.Draw(line.Runs, line.Closed, line.Stroke, Palette.Of(line.Fill));
            else if (shape is Disc disc) canvas.Draw(disc.Centre, disc.Radius, Palette.Of(disc.Pen), Palette.Of(disc.Fill));
            else if (shape is Label label) Paint(canvas, label);
            else Paint(canvas, ((Group)shape).Shapes);
        }
    }

    private static void Paint(Canvas canvas, Label label)
    {
        if (!double.IsFinite(label.At.X + label.At.Y)) return;
        var line = LineBreaker.Of(RichText.Of(label), label.Size, double.PositiveInfinity)[0];
        var left = -line.Width * label.Anchor switch { Anchor.Middle => 0.5, Anchor.End => 1, _ => 0 };
        canvas.From(label.At, 1, label.Angle, () =>
        {
            if (label.Halo) canvas.Fill(left - 1, -0.82 * label.Size, line.Width + 2, 1.02 * label.Size, Palette.Paper, 0.8);
            line.Paint(canvas, left, 0);
        });
    }
}
