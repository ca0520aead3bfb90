using NtcProjects.Calculation;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Earthquake;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Drawings.Earthquake;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Reports.Drawings.Structures;
using NtcProjects.Web.Pages.Shared;
using Quantity = NtcProjects.Statics.Quantity;

namespace NtcProjects.Web.Pages.Drawing;

/// <summary>A figure as a page holds it.</summary>
/// <param name="Subject">Figures of one subject are turned and zoomed together.</param>
/// <param name="Link">The address of an element, less its id.</param>
/// <param name="Height">At most, in pixels.</param>
internal sealed record FigureView(Figure Figure, string Subject, string? Link, int Height, string? Heading = null);

/// <summary>The drawing that was chosen, with all else that could be.</summary>
internal sealed class DrawnStructure
{
    private const string Named = "case:";
    private const string Enveloped = "envelope:";

    private readonly DrawStructure request;
    private readonly PageText words;
    private readonly string id;
    private readonly Slice? slice;
    private readonly List<Choices> lists = [];

    public DrawnStructure(DrawStructure request, PageText words, Effort effort)
    {
        (this.request, this.words) = (request, words);
        var structures = request.Shown.Design.Structures;
        id = Offer("structure", words["Structure", "Struttura"], [.. structures.Keys.Select(key => new Option(key, key))], Choice.Structure,
            Foremost());

        var slices = Structure.Plane is null && Choice.Subject != Subject.Earthquake ? Slice.Of(Structure) : [];
        var sliceKey = Offer("slice", words["Floor or plane", "Piano o telaio"],
        [
            new("whole", words["Whole structure", "Intera struttura"]),
            .. slices.Select(s => new Option(
                s.Key, s.Name(words.Language), s.Axis == GlobalAxis.Z ? words["Floors", "Piani"] : words["Frames", "Telai"])),
        ], Choice.Slice);
        slice = slices.FirstOrDefault(candidate => candidate.Key == sliceKey);
        Figures = Choice.Subject switch
        {
            Subject.Earthquake => [],
            Subject.Modes => Mode(effort),
            _ => Choice.NeedsSolving ? Solved(effort) : Unsolved(),
        };
        Charts = Choice.Subject == Subject.Earthquake ? Earthquake() : [];
    }

    public DrawingChoice Choice => request.Choice;

    public IReadOnlyList<Choices> Lists => lists;

    /// <summary>One, or an earlier and a later side by side; none where there is only a <see cref="Remark"/>.</summary>
    public IReadOnlyList<FigureView> Figures { get; }

    /// <summary>In place of <see cref="Figures"/>, for the earthquake.</summary>
    public IReadOnlyList<Scene> Charts { get; }

    public string? Remark { get; private set; }

    /// <summary>A plane frame has no forces out of its plane, and modes are offered with a seismic design.</summary>
    public IEnumerable<Subject> Subjects => Enum.GetValues<Subject>().Where(subject => subject == Choice.Subject || subject switch
    {
        Subject.Vy or Subject.T or Subject.Mz => Structure.Plane is null,
        Subject.Modes or Subject.Earthquake => Structure.Seismic is not null,
        _ => true,
    });

    private Structure Structure => request.Shown.Design.Structures[id];

    private Drawn? Before => request.Earlier?.Design.Structures.Has(id) == true ? request.Earlier : null;

    /// <summary>The address of the moments under one combination.</summary>
    public static string QueryFor(string structure, string combination) =>
        QueryString.Create(new Dictionary<string, string?> { ["structure"] = structure, ["show"] = "my", ["under"] = Named + combination })
            .ToString();

    private string Offer(string parameter, string label, IReadOnlyList<Option> options, string? wanted, string? byDefault = null)
    {
        var list = Choices.Of(parameter, label, options, wanted, byDefault);
        if (options.Count > 1 || parameter == "under") lists.Add(list);
        return list.Chosen.Key;
    }

    /// <summary>Of the structures that changed, or else of all, the one with the worst member.</summary>
    private string Foremost()
    {
        var (design, results) = (request.Shown.Design, request.Shown.Results);
        return design.Structures.Count == 1 ? design.Structures.Keys.First() : design.Structures.MaxBy(structure => (
            request.Earlier?.Design.Structures.Find(structure.Key) != structure.Value,
            structure.Value.Members.Keys.Max(
                member => results?.Elements.Find(new MemberId(structure.Key, member).ToString())?.Severity))).Key;
    }

    private StructureDrawing Drawing(Drawn version, Earlier? since) =>
        new(version.Design, id, words.Language, slice) { Results = version.Results, Since = since };

    private FigureView View(Figure figure, Drawn version, bool paired = false) => new(
        figure, $"{id} {slice?.Key}", Links.ElementPrefix(request.Project, version.Revision), paired ? 420 : 600,
        paired ? $"{words["Revision", "Revisione"]} {version.Revision}" : null);

    private FigureView[] Unsolved()
    {
        var drawing = Drawing(request.Shown, request.Earlier is { } earlier ? new(earlier.Design, earlier.Results) : null);
        var loads = Offer("loads", words["Loads", "Carichi"],
        [
            new("none", words["No loads", "Senza carichi"]),
            .. Structure.LoadCases.Count > 0 ? [new Option("all", words["All loads", "Tutti i carichi"])] : Array.Empty<Option>(),
            .. drawing.LoadCases.Select(name => new Option(Named + name, name, words["Load cases", "Casi di carico"])),
        ], Choice.Loads,
        drawing.UsualLoads() switch { [] => "none", [var one] when Structure.LoadCases.Count > 1 => Named + one, _ => "all" });

        Figure Draw(StructureDrawing of)
        {
            string[] cases = [.. of.LoadCases.Where(name => loads == "all" || loads == Named + name)];
            return Choice.Subject == Subject.Utilisation ? of.Utilisation(cases) : of.Outline(cases);
        }

        return Before is { } before
            ? [View(Draw(Drawing(before, null)), before, paired: true),
                View(Draw(drawing), request.Shown, paired: true)]
            : [View(Draw(drawing), request.Shown)];
    }

    private FigureView[] Solved(Effort effort)
    {
        var solution = SolvedStructure.AsChecked(request.Shown.Design, id, effort);
        if (solution.Structure is not { LoadCases.Count: > 0 } solved)
        {
            Remark = solution.Problem is { } problem
                ? words[problem.Message]
                : words["There is no load case.", "Non c'è alcun caso di carico."];
            return [];
        }

        if (Choice.Subject == Subject.Buckled) return Buckled(solved, effort);

        var key = Offer("under", words["Load case, combination or envelope", "Caso, combinazione o inviluppo"], Actions(solved),
            Choice.Under, UsualAction());
        var beneath = Before is null ? null : SolvedStructure.AsChecked(Before.Design, id, effort).Structure is { } old
            ? EffectsOf(old, key)
            : null;
        if (request.Earlier is { } earlier && beneath is null)
        {
            Remark = words[$"Revision {earlier.Revision} has no such diagram to draw beneath.",
                $"La revisione {earlier.Revision} non ha questo diagramma da sovrapporre."];
        }
        else if (request.Shown.Results?.Engine is { } engine && engine != Engine.Version)
        {
            Remark = words[$"The verdicts are engine {engine}'s; this diagram is engine {Engine.Version}'s.",
                $"Gli esiti sono del motore {engine}; questo diagramma è del motore {Engine.Version}."];
        }

        var drawing = Drawing(request.Shown, request.Earlier is null ? null : new(request.Earlier.Design, Effects: beneath));
        if (EffectsOf(solved, key) is not { } effects)
        {
            Remark = words[solved.ProblemUnder(key[Named.Length..])!.Message];
            return [];
        }
        return [View(Choice.Subject switch
        {
            Subject.Reactions => drawing.Reactions(effects),
            Subject.Deformed => drawing.Deformed(effects),
            var force => drawing.Forces(effects, Enum.Parse<Quantity>(force.ToString())),
        }, request.Shown)];
    }

    private FigureView[] Mode(Effort effort)
    {
        var (modes, problem) = StructureModes.Of(request.Shown.Design, id, effort: effort);
        if (modes is null)
        {
            Remark = words[problem!.Message];
            return [];
        }
        Option[] options = [.. modes.Modes.Select((mode, i) =>
            new Option($"mode:{i + 1}", $"{words["Mode", "Modo"]} {i + 1}: T = {Numbers.Significant(mode.Period, words.Language, 3)} s"))];
        var key = Offer("under", words["Mode", "Modo"], options, Choice.Under);
        return [View(Drawing(request.Shown, null).Mode(modes, Array.FindIndex(options, option => option.Key == key)), request.Shown)];
    }

    private IReadOnlyList<Scene> Earthquake()
    {
        var since = Before is { } before ? new Earlier(before.Design, before.Results) : null;
        var charts = new SeismicCharts(request.Shown.Design, id, request.Shown.Results, words.Language) { Since = since }.All;
        var summary = request.Shown.Results?.Structures.Find(id)?.Seismic;
        var shears = string.Join("; ", (summary?.Directions ?? []).Where(direction => direction.BaseShear is not null)
            .Select(direction => $"{direction.Axis} {Numbers.Significant(direction.BaseShear!.Value, words.Language)} kN"));
        if (charts.Count == 0)
            Remark = words["There is no seismic design, or no hazard at SLV.", "Manca il progetto sismico, o la pericolosità allo SLV."];
        else if (shears.Length > 0 && Numbers.Significant(summary!.Mass, words.Language) is var mass)
            Remark = words[$"Mass {mass} t. Base shear at SLV: {shears}.", $"Massa {mass} t. Taglio alla base allo SLV: {shears}."];
        return charts;
    }

    private FigureView[] Buckled(SolvedStructure solved, Effort effort)
    {
        const string Heaviest = "heaviest";
        Option[] options =
        [
            new(Heaviest, words["Worst of the heaviest combinations", "La peggiore tra le combinazioni più pesanti"]),
            .. Actions(solved).Where(option => option.Key.StartsWith(Named, StringComparison.Ordinal)),
        ];
        var key = Offer("under", words["Load case or combination", "Caso o combinazione"], options, Choice.Under);
        var load = key == Heaviest ? CriticalLoads.OfHeaviest(solved, effort) : CriticalLoads.Of(solved, [key[Named.Length..]], effort)[0];
        if (load is null) Remark = words["There is no ultimate combination.", "Non c'è alcuna combinazione ultima."];
        return load is null ? [] : [View(Drawing(request.Shown, null).Buckled(load), request.Shown)];
    }

    /// <summary>Where the combinations are too many to list, those that govern a check, and any other that the address names.</summary>
    private Option[] Actions(SolvedStructure solved) =>
    [
        .. solved.LimitStates.Select(state =>
            new Option(Enveloped + state.Type.Keyword(), words[Effects.NameOfEnvelope(state.Type)], words["Envelopes", "Inviluppi"])),
        .. solved.LoadCases.Select(name => new Option(Named + name, name, words["Load cases", "Casi di carico"])),
        .. solved.Combinations
            .Union(request.Shown.Results?.Structures.Find(id)?.Combinations.Keys ?? [])
            .Union(Choice.Under?.StartsWith(Named, StringComparison.Ordinal) == true ? [Choice.Under[Named.Length..]] : [])
            .Except(solved.LoadCases).Where(solved.Has)
            .Select(name => new Option(Named + name, CombinationNames.In(name, words.Language), words["Combinations", "Combinazioni"])),
    ];

    /// <summary>The first envelope; but a shape needs one combination, and takes the fullest characteristic one.</summary>
    private string? UsualAction() =>
        Choice.Subject != Subject.Deformed ? null : Named + (request.Shown.Results?.Structures.Find(id)?.Combinations ?? [])
        .OrderByDescending(combination => (combination.Value.Type == LimitState.Characteristic, combination.Value.Factors.Values.Sum()))
        .Select(combination => combination.Key).Concat(Structure.LoadCases.Keys).First();

    private static Effects? EffectsOf(SolvedStructure solved, string key) => key.StartsWith(Named, StringComparison.Ordinal)
        ? Effects.Under(solved, key[Named.Length..])
        : Effects.EnvelopeOf(solved, Keywords.Parse<LimitState>(key[Enveloped.Length..])!.Value);
}
