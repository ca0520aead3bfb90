using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Structures;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>At what order one structure was checked, and why.</summary>
internal static class StabilitySection
{
    private const int MostRows = 12;

    /// <summary>Whether results are of the engine that knew nothing of sway.</summary>
    public static bool IsFirstOrderEngine(Results results) => results.Engine.StartsWith("1.", StringComparison.Ordinal);

    public static void Write(DocumentBuilder m, string id, Structure structure, StructureResult result)
    {
        if (IsFirstOrderEngine(m.Version.Results))
        {
            m.Notice(Status.Unchecked, m["The engine that gave these results did not check the stability of the frame.",
                "Il motore che ha prodotto questi risultati non verificava la stabilità del telaio."]);
            return;
        }

        if (SwayMessages.Worst(result.Sway) is { IsDoubt: true } doubt) m.Notice(Status.Unchecked, m[SwayMessages.Doubt(doubt)]);
        if (SwayMessages.SecondOrder(result.Sway) is { } statement)
        {
            m.Say(m[statement]);
            if (structure.Analysis.Order != AnalysisOrder.Second) m.Say(m[SwayMessages.DiagramsAreFirstOrder]);
        }
        else if (result.Sway.Count == 0)
        {
            m.Say(
                "No ultimate combination that was tested has a sway critical factor under 10, so first order suffices (§4.2.3.4).",
                "Nessuna combinazione ultima esaminata ha un moltiplicatore critico per spostamento laterale minore di 10: basta il "
                + "primo ordine (§4.2.3.4).");
        }

        if (structure.Analysis.Imperfections == false)
            m.Say("The designer has left the imperfections out.", "Il progettista ha escluso le imperfezioni.");
        if (SwayMessages.Bracing(result.Bracing) is { } bracing) m.Say(m[bracing]);

        var rows = result.Sway.Where(finding => finding.CriticalFactor is not null).OrderBy(finding => finding.CriticalFactor).ToList();
        if (rows.Count < 2) return;
        m.Listing(m[$"The lowest sway critical factors of {id}", $"I minimi moltiplicatori critici per spostamento laterale di {id}"],
            [m.Words("Combination", "Combinazione"), Localiser.Figures("α_cr"), Localiser.Figures("1/φ")],
            rows.Take(MostRows).Select(finding => new RichText[]
            {
                finding.Combination is { } name ? CombinationNames.In(name, m.Language) : m[finding.Type.Label()],
                m.Fixed(finding.CriticalFactor!.Value), finding.Imperfection is { } angle ? m.Fixed(1 / angle, 0) : "",
            }));
    }
}
