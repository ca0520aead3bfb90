using NtcProjects.Calculation;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Reports.Drawings.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Chapters;

/// <summary>Chooses the drawings of one structure that a reader needs, however large it is.</summary>
internal sealed class StructureFigures(DocumentBuilder m, string id)
{
    private const double Width = PageStyle.TextWidth / 0.75;
    private const int CasesDrawn = 8, CombinationsDrawn = 2, MembersInOneView = 60, MembersAbreast = 12;

    private readonly Structure structure = m.Version.Design.Structures[id];
    private readonly StructureDrawing whole = new(m.Version.Design, id, m.Language) { Results = m.Version.Results };
    private SolvedStructure? solved;

    public static void Add(DocumentBuilder m, Figure figure) =>
        m.Figure(CaptionOf(figure), figure.Project(Width, figure.IsFlat ? 370 : 390));

    public void Model() => Add(m, whole.Outline());

    public void Loads()
    {
        // The site's come last, and of those the first of each wind before its variants, such as wind+X-2.
        var cases = whole.LoadCases.Where(name => structure.LoadCases.Find(name)?.Loads.Count != 0)
            .OrderBy(name => structure.LoadCases.Has(name) ? 0 : name is [.., '-', > '1' and <= '9'] ? 2 : 1).ToList();
        Add(cases.Take(CasesDrawn).Select(name => whole.Outline(name)));
        if (cases.Count > CasesDrawn)
            m.Note(
                $"The first {CasesDrawn} load cases are drawn; the tables give them all.",
                $"Sono disegnati i primi {CasesDrawn} casi di carico; le tabelle li riportano tutti.");
    }

    /// <summary>Diagrams are not stored, so the stored design is solved again to draw them.</summary>
    public void Solve(Effort effort)
    {
        solved = SolvedStructure.AsChecked(m.Version.Design, id, effort).Structure;
        if (solved is not null) return;
        m.Notice(Status.Unchecked, m["This version of the program cannot solve the structure again, so its diagrams are not drawn.",
            "Questa versione del programma non riesce a risolvere di nuovo la struttura: i diagrammi non sono disegnati."]);
    }

    /// <summary>Null until it is solved, and if it cannot be.</summary>
    public SolvedStructure? Solved => solved;

    public void Buckled(Effort effort)
    {
        if (solved is null || CriticalLoads.OfHeaviest(solved, effort) is not { Factor: not null } load) return;
        m.Say(
            "The figure gives the lowest elastic critical factor among the heaviest ultimate combinations, with the stiffness of the "
            + "first-order analysis. Where a member buckles between its nodes, its own checks judge that.",
            "La figura riporta il minimo moltiplicatore critico elastico tra le combinazioni ultime più pesanti, con le rigidezze "
            + "dell'analisi del primo ordine. L'instabilità di un'asta tra i suoi nodi è giudicata dalle verifiche dell'asta.");
        Add(m, whole.Buckled(load));
    }

    public void Reactions()
    {
        var view = Views().First();
        Add(Ultimate().Select(view.Reactions));
    }

    public void Responses(CancellationToken cancellation)
    {
        if (solved is null) return;
        m.Section(m["Internal forces", "Diagrammi delle sollecitazioni"]);
        var views = Views();
        if (views[0] != whole)
        {
            m.Say("The diagrams are drawn on the planes that hold the most utilised member. The annex gives the envelope of every member.",
                "I diagrammi sono disegnati sui piani che contengono l'asta più sfruttata. L'allegato riporta l'inviluppo di tutte le "
                + "aste.");
        }
        var forces = Forces().ToList();
        foreach (var (effects, view) in Ultimate().SelectMany(effects => views.Select(view => (effects, view))))
        {
            cancellation.ThrowIfCancellationRequested();
            Add(forces.Select(force => view.Forces(effects, force)));
        }

        m.Section(m["Deformed shapes", "Deformate"]);
        var cases = solved.LoadCases.Count == 1 && solved.Combinations.Count() == 1 ? solved.Combinations : solved.LoadCases;
        Add(cases.Take(CasesDrawn).Select(name => Effects.Under(solved, name)).OfType<Effects>().Select(whole.Deformed));
        if (solved.LoadCases.Count > 1 && Effects.EnvelopeOf(solved, LimitState.Characteristic) is { } service)
            Add(m, views[0].Deformed(service));

        m.Section(m["Utilisation of the members", "Sfruttamento delle aste"]);
        foreach (var view in views.Prepend(whole).Distinct()) Add(m, view.Utilisation());
    }

    private static string CaptionOf(Figure figure) => $"{figure.Title}. {figure.Caption}".TrimEnd();

    // A small frame that is no wider than it is tall leaves room for two drawings abreast.
    private void Add(IEnumerable<Figure> figures)
    {
        var nodes = structure.Nodes.Values.ToList();
        double Extent(Func<Node, double> along) => nodes.Max(along) - nodes.Min(along);
        var abreast = structure is { Plane: not null, Members.Count: <= MembersAbreast }
            && Extent(node => node.X) <= Extent(node => node.Z);
        foreach (var row in figures.Chunk(abreast ? 2 : 1))
        {
            if (row is not [var left, var right]) Add(m, row[0]);
            else
            {
                m.Figure($"{m["Left", "A sinistra"]}, {CaptionOf(left)} {m["Right", "A destra"]}, {CaptionOf(right)}",
                    [.. row.Select(figure => figure.Project((Width - Picture.Gap) / 2, 340))]);
            }
        }
    }

    // One or two ultimate combinations are drawn as they are, and more as the envelope of each limit state.
    private IEnumerable<Effects> Ultimate()
    {
        if (solved is null) return [];
        var states = solved.LimitStates.Where(state => state.Type.IsUltimate()).ToList();
        if (states.Count == 0) return solved.LoadCases.Take(CombinationsDrawn).Select(name => Effects.Under(solved, name)!);
        return solved.ListsCombinations && states.Sum(state => state.Combinations) <= CombinationsDrawn
            ? solved.Combinations.Where(name => solved.Under(name)?.Combination!.Type.IsUltimate() == true)
                .Select(name => Effects.Under(solved, name)!)
            : states.Select(state => Effects.EnvelopeOf(solved, state.Type)).OfType<Effects>();
    }

    // Those that act anywhere, by the stored envelopes; bending at least.
    private IEnumerable<Quantity> Forces()
    {
        var ranges = structure.Members.Keys.Select(member =>
            m.Version.Results.Elements.Find(new MemberId(id, member).ToString())?.Forces).ToList();
        Quantity[] forces = [Quantity.N, Quantity.Vy, Quantity.Vz, Quantity.T, Quantity.My, Quantity.Mz];
        return forces.Where((force, i) => ranges.Exists(range => range is null
            ? force is Quantity.N or Quantity.Vz or Quantity.My
            : ResultsAnnex.Parts(range.Min)[i] != 0 || ResultsAnnex.Parts(range.Max)[i] != 0)).DefaultIfEmpty(Quantity.My);
    }

    private List<StructureDrawing> Views()
    {
        if (structure.Plane is not null || structure.Members.Count <= MembersInOneView) return [whole];
        var worst = DrawnMember.All(structure)
            .MaxBy(bar => m.Version.Results.Elements.Find(new MemberId(id, bar.Id).ToString())?.Severity)!;
        var planes = Slice.Of(structure).Where(slice => slice.Holds(worst))
            .OrderBy(slice => (slice.Axis != GlobalAxis.Y, slice.Axis)).ToList();
        return planes.Count == 0
            ? [whole]
            : [.. planes.Select(slice => new StructureDrawing(m.Version.Design, id, m.Language, slice) { Results = m.Version.Results })];
    }
}
