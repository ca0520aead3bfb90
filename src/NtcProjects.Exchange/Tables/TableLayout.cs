using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Tables;

/// <summary>What a column holds. The six forces come first, in the order of a design's.</summary>
internal enum Column
{
    N, Vy, Vz, T, My, Mz,
    Element, Storey, Combination, LoadCase, CaseKind, Step, StepNumber, Station, Type, Section, Material, Role,
}

/// <summary>One program's table: the headings of its columns, and the signs that turn its forces into ours.</summary>
/// <param name="Headings">As <see cref="Sheets.Heading.Key"/> gives them; of several for one column, the earlier is preferred.</param>
/// <param name="Signs">For n, vy, vz, t, my, mz.</param>
/// <param name="Axes">What the signs rest on.</param>
internal sealed record TableLayout(Phrase Name, (Column Column, string[] Keys)[] Headings, int[] Signs, Phrase Axes)
{
    /// <summary>Columns that may be added to any program's table.</summary>
    private static readonly (Column, string[])[] Ours =
    [
        (Column.Type, ["type", "limitstate", "tipo", "statolimite"]),
        (Column.Section, ["section", "sezione", "analsect", "analysissection"]),
        (Column.Material, ["material", "materiale"]),
        (Column.Role, ["role", "ruolo"]),
    ];

    public static TableLayout Plain { get; } = new(
        new("the plain layout", "lo schema semplice"),
        [
            (Column.N, ["n", "ned"]), (Column.Vy, ["vy", "vyed", "vedy"]), (Column.Vz, ["vz", "vzed", "vedz"]),
            (Column.T, ["t", "ted", "mt", "torsion", "torsione"]), (Column.My, ["my", "myed", "medy"]), (Column.Mz, ["mz", "mzed", "medz"]),
            (Column.Element, ["element", "elemento", "member", "asta", "check", "verifica", "name", "nome", "id"]),
            (Column.Combination, ["combination", "combinazione", "combo", "comb", "case", "caso"]),
            (Column.Station, ["station", "x", "ascissa", "position", "posizione"]),
            (Column.Step, ["step", "envelope", "inviluppo"]),
            .. Ours,
        ],
        [1, 1, 1, 1, 1, 1],
        new("Tension is positive; positive my stretches the bottom, and positive mz the −y side; t is the torque.",
            "La trazione è positiva; my positivo tende le fibre inferiori, mz positivo il lato −y; t è il momento torcente."));

    // Axis 2 is our z and axis 3 our −y. M3 compresses the +2 face and M2 the +3 face; V2 = −dM3/dx and V3 = −dM2/dx.
    public static TableLayout Csi { get; } = new(
        new("the SAP2000 and ETABS layout", "lo schema di SAP2000 ed ETABS"),
        [
            (Column.N, ["p"]), (Column.Vy, ["v3"]), (Column.Vz, ["v2"]), (Column.T, ["t"]), (Column.My, ["m3"]), (Column.Mz, ["m2"]),
            (Column.Element, ["frame", "column", "beam", "brace", "label", "uniquename"]), (Column.Storey, ["story"]),
            (Column.Combination, ["outputcase", "loadcasecombo", "load"]), (Column.CaseKind, ["casetype"]),
            (Column.Step, ["steptype"]), (Column.StepNumber, ["stepnum", "stepnumber"]), (Column.Station, ["station", "loc"]),
            .. Ours,
        ],
        [1, 1, -1, 1, 1, -1],
        new("Local axis 2 is the section's depth, z, and axis 3 is −y. Compare one known moment with the program's diagram.",
            "L'asse locale 2 è l'altezza della sezione, z, e l'asse 3 è −y. Confrontare un momento noto con il diagramma del programma."));

    public static TableLayout Midas { get; } = new(
        new("the Midas layout", "lo schema di Midas"),
        [
            (Column.N, ["axial"]), (Column.Vy, ["sheary"]), (Column.Vz, ["shearz"]),
            (Column.T, ["torsion"]), (Column.My, ["momenty"]), (Column.Mz, ["momentz"]),
            (Column.Element, ["elem", "element", "memb"]), (Column.Combination, ["load"]), (Column.Station, ["part"]),
            (Column.Step, ["component"]), (Column.StepNumber, ["step"]),
            .. Ours,
        ],
        [1, -1, -1, 1, 1, 1],
        new("Local y and z are taken as ours, and positive Moment-y as sagging. Compare one known moment with the program's diagram.",
            "Gli assi locali y e z sono presi come i nostri e Moment-y positivo tende le fibre inferiori. Confrontare un momento noto "
                + "con il programma."));

    public static TableLayout Saf { get; } = new(
        new("SAF's result sheet", "il foglio dei risultati SAF"),
        [
            (Column.N, ["n"]), (Column.Vy, ["vy"]), (Column.Vz, ["vz"]), (Column.T, ["mx"]), (Column.My, ["my"]), (Column.Mz, ["mz"]),
            (Column.Element, ["member"]), (Column.Storey, ["memberrib"]), (Column.Combination, ["loadcombination"]),
            (Column.LoadCase, ["loadcase"]), (Column.CaseKind, ["resultfor"]), (Column.Station, ["sectionat"]),
            .. Ours,
        ],
        [1, 1, 1, -1, 1, 1],
        new("SAF states no signs; these are the ones that SCIA Engineer writes. Compare one known moment with the program's diagram.",
            "SAF non fissa i segni; questi sono quelli scritti da SCIA Engineer. Confrontare un momento noto con il diagramma del "
                + "programma."));
}
