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
        var closing = TitleBlock.ClosingHash(history, m);
        var (hash, covers) = closing is null
            ? (m["revision hash", "impronta della revisione"],
                m["the revision's data and all that came before it, but not its results",
                    "i dati della revisione e la storia precedente, ma non i risultati"])
            : (closing.Value.Name.ToLowerInvariant(),
                m["the revision's data, its results, every step of its review and all that came before",
                    "i dati della revisione, i risultati, ogni passaggio del controllo e tutta la storia precedente"]);
        m.Say(
            $"Every page carries the project, the revision and the {hash} (SHA-256). It covers {covers}. The command \"ntc verify "
            + $"{history.Project} --hash …\" recomputes it from the archive, so a paper copy can be held against it.",
            $"Ogni pagina riporta il progetto, la revisione e l'{hash} (SHA-256), che copre {covers}. Il comando «ntc verify "
            + $"{history.Project} --hash …» la ricalcola dall'archivio e consente di riscontrare una copia cartacea.");
        m.Add(Table.Facts(
        [
            (m["Revision hash", "Impronta della revisione"], history.Current.Hash),
            (m["Results hash", "Impronta dei risultati"], history.ResultsHash ?? Localiser.None),
            .. closing is { } last ? [(last.Name, last.Hash)] : Array.Empty<(string, RichText)>(),
        ]));
        m.Listing(m["Revisions", "Revisioni"], Columns(m), history.Revisions.Select(revision => Row(revision, m)));
        Reviews(m, history.Revisions);
        if (history.Signature is { } signature)
        {
            m.Say(
                $"{signature.En} Revocation was not checked, and no legal effect is claimed.",
                $"{signature.It} La revoca non è stata controllata, e non si attesta alcun effetto legale.");
        }
        m.Listing(
            m["Earlier changes to the approver's account", "Modifiche precedenti all'account di chi ha approvato"],
            [m.Words("Date", "Data"), m.Words("Change", "Modifica")],
            (history.Approval?.AccountChanges ?? []).Select(change => new RichText[] { m.Time(change.At), m[change.What] }));
    }

    public static void Reviews(DocumentBuilder m, IReadOnlyList<RevisionEntry> revisions)
    {
        if (revisions.All(revision => revision.Reviews.Count == 0))
            m.Say("None of these revisions has been submitted for review.", "Nessuna di queste revisioni è stata sottoposta a verifica.");
        m.Listing(m["Reviews and approvals", "Verifiche e approvazioni"],
            [
                Localiser.Figures("Rev."), m.Words("Date", "Data"), m.Words("Step", "Passaggio"), m.Words("By", "Da"),
                m.Words("Reason", "Motivo"),
            ],
            revisions.SelectMany(revision => revision.Reviews.Select(review =>
                new[] { $"{revision.Number}", m.Time(review.At), Word(review.Decision, m), By(review, m), review.Text ?? "" })));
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
        revision.Reviews.LastOrDefault(review => review.Decision == Decision.Approved)?.Author ?? Localiser.None,
    ];

    private static string By(ReviewEntry review, Localiser t) =>
        review.Author + (review.Signer is { } signer ? t[$" (digitally signed by {signer})", $" (firma digitale di {signer})"] : "");

    private static RichText Word(Decision decision, Localiser t) => decision switch
    {
        Decision.Approved => RichText.Judged(t["approved", "approvata"], Status.Pass),
        Decision.Returned => RichText.Judged(t["returned", "respinta"], Status.Fail),
        Decision.Issued => t["issued with no checker", "emessa senza verificatore"],
        _ => t["submitted", "sottoposta"],
    };
}
