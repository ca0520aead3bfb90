using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Checks.Requirements;
using NtcProjects.Model.Json;
using NtcProjects.Reports.Chapters;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Tables;

/// <summary>Results and comparisons as sheets. The first sheet of each is the one that a CSV file holds.</summary>
internal static class ResultSheets
{
    public static IReadOnlyList<DataSheet> Of(DesignVersion version, Localiser t)
    {
        var (design, results) = (version.Design, version.Results);
        var combinations = new CombinationKeys(design, results, t.Language);
        var (element, verdict, utilisation) = (t["Element", "Elemento"], t["Verdict", "Esito"], t["Utilisation", "Sfruttamento"]);
        string[] forces = ["N [kN]", "Vy [kN]", "Vz [kN]", "T [kNm]", "My [kNm]", "Mz [kNm]"];
        return
        [
            new(t["Checks", "Verifiche"],
                [
                    element, t["Section", "Sezione"], t["Check id", "Id verifica"], t["Check", "Verifica"], t["Clause", "Paragrafo"],
                    verdict, utilisation,
                    t["Demand", "Domanda"], t["Capacity", "Capacità"], t["Unit", "Unità"], t["Combination", "Combinazione"], "x [m]",
                    t["Reason", "Motivo"],
                ],
                results.WorstFirst().SelectMany(e => e.Value.Checks.Select(c => new Datum[]
                {
                    e.Key, design.SectionOf(e.Key), c.Id, t.CheckName(c.Id), $"§{c.Clause}", t[Terms.Of(c.Status)], c.Utilisation,
                    c.Demand, c.Capacity, c.Unit,
                    c.Combination is { } name ? combinations.Full(e.Key, name) : null, c.X, c.Reason?.In(t.Language),
                }))),
            new(t["Elements", "Elementi"],
                [
                    element, t["Section", "Sezione"], verdict, utilisation, t["Governing check", "Verifica più gravosa"],
                    .. forces.SelectMany(f => new[] { $"min {f}", $"max {f}" }),
                ],
                results.WorstFirst().Select(e => (Datum[])
                [
                    e.Key, design.SectionOf(e.Key), t[Terms.Of(e.Value.Status)], e.Value.Utilisation, t.CheckName(e.Value.Governing.Id),
                    .. forces.SelectMany((_, i) =>
                        e.Value.Forces is { } range ? [ResultsAnnex.Parts(range.Min)[i], ResultsAnnex.Parts(range.Max)[i]] : new Datum[2]),
                ])),
            new(t["Reactions", "Reazioni"],
                [
                    t["Structure", "Struttura"], t["Load case", "Caso di carico"], t["Node", "Nodo"], "Fx [kN]", "Fy [kN]", "Fz [kN]",
                    "Mx [kNm]", "My [kNm]", "Mz [kNm]",
                ],
                from structure in results.Structures
                from loadCase in structure.Value.LoadCases
                from node in loadCase.Value.Reactions
                select (Datum[])[structure.Key, loadCase.Key, node.Key, .. ReactionTables.Parts(node.Value).Select(part => (Datum)part)]),
            About(t, (t["Value", "Valore"], version)),
        ];
    }

    public static IReadOnlyList<DataSheet> Of(DesignChange change, Localiser t)
    {
        var (before, after) = (change.Before, change.After);
        var comparison = Comparison.Of(before.Design, before.Results, after.Design, after.Results);
        var (was, now) = (t["before", "prima"], t["after", "dopo"]);
        var (low, high) = (before.History?.Current.Number ?? 0, after.History?.Current.Number ?? 0);
        var revisions = (low <= high ? after : before).History?.Revisions.Where(revision => revision.Number > Math.Min(low, high)) ?? [];
        return
        [
            new(t["Verdicts", "Esiti"],
                [
                    t["Element", "Elemento"], t["Group", "Gruppo"], t["Check id", "Id verifica"], t["Check", "Verifica"],
                    $"{t["Utilisation", "Sfruttamento"]} {was}",
                    $"{t["Utilisation", "Sfruttamento"]} {now}", $"{t["Verdict", "Esito"]} {was}", $"{t["Verdict", "Esito"]} {now}",
                    t["Reason", "Motivo"],
                ],
                comparison.Shifts.SelectMany(shift => shift.Checks.Select(check => new Datum[]
                {
                    shift.Element, t[ChangeReport.NameOf(shift.Kind)], check.Check, t.CheckName(check.Check), check.Before, check.After,
                    shift.StatusBefore is { } old ? t[Terms.Of(old)] : null, shift.StatusAfter is { } status ? t[Terms.Of(status)] : null,
                    check.Check == shift.Check ? shift.Reason?.In(t.Language) : null,
                }))),
            new(t["Changes", "Modifiche"],
                [t["Change", "Modifica"], t["Path", "Percorso"], t["Before", "Prima"], t["After", "Dopo"]],
                comparison.Changes.Select(changed =>
                    new[] { t[changed.Text], changed.Path, ValueOf(changed.Before), ValueOf(changed.After) })),
            new(t["Revisions", "Revisioni"],
                [t["Revision", "Revisione"], t["Time", "Data e ora"], t["Author", "Autore"], t["Reason", "Motivo"], t["Hash", "Impronta"]],
                revisions.Select(r => new Datum[] { (double)r.Number, t.Time(r.At), r.Author, r.Message, r.Hash })),
            About(t, (t["Before", "Prima"], before), (t["After", "Dopo"], after)),
        ];
    }

    private static Datum ValueOf(JsonNode? value) => value?.GetValueKind() switch
    {
        null => default,
        JsonValueKind.Number => double.Parse(value.ToJsonString(), CultureInfo.InvariantCulture),
        JsonValueKind.String => value.GetValue<string>(),
        _ => value.ToJsonString(DesignJson.Options),
    };

    private static DataSheet About(Localiser t, params (string Title, DesignVersion Version)[] sides)
    {
        Datum[] Row(string name, Func<DesignVersion, Datum> value) => [name, .. sides.Select(side => value(side.Version))];

        return new(t["About", "Informazioni"], [t["Item", "Voce"], .. sides.Select(side => side.Title)],
        [
            Row(t["Name", "Nome"], v => v.Design.Name),
            Row(t["Project or file", "Progetto o file"], v => v.History?.Project ?? v.File),
            Row(t["Revision", "Revisione"], v => (double?)v.History?.Current.Number),
            Row(t["Hash", "Impronta"], v => v.History?.Current.Hash ?? TitleBlock.HashOf(v.Design)),
            Row(t["Hash of the approval or issue", "Impronta di approvazione o emissione"],
                v => v.History is { } history ? TitleBlock.ClosingHash(history, t)?.Hash : null),
            Row(t["Approval", "Approvazione"], v => TitleBlock.Standing(v, t).Text.Plain),
            Row(t["Code", "Normativa"], v => t[Terms.Of(v.Results.Code)]),
            Row(t["Engine", "Motore di calcolo"], v => $"NtcProjects {v.Results.Engine}"
                + string.Concat(TitleBlock.EngineFaults(t, v).Select(notice => $". {notice.Text.Plain}"))),
            Row(t["Outcome", "Esito"], v => SummaryChapter.Headline(v.Results, t)),
            Row(t["Scope", "Ambito"], v => Exclusion.Sentence(v.Results.NotCovered()) is { } sentence ? t[sentence] : null),
            .. sides[^1].Version.Results.Problems.Concat(sides[^1].Version.Results.Warnings)
                .Select(problem => Row(problem.Path, v => ReferenceEquals(v, sides[^1].Version) ? t[problem.Message] : null)),
        ]);
    }
}
