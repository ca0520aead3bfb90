using System.Xml.Linq;
using static NtcProjects.Reports.Documents.Word.WordMarkup;

namespace NtcProjects.Reports.Documents.Word;

/// <summary>Named styles and numbering, so that an office can restyle the report and add chapters of its own.</summary>
internal static class WordStyles
{
    /// <summary>The lists of the numbering part.</summary>
    public const int Chapters = 1, Annexes = 2, Bullets = 3;

    public static XElement Sheet(string language) => Tag("styles",
        Tag("docDefaults",
            Tag("rPrDefault", Tag("rPr",
                Tag("rFonts", With("ascii", "Arial"), With("hAnsi", "Arial"), With("cs", "Arial")), Colour(PageStyle.Ink), Size(9.5),
                Val("lang", language))),
            Tag("pPrDefault", Tag("pPr", Spacing(0, 0)))),
        Tag("style", With("type", "paragraph"), With("default", 1), With("styleId", "Normal"), Val("name", "Normal"), Tag("qFormat")),
        Style("BodyText", "Body Text", [Spaced(7, 3)]),
        Style(
            "Title", "Title", [Tag("pBdr", Border("top", PageStyle.Accent, 3, 14)), Spacing(46, 6)],
            Tag("b"), Colour(PageStyle.Accent), Size(28)),
        Style("Subtitle", "Subtitle", [Spacing(4, 4)], Size(18)),
        HeadingStyle(1, 14, 26),
        HeadingStyle(2, 11.5, 18),
        HeadingStyle(3, 10, 14),
        Style("TOCHeading", "TOC Heading", [Tag("pageBreakBefore"), Underline(), Spacing(0, 6)], Tag("b"), Colour(PageStyle.Accent),
            Size(14)),
        Style("TOC1", "toc 1", [Stops(22), Spacing(6, 0), Indent(22, 22)], Tag("b")),
        Style("TOC2", "toc 2", [Stops(54), Spacing(3, 0), Indent(54, 32)]),
        Style("Caption", "caption", [Spacing(8, 4)], Colour(PageStyle.Muted), Size(8)),
        Style("Note", "Note", [Spaced(5, 2)], Colour(PageStyle.Muted), Size(8)),
        Style("Lead", "Lead", [Tag("keepNext"), Spacing(10, 2)], Tag("b")),
        Style("ListBullet", "List Bullet", [InList(Bullets, 0), Spaced(3, 0)]),
        Style("Figure", "Figure", [Spacing(9, 0), Val("jc", "center")]),
        Style("TableText", "Table Text", [Spacing(2, 2)], Size(8)),
        Style("TableSmall", "Table Small", [Spacing(2, 2)], Size(7)),
        Style("Equation", "Equation", [Spacing(2, 2)]),
        Style("Gap", "Gap", [Tag("spacing", With("line", Twips(8)), With("lineRule", "exact"))], Size(4)),
        Style("Header", "header", [Tag("pBdr", Border("bottom", PageStyle.Rule, 0.5, 3)), RightStop()], Colour(PageStyle.Muted), Size(7.5)),
        Style("Footer", "footer", [Tag("pBdr", Border("top", PageStyle.Rule, 0.5, 3)), RightStop()], Colour(PageStyle.Muted), Size(6.5)),
        Tag("style", With("type", "table"), With("styleId", "Report"), Val("name", "Report"), Tag("tblPr",
            Tag("tblBorders", Border("bottom", PageStyle.Rule, 0.5), Border("insideH", PageStyle.Rule, 0.5)),
            Tag("tblCellMar", Margin("left"), Margin("right")))));

    public static XElement Numbering() => Tag("numbering",
        List(
            Chapters, Level(0, "decimal", "%1", "Heading1"), Level(1, "decimal", "%1.%2", "Heading2"),
            Level(2, "decimal", "%1.%2.%3", "Heading3")),
        List(Annexes, Level(0, "upperLetter", "%1"), Level(1, "decimal", "%1.%2"), Level(2, "decimal", "%1.%2.%3")),
        List(Bullets, Level(0, "bullet", "•", "ListBullet")),
        new[] { Chapters, Annexes, Bullets }.Select(list => Tag("num", With("numId", list), Val("abstractNumId", list))));

    public static XElement InList(int list, int level) => Tag("numPr", Val("ilvl", level), Val("numId", list));

    private static XElement Style(string id, string name, XElement?[] paragraph, params XElement[] letters) => Tag("style",
        With("type", "paragraph"), With("styleId", id), Val("name", name), Val("basedOn", "Normal"),
        id.StartsWith("Heading", StringComparison.Ordinal) ? Val("next", "BodyText") : null,
        Tag("qFormat"), Tag("pPr", [.. paragraph]), Tag("rPr", [.. letters]));

    private static XElement HeadingStyle(int level, double size, double before) => Style($"Heading{level}", $"heading {level}",
        [
            Tag("keepNext"), Tag("keepLines"), InList(Chapters, level - 1), level == 1 ? Underline() : null, Spacing(before, 4),
            Val("outlineLvl", level - 1),
        ],
        Tag("b"), Colour(PageStyle.Accent), Size(size));

    private static XElement Spaced(double before, double after) =>
        Tag("spacing", Spacing(before, after).Attributes(), With("line", 276), With("lineRule", "auto"));

    private static XElement Underline() => Tag("pBdr", Border("bottom", PageStyle.Accent, 1, 3));

    private static XElement Stops(double title) => Tag("tabs", TabStop("left", title), TabStop("right", PageStyle.TextWidth, "dot"));

    private static XElement RightStop() => Tag("tabs", TabStop("right", PageStyle.TextWidth));

    private static XElement Indent(double left, double hanging) => Tag("ind", With("left", Twips(left)), With("hanging", Twips(hanging)));

    private static XElement Margin(string side) => Tag(side, With("w", Twips(Pdf.ColumnWidths.Padding - 0.5)), With("type", "dxa"));

    private static XElement List(int id, params XElement[] levels) =>
        Tag("abstractNum", With("abstractNumId", id), Val("multiLevelType", "multilevel"), levels);

    private static XElement Level(int level, string format, string text, string? style = null)
    {
        var indent = format == "bullet" ? 16 : 28 + 8 * level;
        return Tag("lvl", With("ilvl", level), Val("start", 1), Val("numFmt", format), style is null ? null : Val("pStyle", style),
            Val("lvlText", text), Val("lvlJc", "left"), Tag("pPr", Indent(indent, format == "bullet" ? 12 : indent)));
    }
}
