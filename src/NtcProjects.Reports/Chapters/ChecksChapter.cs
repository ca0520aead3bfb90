using NtcProjects.Calculation;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Calculation.Sizing;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Drawings.Elements;
using NtcProjects.Reports.Equations;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>Checks and sizing as hand calculations: drawing, clause, formula, numbers, result, verdict.</summary>
internal static class ChecksChapter
{
    public static void Write(DocumentBuilder m, IReadOnlyList<string> asked, Effort effort)
    {
        var chosen = CheckSelection.Of(m.Version.Design, m.Version.Results, asked);
        if (chosen.Count == 0) return;
        m.Chapter(m["Checks", "Verifiche"], onNewPage: true);
        m.Say(CheckSelection.IsWhole(m.Version.Results)
            ? m[
                "Every check of every element is worked out, the worst element first.",
                "Sono svolte per esteso tutte le verifiche di ogni elemento, a partire dal più gravoso."]
            : m[
                "The checks that govern are worked out here: the worst failures, each kind of check where it is worst, and the worst "
                + "element of each section, as far as there is room. The others are in the annex.",
                "Sono svolte per esteso, entro i limiti di spazio, le verifiche più significative: le peggiori tra quelle non "
                + "soddisfatte, ogni tipo di verifica dove è più gravoso e l'elemento più sfruttato di ogni sezione. Le altre sono "
                + "nell'allegato."]);
        Write(m, chosen, effort);
    }

    public static void Write(DocumentBuilder m, IReadOnlyList<SelectedElement> chosen, Effort effort)
    {
        foreach (var (i, choice) in chosen.Index())
        {
            effort.Cancellation.ThrowIfCancellationRequested();
            Element(m, choice, effort with { Progress = null });
            effort.Progress?.Report((i + 1.0) / chosen.Count);
        }
    }

    public static void Sizing(DocumentBuilder m, ReportOptions options, Effort effort)
    {
        if (options.Sized.Count == 0) return;
        var design = m.Version.Design;
        m.Chapter(m["Sizing", "Dimensionamento"], onNewPage: true);
        m.Say(
            $"These steps were worked out for this report by NtcProjects {Engine.Version}. A proposal is not part of the design that was "
            + "checked.",
            $"Questi passaggi sono stati svolti per la presente relazione da NtcProjects {Engine.Version}. Le proposte non fanno parte "
            + "del progetto verificato.");
        foreach (var element in options.Sized.Distinct())
        {
            var isConcrete = design.SectionOf(element) is { } id && design.Sections[id] is Model.Sections.SolidSection;
            var sized = Sizer.Size(design, element, isConcrete ? options.Ductility : null, effort with { Progress = null });
            m.Section(element);
            if (sized.Working.Steps.Count > 0)
                m.Add(new HandCalculation(RichText.Strong(m["What it needs", "Fabbisogno"]), "", WorkedLines.Of(sized.Working, m), null));
            if (sized.Proposal is not var (changed, result))
            {
                m.Notice(Status.Unchecked, $"{m["No proposal", "Nessuna proposta"]}. {sized.Reason?.In(m.Language)}");
                continue;
            }
            m.Lead(
                changed == design
                    ? m["The proposal is what the design already has", "La proposta coincide con quanto già in progetto"]
                    : m["Proposal", "Proposta"]);
            foreach (var change in ChangeWords.Between(design, changed)) m.Bullet(m[change.Text]);
            if (ElementDrawings.Layout(changed, element, m.Language) is { } drawing)
                m.Figure($"{m["Proposal for", "Proposta per"]} {element} (mm).", drawing);
            m.Say(
                m["Governing check with the proposal: ", "Verifica più gravosa con la proposta: "] + m.CheckName(result.Governing.Id)
                    + ", " + Verdict(result.Governing, m));
        }
    }

    private static void Element(DocumentBuilder m, SelectedElement choice, Effort effort)
    {
        var (design, element) = (m.Version.Design, choice.Element);
        var stored = m.Version.Results.Elements[element];
        var analysed = stored.Forces is not null;
        var hasWorking = analysed || StoreyId.Parse(element) is not null;
        var result = hasWorking ? Calculator.Explain(design, m.Version.Results, element, effort) : stored;
        m.Section(element);
        m.Add(Table.Facts(Facts(m, element)));
        var drawings = ElementDrawings.Of(
            design, element, result, analysed ? Calculator.SubjectOf(design, element, effort) : null, m.Language);
        foreach (var row in Rows(drawings)) m.Figure(string.Join(' ', row.Select(drawing => drawing.Title)), row);
        var checks = result.Checks.OrderByDescending(check => check.Status).ToList();
        m.Table(
            m[$"Checks of {element}", $"Verifiche di {element}"], CheckTables.Columns(m),
            checks.Select(check => CheckTables.Row(element, check, m)));
        HashSet<Step> shown = [];
        foreach (var check in checks.Where(check =>
                choice.Checks.Contains(check.Id) && (check.Status != Status.Unchecked || check.Working is { Steps.Count: > 0 })))
            m.Add(Worked(m, element, check, shown));
    }

    // Side by side while they need shrink but little.
    private static List<List<Scene>> Rows(IEnumerable<Scene> drawings)
    {
        const double Room = 1.22 * PageStyle.TextWidth / 0.75;
        List<List<Scene>> rows = [];
        foreach (var drawing in drawings)
        {
            if (rows.Count == 0 || rows[^1].Append(drawing).Sum(placed => placed.Width + Picture.Gap) > Room) rows.Add([]);
            rows[^1].Add(drawing);
        }
        return rows;
    }

    private static IEnumerable<(string, RichText)> Facts(DocumentBuilder m, string element)
    {
        var design = m.Version.Design;
        if (MemberId.Parse(element) is { } id && design.FindMember(id) is { } member)
        {
            var structure = design.Structures[id.Structure];
            var run = $"{m[Terms.Of(structure.RoleOf(member))]} {m["from", "da"]} {member.From} {m["to", "a"]} {member.To}, L = "
                + $"{m.Number(structure.LengthOf(member))} m";
            yield return (m["Member", "Asta"], string.Join("; ", [run, .. ModelTables.Particulars(member, m)]));
            foreach (var zone in member.Zones.Values.Select(zone => zone.Section)
                .OfType<string>().Distinct().Where(zone => zone != member.Section))
                yield return (
                    m["Section in a zone", "Sezione di zona"],
                    RichText.Strong(zone) + $": {m[SectionWords.Describe(design.Sections[zone])]}");
        }
        if (StoreyId.Parse(element) is var (name, floor) && m.Exact(design.Structures[name].Floors[floor].Level) is var level)
            yield return (m["Storey", "Interpiano"],
                m[$"under floor {floor}, at Z = {level} m", $"sotto il piano {floor}, a Z = {level} m"]);
        if (design.SectionChecks.Find(element) is { } check)
            yield return (m["Under given forces", "Con sollecitazioni assegnate"], SectionsChapter.Particulars(check, m));
        if (design.SectionOf(element) is { } section)
            yield return (
                m["Section (mm)", "Sezione (mm)"], RichText.Strong(section) + $": {m[SectionWords.Describe(design.Sections[section])]}");
        if (design.Connections.Find(element) is not { } connection) yield break;
        yield return (m["Connection (mm)", "Collegamento (mm)"], m[SectionWords.Describe(connection)]);
        yield return (m["Forces from", "Sollecitazioni da"], SectionsChapter.Source(connection, m));
    }

    private static HandCalculation Worked(DocumentBuilder m, string element, CheckResult check, HashSet<Step> shown)
    {
        List<WorkedLine> lines = [];
        if (check.Combination is { } combination)
        {
            var (key, name) = (m.Combinations.Short(element, combination), m.Combinations.Full(element, combination));
            var place = check.X is { } x ? $", x = {m.Number(x, 4)} m" : "";
            lines.Add(new(RichText.Muted($"{m["Combination", "Combinazione"]} {(key == name ? name : $"{key} ({name})")}{place}"), null));
        }
        if (check.Working is { } working) lines.AddRange(WorkedLines.Of(working, m, shown));
        else
        {
            lines.Add(
                new(
                    m[
                        "The steps were not stored, and this version of the program does not reproduce the stored figures, which stand "
                        + "below.",
                "I passaggi non sono stati archiviati e questa versione del programma non riproduce i valori archiviati, riportati qui "
                + "sotto."], null));
        }
        if (check.Reason is { } reason) lines.Add(new(RichText.Judged(m[reason], check.Status), null));
        var title = RichText.Strong(m[CheckKind.NameOf(check.Id).Capital()]).In(PageStyle.Accent) + RichText.Muted($"  ·  {element}");
        var clause = $"{m[Terms.Of(m.Version.Results.Code)]} §{check.Clause}";
        return new(title, clause, lines, new(WorkingNotation.Verdict(check, m.Language), Verdict(check, m), check.Status));
    }

    private static RichText Verdict(CheckResult check, Localiser t) =>
        (check.Utilisation is null ? "" : $"η\u00A0=\u00A0{Numbers.Utilisation(check.Utilisation, t.Language)}   ")
            + RichText.Strong(t.Verdict(check.Status));
}
