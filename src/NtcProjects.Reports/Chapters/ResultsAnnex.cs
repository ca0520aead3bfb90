using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>Every element's forces and checks, in tables.</summary>
internal static class ResultsAnnex
{
    /// <summary>Up to this many checks are listed in full unless the brief form is asked for: about 60 pages.</summary>
    public const int ChecksInFull = 3000;

    public static void Write(DocumentBuilder m, Results results, AnnexDetail detail)
    {
        if (results.Elements.Count == 0) return;
        m.Annex(m["forces and checks of every element", "sollecitazioni e verifiche di tutti gli elementi"]);
        Forces(m, results);
        m.Section(m["Checks", "Verifiche"]);
        var full = detail == AnnexDetail.Full
            || (detail == AnnexDetail.Auto && results.Elements.Values.Sum(element => element.Checks.Count) <= ChecksInFull);
        m.Note("Each check is given once, for the combination and the position x where it governs.",
            "Ogni verifica è riportata una sola volta, per la combinazione e l'ascissa x più gravose.");
        if (!full)
        {
            m.Note(
                "For each element, the table gives the governing check and every check that does not pass. All its other checks pass, and "
                + "are listed by a report with the full annex or by the spreadsheet export.",
                "Per ogni elemento la tabella riporta la verifica più gravosa e tutte quelle non soddisfatte o non eseguibili. Le altre "
                + "sono tutte soddisfatte e figurano nella relazione con allegato completo o nell'esportazione in foglio di calcolo.");
        }
        m.Table("", CheckTables.ElementColumns(m), results.Elements.SelectMany(element =>
        {
            var governing = element.Value.Governing;
            return element.Value.Checks.Where(check => full || check.Status != Status.Pass || ReferenceEquals(check, governing))
                .Select((check, i) =>
                    (RichText[])[i == 0 ? RichText.Strong(element.Key) : RichText.Muted(element.Key),
                        .. CheckTables.Row(element.Key, check, m)]);
        }));
    }

    public static double[] Parts(InternalForces f) => [f.N, f.Vy, f.Vz, f.T, f.My, f.Mz];

    private static void Forces(DocumentBuilder m, Results results)
    {
        var ranges = results.Elements.Where(element => element.Value.Forces is not null)
            .Select(element => (element.Key, Min: Parts(element.Value.Forces!.Min), Max: Parts(element.Value.Forces.Max))).ToList();
        string[] symbols = ["N", "V_y", "V_z", "T", "M_y", "M_z"];
        var used = Enumerable.Range(0, symbols.Length).Where(i => ranges.Exists(range => range.Min[i] != 0 || range.Max[i] != 0)).ToList();
        if (used.Count == 0) return;
        m.Section(m["Envelope of the internal forces", "Inviluppo delle sollecitazioni"]);
        m.Note(
            "The least and greatest value of each force along the element, over the ultimate combinations, in kN and kNm. They are not "
            + "concurrent: the checks use the forces of one combination at a time. A force that is zero everywhere is left out.",
            "Valori minimo e massimo di ogni sollecitazione lungo l'elemento, sulle combinazioni ultime, in kN e kNm. Non sono "
            + "concomitanti: le verifiche usano le sollecitazioni di una combinazione alla volta. Le sollecitazioni ovunque nulle sono "
            + "omesse.");
        m.Table(
            "",
            [
                m.Words("Element", "Elemento"),
                .. used.SelectMany(i => new[] { Localiser.Figures($"{symbols[i]} min"), Localiser.Figures($"{symbols[i]} max") }),
            ],
            ranges.Select(range =>
                (RichText[])[range.Key, .. used.SelectMany(i => new RichText[] { m.Fixed(range.Min[i], 1), m.Fixed(range.Max[i], 1) })]));
    }
}
