using NtcProjects.Checks.Verdicts;
using NtcProjects.Reports.Documents;

namespace NtcProjects.Reports.Chapters;

/// <summary>The place for the designer's own acceptance of the results. The program never writes a word of it.</summary>
internal static class AcceptanceChapter
{
    public static void Write(DocumentBuilder m, DesignVersion version, string? judgement)
    {
        m.Chapter(m["Reasoned judgement of acceptability", "Giudizio motivato di accettabilità dei risultati"], onNewPage: true);
        m.Note(
            "Under §10.2 it falls to the designer to check the results, for instance against simple calculations and by the balance of "
            + "loads and reactions, and to say why they are acceptable. This chapter is the designer's own: the program does not write "
            + "it.",
            "Ai sensi del §10.2 spetta al progettista sottoporre i risultati a controlli, ad esempio con semplici calcoli di confronto e "
            + "con l'equilibrio tra carichi e reazioni, e motivarne l'accettabilità. Questo capitolo è del progettista: il programma non "
            + "lo redige.");
        if (version.Results.Status != Status.Pass) m.Notice(version.Results.Status, SummaryChapter.Headline(version.Results, m) + ".");
        if (string.IsNullOrWhiteSpace(judgement))
            m.Add(new FillInFields([m["To be written by the designer", "A cura del progettista"]], 380));
        else foreach (var paragraph in judgement.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            m.Say(paragraph);
        m.Add(new FillInFields(
            [
                m["Place and date", "Luogo e data"],
                m["The structural designer (stamp and signature)", "Il progettista delle strutture (timbro e firma)"],
            ],
            78));
    }
}
