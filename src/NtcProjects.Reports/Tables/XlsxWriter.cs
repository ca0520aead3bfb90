using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace NtcProjects.Reports.Tables;

/// <summary>A workbook with frozen, filtered headers. Rows are streamed. It holds no formula: text is stored as text.</summary>
internal static partial class XlsxWriter
{
    private const uint HeaderStyle = 1, TextStyle = 2;
    private const int RowsMeasured = 200, LongestText = 32_767, RowsToASheet = 1_048_575;

    /// <param name="output">Must be readable and seekable.</param>
    public static void Write(IEnumerable<DataSheet> sheets, Stream output, CancellationToken cancellation)
    {
        using var package = SpreadsheetDocument.Create(output, SpreadsheetDocumentType.Workbook);
        var book = package.AddWorkbookPart();
        book.AddNewPart<WorkbookStylesPart>().Stylesheet = Styles();
        var list = new Sheets();
        foreach (var sheet in sheets)
        {
            // More rows than a worksheet holds go on in another.
            foreach (var (i, rows) in sheet.Rows.Chunk(RowsToASheet).DefaultIfEmpty([]).Index())
            {
                var part = book.AddNewPart<WorksheetPart>();
                Write(part, sheet.Titles, rows, cancellation);
                list.AppendChild(new Sheet
                {
                    Id = book.GetIdOfPart(part),
                    SheetId = (uint)list.ChildElements.Count + 1,
                    Name = i == 0 ? sheet.Name : $"{sheet.Name} {i + 1}",
                });
            }
        }
        book.Workbook = new(new BookViews(new WorkbookView()), list);
    }

    private static void Write(
        WorksheetPart part, IReadOnlyList<string> titles, IReadOnlyList<Datum>[] rows, CancellationToken cancellation)
    {
        using var xml = OpenXmlWriter.Create(part);
        xml.WriteStartElement(new Worksheet());
        var frozen = new Pane
        {
            VerticalSplit = 1,
            TopLeftCell = "A2",
            ActivePane = PaneValues.BottomLeft,
            State = PaneStateValues.Frozen,
        };
        xml.WriteElement(new SheetViews(new SheetView(frozen) { WorkbookViewId = 0 }));
        xml.WriteElement(new Columns(titles.Select((title, i) => new Column
        {
            Min = (uint)i + 1,
            Max = (uint)i + 1,
            Width = Math.Clamp(rows.Take(RowsMeasured).Select(row => row[i].Text?.Length ?? 0).Append(title.Length + 2).Max() + 2, 11, 60),
            CustomWidth = true,
        })));
        xml.WriteStartElement(new SheetData());
        xml.WriteElement(RowOf(1, [.. titles.Select(title => (Datum)title)], HeaderStyle));
        foreach (var (i, row) in rows.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            xml.WriteElement(RowOf(i + 2, row, TextStyle));
        }
        xml.WriteEndElement();
        xml.WriteElement(new AutoFilter { Reference = $"A1:{Letters(titles.Count - 1)}{rows.Length + 1}" });
        xml.WriteEndElement();
    }

    private static Row RowOf(int number, IReadOnlyList<Datum> data, uint textStyle)
    {
        var row = new Row { RowIndex = (uint)number };
        foreach (var (i, datum) in data.Index())
        {
            var address = $"{Letters(i)}{number}";
            if (datum.Number is { } value)
                row.AppendChild(new Cell { CellReference = address, CellValue = new(value.ToString(CultureInfo.InvariantCulture)) });
            else if (datum.Text is { Length: > 0 } text)
                row.AppendChild(
                    new Cell(Inline(text)) { CellReference = address, DataType = CellValues.InlineString, StyleIndex = textStyle });
        }
        return row;
    }

    private static InlineString Inline(string text)
    {
        var printable = Documents.RichText.Printable(text);
        if (printable.Length > LongestText) printable = Documents.RichText.Printable(printable[..(LongestText - 1)]) + "…";
        return new(new Text(LooksEscaped().Replace(printable, "_x005F_")) { Space = SpaceProcessingModeValues.Preserve });
    }

    private static string Letters(int column) => (column >= 26 ? Letters(column / 26 - 1) : "") + (char)('A' + column % 26);

    // The quote prefix keeps text as text even when somebody edits the cell.
    private static Stylesheet Styles() => new(
        new Fonts(Typeface(), Typeface(new Bold())),
        new Fills(
            new Fill(new PatternFill { PatternType = PatternValues.None }),
            new Fill(new PatternFill { PatternType = PatternValues.Gray125 }),
            new Fill(
                new PatternFill(new ForegroundColor { Rgb = "FF" + Documents.PageStyle.Shade[1..] }) { PatternType = PatternValues.Solid })),
        new Borders(new Border()),
        new CellFormats(
            new CellFormat(),
            new CellFormat { FontId = 1, FillId = 2, ApplyFont = true, ApplyFill = true },
            new CellFormat { QuotePrefix = true }));

    private static Font Typeface(params OpenXmlElement[] look) =>
        new([.. look, new FontSize { Val = 10 }, new FontName { Val = "Arial" }]);

    // A spreadsheet reads _x0041_ as the letter A unless its underscore is escaped.
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex LooksEscaped();
}
