using System.Globalization;
using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Tables;

/// <summary>The sheets that may hold tables of forces, and what else their file tells of them.</summary>
internal sealed record TableSource(IReadOnlyList<Worksheet> Sheets, bool IsCommaSeparated = false)
{
    /// <summary>The unit of moments that the file lays down, whatever its headings say.</summary>
    public string? Units { get; init; }

    /// <summary>Whether the format lays down a decimal point.</summary>
    public bool HasDecimalPoints { get; init; }

    /// <summary>Quarter turns about x from the table's local axes to the section's.</summary>
    public int QuarterTurns { get; init; }

    public Func<string, LimitState?> TypeOf { get; init; } = _ => null;

    /// <summary>The id of an element's section, which the design has.</summary>
    public Func<string, string?> SectionOf { get; init; } = _ => null;

    /// <summary>Each row under a heading. Titles, rows of units and repeated headings are passed over.</summary>
    public IEnumerable<(Worksheet Sheet, TableHeader Header, Row Row)> DataRows(ImportLog log)
    {
        foreach (var sheet in Sheets)
        {
            TableHeader? header = null;
            var (hasTable, hasRows) = (false, false);
            foreach (var row in sheet.Rows)
            {
                hasRows = true;
                if (header is not null && IsTotal(header, row)) log.Count(NoteKind.Skipped, Totals, PlaceOf(sheet, row));
                else if (header is not null && HasFigure(header, row)) yield return (sheet, header, row);
                else if (TableHeader.Of(row) is { } next)
                    (header, hasTable) = (header is not null && IsSame(header.Row, row) ? header : next, true);
                else if (row[0].Text.StartsWith("TABLE:", StringComparison.OrdinalIgnoreCase)) header = null;
                else if (header is null) log.Count(NoteKind.Skipped, Outside, PlaceOf(sheet, row));
                else if (IsRemark(header, row)) log.Count(NoteKind.Skipped, Remarks, PlaceOf(sheet, row));
                else if (header.WithUnits(row) is { } measured) header = measured;
                else yield return (sheet, header, row);
            }
            if (hasRows && !hasTable)
                log.Count(NoteKind.Skipped, new("Sheets with no table of forces", "Fogli senza tabelle di sollecitazioni"), sheet.Name);
        }
    }

    private static Phrase Outside { get; } = new("Rows outside a table of forces", "Righe esterne alle tabelle di sollecitazioni");

    private static Phrase Totals { get; } = new("Rows of totals", "Righe di totali");

    private static Phrase Remarks { get; } = new("Rows of text with no forces", "Righe di testo senza sollecitazioni");

    private static string PlaceOf(Worksheet sheet, Row row) =>
        string.Create(CultureInfo.InvariantCulture, $"{Quoting.Printable(sheet.Name, 31)} {row.Line}").Trim();

    private static bool IsSame(Row a, Row b) => a.Cells.Select(cell => cell.Text).SequenceEqual(b.Cells.Select(cell => cell.Text));

    private static bool IsTotal(TableHeader header, Row row) =>
        header.Has(ColumnRole.Combination) && row[header[ColumnRole.Combination]].IsBlank
        && SheetHeading.Plain(row[0].Text) is "total" or "totale" or "sum" or "somma";

    private static bool HasFigure(TableHeader header, Row row)
    {
        for (var force = 0; force < TableHeader.ForceCount; force++)
            if (row[header[(ColumnRole)force]] is { IsBlank: false } cell
                && (cell.IsNumber || cell.Text is [not (>= 'A' and <= 'z'), ..] and [.., >= '0' and <= '9']))
            {
                return true;
            }
        return false;
    }

    private static bool IsRemark(TableHeader header, Row row) =>
        row[0].Text.StartsWith('#') || Array.TrueForAll(row.Cells, cell => cell.Text.AsSpan().Trim("-–—=").IsEmpty)
            || (row.Cells.Count(cell => !cell.IsBlank) == 1 && header.Forces.All(force => row[header[force]].IsBlank));
}
