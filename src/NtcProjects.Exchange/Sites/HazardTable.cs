using NtcProjects.Calculation.Sites;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Exchange.Text;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Sites;

/// <summary>The ministry's hazard table, as CSV or xlsx: ID, LON, LAT, and then ag in tenths of g, F0 and TC* for nine periods.</summary>
public static class HazardTable
{
    /// <summary>The whole table takes 2.5 MB.</summary>
    public const int MostBytes = 20 * Limits.Megabyte;

    private static readonly Phrase NotTheTable = new(
        "This is not the ministry's hazard table, whose columns are ID, LON, LAT and then ag, F0, TC* for each of nine return periods.",
        "Questa non è la tabella ministeriale, che ha le colonne ID, LON, LAT e poi ag, F0, TC* per ciascuno dei nove periodi di ritorno.");

    public static (HazardGrid? Grid, Problem? Problem) Read(ReadOnlyMemory<byte> file)
    {
        try
        {
            if (file.Length > MostBytes) throw new RefusalException(NotTheTable);
            if (file.Span is [(byte)'P', (byte)'K', < 8, < 9, ..])
            {
                using var workbook = new XlsxReader(new MemoryStream(file.ToArray()));
                return (Read(workbook.Sheets().FirstOrDefault(sheet => sheet.Rows.Take(20).Any(IsHeading))?.Rows ?? []), null);
            }
            var text = TextDecoder.Decode(file.Span);
            return (Read(DelimitedText.Rows(text, DelimitedText.DelimiterOf(text, IsHeading))), null);
        }
        catch (RefusalException refusal)
        {
            return (null, refusal.Problem);
        }
        catch (Exception fault) when (XlsxReader.IsDamage(fault))
        {
            return (null, new("", XlsxReader.Damaged));
        }
    }

    private static bool IsHeading(Row row) => IdColumn(row) >= 0;

    private static int IdColumn(Row row) => Enumerable.Range(0, row.Cells.Length).FirstOrDefault(
        i => $"{row[i].Text} {row[i + 1].Text} {row[i + 2].Text}".Equals("ID LON LAT", StringComparison.OrdinalIgnoreCase), -1);

    private static HazardGrid Read(IEnumerable<Row> rows)
    {
        var first = -1;
        Dictionary<int, GridNode> nodes = [];
        foreach (var row in rows)
        {
            if (first < 0) first = IdColumn(row);
            // The workbook's heading takes two rows.
            else if (nodes.Count == 0 && row[first].IsBlank) continue;
            else if (Node(row, first) is var node && !nodes.TryAdd(node.Id, node))
                throw new RefusalException(
                    Phrase.Of($"Node {node.Id} is listed twice.", $"Il nodo {node.Id} è elencato due volte."), row.Line);
        }
        if (nodes.Count == 0) throw new RefusalException(NotTheTable);
        // No node of the table is below 0.03 g at 475 years, and none reaches 0.3 g.
        if (nodes.Values.All(node => node.Hazards[6].Ag < 0.03))
        {
            throw new RefusalException(new(
                "This table gives ag in g. Use the ministry's as it is published, with ag in tenths of g.",
                "Questa tabella dà ag in g. Usare quella ministeriale come è pubblicata, con ag in decimi di g."));
        }
        return new(nodes.Values);
    }

    private static GridNode Node(Row row, int first)
    {
        double At(int column, double least, double most)
        {
            var cell = row[first + column];
            var value = cell.Number;
            if ((cell.IsNumber || TypedNumber.Parse(cell.Text.Replace(',', '.'), out value) == NumberFault.None) && value >= least
                && value <= most)
                return value;
            throw new RefusalException(Phrase.Of(
                $"Column {first + column + 1} should hold a number from {least} to {most}. The table is damaged or cut short: fetch it again.",
                $"La colonna {first + column + 1} deve contenere un numero tra {least} e {most}. La tabella è danneggiata o troncata: scaricarla di nuovo."),
                row.Line);
        }

        return new((int)At(0, 1, 1e6), new(At(2, 35, 48), At(1, 6, 19)),
            [.. ReturnPeriods.Tabulated.Select(
                (_, i) => new Hazard(At(3 + 3 * i, 0.01, 10) / 10, At(4 + 3 * i, 2, 4), At(5 + 3 * i, 0.05, 1)))]);
    }
}
