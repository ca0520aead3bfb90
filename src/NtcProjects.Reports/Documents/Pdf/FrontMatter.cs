using NtcProjects.Checks.Verdicts;

namespace NtcProjects.Reports.Documents.Pdf;

/// <summary>The cover, the contents, and what runs along the head and foot of every page.</summary>
internal static class FrontMatter
{
    private const double Width = Paper.TextWidth;

    public static IEnumerable<Strip> Cover(Cover cover) =>
    [
        new(Box.Space(Width).Padded(46, 0)),
        new(Box.Space(64).Padded(4, 0).Shaded(Paper.Accent)),
        .. Strips.Flowing(Lines.Of(Text.Strong(cover.Kind).In(Paper.Accent), 28, Width), 14),
        .. Strips.Flowing(Lines.Of(cover.Project, cover.Project.Length > 90 ? 14 : 18, Width), 6),
        .. Strips.Flowing(Lines.Of(Text.Muted(cover.Subtitle), 10, Width), 6),
        new(Box.Space(Width).Padded(20, 0)),
        .. cover.Blocks.SelectMany(Strips.Of),
    ];

    public static IEnumerable<Strip> Contents(Document document, Func<Heading, int> pageOf) =>
    [
        new(
            Lines.Block(Text.Strong(document.ContentsTitle).In(Paper.Accent), 14, Width)
                .Padded(0, 3).Underlined(Paper.Accent, 0.9).Padded(0, 4)),
        .. document.Contents.Select(heading => new Strip(Entry(heading, pageOf(heading)), heading.Level == 1 ? 6 : 1.5)),
    ];

    /// <param name="page">From 1. The cover has no head, since it says the same in large type.</param>
    public static void Frame(Canvas canvas, Document document, int page, int pages)
    {
        const double Size = 7.5, Head = Paper.Top - 26, Foot = Paper.Height - Paper.Bottom + 16;
        if (page > 1)
        {
            var cover = document.Cover;
            var kind = Text.Muted(cover.Kind) + (cover.Stamp == "" ? "" : Text.Muted("  ·  ") + Text.Judged(cover.Stamp, Status.Fail));
            var room = Width - Lines.Width(kind, Size);
            Box.Row(Lines.Shortened(Text.Muted(cover.Project), Size, room - 16).Within(room), Lines.Of(kind, Size, Width)[0])
                .Padded(0, 2).Underlined().Paint(canvas, Paper.Left, Head);
        }
        canvas.Rule(Paper.Left, Paper.Left + Width, Foot);
        Box.Row(Lines.Block(Text.Muted(document.Imprint), 6.5, Width - 52), Lines.Block($"{page} / {pages}", Size, 52, 1))
            .Paint(canvas, Paper.Left, Foot + 11);
    }

    private static Box Entry(Heading heading, int page)
    {
        const double Size = 9.5, Folio = 28;
        Text Styled(string text) => heading.Level == 1 ? Text.Strong(text) : text;
        var indent = heading.Level == 1 ? 22 : 54;
        var number = Box.Row(Box.Space(heading.Level == 1 ? 0 : 22), Lines.Of(Styled(heading.Number), Size, Width)[0]).Within(indent);
        var lines = Lines.Of(Styled(heading.Title), Size, Width - indent - Folio);
        var spare = Width - indent - Folio - lines[^1].Width;
        var dots = string.Concat(Enumerable.Repeat(" .", (int)Math.Max(0, spare / Lines.Width(" .", Size))));
        lines[^1] = Box.Row(
            lines[^1], Lines.Block(((Text)dots).In(Paper.Rule), Size, spare, 1), Lines.Block(Styled($"{page}"), Size, Folio, 1));
        var entry = Box.Row(number, Box.Stack(lines));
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
