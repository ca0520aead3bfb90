using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Tables;

/// <summary>What a column holds. The six forces come first, in the order of a design's.</summary>
internal enum ColumnRole
{
    N, Vy, Vz, T, My, Mz,
    Element, Storey, Combination, LoadCase, CaseKind, Step, StepNumber, Station, Type, Section, Material, Role,
}

/// <summary>One program's table: the headings of its columns, and the signs that turn its forces into ours.</summary>
/// <param name="Headings">As <see cref="Sheets.SheetHeading.Key"/> gives them; of several for one column, the earlier is preferred.</param>
/// <param name="Signs">For n, vy, vz, t, my, mz.</param>
/// <param name="Axes">What the signs rest on.</param>
internal sealed record TableLayout(Phrase Name, (ColumnRole Column, string[] Keys)[] Headings, int[] Signs, Phrase Axes)
{
    /// <summary>Columns that may be added to any program's table.</summary>
    private static readonly (ColumnRole, string[])[] Ours =
    [
        (ColumnRole.Type, ["type", "limitstate", "tipo", "statolimite"]),
        (ColumnRole.Section, ["section", "sezione", "analsect", "analysissection"]),
        (ColumnRole.Material, ["material", "materiale"]),
        (ColumnRole.Role, ["role", "ruolo"]),
    ];

    public static TableLayout Plain { get; } = new(
        new("the plain layout", "lo schema semplice"),
        [
            (ColumnRole.N, ["n", "ned"]), (ColumnRole.Vy, ["vy", "vyed", "vedy"]), (ColumnRole.Vz, ["vz", "vzed", "vedz"]),
            (ColumnRole.T, ["t", "ted", "mt", "torsion", "torsione"]), (ColumnRole.My, ["my", "myed", "medy"]),
            (ColumnRole.Mz, ["mz", "mzed", "medz"]),
            (ColumnRole.Element, ["element", "elemento", "member", "asta", "check", "verifica", "name", "nome", "id"]),
            (ColumnRole.Combination, ["combination", "combinazione", "combo", "comb", "case", "caso"]),
            (ColumnRole.Station, ["station", "x", "ascissa", "position", "posizione"]),
            (ColumnRole.Step, ["step", "envelope", "inviluppo"]),
            .. Ours,
        ],
        [1, 1, 1, 1, 1, 1],
        new("Tension is positive; positive my stretches the bottom, and positive mz the −y side; t is the torque.",
            "La trazione è positiva; my positivo tende le fibre inferiori, mz positivo il lato −y; t è il momento torcente."));

    // Axis 2 is our z and axis 3 our −y. M3 compresses the +2 face and M2 the +3 face; V2 = −dM3/dx and V3 = −dM2/dx.
    public static TableLayout Csi { get; } = new(
        new("the SAP2000 and ETABS layout", "lo schema di SAP2000 ed ETABS"),
        [
            (ColumnRole.N, ["p"]), (ColumnRole.Vy, ["v3"]), (ColumnRole.Vz, ["v2"]), (ColumnRole.T, ["t"]), (ColumnRole.My, ["m3"]),
            (ColumnRole.Mz, ["m2"]),
            (ColumnRole.Element, ["frame", "column", "beam", "brace", "label", "uniquename"]), (ColumnRole.Storey, ["story"]),
            (ColumnRole.Combination, ["outputcase", "loadcasecombo", "load"]), (ColumnRole.CaseKind, ["casetype"]),
            (ColumnRole.Step, ["steptype"]), (ColumnRole.StepNumber, ["stepnum", "stepnumber"]), (ColumnRole.Station, ["station", "loc"]),
            .. Ours,
        ],
        [1, 1, -1, 1, 1, -1],
        new("Local axis 2 is the section's depth, z, and axis 3 is −y. Compare one known moment with the program's diagram.",
            "L'asse locale 2 è l'altezza della sezione, z, e l'asse 3 è −y. Confrontare un momento noto con il diagramma del programma."));

    public static TableLayout Midas { get; } = new(
        new("the Midas layout", "lo schema di Midas"),
        [
            (ColumnRole.N, ["axial"]), (ColumnRole.Vy, ["sheary"]), (ColumnRole.Vz, ["shearz"]),
            (ColumnRole.T, ["torsion"]), (ColumnRole.My, ["momenty"]), (ColumnRole.Mz, ["momentz"]),
            (ColumnRole.Element, ["elem", "element", "memb"]), (ColumnRole.Combination, ["load"]), (ColumnRole.Station, ["part"]),
            (ColumnRole.Step, ["component"]), (ColumnRole.StepNumber, ["step"]),
            .. Ours,
        ],
        [1, -1, -1, 1, 1, 1],
        new("Local y and z are taken as ours, and positive Moment-y as sagging. Compare one known moment with the program's diagram.",
            "Gli assi locali y e z sono presi come i nostri e Moment-y positivo tende le fibre inferiori. Confrontare un momento noto "
                + "con il programma."));

    public static TableLayout Saf { get; } = new(
        new("SAF's result sheet", "il foglio dei risultati SAF"),
        [
            (ColumnRole.N, ["n"]), (ColumnRole.Vy, ["vy"]), (ColumnRole.Vz, ["vz"]), (ColumnRole.T, ["mx"]), (ColumnRole.My, ["my"]),
            (ColumnRole.Mz, ["mz"]),
            (ColumnRole.Element, ["member"]), (ColumnRole.Storey, ["memberrib"]), (ColumnRole.Combination, ["loadcombination"]),
            (ColumnRole.LoadCase, ["loadcase"]), (ColumnRole.CaseKind, ["resultfor"]), (ColumnRole.Station, ["sectionat"]),
            .. Ours,
        ],
        [1, 1, 1, -1, 1, 1],
        new("SAF states no signs; these are the ones that SCIA Engineer writes. Compare one known moment with the program's diagram.",
            "SAF non fissa i segni; questi sono quelli scritti da SCIA Engineer. Confrontare un momento noto con il diagramma del "
                + "programma."));
}
