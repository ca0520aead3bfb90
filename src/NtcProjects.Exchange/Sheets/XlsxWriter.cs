using System.IO.Compression;
using System.Security;
using System.Text;
using static System.FormattableString;

namespace NtcProjects.Exchange.Sheets;

/// <summary>Plain values as an xlsx workbook, the same bytes each time. Text is always stored as text, never as a formula.</summary>
internal static class XlsxWriter
{
    private const string Formats = "http://schemas.openxmlformats.org", Main = Formats + "/spreadsheetml/2006/main";
    private const string Relations = Formats + "/officeDocument/2006/relationships";
    private const string Kind = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private const string Styles = $"""
        <styleSheet xmlns="{Main}"><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>
        <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
        <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
        <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
        <cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs></styleSheet>
        """;

    public static byte[] Write(IReadOnlyList<Worksheet> sheets)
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
                $"""<workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets>""",
                .. sheets.Select((sheet, i) => Invariant($"""<sheet name="{Escaped(sheet.Name)}" sheetId="{i + 1}" r:id="rId{i + 1}"/>""")),
                "</sheets></workbook>",
            ]);
            var strings = new OrderedDictionary<string, bool>();
            foreach (var (sheet, part) in sheets.Zip(parts)) Part(zip, "xl/" + part.Path, Worksheet(sheet, strings));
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

    private static IEnumerable<string> Worksheet(Worksheet sheet, OrderedDictionary<string, bool> strings)
    {
        yield return $"""<worksheet xmlns="{Main}"><sheetFormatPr defaultColWidth="22" defaultRowHeight="15"/><sheetData>""";
        foreach (var row in sheet.Rows)
        {
            yield return Invariant($"""<row r="{row.Line}">""");
            foreach (var (column, cell) in row.Cells.Index().Where(cell => !cell.Item.IsBlank))
            {
                var place = Invariant($"{Letters(column)}{row.Line}");
                if (!cell.IsNumber) strings.TryAdd(cell.Text, true);
                yield return cell.IsNumber
                    ? $"""<c r="{place}"><v>{cell.Text}</v></c>"""
                    : Invariant($"""<c r="{place}" t="s"><v>{strings.IndexOf(cell.Text)}</v></c>""");
            }
            yield return "</row>";
        }
        yield return "</sheetData></worksheet>";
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
