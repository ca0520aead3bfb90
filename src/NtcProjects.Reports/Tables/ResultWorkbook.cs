using NtcProjects.Exchange.Sheets;
using NtcProjects.Reports.Documents;

namespace NtcProjects.Reports.Tables;

/// <summary>Tables as an xlsx workbook, within what a spreadsheet can hold.</summary>
internal static class ResultWorkbook
{
    public static byte[] Write(IEnumerable<DataSheet> tables, CancellationToken cancellation) =>
        XlsxWriter.Write([.. tables.SelectMany(Worksheets)], cancellation);

    // More rows than a worksheet holds go on in another.
    private static IEnumerable<Worksheet> Worksheets(DataSheet table) =>
        table.Rows.Chunk(XlsxWriter.MostRows - 1).DefaultIfEmpty([]).Select((rows, part) => new Worksheet(
            part == 0 ? table.Name : $"{table.Name} {part + 1}",
            rows.Prepend([.. table.Titles.Select(title => (Datum)title)]).Select((row, i) => new Row(i + 1, [.. row.Select(CellOf)])))
        { IsTable = true });

    private static Cell CellOf(Datum datum)
    {
        if (datum.Text is null) return datum.Number;
        var text = RichText.Printable(datum.Text);
        return text.Length > XlsxWriter.LongestText ? RichText.Printable(text[..(XlsxWriter.LongestText - 10)]) + "…" : text;
    }
}
