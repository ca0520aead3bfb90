using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Saf;

/// <summary>An xlsx workbook, and what another program will not find in it. With no workbook, the problems say why.</summary>
public sealed record SafWorkbook(ReadOnlyMemory<byte> Bytes, IReadOnlyList<Note> Notes, IReadOnlyList<Problem> Problems);

public static class SafFile
{
    /// <param name="design">One that has passed validation.</param>
    /// <param name="structure">May be left out where the design has only one.</param>
    public static SafWorkbook Write(Design design, string? structure = null)
    {
        var id = structure ?? (design.Structures.Count == 1 ? design.Structures.Keys.Single() : "");
        if (design.Structures.Find(id) is not { Members.Count: > 0 } frame)
        {
            var ids = ImportLog.Some(design.Structures.Where(s => s.Value.Members.Count > 0).Select(s => s.Key));
            return Refused(ids == ""
                ? new("SAF holds a structure, and the project has none with members.",
                "SAF contiene una struttura, e il progetto non ne ha con aste.")
                : Phrase.Of(
                    $"SAF holds one structure. Name one of: {ids}.", $"SAF contiene una sola struttura. Indicarne una tra: {ids}."));
        }

        var log = new ImportLog();
        var sheets = new SafExport(design, id, log).Sheets;
        if (sheets.FirstOrDefault(sheet => sheet.Rows.Count() > XlsxWriter.MostRows) is { } full)
        {
            return Refused(Phrase.Of(
                $"{full.Name} would pass the {XlsxWriter.MostRows:N0} rows that a sheet holds. Split the structure.",
                $"{full.Name} supererebbe le {XlsxWriter.MostRows:N0} righe di un foglio. Dividere la struttura."));
        }
        log.Say(NoteKind.Skipped,
            $"Reinforcement, buckling lengths, connections and section checks go in the sheet {SafSheet.Source}, which only ntc reads.",
            $"Armature, lunghezze libere, collegamenti e verifiche di sezione vanno nel foglio {SafSheet.Source}, letto solo da ntc.");
        foreach (var omission in frame.Omissions.Keys)
        {
            log.Count(NoteKind.Omitted, new(
                "Omissions that the structure already has", "Omissioni già presenti nella struttura"), omission);
        }
        return new(XlsxWriter.Write([.. sheets, SourceSheet.Write(design, id)]), log.Notes, []);
    }

    private static SafWorkbook Refused(Phrase reason) => new(default, [], [new("/structures", reason)]);
}
