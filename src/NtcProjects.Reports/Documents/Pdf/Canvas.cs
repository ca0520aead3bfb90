using System.Globalization;
using NtcProjects.Reports.Drawings;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace NtcProjects.Reports.Documents.Pdf;

/// <summary>One PDF page to paint on, in points from its top left corner. Colours are #rrggbb.</summary>
internal sealed class Canvas(PdfPage page) : IDisposable
{
    private readonly XGraphics graphics = XGraphics.FromPdfPage(page);

    public void Write(string text, Typeface face, double size, string colour, double x, double baseline)
    {
        if (!string.IsNullOrWhiteSpace(text)) graphics.DrawString(text, face.At(size), Brush(new(colour)), x, baseline);
    }

    public void Rule(double left, double right, double y, string colour = PageStyle.Rule, double weight = 0.4) =>
        graphics.DrawLine(new XPen(Colour(colour), weight), left, y, right, y);

    public void Fill(double left, double top, double width, double height, string colour, double opacity = 1) =>
        graphics.DrawRectangle(Brush(new(colour, opacity)), left, top, width, height);

    public void Trace(double weight, params IReadOnlyList<Xy> points) => Draw([points], closed: false, new(PageStyle.Ink, weight), null);

    public void Draw(IReadOnlyList<IReadOnlyList<Xy>> runs, bool closed, Stroke? stroke, Paint? paint)
    {
        var drawable = runs.Where(run => run.Count > 1 && run.All(point => double.IsFinite(point.X + point.Y)))
            .Select(run => run.Select(point => new XPoint(point.X, point.Y)).ToArray()).ToList();
        if (drawable.Count == 0) return;
        var pen = Pen(stroke);
        if (paint is not null || (closed && pen is not null))
        {
            var path = new XGraphicsPath { FillMode = XFillMode.Alternate };
            foreach (var run in drawable) path.AddPolygon(run);
            graphics.DrawPath(closed ? pen : null, Brush(paint), path);
        }
        // One by one, since a PDFsharp path joins each open run to the one before.
        if (!closed && pen is not null) drawable.ForEach(run => graphics.DrawLines(pen, run));
    }

    public void Draw(Xy centre, double radius, Stroke? stroke, Paint? paint)
    {
        if (double.IsFinite(centre.X + centre.Y + radius) && (stroke is not null || paint is not null))
            graphics.DrawEllipse(Pen(stroke), Brush(paint), centre.X - radius, centre.Y - radius, 2 * radius, 2 * radius);
    }

    /// <summary>Paints with the origin moved to a point, scaled, and turned clockwise by degrees.</summary>
    public void From(Xy origin, double scale, double degrees, Action paint)
    {
        var state = graphics.Save();
        graphics.TranslateTransform(origin.X, origin.Y);
        if (scale != 1) graphics.ScaleTransform(scale);
        if (degrees != 0) graphics.RotateTransform(degrees);
        paint();
        graphics.Restore(state);
    }

    /// <param name="target">A page number, from 1.</param>
    public void Link(double top, double height, int target) =>
        page.AddDocumentLink(
            new PdfRectangle(new XRect(PageStyle.Left, PageStyle.Height - top - height, PageStyle.TextWidth, height)), target);

    public void Dispose() => graphics.Dispose();

    private static XColor Colour(string hex, double opacity = 1) =>
        XColor.FromArgb(
            (int)Math.Round(255 * opacity) << 24 | int.Parse(hex.AsSpan(1), NumberStyles.HexNumber, CultureInfo.InvariantCulture));

    private static XSolidBrush Brush(Paint? paint) => paint is null ? null! : new(Colour(paint.Colour, paint.Opacity));

    private static XPen? Pen(Stroke? stroke)
    {
        if (stroke is null) return null;
        var pen = new XPen(Colour(stroke.Colour), stroke.Width) { LineJoin = XLineJoin.Round, LineCap = XLineCap.Round };
        // PDFsharp counts dashes in line widths.
        if (stroke.Dashes.Count > 0) pen.DashPattern = [.. stroke.Dashes.Select(length => length / stroke.Width)];
        return pen;
    }
}
