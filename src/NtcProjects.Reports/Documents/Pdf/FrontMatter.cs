using NtcProjects.Checks.Verdicts;

namespace NtcProjects.Reports.Documents.Pdf;

/// <summary>The cover, the contents, and what runs along the head and foot of every page.</summary>
internal static class FrontMatter
{
    private const double Width = PageStyle.TextWidth;

    public static IEnumerable<PageRow> Cover(Cover cover) =>
    [
        new(InlineBox.Space(Width).Padded(46, 0)),
        new(InlineBox.Space(64).Padded(4, 0).Shaded(PageStyle.Accent)),
        .. BlockLayout.Flowing(LineBreaker.Of(RichText.Strong(cover.Kind).In(PageStyle.Accent), 28, Width), 14),
        .. BlockLayout.Flowing(LineBreaker.Of(cover.Project, cover.Project.Length > 90 ? 14 : 18, Width), 6),
        .. BlockLayout.Flowing(LineBreaker.Of(RichText.Muted(cover.Subtitle), 10, Width), 6),
        new(InlineBox.Space(Width).Padded(20, 0)),
        .. cover.Blocks.SelectMany(BlockLayout.Of),
    ];

    public static IEnumerable<PageRow> Contents(Document document, Func<Heading, int> pageOf) =>
    [
        new(
            LineBreaker.Block(RichText.Strong(document.ContentsTitle).In(PageStyle.Accent), 14, Width)
                .Padded(0, 3).Underlined(PageStyle.Accent, 0.9).Padded(0, 4)),
        .. document.Contents.Select(heading => new PageRow(Entry(heading, pageOf(heading)), heading.Level == 1 ? 6 : 1.5)),
    ];

    /// <param name="page">From 1. The cover has no head, since it says the same in large type.</param>
    public static void Frame(Canvas canvas, Document document, int page, int pages)
    {
        const double Size = 7.5, Head = PageStyle.Top - 26, Foot = PageStyle.Height - PageStyle.Bottom + 16;
        if (page > 1)
        {
            var cover = document.Cover;
            var kind =
                RichText.Muted(cover.Kind) + (cover.Stamp == "" ? "" : RichText.Muted("  ·  ") + RichText.Judged(cover.Stamp, Status.Fail));
            var room = Width - LineBreaker.Width(kind, Size);
            InlineBox.Row(
                LineBreaker.Shortened(RichText.Muted(cover.Project), Size, room - 16).Within(room), LineBreaker.Of(kind, Size, Width)[0])
                .Padded(0, 2).Underlined().Paint(canvas, PageStyle.Left, Head);
        }
        canvas.Rule(PageStyle.Left, PageStyle.Left + Width, Foot);
        InlineBox.Row(
            LineBreaker.Block(RichText.Muted(document.Imprint), 6.5, Width - 52), LineBreaker.Block($"{page} / {pages}", Size, 52, 1))
            .Paint(canvas, PageStyle.Left, Foot + 11);
    }

    private static InlineBox Entry(Heading heading, int page)
    {
        const double Size = 9.5, Folio = 28;
        RichText Styled(string text) => heading.Level == 1 ? RichText.Strong(text) : text;
        var indent = heading.Level == 1 ? 22 : 54;
        var number = InlineBox.Row(InlineBox.Space(heading.Level == 1 ? 0 : 22), LineBreaker.Of(Styled(heading.Number), Size, Width)[0])
            .Within(indent);
        var lines = LineBreaker.Of(Styled(heading.Title), Size, Width - indent - Folio);
        var spare = Width - indent - Folio - lines[^1].Width;
        var dots = string.Concat(Enumerable.Repeat(" .", (int)Math.Max(0, spare / LineBreaker.Width(" .", Size))));
        lines[^1] = InlineBox.Row(
            lines[^1], LineBreaker.Block(((RichText)dots).In(PageStyle.Rule), Size, spare, 1),
            LineBreaker.Block(Styled($"{page}"), Size, Folio, 1));
        var entry = InlineBox.Row(number, InlineBox.Stack(lines));
        return entry with
        {
            Paint = (canvas, x, y) =>
            {
                entry.Paint(canvas, x, y);
                canvas.Link(y - entry.Ascent, entry.Height, page);
            },
        };
    }
}
