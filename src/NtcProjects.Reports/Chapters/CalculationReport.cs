using NtcProjects.Calculation;
using NtcProjects.Reports.Documents;

namespace NtcProjects.Reports.Chapters;

/// <summary>The <i>relazione di calcolo</i> of NTC chapter 10, chapter by chapter.</summary>
internal static class CalculationReport
{
    private const int StructuresDrawn = 6;

    public static Document Of(DesignVersion version, ReportOptions options, Effort effort)
    {
        var m = new DocumentBuilder(options.Language, version);
        var (design, results) = (version.Design, version.Results);
        BasisChapter.Subject(m);
        BasisChapter.Codes(m);
        BasisChapter.UnitsAndSigns(m);
        SummaryChapter.Write(m, design, results);
        SiteChapter.Write(m, design);
        MaterialsChapter.Write(m, design);
        SectionsChapter.Write(m, design);
        MethodChapter.Assumptions(m);
        MethodChapter.Program(m);
        // The largest are drawn: they are the hardest to follow from tables.
        var drawn = design.Structures.OrderByDescending(structure => structure.Value.Members.Count).Take(StructuresDrawn).ToDictionary();
        foreach (var (i, id) in design.Structures.Keys.Index())
        {
            effort.Cancellation.ThrowIfCancellationRequested();
            StructureChapter.Write(
                m, id, drawn.ContainsKey(id), effort.Share(0.5 * i / design.Structures.Count, 0.5 * (i + 1) / design.Structures.Count));
        }
        ChecksChapter.Write(m, options.Elements, effort.Share(0.5, 1));
        ChecksChapter.Sizing(m, options, effort);
        if (version.History is { } history) RevisionsChapter.Write(m, history);
        AcceptanceChapter.Write(m, version, options.Judgement);
        m.AnnexListings();
        ResultsAnnex.Write(m, results, options.Annex);
        return new(options.Language, TitleBlock.Of(version, options, m), TitleBlock.Imprint(version, m), m.Blocks);
    }
}
