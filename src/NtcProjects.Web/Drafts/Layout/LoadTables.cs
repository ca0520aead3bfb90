using System.Text.Json.Nodes;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Words;
using NtcProjects.Web.Drafts.Grids;
using static NtcProjects.Web.Drafts.Grids.GridColumn;

namespace NtcProjects.Web.Drafts.Layout;

internal static class LoadTables
{
    public static GridTable Cases { get; } =
        new("cases", "structures/{structure}/loadCases/{id}", new("Load cases", "Casi di carico"), typeof(LoadCase),
    [
        CommonColumns.Structure,
        Id("Case", "Caso"),
        Choice<Category>("category", "Category", "Categoria", Terms.Of),
        Flag("selfWeight", "Self-weight", "Peso proprio"),
        Text("group", "Group", "Gruppo").Means(
            "Cases of one group exclude each other, as winds from two sides do.",
            "I casi di uno stesso gruppo si escludono a vicenda, come il vento da due lati."),
        Flag("patterned", "Patterned", "A scacchiera").Means(
            "Each span may be loaded or not. It is ticked when you choose a category of use, A to H.",
            "Ogni campata può essere carica o scarica. Viene spuntato quando scegli una categoria d'uso, da A a H."),
    ])
        { Defines = IdKind.Case };

    public static GridTable Line { get; } = Loads<LineLoad>("line-loads", new("Line loads", "Carichi distribuiti"), "q",
    [
        Members(),
        .. Grouped("Value", "Valore", Intensities("0", "Negative qz acts downward.", "qz negativo agisce verso il basso.")),
        .. Grouped("At the end", "Alla fine",
            Intensities("1", "For a load that varies. Empty: uniform.", "Per un carico variabile. Vuoto: uniforme.")
                .Select(column => column.Extra)),
        Number("from", "From", "Da", "m").Means("From the member's start.", "Dall'inizio dell'asta."),
        Number("to", "To", "A", "m").Means("Empty: to the member's end.", "Vuoto: fino alla fine dell'asta."),
        Choice<LoadAxes>("axes", "Axes", "Assi", Terms.Of),
    ]) with
    { IsExtra = false };

    public static GridTable Point { get; } =
        Loads<PointLoad>("point-loads", new("Point loads on members", "Carichi concentrati sulle aste"), "P",
    [
        Members(),
        Number("at", "At", "Posizione", "m").Means("From the member's start.", "Dall'inizio dell'asta."),
        .. Forces(),
        Choice("axes", "Axes", "Assi", CellOption.Of<LoadAxes>(Terms.Of)[..2]),
    ]);

    public static GridTable Nodal { get; } = Loads<NodeLoad>(
        "node-loads", new("Loads on nodes", "Carichi nodali"), "F", [Targets("node", IdKind.Node, "Nodes", "Nodi"), .. Forces()]);

    public static GridTable OnPanels { get; } = Loads<PanelLoad>("panel-loads", new("Loads on panels", "Carichi sui pannelli"), "p",
        [Targets("panel", IdKind.Panel, "Panels", "Pannelli"), .. BuildingTables.LoadColumns]);

    public static GridTable Temperature { get; } =
        Loads<TemperatureLoad>("temperature-loads", new("Temperature", "Variazioni termiche"), "T",
    [
        Members(),
        Symbol("dT", "ΔT", "°C", "Uniform change.", "Variazione uniforme.") with { IsMagnitude = true },
        Symbol("dTz", "ΔTz", "°C", "Top face minus bottom face.", "Faccia superiore meno faccia inferiore.") with { IsMagnitude = true },
    ]);

    public static GridTable Settlements { get; } = Loads<Settlement>("settlements", new("Settlements", "Cedimenti"), "d",
    [
        Targets("support", IdKind.Node, "Supports", "Vincoli"),
        .. from key in "ux uy uz rx ry rz".Split(' ')
           select Magnitude(Symbol(key, key, key[0] == 'u' ? "mm" : "rad", "In the support's own axes.", "Negli assi del vincolo."), key),
    ]);

    public static GridTable Combinations { get; } = new(
        "combinations", "structures/{structure}/combinations/{id}", new("Combinations", "Combinazioni"), typeof(Combination),
        [CommonColumns.Structure, Id(), CommonColumns.LimitState, new("factors", CellKind.Factors, new("Factors", "Coefficienti"))])
    {
        Hint = new(
            "Leave this empty, and the code's combinations are generated. With any row here, only these are checked.",
            "Se la tabella è vuota, le combinazioni di norma vengono generate. Se ha anche una sola riga, si verificano solo queste."),
    };

    private static GridTable Loads<T>(string name, Phrase title, string stem, IReadOnlyList<GridColumn> columns) => new(
        name, "structures/{structure}/loadCases/{case}/loads/{id}", title, typeof(T),
        [CommonColumns.Structure, Reference("case", IdKind.Case, "Case", "Caso"), .. columns, Id()])
    {
        Selects = load => KindOf(load) == typeof(T),
        IdStem = stem,
        IsExtra = true,
    };

    private static Type KindOf(JsonObject load) => load.ContainsKey("node") ? typeof(NodeLoad)
        : load.ContainsKey("panel") ? typeof(PanelLoad)
        : load.ContainsKey("support") ? typeof(Settlement)
        : load.ContainsKey("at") ? typeof(PointLoad)
        : load.ContainsKey("dT") || load.ContainsKey("dTz") ? typeof(TemperatureLoad)
        : typeof(LineLoad);

    private static GridColumn Members() => Targets("member", IdKind.Member, "Members", "Aste");

    private static GridColumn Targets(string key, IdKind family, string en, string it) =>
        new GridColumn(key, CellKind.Names, new(en, it)) { Refers = family }
        .Means("One, or several with commas between. B* takes all that start with B.",
            "Anche più nomi, separati da virgole. B* prende tutti quelli che iniziano per B.");

    private static IEnumerable<GridColumn> Intensities(string end, string en, string it) =>
        from key in "qx qy qz".Split(' ')
        select Magnitude(Symbol($"{key}/{end}", key, "kN/m", en, it) with { Kind = CellKind.Intensity }, key);

    private static IEnumerable<GridColumn> Forces() =>
        from key in "fx fy fz mx my mz".Split(' ')
        let symbol = char.ToUpperInvariant(key[0]) + key[1..]
        select Magnitude(key[0] == 'f'
            ? Symbol(key, symbol, "kN", "Negative Fz acts downward.", "Fz negativa agisce verso il basso.")
            : Symbol(key, symbol, "kNm", "By the right-hand rule.", "Secondo la regola della mano destra."), key);

    private static GridColumn Magnitude(GridColumn column, string key) =>
        column with { IsMagnitude = true, IsSpatial = key is ['f' or 'q' or 'u', 'y'] or ['m' or 'r', 'x' or 'z'] };
}
