using NtcProjects.Checks.Verdicts;

namespace NtcProjects.Reports.Documents.Pdf;

/// <summary>A full-width piece of a page that is never split: a line, a table's row, a drawing.</summary>
/// <param name="Above">Space before it, dropped at the top of a page.</param>
/// <param name="Repeat">Set first when this strip opens a page: its table's header.</param>
/// <param name="Opens">The heading that begins here.</param>
internal sealed record PageRow(InlineBox Box, double Above = 0, bool KeepWithNext = false, InlineBox? Repeat = null, Heading? Opens = null);

/// <summary>Each kind of block, as strips.</summary>
internal static class BlockLayout
{
    private const double Width = PageStyle.TextWidth, Body = 9.5, Small = 8, Maths = 9.5, Inset = 6;

    // A row with more lines than this is split, so that it always fits a page.
    private const int LinesToARow = 20;

    public static IEnumerable<PageRow> Of(Block block) => block switch
    {
        Heading heading => [Of(heading)],
        Paragraph paragraph => Of(paragraph),
        Notice notice => Of(notice),
        Table table => Of(table),
        Picture picture => Of(picture),
        HandCalculation calculation => Of(calculation),
        FillInFields blanks => [Of(blanks)],
        _ => throw new NotSupportedException($"No PDF for {block.GetType().Name}."),
    };

    /// <summary>No page begins with the last line of a paragraph or ends with its first.</summary>
    public static IEnumerable<PageRow> Flowing(IReadOnlyList<InlineBox> lines, double above, bool keep = false) =>
        lines.Select((line, i) => new PageRow(line, i == 0 ? above : 0, keep || (lines.Count > 1 && (i == 0 || i == lines.Count - 2))));

    private static PageRow Of(Heading heading)
    {
        var (size, above) = heading.Level switch { 1 => (14.0, 26), 2 => (11.5, 18), _ => (10, 14) };
        var number = LineBreaker.Of(RichText.Strong(heading.Number).In(PageStyle.Accent), size, Width)[0];
        var indent = Math.Max(number.Width + 0.7 * size, 28);
        var box = InlineBox.Row(
            number.Within(indent), LineBreaker.Block(RichText.Strong(heading.Title).In(PageStyle.Accent), size, Width - indent));
        return new(
            heading.Level == 1 ? box.Padded(0, 3).Underlined(PageStyle.Accent, 0.9).Padded(0, 2) : box, above, KeepWithNext: true,
            Opens: heading);
    }

    private static IEnumerable<PageRow> Of(Paragraph paragraph) => paragraph.Voice switch
    {
        ParagraphStyle.Note => Flowing(LineBreaker.Of(RichText.Muted(paragraph.Text), Small, Width), 5),
        ParagraphStyle.Lead => Flowing(LineBreaker.Of(RichText.Strong(paragraph.Text), Body, Width), 10, keep: true),
        ParagraphStyle.Bullet => Flowing([.. LineBreaker.Of(paragraph.Text, Body, Width - 16)
            .Select((line, i) => InlineBox.Row(LineBreaker.Block(i == 0 ? "•" : "", Body, 16, 0.35), line))], 3),
        _ => Flowing(LineBreaker.Of(paragraph.Text, Body, Width), 7),
    };

    private static IEnumerable<PageRow> Of(Notice notice) => LineBreaker.Of(notice.Text, Body, Width - 3 * Inset).Chunk(LinesToARow)
        .Select((lines, i) => new PageRow(Tinted(InlineBox.Stack(lines), notice.Status), i == 0 ? 9 : 0));

    private static InlineBox Tinted(InlineBox content, Status status)
    {
        var band = InlineBox.Row(InlineBox.Space(1.5 * Inset), content.Padded(4, 4)).Within(Width).Shaded(PageStyle.TintOf(status));
        return band with
        {
            Paint = (canvas, x, y) =>
            {
                band.Paint(canvas, x, y);
                canvas.Fill(x, y - band.Ascent, 2.2, band.Height, PageStyle.ColourOf(status));
            },
        };
    }

    private static IEnumerable<PageRow> Of(Table table)
    {
        var widths = ColumnWidths.Of(table);
        var header = table.HasHeader
            ? Row(table, widths, [.. table.Columns.Select(column => RichText.Strong(column.Title).In(PageStyle.Accent))])
                .First().Shaded(PageStyle.Shade)
            : null;
        // A few facts introduce what follows them.
        var introduces = header is null && table.Rows.Count <= 3;
        if (table.Caption != "")
            yield return new(LineBreaker.Block(RichText.Muted(table.Caption), Small, Width).Padded(0, 2), 10, KeepWithNext: true);
        if (header is not null) yield return new(header, table.Caption == "" ? 8 : 0, KeepWithNext: true);
        foreach (var (i, row) in table.Rows.Index())
        {
            var keep = introduces || (i < table.Rows.Count - 1 && (i == 0 || i == table.Rows.Count - 2));
            foreach (var part in Row(table, widths, row))
                yield return new(part.Underlined(), i == 0 && header is null ? 7 : 0, keep, header);
        }
        yield return new(InlineBox.Space(0), Above: 3, introduces);
    }

    private static IEnumerable<InlineBox> Row(Table table, double[] widths, IReadOnlyList<RichText> cells)
    {
        const double Padding = ColumnWidths.Padding;
        var lines = cells.Select((cell, i) => LineBreaker.Of(cell, table.TypeSize, widths[i] - 2 * Padding)).ToList();
        for (var from = 0; from < lines.Max(cell => cell.Count); from += LinesToARow)
        {
            var skipped = from;
            yield return InlineBox.Row([.. lines.Select((cell, i) => cell.Count <= skipped ? InlineBox.Space(widths[i]) : InlineBox
                .Stack(
                    [
                        .. cell.Skip(skipped).Take(LinesToARow)
                            .Select(line => line.Within(widths[i] - 2 * Padding, table.Columns[i].IsNumeric ? 1 : 0)),
                    ])
                .Within(widths[i], 0.5))]).Padded(0.2 * table.TypeSize, 0.2 * table.TypeSize);
        }
    }

    private static IEnumerable<PageRow> Of(Picture picture)
    {
        var scenes = picture.Scenes.SelectMany(scene => new[]
        {
            InlineBox.Space(Picture.Gap * picture.Scale), PdfScenes.Of(scene, picture.Scale).Raised(scene.Height * picture.Scale / 2),
        });
        yield return new(InlineBox.Row([.. scenes.Skip(1)]).Within(Width, 0.5), 9, KeepWithNext: picture.Caption != "");
        if (picture.Caption != "") yield return new(LineBreaker.Block(RichText.Muted(picture.Caption), Small, Width, 0.5).Padded(0, 2), 3);
    }

    private static IEnumerable<PageRow> Of(HandCalculation calculation)
    {
        const double MeaningWidth = PageStyle.MeaningShare * Width;
        var clause = LineBreaker.Of(RichText.Muted(calculation.Clause), Small, Width)[0];
        var title = InlineBox.Row(
            InlineBox.Space(Inset), LineBreaker.Block(calculation.Title, 9, Width - 3 * Inset - clause.Width), InlineBox.Space(Inset),
            clause)
            .Padded(3, 3).Within(Width).Shaded(PageStyle.Shade).Padded(0, 2);
        yield return new(title, 11, KeepWithNext: true);
        foreach (var (i, line) in calculation.Lines.Index())
        {
            var box = line.Equation is null
                ? LineBreaker.Block(line.Meaning, Small, Width - 2 * Inset)
                : InlineBox.Row(
                    LineBreaker.Block(RichText.Muted(line.Meaning), 7.5, MeaningWidth - 2 * Inset).Within(MeaningWidth - Inset),
                    InlineBox.Stack(EquationLayout.Lines(line.Equation, Maths, Width - MeaningWidth)));
            var keep = i == calculation.Lines.Count - 1 ? calculation.Conclusion is not null : i < 3;
            yield return new(InlineBox.Row(InlineBox.Space(Inset), box), 1.5, keep, title);
        }
        if (calculation.Conclusion is { } conclusion) yield return new(Of(conclusion), 3, Repeat: title);
    }

    private static InlineBox Of(Conclusion conclusion)
    {
        const double Room = Width - 2.5 * Inset;
        if (conclusion.Comparison is null) return Tinted(LineBreaker.Block(conclusion.Verdict, 9, Room), conclusion.Status);
        var verdictWidth = Math.Min(LineBreaker.Width(conclusion.Verdict, 9), Room / 2);
        var comparison = InlineBox.Stack(EquationLayout.Lines(conclusion.Comparison, Maths, Room - verdictWidth - Inset));
        return Tinted(
            InlineBox.Row(comparison.Within(Room - verdictWidth), LineBreaker.Block(conclusion.Verdict, 9, verdictWidth, 1)),
            conclusion.Status);
    }

    private static PageRow Of(FillInFields blanks)
    {
        var width = Width / blanks.Labels.Count;
        return new(new InlineBox(Width, 0, blanks.Height, (canvas, x, y) =>
        {
            foreach (var (i, label) in blanks.Labels.Index())
            {
                var (left, right, bottom) = (x + i * width, x + (i + 1) * width, y + blanks.Height);
                canvas.Draw(
                    [[new(left, y), new(right, y), new(right, bottom), new(left, bottom)]], closed: true, new(PageStyle.Muted, 0.5), null);
                LineBreaker.Block(RichText.Muted(label), 7.5, width - 2 * Inset).Paint(canvas, left + Inset, y + 11);
            }
        }), 12);
    }
}
