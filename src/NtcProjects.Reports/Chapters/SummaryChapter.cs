using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Requirements;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>The outcomes, with what fails and what could not be checked before anything else.</summary>
internal static class SummaryChapter
{
    private const int FaultsListed = 120, PassesListed = 20;

    public static string Headline(Results results, Localiser t)
    {
        var (all, counts) = (results.Elements.Count, results.Elements.Values.CountBy(element => element.Status).ToDictionary());
        var (failing, open) = (counts.GetValueOrDefault(Status.Fail), counts.GetValueOrDefault(Status.Unchecked));
        if (all == 0) return t["Nothing was checked", "Nessuna verifica eseguita"];
        var warnings = results.Warnings.Count == 0
            ? ""
            : $"; {t.Count(results.Warnings.Count, "warning", "warnings", "avvertenza", "avvertenze")}";
        if (results.Status == Status.Pass && all == 1)
            return t["The element passes every check", "L'elemento soddisfa tutte le verifiche"] + warnings;
        if (results.Status == Status.Pass) return t[$"All {all} elements pass", $"Tutti gli elementi ({all}) sono verificati"] + warnings;
        string?[] parts =
        [
            failing > 0 ? t.Count(failing, "fails", "fail", "non verificato", "non verificati") : null,
            open > 0 ? t.Count(open, "is unchecked", "are unchecked", "non verificabile", "non verificabili") : null,
            results.Problems.Count > 0
                ? t.Count(results.Problems.Count, "problem is open", "problems are open", "problema aperto", "problemi aperti")
                : null,
        ];
        return $"{t.Count(all, "element", "elements", "elemento", "elementi")}: {string.Join(", ", parts.OfType<string>())}{warnings}";
    }

    public static void Write(DocumentBuilder m, Design design, Results results)
    {
        m.Chapter(m["Summary of outcomes", "Sintesi degli esiti"]);
        m.Notice(results.Status, RichText.Judged(Headline(results, m) + ".", results.Status) + Highest(results, m));
        m.Listing(m["Problems and warnings of the calculation", "Problemi e avvertenze del calcolo"],
            [m.Words("Where in the data", "Posizione nei dati"), m.Words("Problem", "Problema")],
            results.Problems.Concat(results.Warnings).Select(problem => new RichText[] { problem.Path, m[problem.Message] }));
        Omissions(m, design);
        NotCovered(m, results);

        var worstFirst = results.WorstFirst().ToList();
        var faults = worstFirst.Where(element => element.Value.Status != Status.Pass).ToList();
        // Many failures must not crowd out what is unchecked.
        foreach (var status in new[] { Status.Fail, Status.Unchecked })
            Faults(m, status, [.. faults.Where(element => element.Value.Checks.Any(check => check.Status == status))]);
        var passes = worstFirst.Skip(faults.Count).ToList();
        m.Table(passes.Count <= PassesListed
                ? m["Elements that pass, by falling utilisation", "Elementi verificati, per sfruttamento decrescente"]
                : m[
                    $"The {PassesListed} most utilised of the {passes.Count} elements that pass",
                    $"I {PassesListed} elementi più sfruttati su {passes.Count} verificati"],
            CheckTables.ElementColumns(m),
            passes.Take(PassesListed).Select(element => CheckTables.ElementRow(element.Key, element.Value.Governing, m)));
        if (results.Structures.Values.Any(structure => structure.Generated))
        {
            m.Note("The factors of the combinations C1, C2, … are listed in each structure's chapter.",
                "I coefficienti delle combinazioni C1, C2, … sono elencati nel capitolo di ciascuna struttura.");
        }
        ByCheck(m, results);
    }

    private static string Highest(Results results, Localiser t)
    {
        // Beside an element with no resistance at all, no figure is the highest.
        if (results.Utilisation is not { } highest || results.Elements.Values.Any(found => double.IsInfinity(found.Severity.Utilisation)))
            return "";
        var (id, element) = results.Elements.First(element => element.Value.HighestUtilisation == highest);
        var (figure, check) = (
            t.Utilisation(highest, Status.Pass).Plain, t.CheckName(element.Checks.First(check => check.Utilisation == highest).Id));
        return t[
            $" The highest utilisation is η\u00A0=\u00A0{figure} ({id}, {check}).",
            $" Lo sfruttamento massimo è η\u00A0=\u00A0{figure} ({id}, {check})."];
    }

    private static void Faults(DocumentBuilder m, Status status, List<KeyValuePair<string, ElementResult>> elements)
    {
        var checks = elements.SelectMany(element => element.Value.Checks.Where(check => check.Status == status)
            .OrderByDescending(check => check.Utilisation ?? double.PositiveInfinity)
            .Select(check => (Element: element.Key, Check: check))).ToList();
        var listed = checks.Count <= FaultsListed ? checks : [.. checks.DistinctBy(fault => fault.Element).Take(FaultsListed)];
        if (status == Status.Fail)
        {
            m.Table(m["Checks that fail", "Verifiche non soddisfatte"], CheckTables.ElementColumns(m),
                listed.Select(fault => CheckTables.ElementRow(fault.Element, fault.Check, m)));
        }
        else
        {
            m.Table(
                m[
                    "Checks that the program could not make: they remain for the designer",
                    "Verifiche che il programma non ha potuto eseguire: restano a carico del progettista"],
                [m.Words("Element", "Elemento"), m.Words("Check", "Verifica"), m.Words("Reason", "Motivo")],
                listed.Select(fault =>
                    new RichText[] { fault.Element, m.CheckName(fault.Check.Id), fault.Check.Reason is { } reason ? m[reason] : "" }));
        }
        if (checks.Count > listed.Count)
        {
            m.Notice(status, m[
                $"The table shows the worst check of {listed.Count} of these {elements.Count} elements. The annex lists all "
                + $"{checks.Count} such checks.",
                $"La tabella riporta la verifica peggiore di {listed.Count} elementi su {elements.Count}. L'allegato elenca tutte queste "
                + $"verifiche ({checks.Count})."]);
        }
    }

    private static void NotCovered(DocumentBuilder m, Results results)
    {
        var counts = results.Elements.Values.SelectMany(element => element.NotCovered).CountBy(id => id).ToDictionary();
        m.Listing(
            m["What these outcomes do not cover: it remains for the designer", "Aspetti non trattati: restano a carico del progettista"],
            [m.Words("Not covered", "Non trattato"), new("§"), m.Figures("Elements", "Elementi")],
            Exclusion.Among(counts.Keys)
                .Select(exclusion => new RichText[] { m[exclusion.Name], exclusion.Clause, $"{counts[exclusion.Id]}" }));
    }

    private static void Omissions(DocumentBuilder m, Design design) => m.Listing(
        m["What an import could not carry over", "Dati che l'importazione non ha potuto trasferire"],
        [m.Words("In", "In"), m.Words("Left out", "Omesso"), m.Figures("Count", "Numero"), m.Words("Standing", "Stato")],
        design.Structures.Select(owner => (owner.Key, owner.Value.Omissions))
            .Concat(design.SectionChecks.Select(owner => (owner.Key, owner.Value.Omissions)))
            .SelectMany(owner => owner.Omissions.Values.Select(omission => new[]
            {
                owner.Key, omission.What, $"{omission.Count}",
                omission.Accepted
                    ? m["accepted by the designer", "accettato dal progettista"]
                    : RichText.Judged(m["not accepted", "non accettato"], Status.Unchecked),
            })));

    // The outcome for each limit state, as §10.2.1 asks.
    private static void ByCheck(DocumentBuilder m, Results results) => m.Table(
        m["Outcome of each kind of check", "Esito per tipo di verifica"],
        [
            m.Words("Check", "Verifica"), new("§"), m.Figures("Elements", "Elementi"), m.Figures("Failing", "Non verificati"),
            m.Figures("Unchecked", "Non verificabili"), Localiser.Figures("η_max"), m.Words("Worst element", "Elemento peggiore"),
        ],
        CheckTables.WorstOfEachKind(results).Select(kind => new[]
        {
            m.CheckName(kind.Check.Id), kind.Check.Clause, $"{kind.All.Count}", Tally(kind.All, Status.Fail),
            Tally(kind.All, Status.Unchecked),
            m.Utilisation(kind.Check.Utilisation, kind.Check.Status), kind.Element,
        }));

    private static RichText Tally(IReadOnlyList<CheckResult> checks, Status status) =>
        checks.Count(check => check.Status == status) is > 0 and var count ? RichText.Judged($"{count}", status) : "0";
}
