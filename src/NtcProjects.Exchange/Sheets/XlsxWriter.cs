using System.IO.Compression;
using System.Security;
using System.Text;
using static System.FormattableString;

namespace NtcProjects.Exchange.Sheets;

/// <summary>Plain values as an xlsx workbook, the same bytes each time. Text is always stored as text, never as a formula.</summary>
public static class XlsxWriter
{
    /// <summary>What a spreadsheet allows in a sheet, and in a cell.</summary>
    public const int MostRows = 1_048_576, LongestText = 32_767;

    private const string Formats = "http://schemas.openxmlformats.org", Main = Formats + "/spreadsheetml/2006/main";
    private const string Relations = Formats + "/officeDocument/2006/relationships";
    private const string Kind = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private const int HeadingStyle = 1, TextStyle = 2, RowsMeasured = 200;

    // The quote prefix keeps text as text even when somebody edits the cell.
    private const string Styles = $"""
        <styleSheet xmlns="{Main}"><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
        <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
        <fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
        <fill><patternFill patternType="solid"><fgColor rgb="FFE9EDF2"/></patternFill></fill></fills>
        <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
        <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
        <cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
        <xf numFmtId="0" fontId="1" fillId="2" borderId="0" xfId="0" applyFont="1" applyFill="1"/>
        <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/></cellXfs></styleSheet>
        """;

    public static byte[] Write(IReadOnlyList<Worksheet> sheets, CancellationToken cancellation = default)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            (string Path, string Type)[] parts =
            [
                .. sheets.Select((_, i) => (Invariant($"worksheets/sheet{i + 1}.xml"), "worksheet")),
                ("sharedStrings.xml", "sharedStrings"), ("styles.xml", "styles"),
            ];
            Part(zip, "[Content_Types].xml",
            [
                $"""<Types xmlns="{Formats}/package/2006/content-types">""",
                """<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>""",
                $"""<Override PartName="/xl/workbook.xml" ContentType="{Kind}.sheet.main+xml"/>""",
                .. parts.Select(part => $"""<Override PartName="/xl/{part.Path}" ContentType="{Kind}.{part.Type}+xml"/>"""),
                "</Types>",
            ]);
            Part(zip, "_rels/.rels", Related([("xl/workbook.xml", "officeDocument")]));
            Part(zip, "xl/_rels/workbook.xml.rels", Related(parts));
            Part(zip, "xl/workbook.xml",
            [
                $"""<workbook xmlns="{Main}" xmlns:r="{Relations}"><bookViews><workbookView/></bookViews><sheets>""",
                .. sheets.Select((sheet, i) => Invariant($"""<sheet name="{Escaped(sheet.Name)}" sheetId="{i + 1}" r:id="rId{i + 1}"/>""")),
                "</sheets></workbook>",
            ]);
            var strings = new OrderedDictionary<string, bool>();
            foreach (var (sheet, part) in sheets.Zip(parts)) Part(zip, "xl/" + part.Path, Worksheet(sheet, strings, cancellation));
            Part(zip, "xl/sharedStrings.xml",
                [$"""<sst xmlns="{Main}">""", .. strings.Keys.Select(text => $"<si><t>{Escaped(text)}</t></si>"), "</sst>"]);
            Part(zip, "xl/styles.xml", [Styles]);
        }
        return file.ToArray();
    }

    private static IEnumerable<string> Related((string Path, string Type)[] parts) =>
    [
        $"""<Relationships xmlns="{Formats}/package/2006/relationships">""",
        .. parts.Select((part, i) => Invariant($"""<Relationship Id="rId{i + 1}" Type="{Relations}/{part.Type}" Target="{part.Path}"/>""")),
        "</Relationships>",
    ];

    private static IEnumerable<string> Worksheet(Worksheet sheet, OrderedDictionary<string, bool> strings, CancellationToken cancellation)
    {
        yield return $"""<worksheet xmlns="{Main}">""";
        yield return sheet.IsTable ? TableLayout(sheet) : """<sheetFormatPr defaultColWidth="22" defaultRowHeight="15"/>""";
        yield return "<sheetData>";
        var (lastLine, columns) = (1, 1);
        foreach (var row in sheet.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            (lastLine, columns) = (row.Line, Math.Max(columns, row.Cells.Length));
            var style = !sheet.IsTable ? "" : Invariant($" s=\"{(row.Line == 1 ? HeadingStyle : TextStyle)}\"");
            yield return Invariant($"""<row r="{row.Line}">""");
            foreach (var (column, cell) in row.Cells.Index().Where(cell => !cell.Item.IsBlank))
            {
                var place = Invariant($"{Letters(column)}{row.Line}");
                if (!cell.IsNumber) strings.TryAdd(cell.Text, true);
                yield return cell.IsNumber
                    ? $"""<c r="{place}"><v>{cell.Text}</v></c>"""
                    : Invariant($"""<c r="{place}"{style} t="s"><v>{strings.IndexOf(cell.Text)}</v></c>""");
            }
            yield return "</row>";
        }
        yield return "</sheetData>";
        if (sheet.IsTable) yield return Invariant($"""<autoFilter ref="A1:{Letters(columns - 1)}{lastLine}"/>""");
        yield return "</worksheet>";
    }

    private static string TableLayout(Worksheet sheet)
    {
        var rows = sheet.Rows.Take(RowsMeasured).ToList();
        // A heading needs room for its filter button.
        var widths = rows[0].Cells.Select((title, i) =>
            Math.Clamp(rows.Select(row => row[i].IsNumber ? 0 : row[i].Text.Length).Append(title.Text.Length + 2).Max() + 2, 11, 60));
        var columns = widths.Select((width, i) => Invariant($"""<col min="{i + 1}" max="{i + 1}" width="{width}" customWidth="1"/>"""));
        return $"""
            <sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView>
            </sheetViews><cols>{string.Concat(columns)}</cols>
            """;
    }

    private static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    // A spreadsheet would read _x0041_ as an escaped A.
    private static string Escaped(string text) => SecurityElement.Escape(text.Replace("_x", "_x005F_x").Replace("_X", "_x005F_X"));

    private static void Part(ZipArchive zip, string path, IEnumerable<string> xml)
    {
        var entry = zip.CreateEntry(path);
        entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using var writer = new StreamWriter(entry.Open(), new UTF8Encoding(false), 1 << 16);
        writer.Write("""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>""");
        foreach (var piece in xml) writer.Write(piece);
    }
}
