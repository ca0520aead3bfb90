using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Earthquake;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings.Earthquake;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>The drawings of one structure, or of one floor or plane of it.</summary>
public sealed class StructureDrawing
{
    private const int MostLoadsTogether = 10;

    // With more members than this, names give way to figures.
    private const int MostNamed = 30;

    private readonly Design design;
    private readonly string id;
    private readonly Language language;
    private readonly Slice? slice;
    private readonly VisibleFrame frame;

    public StructureDrawing(Design design, string structure, Language language, Slice? slice = null)
    {
        (this.design, id, this.language, this.slice) = (design, structure, language, slice);
        frame = new(DrawnPanel.WithAreaLoads(design, structure), slice);
    }

    /// <summary>With these, members are coloured by utilisation. Null while the calculation is still to come.</summary>
    public Results? Results { get; init; }

    /// <summary>An earlier version, to mark the changes from and to draw beneath.</summary>
    public Earlier? Since { get; init; }

    /// <summary>The structure's own, and those that the site's snow and wind put on it.</summary>
    public IEnumerable<string> LoadCases => frame.Structure.LoadCases.Keys;

    /// <summary>
    /// The load cases to draw unasked: all, where they can be read together; else one, for choice one that changed; none on a large frame
    /// or a floor.
    /// </summary>
    public IReadOnlyList<string> UsualLoads()
    {
        var cases = frame.Structure.LoadCases;
        if (frame.Normal is null || frame.Camera == Camera.Plan || frame.Bars.Count > MostNamed || cases.Count == 0) return [];
        if (cases.Count == 1 || LoadMarks.Of(frame, [.. cases.Keys], language).OfType<Note>().Count() <= MostLoadsTogether)
            return [.. cases.Keys];
        var earlier = Since?.Design.Structures.Find(id)?.LoadCases;
        return [cases.MaxBy(c => (earlier?.Find(c.Key) != c.Value, c.Value.Loads.Count > 0, c.Value.Category == Category.G1)).Key];
    }

    /// <summary>The model, with the names of its nodes and members.</summary>
    /// <param name="cases">The load cases to draw on it.</param>
    public Figure Outline(params IReadOnlyList<string> cases) => Make(new("Model", "Modello"), LoadCaption(cases), [],
    [
        .. cases.Count == 0 ? PanelMarks.Of(frame, language) : LoadMarks.Of(frame, cases, language),
        .. frame.Members(Pen.Member),
        .. frame.Bars.Where(_ => !frame.IsCrowded)
            .Select(bar => new Note(bar.Middle, frame.Beside(bar), FrameMarks.Short(bar.Id), Pen.Outline)),
    ], isNamed: cases.Count == 0);

    /// <summary>The model with one member picked out.</summary>
    public Figure Locate(string member) => Locate(bar => bar.Id == member);

    /// <summary>The model with the members that lead down from a floor picked out.</summary>
    public Figure LocateStorey(string floor)
    {
        var under = frame.Structure.Floors[floor].Level - Floor.Tolerance;
        return Locate(bar => bar.Start.Z < under != bar.End.Z < under);
    }

    /// <param name="cases">The load cases to draw on it.</param>
    public Figure Utilisation(params IReadOnlyList<string> cases)
    {
        var bars = frame.Bars.OrderBy(bar => ResultOf(Results, bar)?.Severity).ToList();
        var pens = bars.Select(bar => VerdictPens.Of(ResultOf(Results, bar))).ToHashSet();
        var loads = LoadMarks.Of(frame, cases, language);
        return Make(new("Utilisation", "Sfruttamento"), LoadCaption(cases),
            VerdictPens.Order.Where(pens.Contains).Select(pen => (pen, VerdictPens.Meaning(pen))),
            [
                .. loads.Where(mark => mark is not Note),
                .. bars.Select(bar => frame.Draw(bar, VerdictPens.Of(ResultOf(Results, bar)))),
                .. Enumerable.Reverse(bars).Where(IsWorthAFigure).Select(VerdictNote).Where(note => note.Text.Length > 0),
                .. loads.OfType<Note>(),
            ]);
    }

    /// <summary>One internal force. Moments are drawn on the side that they stretch.</summary>
    public Figure Forces(Effects effects, Quantity force)
    {
        var diagram = new DiagramMarks(new(frame, effects), Loaded(), force);
        var convention = diagram.Largest < LabelPrecision.Nothing ? new(", zero everywhere", ", ovunque nullo")
            : force is Quantity.My or Quantity.Mz ? new Phrase(", on the tension side", ", dalla parte delle fibre tese")
            : new("", "");
        (Phrase Plus, Phrase Minus) signs = force == Quantity.N
            ? (new("tension (+)", "trazione (+)"), new("compression (−)", "compressione (−)"))
            : (new("positive", "positivo"), new("negative", "negativo"));
        return Make(Phrase.Of($"{force}"), Phrase.Of($"{effects.Name}. {force} in {DiagramMarks.UnitOf(force)}{convention}."),
            [(Pen.Tension, signs.Plus), (Pen.Compression, signs.Minus), .. EarlierKey()],
            [.. diagram.Marks(diagram.Largest, language), .. frame.Members(Pen.Member)]);
    }

    /// <summary>One frame of a building shows the components in its own plane, and says so.</summary>
    public Figure Reactions(Effects effects)
    {
        var plane = slice is { Axis: not GlobalAxis.Z } ? frame.Normal : null;
        var which = plane is null
            ? new("Reactions", "Reazioni")
            : new Phrase("The reactions in this plane only,", "Le sole reazioni in questo piano,");
        return Make(new("Reactions", "Reazioni"),
            Phrase.Of($"{effects.Name}. {which} in kN and kNm, signed in global axes.",
                $"{effects.Name}. {which} in kN e kNm, con segno negli assi globali."),
            [], [.. frame.Members(frame.IsThicket ? Pen.Ghost : Pen.Member),
                .. ReactionMarks.Of(new(frame, effects), Loaded(), plane, language)]);
    }

    /// <summary>An envelope has no one shape, so for it each member's range of deflection is drawn.</summary>
    public Figure Deformed(Effects effects)
    {
        var title = new Phrase("Deformed shape", "Deformata");
        if (effects.Response is null)
        {
            DiagramMarks[] across = [new(new(frame, effects), Loaded(), Quantity.Dz), new(new(frame, effects), Loaded(), Quantity.Dy)];
            return Make(title,
                Phrase.Of($"{effects.Name}. Range of elastic displacement across each member, in mm along its local axes.",
                    $"{effects.Name}. Intervallo degli spostamenti elastici trasversali di ogni asta, in mm negli assi locali."),
                EarlierKey(),
                [.. across.SelectMany(diagram => diagram.Marks(across.Max(d => d.Largest), language)), .. frame.Members(Pen.Member)]);
        }

        var shape = new DeformedMarks(new(frame, effects), Loaded());
        var (factor, largest) = (Numbers.Significant(shape.Magnification, language), Numbers.Significant(shape.Largest, language, 3));
        return Make(title,
            Phrase.Of($"{effects.Name}. Elastic displacements in mm, magnified {factor} times; the largest is {largest} mm.",
                $"{effects.Name}. Spostamenti elastici in mm, amplificati {factor} volte; il massimo è {largest} mm."),
            EarlierKey(), [.. frame.Members(Pen.Ghost), .. shape.Marks(language)]);
    }

    /// <summary>The first mode of flexural buckling, with its critical factor.</summary>
    public Figure Buckled(CriticalLoad load)
    {
        var title = new Phrase("Buckled shape", "Deformata critica");
        if (Effects.Of(load) is not { } effects)
        {
            var name = new Phrase(load.Name, CombinationNames.In(load.Name, Language.It));
            return Make(title, load.Problem?.Message ?? Phrase.Of(
                $"{name}. Nothing buckles, however much these loads grow.", $"{name}. Nulla si instabilizza, comunque crescano i carichi."),
                [], [.. frame.Members(Pen.Member)]);
        }

        var factor = Numbers.Significant(load.Factor!.Value, language, 3);
        return Make(title,
            Phrase.Of(
                $"{effects.Name}. Elastic critical factor {factor}, of the frame or of a member; {load.Member} moves most. Not to scale.",
                $"{effects.Name}. Moltiplicatore critico elastico {factor}, del telaio o di un'asta; {load.Member} si sposta di più. Non in scala."),
            [], [.. frame.Members(Pen.Ghost), .. new DeformedMarks(new(frame, effects), null).Curves()]);
    }

    /// <summary>A mode of vibration, with its period and its shares of the mass.</summary>
    /// <param name="mode">From 0.</param>
    public Figure Mode(StructureModes modes, int mode)
    {
        var (own, free) = (modes.Modes[mode], modes.FreeMass);
        var shares = string.Join(", ", new[] { ("X", own.X, free.X), ("Y", own.Y, free.Y), ("Z", own.Z, free.Z) }
            .Where(axis => axis.Item3 > 0).Select(axis => $"{axis.Item1} {Math.Round(100 * axis.Item2 / axis.Item3):0} %"));
        var period = Numbers.Significant(own.Period, language, 3);
        return Make(Phrase.Of($"Mode {mode + 1}", $"Modo {mode + 1}"),
            Phrase.Of($"T = {period} s. Effective mass: {shares}. Not to scale.",
                $"T = {period} s. Massa partecipante: {shares}. Non in scala."),
            [], [.. frame.Members(Pen.Ghost), .. ModeMarks.Of(frame, modes, mode)]);
    }

    private Figure Locate(Func<DrawnMember, bool> isPicked) => Make(new("Position", "Posizione"), null, [],
    [
        .. frame.Bars.Where(isPicked).Select(bar => new Trace(new(Pen.Changed), [bar.Start, bar.End])),
        .. frame.Members(Pen.Ghost),
        .. frame.Bars.Where(isPicked).Select(bar => new Trace(new(Pen.Member, Weight: 1.5), [bar.Start, bar.End])),
    ]);

    private Figure Make(
        Phrase subject, Phrase? caption, IEnumerable<(Pen Pen, Phrase Meaning)> legend, IReadOnlyList<Mark> own, bool isNamed = false)
    {
        var changes = Since is null ? [] : new ChangeMarks(Since.Design, EarlierFrame(), design, frame).Marks();
        var camera = Camera.For(
            BoundingBox.Around(own.OfType<Trace>().Concat(changes).SelectMany(trace => trace.Points).Concat(frame.Nodes.Values)));
        if (camera == Camera.Oblique && frame.Camera == Camera.Plan) camera = Camera.Above;
        // Reactions name their axes, and seen face on they stand where the axes would.
        var needsAxes = frame.Structure.Plane is null && !(camera.IsFaceOn && own.Any(mark => mark is Note { Ink: Pen.Reaction }));
        // Loose nodes are part of the picture too, though no line leads to them.
        Trace extent = new(new(Pen.None), [.. frame.Nodes.Where(node => !frame.Leaving(node.Key).Any()).Select(node => node.Value)]);
        var axes = needsAxes ? frame.Axes(camera).ToList() : [];
        var isSparing = !isNamed && (frame.IsThicket || (!camera.IsFaceOn && frame.Bars.Count > MostNamed));
        var where = slice is null ? id : $"{id}, {slice.Name(language)}";
        var names = isNamed || (!frame.IsThicket && frame.Bars.Count <= MostNamed) ? frame.NodeNames() : [];
        // A highlight lies beneath the lines, but would be lost behind a crowd of them.
        var behind = own.ToLookup(mark => frame.IsCrowded && mark is Trace trace && !FrameMarks.CallsForAttention(trace.Look.Pen));
        return new($"{subject.In(language)}: {where}", camera,
            [extent, .. behind[true], .. changes, .. axes, .. behind[false], .. frame.Joints(), .. names])
        {
            Caption = caption?.In(language) ?? "",
            Legend =
            [
                .. legend.Concat(
                    changes.Select(trace => trace.Look.Pen).Distinct().Order().Select(pen => (Pen: pen, Meaning: ChangeMarks.Meaning(pen))))
                    .Select(entry => new LegendEntry(entry.Pen, entry.Meaning.In(language))),
            ],
            Targets = [.. frame.Bars.Select(bar => new Target(ElementOf(bar), bar.Start, bar.End, Tip(bar)))],
            MostNotes = isSparing ? (frame.IsThicket ? 18 : 48) : Figure.UsualNotes,
        };
    }

    /// <summary>In a dense frame a figure is hard to tie to its member, so only the worst member and those that matter get one.</summary>
    private bool IsWorthAFigure(DrawnMember bar, int rank)
    {
        var (result, earlier) = (ResultOf(Results, bar), ResultOf(Since?.Results, bar));
        return !frame.IsThicket || rank == 0 || FrameMarks.CallsForAttention(VerdictPens.Of(result))
            || (Since is null ? !frame.IsCrowded : Math.Abs((result?.Utilisation - earlier?.Utilisation) ?? 1) >= 0.05);
    }

    private Note VerdictNote(DrawnMember bar)
    {
        var result = ResultOf(Results, bar);
        var (figure, was) = (VerdictPens.Figure(result, language), VerdictPens.Figure(ResultOf(Since?.Results, bar), language));
        var name = frame.Bars.Count > MostNamed && result is not null ? "" : FrameMarks.Short(bar.Id);
        var move = was.Length > 0 && was != figure ? $"{was} → {figure}" : figure;
        // With no name beside it, only a figure that lies on its member cannot be taken for a neighbour's.
        var away = name.Length == 0 && !frame.IsThicket ? default : frame.Beside(bar);
        return new(bar.Middle, away, string.Join(" · ", new[] { name, move }.Where(part => part.Length > 0)), VerdictPens.InkOf(result),
            Bold: result?.Status == Status.Fail, Gap: Since is null ? 6 : 8);
    }

    private string Tip(DrawnMember bar) => string.Join(" · ", ResultOf(Results, bar) is { } result
        ? [bar.Id, bar.Member.Section, $"{CheckKind.NameOf(result.Governing.Id).In(language)} {VerdictPens.Figure(result, language)}"]
        : new[] { bar.Id, bar.Member.Section });

    private Phrase? LoadCaption(IReadOnlyList<string> cases)
    {
        if (cases.Count == 0) return null;
        var heavy = cases.Where(name => frame.Structure.LoadCases[name].SelfWeight).ToList();
        var weight = heavy.Count == 0 ? new("", "")
            : Phrase.Of($" Self-weight ({string.Join(", ", heavy)}) is not drawn.",
                $" Il peso proprio ({string.Join(", ", heavy)}) non è disegnato.");
        var which = cases is [var only] ? Phrase.Of($"Load case \"{only}\"", $"Caso di carico \"{only}\"")
            : cases.Count == frame.Structure.LoadCases.Count ? new("All load cases", "Tutti i casi di carico")
            : Phrase.Of($"Load cases {string.Join(", ", cases)}", $"Casi di carico {string.Join(", ", cases)}");
        return Phrase.Of($"{which}, unfactored.{weight}", $"{which}, senza coefficienti.{weight}");
    }

    private string ElementOf(DrawnMember bar) => new MemberId(id, bar.Id).ToString();

    private ElementResult? ResultOf(Results? results, DrawnMember bar) => results?.Elements.Find(ElementOf(bar));

    private VisibleFrame EarlierFrame() => new(DrawnPanel.WithAreaLoads(Since!.Design, id), slice);

    private Loaded? Loaded() => Since?.Effects is { } effects ? new(EarlierFrame(), effects) : null;

    private IEnumerable<(Pen, Phrase)> EarlierKey() => Since?.Effects is null ? [] : [(Pen.Before, new("before", "prima"))];
}

/// <param name="Results">For "0.82 → 1.07" beside each member.</param>
/// <param name="Effects">Under the same case, combination or envelope as the drawing.</param>
public sealed record Earlier(Design Design, Results? Results = null, Effects? Effects = null);
