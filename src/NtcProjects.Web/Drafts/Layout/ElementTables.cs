using NtcProjects.Model;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Words;
using NtcProjects.Web.Drafts.Grids;
using static NtcProjects.Web.Drafts.Grids.GridColumn;

namespace NtcProjects.Web.Drafts.Layout;

/// <summary>Section checks and connections.</summary>
internal static class ElementTables
{
    private static readonly GridColumn OwningConnection = Reference("connection", IdKind.Connection, "Connection", "Collegamento");

    public static GridTable Checks { get; } =
        new("checks", "sectionChecks/{id}", new("Section checks", "Verifiche di sezione"), typeof(SectionCheck),
    [
        Id(),
        CommonColumns.Section,
        CommonColumns.Role,
        Flag("critical", "Critical", "Critica")
            .Means("Whether it lies in a seismic critical zone.", "Se si trova in una zona critica sismica."),
        .. CommonColumns.Buckling(("Stability is checked only where it is given.", "La stabilità si verifica solo se è indicata.")),
    ])
        {
            Defines = IdKind.Check,
            Hint = new(
            "A section under forces known from elsewhere. For another program's table of forces, use Upload.",
            "Una sezione con sollecitazioni già note. Per la tabella di un altro programma usa Importa."),
        };

    public static GridTable CheckForces { get; } = Forces(
        "check-forces", "sectionChecks/{check}/forces/{id}", Reference("check", IdKind.Check, "Section check", "Verifica"));

    public static GridTable Bolted { get; } = Connections<Bolted>("bolted", new("Bolted connections", "Collegamenti bullonati"),
    [
        .. Grouped("Bolts", "Bulloni",
            Text("bolt", "Size", "Diametro") with { Options = CellOption.Of(Bolts.Sizes.Select(size => size.Name)) },
            Text("class", "Class", "Classe") with { Options = CellOption.Of(Bolts.Classes.Select(grade => grade.Name)) },
            Number("planes", "Planes", "Piani").Means("Shear planes, through the thread.", "Piani di taglio, sulla parte filettata.")),
        .. Grouped("Plate", "Piastra",
            CommonColumns.Material<SteelGrade>("plate/material"),
            Symbol("plate/t", "t", "mm",
                "Thickness of the ply that governs bearing.", "Spessore della lamiera che governa il rifollamento."),
            Symbol("plate/e1", "e1", "mm", "End distance, along x.", "Distanza dal bordo, lungo x."),
            Symbol("plate/e2", "e2", "mm", "Edge distance, along z.", "Distanza dal bordo, lungo z."),
            Flag("exposed", "Exposed", "Esposta").Means("To weather or corrosion.", "Alle intemperie o alla corrosione.").Extra),
        .. Grouped("Slip", "Scorrimento",
            Choice<Surface>("slip/surface", "Surfaces", "Superfici", Terms.Of).Extra
                .Means("For preloaded bolts that must not slip.", "Per bulloni precaricati che non devono scorrere."),
            Choice("slip/under", "Under", "Allo", CellOption.Of<LimitState>(Terms.Of)[..2]).Extra,
            Flag("slip/controlled", "Controlled", "Controllato")
                .Means("Whether the tightening is.", "Se il serraggio è controllato.").Extra),
    ]);

    public static GridTable BoltPositions { get; } = new(
        "bolt-positions", "connections/{connection}/positions/#", new("Bolts' positions", "Posizioni dei bulloni"), typeof(BoltPosition),
        [
            OwningConnection,
            Symbol("0", "x", "mm", "Along the member.", "Lungo l'asta."),
            Symbol("1", "z", "mm", "Across the member.", "In direzione trasversale all'asta."),
        ])
    { Hint = new("A row for each bolt.", "Una riga per ogni bullone.") };

    public static GridTable Welds { get; } = Connections<FilletWeld>("welds", new("Fillet welds", "Saldature a cordone d'angolo"),
    [
        CommonColumns.Material<SteelGrade>(),
        .. Grouped("Beads", "Cordoni",
            Number("throat", "Throat", "Gola", "mm"),
            Number("length", "Length", "Lunghezza", "mm"),
            Number("count", "Count", "Numero").Means("Parallel beads, each along z.", "Cordoni paralleli, ciascuno lungo z.")),
        Choice<WeldMethod>("method", "Method", "Metodo", Terms.Of),
        Number("thickness", "Thickness", "Spessore", "mm").Extra
            .Means("Of the thickest part joined. Empty: up to 40 mm.", "Della parte più spessa. Vuoto: fino a 40 mm."),
    ]);

    public static GridTable ConnectionForces { get; } =
        Forces("connection-forces", "connections/{connection}/forces/{id}", OwningConnection) with
        {
            IsExtra = true,
            Hint = new("For a connection that is on no member's end.", "Per un collegamento che non è all'estremo di un'asta."),
        };

    private static GridTable Connections<TKind>(string name, Phrase title, IReadOnlyList<GridColumn> columns) where TKind : Connection =>
        new(
        name, "connections/{id}", title, RowVariant.Of<Connection, TKind>(),
        [
            Id(),
            .. Grouped("Forces from", "Sollecitazioni da",
                Reference("at/member", IdKind.Member, "Member", "Asta").Means(
                    "With its structure, as frame/AB. Empty: give the forces below.",
                    "Con la sua struttura, come telaio/AB. Vuoto: indica sotto le sollecitazioni."),
                Choice<MemberEnd>("at/end", "End", "Estremo", Terms.Of),
                Symbol("eccentricity", "e", "mm", "Eccentricity: adds Vz·e to My.", "Eccentricità: aggiunge Vz·e a My.")),
            .. columns,
        ])
        { Tag = "type", Defines = IdKind.Connection };

    private static GridTable Forces(string name, string path, GridColumn owner) =>
        new(name, path, new("Forces", "Sollecitazioni"), typeof(GivenForces),
    [
        owner,
        Id("Combination", "Combinazione"),
        Force("n", "N", "kN", "Positive in tension.", "Positivo se di trazione."),
        Force("vy", "Vy", "kN", "Shear along y.", "Taglio lungo y."),
        Force("vz", "Vz", "kN", "Shear along z.", "Taglio lungo z."),
        Force("t", "T", "kNm", "Torsion.", "Torsione."),
        Force("my", "My", "kNm", "Positive when it stretches the bottom (−z) side.", "Positivo se tende il lato inferiore (−z)."),
        Force("mz", "Mz", "kNm", "Positive when it stretches the −y side.", "Positivo se tende il lato −y."),
        CommonColumns.LimitState,
    ]);

    private static GridColumn Force(string key, string symbol, string unit, string en, string it) =>
        Symbol(key, symbol, unit, en, it) with { IsMagnitude = true };
}
