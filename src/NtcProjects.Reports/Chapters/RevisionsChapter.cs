using NtcProjects.Checks.Verdicts;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>Who changed the project and why, and who approved it.</summary>
internal static class RevisionsChapter
{
    public static void Write(DocumentBuilder m, History history)
    {
        m.Chapter(m["Revisions and approvals", "Revisioni e approvazioni"]);
        m.Say(
            "Every page carries the project, the revision and its hash. The hash (SHA-256) covers the revision's data and all that came "
            + $"before it; the command \"ntc verify {history.Project}\" recomputes it from the archive, so a paper copy can be held "
            + "against it.",
            "Ogni pagina riporta il progetto, la revisione e la sua impronta. L'impronta (SHA-256) copre i dati della revisione e tutta "
            + $"la storia precedente; il comando «ntc verify {history.Project}» la ricalcola dall'archivio e consente di riscontrare una "
            + "copia cartacea.");
        m.Add(Table.Facts(
            (m["Revision hash", "Impronta della revisione"], history.Current.Hash),
            (m["Results hash", "Impronta dei risultati"], history.ResultsHash ?? Localiser.None)));
        m.Listing(m["Revisions", "Revisioni"], Columns(m), history.Revisions.Select(revision => Row(revision, m)));
        Reviews(m, history.Revisions);
    }

    public static void Reviews(DocumentBuilder m, IReadOnlyList<RevisionEntry> revisions)
    {
        if (revisions.All(revision => revision.Reviews.Count == 0))
            m.Say("None of these revisions has been submitted for review.", "Nessuna di queste revisioni è stata sottoposta a verifica.");
        m.Listing(m["Reviews and approvals", "Verifiche e approvazioni"],
            [
                Localiser.Figures("Rev."), m.Words("Date", "Data"), m.Words("Step", "Passaggio"), m.Words("By", "Da"),
                m.Words("Reason", "Motivazione"),
            ],
            revisions.SelectMany(revision => revision.Reviews.Select(review =>
                new[] { $"{revision.Number}", m.Time(review.At), Word(review.Decision, m), review.Author, review.Text ?? "" })));
    }

    public static TableColumn[] Columns(Localiser t) =>
        [
            Localiser.Figures("Rev."), t.Words("Date", "Data"), t.Words("Description", "Descrizione"), t.Words("Author", "Redatto"),
            t.Words("Approved", "Approvato"),
        ];

    public static RichText[] Row(RevisionEntry revision, Localiser t) =>
    [
        $"{revision.Number}",
        t.Date(DateOnly.FromDateTime(revision.At.UtcDateTime)),
        revision.Labels.Count == 0 ? revision.Message : RichText.Strong(string.Join(", ", revision.Labels)) + $": {revision.Message}",
        revision.Author,
        revision.Reviews is [.., { Decision: Decision.Approved } approval] ? approval.Author : Localiser.None,
    ];

    private static RichText Word(Decision decision, Localiser t) => decision switch
    {
        Decision.Approved => RichText.Judged(t["approved", "approvata"], Status.Pass),
        Decision.Returned => RichText.Judged(t["returned", "restituita"], Status.Fail),
        _ => t["submitted", "sottoposta"],
    };
}
