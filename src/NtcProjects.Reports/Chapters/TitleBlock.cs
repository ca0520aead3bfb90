using NtcProjects.Calculation;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>The cover, and the line that ties every page to what was calculated.</summary>
internal static class TitleBlock
{
    private const int RevisionsOnCover = 4, LongestMessage = 110;

    public static Cover Of(DesignVersion version, ReportOptions options, Localiser t)
    {
        var code = version.Design.Code;
        var subtitle = t[$"Under chapter 10 of the {Decree(code, t)}", $"Ai sensi del capitolo 10 delle {Decree(code, t)}"];
        List<Block> blocks =
        [
            Table.Facts(
            [
                .. Parties(options, t),
                .. Identity(version, t),
                (t["Date of issue", "Data di emissione"], t.Date(options.Issued)),
                (t["Outcome", "Esito"], RichText.Judged(SummaryChapter.Headline(version.Results, t), version.Results.Status)),
            ]),
            Standing(version, t),
            .. EngineFaults(t, version),
        ];
        if (version.History is { } history)
            blocks.Add(
                new Table(
                    RevisionsChapter.Columns(t),
                    [.. history.Revisions.TakeLast(RevisionsOnCover).Select(r => RevisionsChapter.Row(Brief(r), t))]));
        blocks.Add(Signatures(version, t));
        return new(t["Calculation report", "Relazione di calcolo"], NameOf(version, t), subtitle, Stamp(version, t), blocks);
    }

    public static string NameOf(DesignVersion version, Localiser t) => !string.IsNullOrWhiteSpace(version.Design.Name)
        ? version.Design.Name
        : version.History?.Project ?? version.File ?? t["Untitled project", "Progetto senza titolo"];

    public static string Stamp(DesignVersion version, Localiser t) =>
        version.History is { Approval: null, Issue: null } ? t["DRAFT", "BOZZA"] : "";

    public static IEnumerable<Notice> EngineFaults(Localiser t, params IEnumerable<DesignVersion> versions) => versions
        .Select(version => KnownFaults.Warning(version.Results.Engine)).OfType<Phrase>().Distinct()
        .Select(warning => new Notice(t[warning], Status.Fail));

    /// <summary>The hash that covers the results and the approval, or the issue, with its name; null for a draft.</summary>
    public static (string Name, string Hash)? ClosingHash(History history, Localiser t) => history switch
    {
        { Approval.Hash: { } hash } => (t["Approval hash", "Impronta dell'approvazione"], hash),
        { Issue.Hash: { } hash } => (t["Issue hash", "Impronta dell'emissione"], hash),
        _ => null,
    };

    public static string Imprint(DesignVersion version, Localiser t) => version.History is { } history
        ? $"{history.Project} · {t["revision", "revisione"]} {history.Current.Number} · "
            + (ClosingHash(history, t)?.Hash ?? history.Current.Hash)
            + (KnownFaults.In(version.Results.Engine) ? t[" · engine with known faults", " · motore con difetti noti"] : "")
        : $"{version.File ?? t["file", "file"]} · {t["data", "dati"]} {HashOf(version.Design)}";

    /// <summary>Of the design's content, however its file was written.</summary>
    public static string HashOf(Design design) => CanonicalJson.Hash(design);

    public static string Decree(Code code, Localiser t) => code == Code.Ntc2008
        ? t["Italian building code of 2008 (D.M. 14 January 2008)", "Norme tecniche per le costruzioni (D.M. 14 gennaio 2008)"]
        : t["Italian building code of 2018 (D.M. 17 January 2018)", "Norme tecniche per le costruzioni (D.M. 17 gennaio 2018)"];

    public static IEnumerable<(string, RichText)> Parties(ReportOptions options, Localiser t)
    {
        yield return (t["Client", "Committente"], options.Client ?? "");
        yield return (t["Site", "Ubicazione"], options.Site ?? "");
        if (options.Office is { } office) yield return (t["Design office", "Studio di progettazione"], office);
        yield return (t["Structural designer", "Progettista delle strutture"], options.Designer ?? "");
    }

    public static FillInFields Signatures(DesignVersion version, Localiser t) => new(
        [
            t["The structural designer (stamp and signature)", "Il progettista delle strutture (timbro e firma)"],
            .. version.History is { Approval: null, Issue: not null } ? [] : new[] { t["The checker", "Il verificatore"] },
        ],
        78);

    public static Notice Standing(DesignVersion version, Localiser t)
    {
        if (version.History is not { } history)
        {
            return new(t["Made from a project file, not from a stored revision: no approval is on record.",
                "Redatta da un file di progetto e non da una revisione archiviata: non risultano approvazioni."], Status.Unchecked);
        }
        if (history.Approval is { } approval)
        {
            return new(t[$"Revision {history.Current.Number} was approved by {approval.Author} on {t.Time(approval.At)}.",
                $"Revisione {history.Current.Number} approvata da {approval.Author} il {t.Time(approval.At)}."]
                + (history.Signature is { } signature ? $" {t[signature]}" : ""), Status.Pass);
        }
        if (history.Issue is { } issue)
        {
            return new(t[$"Revision {history.Current.Number} was issued by {issue.Author} on {t.Time(issue.At)}. Nobody else checked it.",
                $"Revisione {history.Current.Number} emessa da {issue.Author} il {t.Time(issue.At)}. Nessun altro l'ha controllata."],
                Status.Unchecked);
        }
        var why = history.Current.Reviews switch
        {
            [.., { Decision: Decision.Approved }] => t["was recalculated after its approval, which does not cover these results.",
                "è stata ricalcolata dopo l'approvazione, che non copre questi risultati."],
            [.., { Decision: Decision.Issued }] => t["was recalculated after its issue, which does not cover these results.",
                "è stata ricalcolata dopo l'emissione, che non copre questi risultati."],
            [.., { Decision: Decision.Returned }] =>
                t["was returned by the checker, and is not approved.", "è stata respinta dal verificatore e non è approvata."],
            _ => t["has not been approved.", "non è stata approvata."],
        };
        return new(
            RichText.Judged(Stamp(version, t), Status.Fail) + $"  {t["Revision", "La revisione"]} {history.Current.Number} {why}",
            Status.Fail);
    }

    private static IEnumerable<(string, RichText)> Identity(DesignVersion version, Localiser t)
    {
        if (version.History is { } history)
        {
            var labels = history.Current.Labels.Count == 0 ? "" : $" ({string.Join(", ", history.Current.Labels)})";
            yield return (t["Project", "Progetto"], history.Project);
            yield return (t["Revision", "Revisione"], RichText.Strong($"{history.Current.Number}") + labels);
            yield return (t["Revision hash", "Impronta della revisione"], history.Current.Hash);
            if (ClosingHash(history, t) is { } closing) yield return (closing.Name, closing.Hash);
        }
        else
        {
            if (version.File is { } file) yield return (t["Project file", "File di progetto"], file);
            yield return (t["Hash of the data", "Impronta dei dati"], HashOf(version.Design));
        }
    }

    // The chapter on revisions gives each reason in full.
    private static RevisionEntry Brief(RevisionEntry revision) => revision.Message.Length <= LongestMessage
        ? revision
        : revision with { Message = string.Concat(revision.Message.EnumerateRunes().Take(LongestMessage - 1)) + "…" };
}
