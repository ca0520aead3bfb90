using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Editions;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>A structure's load cases, loads and combinations.</summary>
internal static class LoadTables
{
    // A load on many members takes several rows, so that a long list counts as a listing.
    private const int TargetsToARow = 36;

    public static void Cases(DocumentBuilder m, Code code, string id, Structure structure)
    {
        var generated = structure.Combinations.Count == 0;
        m.Listing(m[$"Load cases of {id}", $"Casi di carico di {id}"],
            [
                m.Words("Case", "Caso"), m.Words("Category", "Categoria"), m.Words("Self-weight", "Peso proprio"),
                m.Words("Exclusive group", "Gruppo esclusivo"),
                m.Figures("γ fav. / unfav.", "γ fav. / sfav."), Localiser.Figures("ψ_0 / ψ_1 / ψ_2"),
            ],
            structure.LoadCases.Select(loadCase => new RichText[]
            {
                loadCase.Key,
                m[Terms.Of(loadCase.Value.Category)] + (loadCase.Value.Patterned ? m[", patterned", ", a scacchiera"] : ""),
                loadCase.Value.SelfWeight ? m["included", "incluso"] : m["not included", "non incluso"],
                loadCase.Value.Group ?? "",
                generated ? Factors(code, loadCase.Value.Category, m) : "",
                generated && ActionRules.PsiOf(loadCase.Value.Category) is { } psi
                    ? Slashed(m, psi.Rare, psi.Frequent, psi.QuasiPermanent)
                    : "",
            }));
        m.Listing(m[$"Loads on {id}", $"Carichi su {id}"],
            [
                m.Words("Case", "Caso"), m.Words("Load", "Carico"), m.Words("Kind", "Tipo"), m.Words("On", "Su"),
                m.Words("Values", "Valori"),
            ],
            structure.LoadCases.SelectMany(loadCase =>
                loadCase.Value.Loads.SelectMany(load => Rows(loadCase.Key, load.Key, load.Value, m))));
    }

    public static void Combinations(DocumentBuilder m, string id, Structure structure, StructureResult? result)
    {
        var combinations = structure.Combinations.Count > 0 ? structure.Combinations : result?.Combinations ?? [];
        if (structure.Combinations.Count > 0)
        {
            m.Say("The combinations and their factors were given by the designer; the program has added none.",
                "Le combinazioni e i loro coefficienti sono stati assegnati dal progettista; il programma non ne ha aggiunte.");
        }
        else
        {
            m.Say(
                "The combinations are those of §2.5.3, with the partial factors of table 2.6.I (A1) and the ψ factors of table 2.5.I. "
                + "Each variable action leads in turn, favourable variable loads are left out, and the cases of one group exclude each "
                + "other.",
                "Le combinazioni sono quelle del §2.5.3, con i coefficienti parziali della tab. 2.6.I (A1) e i coefficienti ψ della tab. "
                + "2.5.I. Ogni azione variabile è assunta a turno come dominante, i carichi variabili favorevoli sono omessi e i casi di "
                + "uno stesso gruppo si escludono.");
            m.Table(
                m["Combinations generated", "Combinazioni generate"],
                [m.Words("Limit state", "Stato limite"), m.Figures("Combinations", "Combinazioni")],
                (result?.LimitStates ?? []).Select(state => new RichText[] { m[Terms.Of(state.Type)], $"{state.Combinations}" }));
        }
        PatternNotes.Write(m, structure);
        var all = structure.Combinations.Count > 0 || combinations.Count >= result?.LimitStates.Sum(state => state.Combinations);
        if (!all)
        {
            m.Say(
                "They are too many to check each one. Each member is checked under those that are extreme in its forces, found case by "
                + "case, and each check that matters is then followed to its worst combination.",
                "Sono troppe per essere verificate una a una. Ogni asta è verificata con quelle che ne rendono estreme le sollecitazioni, "
                + "trovate caso per caso; ogni verifica significativa è poi seguita fino alla sua combinazione più gravosa.");
        }
        m.Listing(
            all
                ? m[$"Combinations of {id}", $"Combinazioni di {id}"]
                : m[$"Combinations of {id} that govern a check", $"Combinazioni di {id} che governano una verifica"],
            [m.Words("Combination", "Combinazione"), m.Words("Limit state", "Stato limite"), m.Words("Factors", "Coefficienti")],
            CombinationKeys.InOrder(combinations).Select(combination =>
                new RichText[] { m.Combinations.Key(id, combination.Key), m[Terms.Of(combination.Value.Type)],
                Sum(combination.Value, m) }));
    }

    /// <summary>1.3 · dead + 1.5 · snow</summary>
    public static string Sum(Combination combination, Localiser t) => string.Join(" + ", combination.Factors
        .Where(factor => factor.Value != 0).Select(factor => $"{t.Number(factor.Value, 8)}\u00A0·\u00A0{factor.Key}"));

    private static string Factors(Code code, Category category, Localiser t)
    {
        var rules = ActionRules.Of(code);
        var factor = category == Category.G1 ? rules.G1 : category == Category.G2 ? rules.G2 : new(0, rules.Q);
        return category is Category.Seismic or Category.Accidental ? Localiser.None : Slashed(t, factor.Favourable, factor.Unfavourable);
    }

    private static string Slashed(Localiser t, params double[] factors) => string.Join(" / ", factors.Select(factor => t.Fixed(factor, 1)));

    private static IEnumerable<RichText[]> Rows(string loadCase, string id, Load load, Localiser t)
    {
        var (kind, targets, values) = Describe(load, t);
        var given = string.Join("; ", values.DefaultIfEmpty("0"));
        return targets.All.Chunk(TargetsToARow).Select((some, i) => i == 0
            ? new RichText[] { loadCase, id, kind, string.Join(", ", some), given }
            : [RichText.Muted(loadCase), RichText.Muted(id), "", string.Join(", ", some), RichText.Muted(t["the same", "idem"])]);
    }

    private static (string Kind, Ids Targets, IEnumerable<string> Values) Describe(Load load, Localiser t) => load switch
    {
        NodeLoad n => (t["at a node", "nodale"], n.Node, Forces(t, n.Fx, n.Fy, n.Fz, n.Mx, n.My, n.Mz)),
        PointLoad p => (t["concentrated", "concentrato"], p.Member,
            [.. Forces(t, p.Fx, p.Fy, p.Fz, p.Mx, p.My, p.Mz), $"x\u00A0=\u00A0{t.Exact(p.At)}\u00A0m", .. Axes(p.Axes, t)]),
        LineLoad q => (t["distributed", "distribuito"], q.Member, [.. Intensities(q, t), .. Stretch(q, t), .. Axes(q.Axes, t)]),
        TemperatureLoad heat =>
            (t["temperature", "termico"], heat.Member, ModelTables.Components(t, ("ΔT", heat.DT, "°C"), ("ΔTz", heat.DTz, "°C"))),
        PanelLoad { BuildUp: { } buildUp } p =>
            (t["on panels", "su pannelli"], p.Panel, [t[$"build-up {buildUp}", $"stratigrafia {buildUp}"]]),
        PanelLoad p => (t["on panels", "su pannelli"], p.Panel,
            [.. ModelTables.Components(t, ("px", p.Px, "kN/m²"), ("py", p.Py, "kN/m²"), ("pz", p.Pz, "kN/m²")), .. Axes(p.Axes, t)]),
        Settlement s => (t["settlement", "cedimento"], s.Support, ModelTables.Components(t,
            ("ux", s.Ux, "mm"), ("uy", s.Uy, "mm"), ("uz", s.Uz, "mm"), ("rx", s.Rx, "rad"), ("ry", s.Ry, "rad"), ("rz", s.Rz, "rad"))),
        _ => throw new NotSupportedException($"No words for {load.GetType().Name}."),
    };

    private static IEnumerable<string> Forces(Localiser t, double fx, double fy, double fz, double mx, double my, double mz) =>
        ModelTables.Components(
            t, ("Fx", fx, "kN"), ("Fy", fy, "kN"), ("Fz", fz, "kN"), ("Mx", mx, "kNm"), ("My", my, "kNm"), ("Mz", mz, "kNm"));

    private static IEnumerable<string> Intensities(LineLoad load, Localiser t) =>
        new[] { (Name: "qx", Q: load.Qx), (Name: "qy", Q: load.Qy), (Name: "qz", Q: load.Qz) }
        .Where(part => part.Q != default)
        .Select(part =>
            $"{part.Name}\u00A0=\u00A0{t.Exact(part.Q.Start)}{(part.Q.End == part.Q.Start ? "" : $" → {t.Exact(part.Q.End)}")}\u00A0kN/m");

    private static IEnumerable<string> Stretch(LineLoad load, Localiser t) => load switch
    {
        { To: { } to } => [t[$"from {t.Exact(load.From)} to {t.Exact(to)} m", $"da {t.Exact(load.From)} a {t.Exact(to)} m"]],
        { From: not 0 } => [t[$"from {t.Exact(load.From)} m to the end", $"da {t.Exact(load.From)} m alla fine"]],
        _ => [],
    };

    private static IEnumerable<string> Axes(LoadAxes axes, Localiser t) => axes == LoadAxes.Global ? [] : [t[Terms.Of(axes)]];
}
