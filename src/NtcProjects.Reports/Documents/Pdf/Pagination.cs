namespace NtcProjects.Reports.Documents.Pdf;

/// <param name="Top">In points from the top of the paper.</param>
internal sealed record Placed(InlineBox Box, double Top, Heading? Opens = null);

/// <summary>A document laid out on pages: the cover, the contents, then the rest.</summary>
/// <param name="PageOf">The page of each heading, from 1.</param>
internal sealed record Pagination(IReadOnlyList<IReadOnlyList<Placed>> Pages, IReadOnlyDictionary<Heading, int> PageOf)
{
    /// <param name="progress">Told the share that is done; it may throw to stop the work.</param>
    public static Pagination Of(Document document, Action<double> progress)
    {
        var body = Flow([.. document.Blocks.SelectMany((block, i) =>
        {
            progress((double)i / document.Blocks.Count);
            return BlockLayout.Of(block);
        })]);
        var cover = Flow([.. FrontMatter.Cover(document.Cover)]);
        // The contents take the same room whatever their page numbers are.
        var first = 1 + cover.Count + Flow([.. FrontMatter.Contents(document, _ => 1)]).Count;
        var pageOf = body.SelectMany((page, i) =>
            page.Where(placed => placed.Opens is not null).Select(placed => (placed.Opens!, first + i)))
            .ToDictionary();
        return new([.. cover, .. Flow([.. FrontMatter.Contents(document, heading => pageOf[heading])]), .. body], pageOf);
    }

    private static List<List<Placed>> Flow(List<PageRow> strips)
    {
        List<List<Placed>> pages = [[]];
        var used = 0.0;

        void Place(InlineBox box, double above, Heading? opens)
        {
            pages[^1].Add(new(box, PageStyle.Top + used + above, opens));
            used += above + box.Height;
        }

        foreach (var (i, strip) in strips.Index())
        {
            // Mere space never opens a page.
            if (used > 0 && strip.Box.Height > 0 && (strip.Opens is { OnNewPage: true } || used + Needed(strips, i) > PageStyle.TextHeight))
            {
                pages.Add([]);
                used = 0;
                if (strip.Repeat is { } header) Place(header, 0, null);
            }
            Place(strip.Box, used > 0 ? strip.Above : 0, strip.Opens);
        }
        return pages;
    }

    // The room for a strip with those that must stay with it, unless no page could hold them together.
    private static double Needed(List<PageRow> strips, int from)
    {
        var alone = strips[from].Above + strips[from].Box.Height;
        if (from > 0 && strips[from - 1].KeepWithNext) return alone;
        var together = alone;
        for (var i = from; i + 1 < strips.Count && strips[i].KeepWithNext; i++) together += strips[i + 1].Above + strips[i + 1].Box.Height;
        return together <= PageStyle.TextHeight ? together : alone;
    }
}
