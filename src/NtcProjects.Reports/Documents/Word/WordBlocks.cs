using System.Xml.Linq;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Reports.Documents.Pdf;
using static NtcProjects.Reports.Documents.Word.WordMarkup;

namespace NtcProjects.Reports.Documents.Word;

/// <summary>Each kind of block, as Word's paragraphs and tables. One for each document, since it numbers bookmarks and shapes.</summary>
internal sealed class WordBlocks
{
    private const double Width = PageStyle.TextWidth, Meaning = PageStyle.MeaningShare * Width, Verdict = 0.3 * Width;
    private int lastId;

    /// <summary>Elements, or streaming elements where they may be long.</summary>
    public IEnumerable<object> Of(Block block) => block switch
    {
        Heading heading => [Of(heading)],
        Paragraph paragraph => [Styled(StyleOf(paragraph.Voice), Runs(paragraph.Text))],
        Notice notice =>
            [Gap(), Grid([Width], [Row(Tinted(1, notice.Status, Styled("Equation", Runs(notice.Text))))], plain: true), Gap()],
        Table table => [table.Caption == "" ? Gap(keep: true) : Kept(Styled("Caption", Runs(table.Caption))), Of(table), Gap()],
        Picture picture => Of(picture),
        HandCalculation calculation =>
            [Gap(keep: true), Grid([Meaning, Width - Meaning - Verdict, Verdict], Rows(calculation), plain: true), Gap()],
        FillInFields blanks => [Gap(), Of(blanks), Gap()],
        _ => throw new NotSupportedException($"No Word form for {block.GetType().Name}."),
    };

    private static string StyleOf(ParagraphStyle voice) => voice switch
    {
        ParagraphStyle.Note => "Note",
        ParagraphStyle.Lead => "Lead",
        ParagraphStyle.Bullet => "ListBullet",
        _ => "BodyText",
    };

    private XElement Of(Heading heading)
    {
        var id = ++lastId;
        var inAnnex = char.IsLetter(heading.Number[0]);
        return Tag("p",
            Tag("pPr",
                Val("pStyle", $"Heading{heading.Level}"),
                heading.OnNewPage ? Tag("pageBreakBefore") : null,
                inAnnex ? WordStyles.InList(WordStyles.Annexes, heading.Level - 1) : null),
            Tag("bookmarkStart", With("id", id), With("name", heading.Anchor)), Runs(heading.Title), Tag("bookmarkEnd", With("id", id)));
    }

    private IEnumerable<XElement> Of(Picture picture)
    {
        var drawing = Styled("Figure", new WordScenes(picture.Scale, () => ++lastId).Run(picture));
        return picture.Caption == "" ? [drawing] : [Kept(drawing), Aligned("center", Styled("Caption", Runs(picture.Caption)))];
    }

    private static XStreamingElement Of(Table table)
    {
        XElement Line(RichText text, int column)
        {
            var paragraph = Styled(table.TypeSize < 8 ? "TableSmall" : "TableText", Runs(text));
            return table.Columns[column].IsNumeric ? Aligned("right", paragraph) : paragraph;
        }

        var rows = table.Rows.Select(row => Row(row.Select((cell, i) => Tag("tc", Line(cell, i)))));
        var titles = table.Columns.Select(
            (column, i) => Cell(1, PageStyle.Shade, Kept(Line(RichText.Strong(column.Title).In(PageStyle.Accent), i))));
        return Grid(ColumnWidths.Of(table), table.HasHeader ? rows.Prepend(HeaderRow(titles)) : rows, plain: false);
    }

    private static IEnumerable<XElement> Rows(HandCalculation calculation)
    {
        yield return HeaderRow(
            Cell(2, PageStyle.Shade, Kept(Styled("Equation", Runs(calculation.Title, 9)))),
            Cell(1, PageStyle.Shade, Aligned("right", Kept(Styled("TableText", Runs(RichText.Muted(calculation.Clause)))))));
        foreach (var line in calculation.Lines)
        {
            yield return line.Equation is null
                ? Row(Cell(3, null, Styled("TableText", Runs(line.Meaning))))
                : Row(
                    Cell(1, null, Styled("TableText", Runs(RichText.Muted(line.Meaning), 7.5))),
                    Cell(2, null, Omml.Paragraphs(line.Equation, Width - Meaning - 10)));
        }
        if (calculation.Conclusion is not var (comparison, verdict, status)) yield break;
        var words = Styled("Equation", Runs(verdict, 9));
        yield return comparison is null
            ? Row(Tinted(3, status, words))
            : Row(
                Tinted(2, status, Omml.Paragraphs(comparison, Width - Verdict - 10)),
                Cell(1, PageStyle.TintOf(status), Aligned("right", words)));
    }

    private static XStreamingElement Of(FillInFields blanks)
    {
        string[] sides = ["top", "left", "bottom", "right"];
        var cells = blanks.Labels.Select(label => Tag("tc",
            Tag("tcPr", Tag("tcBorders", sides.Select(side => Border(side, PageStyle.Muted, 0.5)))),
            Styled("TableText", Runs(RichText.Muted(label), 7.5)),
            Styled("BodyText")));
        var row = Tag("tr", Tag("trPr", Tag("cantSplit"), Val("trHeight", Twips(blanks.Height))), cells);
        return Grid([.. blanks.Labels.Select(_ => Width / blanks.Labels.Count)], [row], plain: true);
    }

    /// <param name="plain">With no rules between its rows.</param>
    private static XStreamingElement Grid(double[] widths, IEnumerable<XElement> rows, bool plain) => new(W + "tbl",
        Tag("tblPr",
            Val("tblStyle", "Report"),
            Tag("tblW", With("w", widths.Sum(Twips)), With("type", "dxa")),
            plain ? Tag("tblBorders", Val("bottom", "nil"), Val("insideH", "nil")) : null,
            Tag("tblLayout", With("type", "fixed"))),
        Tag("tblGrid", widths.Select(width => Tag("gridCol", With("w", Twips(width))))),
        rows.Select(row => Sized(row, widths)));

    // Word takes a cell's width from the cell, not from the grid.
    private static XElement Sized(XElement row, double[] widths)
    {
        var column = 0;
        foreach (var cell in row.Elements(W + "tc"))
        {
            if (cell.Element(W + "tcPr") is not { } look) cell.AddFirst(look = Tag("tcPr"));
            var span = (int?)look.Element(W + "gridSpan")?.Attribute(W + "val") ?? 1;
            look.AddFirst(Tag("tcW", With("w", widths[column..(column += span)].Sum(Twips)), With("type", "dxa")));
        }
        return row;
    }

    private static XElement Row(params IEnumerable<XElement> cells) => Tag("tr", Tag("trPr", Tag("cantSplit")), cells);

    private static XElement HeaderRow(params IEnumerable<XElement> cells) =>
        Tag("tr", Tag("trPr", Tag("cantSplit"), Tag("tblHeader")), cells);

    private static XElement Cell(int span, string? shade, object content, XElement? borders = null) => Tag("tc",
        Tag("tcPr", span > 1 ? Val("gridSpan", span) : null, borders, shade is null ? null : Shading(shade), Val("vAlign", "center")),
        content);

    private static XElement Tinted(int span, Status status, object content) =>
        Cell(span, PageStyle.TintOf(status), content, Tag("tcBorders", Border("left", PageStyle.ColourOf(status), 2.25)));

    // Two tables with nothing between them would become one.
    private static XElement Gap(bool keep = false) => keep ? Kept(Styled("Gap")) : Styled("Gap");

    private static XElement Kept(XElement paragraph)
    {
        paragraph.Element(W + "pPr")!.Element(W + "pStyle")!.AddAfterSelf(Tag("keepNext"));
        return paragraph;
    }

    private static XElement Aligned(string side, XElement paragraph)
    {
        paragraph.Element(W + "pPr")!.Add(Val("jc", side));
        return paragraph;
    }
}
