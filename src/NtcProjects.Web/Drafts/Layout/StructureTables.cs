using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Web.Drafts.Grids;
using static NtcProjects.Web.Drafts.Grids.GridColumn;

namespace NtcProjects.Web.Drafts.Layout;

internal static class StructureTables
{
    public static GridTable Structures { get; } = new("structures", "structures/{id}", new("Structures", "Strutture"), typeof(Structure),
    [
        Id(),
        Choice("plane", "Kind", "Tipo",
            new("xz", new("plane frame, X-Z", "telaio piano, X-Z")), new("3d", new("3D frame", "telaio spaziale")))
            with { Absent = "3d" },
        .. Grouped("Analysis", "Analisi",
            Choice("analysis/order", "Order", "Ordine",
                new("auto", new("as the code demands", "secondo la norma")), new("first", new("first", "primo")),
                new("second", new("second", "secondo"))).Means(
                "Empty: second order where the code demands it. With first, what needs second order is unchecked.",
                "Vuoto: secondo ordine dove la norma lo chiede. Con primo, ciò che richiede il secondo ordine resta non verificato."),
            Choice("analysis/imperfections", "Imperfections", "Imperfezioni",
                new("true", new("yes", "sì")), new("false", new("no", "no"))).Means(
                "Sway imperfections in ultimate combinations of second order. Empty: yes.",
                "Difetto di verticalità nelle combinazioni ultime del secondo ordine. Vuoto: sì."),
            Flag("analysis/shear", "Shear", "Taglio").Means("Members deform in shear.", "Le aste si deformano a taglio."),
            (new GridColumn("analysis/apart", CellKind.Names, new("Nodes kept apart", "Nodi tenuti separati")) { Refers = IdKind.Node })
                .Means(
                "Nodes that touch another node or a member, and are meant not to be joined to it.",
                "Nodi che toccano un altro nodo o un'asta, e che di proposito non vi sono uniti.")),
    ])
    {
        Defines = IdKind.Structure,
        IsExtra = true,
        Hint = new("Each has its own nodes, members and loads.", "Ognuna ha i propri nodi, aste e carichi."),
    };

    public static GridTable Nodes { get; } = new("nodes", "structures/{structure}/nodes/{id}", new("Nodes", "Nodi"), typeof(Node),
        [CommonColumns.Structure, Id("Node", "Nodo"), Number("0", "X", "X", "m"), Number("1", "Y", "Y", "m"), Number("2", "Z", "Z", "m")])
    {
        Defines = IdKind.Node,
        Hint = new(
            "Z is up. A plane frame lies in X-Z, with Y = 0; for 3D, change the structure's kind below.",
            "Z è verso l'alto. Un telaio piano sta in X-Z, con Y = 0; per il 3D cambia sotto il tipo di struttura."),
    };

    public static GridTable Supports { get; } =
        new("supports", "structures/{structure}/supports/{id}", new("Supports", "Vincoli"), typeof(Support),
    [
        CommonColumns.Structure,
        Reference("id", IdKind.Node, "Node", "Nodo"),
        Directions("restrain", "Restraints", "Vincolo",
            new("fixed", new("fixed", "incastro")), new("pinned", new("pinned", "cerniera")),
            new("uz", new("roller (uz)", "carrello (uz)")), new("ux", new("roller (ux)", "carrello (ux)")),
            new("uz ry", new("slider (uz ry)", "pattino (uz ry)")))
            .Means("Choose one, or write any of ux uy uz rx ry rz.", "Scegline uno, oppure scrivi i gradi bloccati tra ux uy uz rx ry rz."),
        Number("slope", "Slope", "Inclinazione", "°").Extra
            .Means("Raises the support's x from +X toward +Z.", "Ruota l'asse x del vincolo da +X verso +Z."),
        .. Grouped("Springs", "Molle",
            from direction in "ux uy uz rx ry rz".Split(' ')
            select Number($"springs/{direction}", direction, direction, direction[0] == 'u' ? "kN/m" : "kNm/rad").Extra),
    ]);

    public static GridTable Members { get; } = new("members", "structures/{structure}/members/{id}", new("Members", "Aste"), typeof(Member),
    [
        CommonColumns.Structure,
        Id("Member", "Asta"),
        Reference("from", IdKind.Node, "From", "Da").Means("The node where local x starts.", "Il nodo da cui parte l'asse locale x."),
        Reference("to", IdKind.Node, "To", "A"),
        CommonColumns.Section,
        .. Grouped("Releases", "Svincoli",
            Release("releases/start", "Start", "Inizio"),
            Release("releases/end", "End", "Fine"),
            Flag("truss", "Truss", "Biella").Means("Hinged at both ends.", "Incernierata ai due estremi.")),
        Choice("only", "Acts only in", "Reagisce solo a",
            new("tension", new("tension", "trazione")), new("compression", new("compression", "compressione"))).Extra
            .Means("In the other sense it is slack. Empty: both.", "Nell'altro verso non reagisce. Vuoto: entrambi."),
        .. Grouped("Rigid ends", "Tratti rigidi",
            Number("rigidEnds/start", "Start", "Inizio", "m").Extra, Number("rigidEnds/end", "End", "Fine", "m").Extra),
        .. Grouped("Springs at the start", "Molle all'inizio", JointSprings("start")),
        .. Grouped("Springs at the end", "Molle alla fine", JointSprings("end")),
        Number("roll", "Roll", "Rotazione", "°").Means("Turns the section about +x.", "Ruota la sezione attorno a +x.").Extra,
        CommonColumns.Role.Means("Empty: a column when within 15° of vertical.", "Vuoto: pilastro se entro 15° dalla verticale.").Extra,
        Number("stiffness", "Stiffness", "Rigidezza", "×").Extra
            .Means("Factor on the bending stiffness, for a cracked member.", "Fattore sulla rigidezza flessionale, per un'asta fessurata."),
        .. CommonColumns.Buckling(("Empty: between the nodes that hold it.", "Vuoto: tra i nodi che la vincolano.")),
        .. Grouped("Deflection limits", "Limiti di freccia",
            Number("deflection/total", "Total", "Totale", "L/…").Means("250 means L/250.", "250 significa L/250.").Extra,
            Number("deflection/variable", "Variable", "Variabile", "L/…").Extra
                .Means("Under the variable loads alone; 300 means L/300.", "Per i soli carichi variabili; 300 significa L/300."),
            Number("deflection/sway", "Sway", "Laterale", "h/…").Extra
                .Means("For a column; 300 means h/300 in each storey.", "Per un pilastro; 300 significa h/300 in ogni piano.")),
    ])
    { Defines = IdKind.Member };

    public static GridTable Zones { get; } =
        new("zones", "structures/{structure}/members/{member}/zones/{id}", new("Zones", "Zone"), typeof(Zone),
    [
        CommonColumns.Structure,
        Reference("member", IdKind.Member, "Member", "Asta"),
        Number("from", "From", "Da", "m"),
        Number("to", "To", "A", "m"),
        CommonColumns.Section.Means("Empty: the member's.", "Vuoto: quella dell'asta."),
        Choice("critical", "Critical", "Critica", new("true", new("yes", "sì")), new("false", new("no", "no")))
            .Means("Whether it is a seismic critical zone.", "Se è una zona critica sismica."),
        Id(),
    ])
        {
            IsExtra = true,
            IdStem = "z",
            Hint = new(
            "Stretches of a member with other reinforcement, measured from its start.",
            "Tratti di un'asta con armatura diversa, misurati dal suo inizio."),
        };

    private static IEnumerable<GridColumn> JointSprings(string end) =>
        from direction in "ux uy uz rx ry rz".Split(' ')
        select Number($"springs/{end}/{direction}", direction, direction, direction[0] == 'u' ? "kN/m" : "kNm/rad").Extra
            .Means("A semi-rigid joint, in local axes. Empty: rigid.", "Un nodo semirigido, in assi locali. Vuoto: rigido.");

    private static GridColumn Directions(string key, string en, string it, params CellOption[] usual) =>
        new(key, CellKind.Freedoms, new Phrase(en, it)) { Options = usual };

    private static GridColumn Release(string key, string en, string it) =>
        Directions(key, en, it, new("ry", new("hinge (ry)", "cerniera (ry)")), new("ry rz", new("hinge (ry rz)", "cerniera (ry rz)")))
            .Means("What is free at this end, in local axes: any of ux uy uz rx ry rz.",
                "I gradi liberi a questo estremo, in assi locali: ux uy uz rx ry rz.");
}
