using NtcProjects.Calculation.Earthquake;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Chapters;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Tables;

/// <summary>The seismic actions on the foundations, for the program that designs them.</summary>
public static class FoundationTable
{
    public static void WriteCsv(Map<FoundationActions> structures, Language language, Stream output)
    {
        var t = new Localiser(language);
        CsvWriter.Write(new(
            t["Foundations", "Fondazioni"],
            [
                t["Structure", "Struttura"], t["Node", "Nodo"], t["Leading direction", "Direzione dominante"], "γRd",
                "Fx [kN]", "Fy [kN]", "Fz [kN]", "Mx [kNm]", "My [kNm]", "Mz [kNm]",
            ],
            from structure in structures
            from row in structure.Value.Actions
            select (Datum[])
            [
                structure.Key, row.Node, row.Lead, structure.Value.Overstrength,
                .. ReactionTables.Parts(row.Action).Select(part => (Datum)Math.Round(part, 3)),
            ]), language, output);
    }
}
