using NtcProjects.Calculation;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Checks.Requirements;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Drawings.Elements;
using NtcProjects.Reports.Drawings.Structures;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>What changed between two versions, who changed it and why, and what it did to the verdicts.</summary>
internal static class ChangeReport
{
    private const int StructuresDrawn = 4, SectionsDrawn = 8, FailuresWorked = 6, RevisionsTold = 30, ChangesTold = 12;

    public static Document Of(DesignChange change, ReportOptions options, Effort effort)
    {
        var (before, after) = (change.Before, change.After);
        var comparison = Comparison.Of(before.Design, before.Results, after.Design, after.Results);
        var m = new DocumentBuilder(options.Language, after);
        Overview(m, before, comparison);
        m.Chapter(m["What changed", "Cosa è cambiato"]);
        if (comparison.Changes.Count == 0) m.Say("The data of the two versions are the same.", "I dati delle due versioni coincidono.");
        m.Listing(m["Changes to the data", "Modifiche ai dati"], [m.Figures("No.", "N."), m.Words("Change", "Modifica")],
            comparison.Changes.Select((changed, i) => new RichText[] { $"{i + 1}", m[changed.Text] }));
        Drawings(m, before);
        Authors(m, change);
        Verdicts(m, comparison);
        var failures = comparison[ShiftKind.NewlyFailing].Take(FailuresWorked)
            .Select(shift => new SelectedElement(shift.Element, [.. shift.Checks.Select(check => check.Check)]))
            .Where(choice => !options.Elements.Contains(choice.Element))
            .Concat(
                options.Elements.Distinct().Select(element =>
                    new SelectedElement(element, [.. after.Results.Elements[element].Checks.Select(check => check.Id)]))).ToList();
        if (failures.Count > 0) m.Chapter(m["Checks after the change", "Verifiche dopo le modifiche"], onNewPage: true);
        ChecksChapter.Write(m, failures, effort);
        ChecksChapter.Sizing(m, options, effort);
        if (!string.IsNullOrWhiteSpace(options.Judgement)) AcceptanceChapter.Write(m, after, options.Judgement);
        m.AnnexListings();
        return new(
            options.Language, Cover(m, before, options), $"{TitleBlock.Imprint(before, m)} → {TitleBlock.Imprint(after, m)}", m.Blocks);
    }

    public static Phrase NameOf(ShiftKind kind) => kind switch
    {
        ShiftKind.NewlyFailing => new("newly failing", "ora non verificati"),
        ShiftKind.NewlyUnchecked => new("newly unchecked", "ora non verificabili"),
        ShiftKind.Fixed => new("fixed", "ora verificati"),
        ShiftKind.StillFailing => new("still failing", "ancora non verificati"),
        ShiftKind.Moved => new("changed in utilisation", "con sfruttamento variato"),
        ShiftKind.Added => new("added", "aggiunti"),
        _ => new("removed", "eliminati"),
    };

    private static Cover Cover(DocumentBuilder m, DesignVersion before, ReportOptions options)
    {
        var (was, now) = (NameOf(before, m), NameOf(m.Version, m));

        RichText Side(DesignVersion version) =>
            RichText.Strong(NameOf(version, m)) + $" {version.History?.Current.Hash ?? TitleBlock.HashOf(version.Design)}";

        return new(
            m["Change report", "Relazione sulle modifiche"], TitleBlock.NameOf(m.Version, m), $"{was} → {now}",
            TitleBlock.Stamp(m.Version, m),
        [
            Table.Facts(
            [
                .. TitleBlock.Parties(options, m),
                (m["Before", "Prima"], Side(before)),
                (m["After", "Dopo"], Side(m.Version)),
                (m["Date of issue", "Data di emissione"], m.Date(options.Issued)),
                (m["Outcome after the change", "Esito dopo le modifiche"],
                    RichText.Judged(SummaryChapter.Headline(m.Version.Results, m), m.Version.Results.Status)),
            ]),
            TitleBlock.Standing(m.Version, m),
            .. TitleBlock.EngineFaults(m, before, m.Version),
            TitleBlock.Signatures(m.Version, m),
        ]);
    }

    private static string NameOf(DesignVersion version, Localiser t) =>
        version.History is { } history ? $"{t["Revision", "Revisione"]} {history.Current.Number}" : version.File ?? version.Design.Name;

    private static void Overview(DocumentBuilder m, DesignVersion before, Comparison comparison)
    {
        m.Chapter(m["Summary", "Sintesi"]);
        foreach (var (side, version) in new[] { (m["Before", "Prima"], before), (m["After", "Dopo"], m.Version) })
            m.Notice(
                version.Results.Status,
                RichText.Strong(side) + $" ({NameOf(version, m)}). "
                    + RichText.Judged(SummaryChapter.Headline(version.Results, m) + ".", version.Results.Status));
        if (Exclusion.Sentence(comparison.NotCovered) is { } notCovered) m.Note(notCovered.En, notCovered.It);
        m.Add(Table.Facts(
        [
            (m["Changes to the data", "Modifiche ai dati"], $"{comparison.Changes.Count}"),
            .. Enum.GetValues<ShiftKind>().Select(kind =>
                (m[Phrase.Of($"Elements {NameOf(kind)}", $"Elementi {NameOf(kind)}")], (RichText)$"{comparison[kind].Count()}")),
        ]));
        if (comparison.EngineChanged)
        {
            m.Notice(Status.Unchecked, m[
                $"The two versions were calculated by different engines ({comparison.EngineBefore} and {comparison.EngineAfter}): a "
                + "verdict may differ for that reason alone.",
                $"Le due versioni sono state calcolate con motori diversi ({comparison.EngineBefore} e {comparison.EngineAfter}): un "
                + "esito può differire anche solo per questo."]);
        }
        m.Listing(m["Problems and warnings after the change", "Problemi e avvertenze dopo le modifiche"],
            [m.Words("Where in the data", "Posizione nei dati"), m.Words("Problem", "Problema")],
            comparison.Problems.Select(problem => new RichText[] { problem.Path, m[problem.Message] }));
        m.Note("η is demand over capacity: a check passes when η ≤ 1. Lengths are in m along members and in mm across sections.",
            "η è il rapporto tra domanda e capacità: la verifica è soddisfatta se η ≤ 1. Le lunghezze sono in m lungo le aste e in mm "
            + "nelle sezioni.");
    }

    private static void Drawings(DocumentBuilder m, DesignVersion before)
    {
        var (design, results) = (m.Version.Design, m.Version.Results);

        bool Moved(string structure) => design.Structures[structure].Members.Keys.Select(member => $"{structure}/{member}")
            .Any(element => results.Elements.Find(element)?.Severity != before.Results.Elements.Find(element)?.Severity);

        var structures = design.Structures.Where(s =>
            s.Value.Members.Count > 0 && (s.Value != before.Design.Structures.Find(s.Key) || Moved(s.Key)));
        foreach (var (id, _) in structures.Take(StructuresDrawn))
            StructureFigures.Add(
                m,
                new StructureDrawing(design, id, m.Language)
                {
                    Results = results,
                    Since = new(before.Design, before.Results),
                }.Utilisation());
        foreach (var (id, section) in design.Sections.Where(s => before.Design.Sections.Find(s.Key) is { } old && old != s.Value)
            .Take(SectionsDrawn))
        {
            if (ElementDrawings.Of(before.Design.Sections[id], m.Language) is { } was
                && ElementDrawings.Of(section, m.Language) is { } now)
                m.Figure(
                    m[
                        $"Section {id} before (left) and after (right), in mm.",
                        $"Sezione {id} prima (a sinistra) e dopo (a destra), in mm."],
                    was, now);
        }
    }

    private static void Authors(DocumentBuilder m, DesignChange change)
    {
        if (change is not { Before.History: { } from, After.History: { } to }) return;
        var (earlier, later) = from.Current.Number <= to.Current.Number ? (from, to) : (to, from);
        var between = later.Revisions.Where(revision => revision.Number > earlier.Current.Number).ToList();
        m.Chapter(m["Who changed it, and why", "Chi ha modificato e perché"]);
        if (later != to)
            m.Say(
                "The comparison runs backward in time: it undoes these revisions.",
                "Il confronto procede a ritroso nel tempo: annulla queste revisioni.");
        m.Listing(m["Revisions", "Revisioni"], RevisionsChapter.Columns(m), between.Select(revision => RevisionsChapter.Row(revision, m)));
        foreach (var revision in between.Where(revision => change.Steps.ContainsKey(revision.Number)).TakeLast(RevisionsTold))
        {
            var changes = change.Steps[revision.Number];
            m.Lead($"{m["Revision", "Revisione"]} {revision.Number} · {revision.Author} · {m.Time(revision.At)}");
            foreach (var changed in changes.Take(ChangesTold)) m.Bullet((RichText)m[changed]);
            if (changes.Count - ChangesTold is > 0 and var more) m.Bullet($"and {more} more", $"e altre {more}");
        }
        RevisionsChapter.Reviews(m, [earlier.Current, .. between]);
    }

    private static void Verdicts(DocumentBuilder m, Comparison comparison)
    {
        m.Chapter(m["Effect on the verdicts", "Effetti sulle verifiche"]);
        if (comparison.Shifts.Count == 0)
            m.Say("No verdict changed, and no utilisation moved.", "Nessun esito è cambiato e nessuno sfruttamento è variato.");
        foreach (var kind in comparison.Shifts.GroupBy(shift => shift.Kind))
        {
            var title = m[Phrase.Of($"Elements {NameOf(kind.Key)}", $"Elementi {NameOf(kind.Key)}")];
            TableColumn[] columns =
            [
                m.Words("Element", "Elemento"), m.Words("Check", "Verifica"), m.Figures("η before", "η prima"),
                m.Figures("η after", "η dopo"),
                m.Words("Element before", "Esito prima"), m.Words("Element after", "Esito dopo"),
            ];
            var rows = kind.SelectMany(shift => shift.Checks.Select(check => Row(shift, check, m))).ToList();
            m.Section(title);
            if (rows.Count > DocumentBuilder.RowsInBody)
                m.Table(m[$"{title}: the worst", $"{title}: i più gravosi"], columns, rows.Take(DocumentBuilder.RowsInBody / 2));
            m.Listing(title, columns, rows);
        }
    }

    private static RichText[] Row(Shift shift, CheckShift check, Localiser t)
    {
        RichText Figure(double? utilisation) => t.Utilisation(utilisation, utilisation > 1 ? Status.Fail : Status.Pass);
        RichText Verdict(Status? status) => status is { } known ? t.Verdict(known) : Localiser.None;

        var why = shift.Reason is { } reason && check.Check == shift.Check ? $". {t[reason]}" : "";
        return
        [
            shift.Element, t.CheckName(check.Check) + RichText.Muted(why), Figure(check.Before), Figure(check.After),
            Verdict(shift.StatusBefore), Verdict(shift.StatusAfter),
        ];
    }
}
