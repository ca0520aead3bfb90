using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace NtcProjects.Reports.Documents.Pdf;

internal static class PdfWriter
{
    private const double LayoutShare = 0.3;

    /// <param name="progress">Told the share that is done; it may throw to stop the work.</param>
    public static void Write(Document document, Stream output, Action<double> progress)
    {
        var pages = Pagination.Of(document, done => progress(LayoutShare * done)).Pages;
        using var pdf = new PdfDocument { Language = document.Tag, PageMode = PdfPageMode.UseOutlines };
        pdf.Options.CompressContentStreams = true;
        pdf.Info.Title = $"{document.Cover.Kind}: {RichText.Printable(document.Cover.Project)}";
        pdf.Info.Subject = RichText.Printable(document.Imprint);
        pdf.Info.Creator = "NtcProjects";
        List<PdfOutlineCollection> bookmarks = [pdf.Outlines];
        foreach (var (i, content) in pages.Index())
        {
            progress(double.Lerp(LayoutShare, 0.95, (double)i / pages.Count));
            var page = pdf.AddPage();
            (page.Width, page.Height) = (XUnit.FromPoint(PageStyle.Width), XUnit.FromPoint(PageStyle.Height));
            lock (Typeface.Gate)
            {
                using var canvas = new Canvas(page);
                foreach (var placed in content) placed.Box.Paint(canvas, PageStyle.Left, placed.Top + placed.Box.Ascent);
                FrontMatter.Frame(canvas, document, i + 1, pages.Count);
            }
            foreach (var placed in content) Bookmark(bookmarks, placed, page);
        }
        lock (Typeface.Gate) pdf.Save(output, closeStream: false);
    }

    // The list holds the open bookmark of each level, outermost first.
    private static void Bookmark(List<PdfOutlineCollection> open, Placed placed, PdfPage page)
    {
        if (placed.Opens is not { } heading) return;
        var level = Math.Min(heading.Level, open.Count);
        open.RemoveRange(level, open.Count - level);
        var bookmark = open[^1].Add($"{heading.Number} {RichText.Printable(heading.Title)}", page);
        (bookmark.PageDestinationType, bookmark.Top) = (PdfPageDestinationType.Xyz, PageStyle.Height - placed.Top + 12);
        open.Add(bookmark.Outlines);
    }
}
