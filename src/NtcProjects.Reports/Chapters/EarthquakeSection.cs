using NtcProjects.Calculation;
using NtcProjects.Calculation.Earthquake;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Buildings;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Drawings.Earthquake;
using NtcProjects.Reports.Drawings.Structures;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>One structure's seismic analysis, from its masses to its foundations.</summary>
internal static class EarthquakeSection
{
    private const int ModesDrawn = 3;

    /// <param name="drawn">Whether it is solved again, for its modes' shapes and the actions on its foundations.</param>
    public static void Write(DocumentBuilder m, string id, SeismicSummary summary, bool drawn, Effort effort)
    {
        var (design, seismic) = (m.Version.Design, m.Version.Design.Structures[id].Seismic!);
        var charts = new SeismicCharts(design, id, m.Version.Results, m.Language);
        m.Section(m["Seismic analysis", "Analisi sismica"]);
        foreach (var doubt in summary.Doubts) m.Notice(Status.Unchecked, m[doubt]);
        m.Add(Table.Facts(Facts(m, seismic, summary)));
        if (charts.Spectra() is { } spectra) m.Figure(spectra.Title, spectra);
        Directions(m, id, summary);
        Modes(m, id, summary);
        if (drawn && summary.Modes.Count > 0 && StructureModes.Of(design, id, effort: effort).Modes is { } modes)
        {
            var drawing = new StructureDrawing(design, id, m.Language);
            for (var mode = 0; mode < Math.Min(ModesDrawn, modes.Modes.Count); mode++) StructureFigures.Add(m, drawing.Mode(modes, mode));
        }

        m.Section(m["Storeys and regularity", "Piani e regolarità"]);
        Storeys(m, id, summary);
        if (charts.Drifts() is { } drifts) m.Figure(drifts.Title, drifts);
        Regularity(m, id, summary);
        if (drawn && FoundationActions.Of(design, id, effort).Actions is { } actions) Foundations(m, id, actions);
    }

    private static IEnumerable<(string, RichText)> Facts(DocumentBuilder m, Seismic seismic, SeismicSummary summary)
    {
        string Source(object? stated) =>
            stated is null ? m["from the model", "dal modello"] : m["stated by the designer", "indicato dal progettista"];
        string Regular(bool holds, bool? stated) => $"{(holds ? m["yes", "sì"] : m["no", "no"])} ({Source(stated)})";
        var behaviour = summary.Behaviour;
        return
        [
            (m["Method", "Metodo"], seismic.Method == SeismicMethod.Static
                ? m["Linear static (§7.3.3.2)", "Lineare statica (§7.3.3.2)"]
                : m["Modal, with the response spectrum and CQC (§7.3.3.1)",
                    "Modale con spettro di risposta e combinazione CQC (§7.3.3.1)"]),
            (m["Mass (§3.2.4)", "Massa (§3.2.4)"],
                RichText.WithSymbols($"{m.Number(summary.Mass)} t, {m["from", "da"]} G_1 + G_2 + Σ ψ_2 Q")),
            (m["Accidental eccentricity (§7.2.6)", "Eccentricità accidentale (§7.2.6)"], summary.Directions.Count > 1
                ? $"{m.Number(100 * seismic.Eccentricity)} %"
                : m["none, in a plane frame", "nessuna, in un telaio piano"]),
            (m["Vertical component (§7.2.2)", "Componente verticale (§7.2.2)"],
                summary.Vertical is { } why ? m[why] : m["not applied", "non applicata"]),
            (m["Structural system", "Tipologia strutturale"], $"{m[BuildingTerms.Of(behaviour.System)]} ({Source(seismic.System)})"),
            (m["Regular in plan", "Regolare in pianta"], Regular(behaviour.RegularInPlan, seismic.RegularInPlan)),
            (m["Regular in height", "Regolare in altezza"], Regular(behaviour.RegularInHeight, seismic.RegularInHeight)),
            (m["Behaviour factor (§7.3.1)", "Fattore di comportamento (§7.3.1)"],
                RichText.Strong($"q = {m.Exact(seismic.Q)}") + $"; {m[behaviour.Working]}"),
        ];
    }

    private static void Directions(DocumentBuilder m, string id, SeismicSummary summary) => m.Table(
        m[$"Response of {id} at SLV", $"Risposta di {id} allo SLV"],
        [
            m.Words("Direction", "Direzione"), Localiser.Figures("T_1 [s]"), m.Figures("Free mass [t]", "Massa libera [t]"),
            m.Figures("In the modes [%]", "Nei modi [%]"), m.Figures("Base shear [kN]", "Taglio alla base [kN]"),
            Localiser.Figures("1/(1 − θ)"),
        ],
        summary.Directions.Select(d => new RichText[]
        {
            d.Axis, m.Fixed(d.Period, 3), m.Fixed(d.FreeMass, 1), summary.Modes.Count == 0 ? "" : m.Fixed(100 * d.MassShare, 1),
            Cell(m, d.BaseShear, 1), m.Fixed(d.Amplification, 3),
        }));

    private static void Modes(DocumentBuilder m, string id, SeismicSummary summary)
    {
        static double Mass(ModeSummary mode, DirectionSummary along) => 100 * (along.Axis == "X" ? mode.X : mode.Y) / along.FreeMass;
        var moving = summary.Directions.Where(direction => direction.FreeMass > 0).ToList();
        m.Listing(m[$"Modes of {id}, with their shares of the free mass", $"Modi di {id}, con le quote di massa partecipante"],
            [
                m.Figures("Mode", "Modo"), Localiser.Figures("T [s]"),
                .. moving.SelectMany(d => new[] { Localiser.Figures($"M_{d.Axis} [%]"), Localiser.Figures($"Σ M_{d.Axis} [%]") }),
            ],
            summary.Modes.Select((mode, i) => (RichText[])
            [
                $"{i + 1}", m.Fixed(mode.Period, 3),
                .. moving.SelectMany(d =>
                    new RichText[] { m.Fixed(Mass(mode, d), 1), m.Fixed(summary.Modes.Take(i + 1).Sum(x => Mass(x, d)), 1) }),
            ]));
    }

    private static void Storeys(DocumentBuilder m, string id, SeismicSummary summary) => m.Listing(
        m[$"Storeys of {id}: drift in service (§7.3.6.1); shear and θ at SLV (§7.3.1)",
            $"Piani di {id}: spostamenti in esercizio (§7.3.6.1); taglio e θ allo SLV (§7.3.1)"],
        [
            m.Words("Floor", "Piano"), Localiser.Figures("Z [m]"), m.Figures("Mass [t]", "Massa [t]"), m.Words("Along", "Secondo"),
            Localiser.Figures("d_r [mm]"), m.Figures("Limit [mm]", "Limite [mm]"), Localiser.Figures("V [kN]"), Localiser.Figures("θ"),
            Localiser.Figures("K [kN/m]"),
        ],
        summary.Storeys.SelectMany(storey => storey.Directions.Select((d, i) => (RichText[])
        [
            .. i > 0 ? ["", "", ""] : (RichText[])[storey.Floor ?? Localiser.None, m.Exact(storey.Level), m.Fixed(storey.Mass, 1)],
            d.Axis, d.Drift > d.Limit ? RichText.Judged(Cell(m, d.Drift, 2), Status.Fail) : Cell(m, d.Drift, 2),
            Cell(m, d.Limit, 2), Cell(m, d.Shear, 1), Cell(m, d.Theta, 3), Cell(m, d.Stiffness, 0),
        ])));

    private static void Regularity(DocumentBuilder m, string id, SeismicSummary summary) => m.Table(
        m[$"Criteria of regularity of {id} that can be measured (§7.2.1)", $"Criteri di regolarità misurabili di {id} (§7.2.1)"],
        [
            m.Words("Criterion", "Criterio"), m.Words("Regularity", "Regolarità"), m.Words("Worst at", "Piano più gravoso"),
            m.Figures("Value", "Valore"), m.Figures("Limit", "Limite"), m.Words("Met", "Rispettato"),
        ],
        summary.Regularity.Select(criterion => new RichText[]
        {
            m[criterion.Name], criterion.InPlan ? m["in plan", "in pianta"] : m["in height", "in altezza"], criterion.Floor ?? "",
            m.Fixed(criterion.Value), m.Fixed(criterion.Limit),
            criterion.Holds ? m["yes", "sì"]
                : RichText.Strong(criterion.IsDecisive ? m["no", "no"] : m["no: to be judged", "no: da valutare"]),
        }));

    private static void Foundations(DocumentBuilder m, string id, FoundationActions foundations)
    {
        m.Section(m["Seismic actions on the foundations", "Azioni sismiche sulle fondazioni"]);
        var factor = m.Exact(foundations.Overstrength);
        m.Say(RichText.WithSymbols(m[
            $"Each support passes the seismic weights to its footing, with the earthquake at SLV times γ_Rd = {factor} (§7.2.5). The table "
            + "gives each component's own extremes, in global axes; ntc foundations gives the concurrent ones. The footings are not "
            + "checked.",
            $"Ogni vincolo trasmette alla fondazione i pesi sismici, con il sisma allo SLV moltiplicato per γ_Rd = {factor} (§7.2.5). La "
            + "tabella dà gli estremi di ogni componente negli assi globali; ntc foundations dà quelle concomitanti. Le fondazioni "
            + "non sono verificate."]));
        var plane = m.Version.Design.Structures[id].Plane is not null;
        m.Listing(m[$"Seismic actions on the foundations of {id}", $"Azioni sismiche sulle fondazioni di {id}"],
            [m.Words("Node", "Nodo"), m.Words("Extreme", "Estremo"), .. ReactionTables.Columns(plane)],
            foundations.Actions.GroupBy(action => action.Node, action => ReactionTables.Parts(action.Action)).SelectMany(node =>
            {
                IEnumerable<RichText> Cells(Func<IEnumerable<double>, double> extreme) =>
                    Enumerable.Range(0, 6).Where(k => !plane || k % 2 == 0)
                        .Select(k => (RichText)m.Fixed(extreme(node.Select(parts => parts[k])), 1));
                return new RichText[][] { [node.Key, "min", .. Cells(Enumerable.Min)], ["", "max", .. Cells(Enumerable.Max)] };
            }));
    }

    private static string Cell(Localiser t, double? value, int decimals) =>
        value is { } number ? t.Fixed(number, decimals) : Localiser.None;
}
