using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>Checks as the rows of a table.</summary>
internal static class CheckTables
{
    public static TableColumn[] Columns(Localiser t) =>
    [
        t.Words("Check", "Verifica"), new("Comb."), Localiser.Figures("x\u00A0[m]"), t.Figures("Demand", "Domanda"),
        t.Figures("Capacity", "Capacità"), t.Words("Unit", "Unità"), Localiser.Figures("η"), t.Words("Verdict", "Esito"),
    ];

    public static RichText[] Row(string element, CheckResult check, DocumentBuilder t) =>
    [
        check.Reason is { } reason && check.Status != Status.Pass
            ? t.CheckName(check.Id) + RichText.Muted($". {t[reason]}")
            : t.CheckName(check.Id),
        t.Combinations.Short(element, check.Combination),
        check.X is { } x ? t.Fixed(x) : "",
        t.Number(check.Demand, 4),
        t.Number(check.Capacity, 4),
        check.Unit,
        t.Utilisation(check.Utilisation, check.Status),
        t.Verdict(check.Status),
    ];

    public static TableColumn[] ElementColumns(Localiser t) => [t.Words("Element", "Elemento"), .. Columns(t)];

    public static RichText[] ElementRow(string element, CheckResult check, DocumentBuilder m) => [element, .. Row(element, check, m)];

    /// <summary>From best to worst. A detailing rule that is met, even exactly, counts for less than any resistance.</summary>
    public static (Status, bool, double) Severity(CheckResult check) =>
        (check.Status, !check.IsDetailing || check.Status != Status.Pass, check.Utilisation ?? double.PositiveInfinity);

    /// <summary>For each kind of check, where it is worst, the worst kind first.</summary>
    public static IEnumerable<(string Element, CheckResult Check, IReadOnlyList<CheckResult> All)> WorstOfEachKind(Results results) =>
        results.Elements
        .SelectMany(element => element.Value.Checks.Select(check => (Element: element.Key, Check: check)))
        .GroupBy(found => found.Check.Id)
        .Select(kind =>
            (Worst: kind.MaxBy(found => Severity(found.Check)), All: (IReadOnlyList<CheckResult>)[.. kind.Select(found => found.Check)]))
        .OrderByDescending(kind => Severity(kind.Worst.Check))
        .Select(kind => (kind.Worst.Element, kind.Worst.Check, kind.All));
}
