using System.Runtime.CompilerServices;
using NtcProjects.Calculation.Actions;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Sites;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>A structure with its masses, ready for any spectrum. Nothing here depends on the site.</summary>
internal sealed class SeismicModel
{
    // The cases of the lateral solution, for each axis.
    private const int Pattern = 0, Torques = 1, Sideways = 2, PerAxis = 3;

    private static readonly ConditionalWeakTable<FactorisedFrame, FactorisedFrame> Halved = [];

    private readonly Effort effort;
    private readonly Lazy<FrameSolution?> lateral;
    private readonly Lazy<ModalAnalysis?> modal;

    public SeismicModel(FrameModel model, FactorisedFrame factorised, Growth? growth, Effort effort)
    {
        (Model, this.effort, Weights) = (model, effort, new(model, growth));
        Options = model.Structure.Seismic ?? new();
        // Of two crossed rods one works at a time, so each counts for half.
        Frame = model.Members.All(member => member.Only is null) ? factorised : Halved.GetValue(factorised, whole => whole.Changed(
            [.. model.Frame.Bars.Select((bar, i) => bar with { EA = bar.EA / ForceFactor(i) })], null, effort.Threads, effort.Cancellation)
                .Value!);
        Storeys = Storey.Of(model, Weights.Masses);
        Forces = [.. Enumerable.Range(0, model.Frame.IsPlane ? 1 : 2).Select(axis => new LateralForces(model, Weights.OnNodes, axis))];
        lateral = new(() => Solve([.. Forces.SelectMany(forces => new[] { forces.Pattern, forces.Torques(Storeys), forces.Sideways })]));
        modal = new(() => Modes(Options.Modes));
    }

    public FrameModel Model { get; }
    public Seismic Options { get; }
    public SeismicWeights Weights { get; }
    public FactorisedFrame Frame { get; }
    public Storey[] Storeys { get; }

    /// <summary>By axis.</summary>
    public LateralForces[] Forces { get; }

    /// <summary>Null with the static method.</summary>
    public ModalAnalysis? Modal => Options.Method == SeismicMethod.Modal ? modal.Value : null;

    /// <summary>The horizontal axes along which some mass is free.</summary>
    public IEnumerable<int> Axes => Enumerable.Range(0, Forces.Length).Where(axis => Modal?.Moves(axis) ?? Forces[axis].Weight > 0);

    /// <summary>Without solving its load cases.</summary>
    public static (SeismicModel? Model, Problem? Problem) Of(Design design, string structure, Effort effort)
    {
        var model = new FrameModel(design, StructureActions.Of(design, structure));
        var (frame, failure) = FactorCache.Of(model.Frame, effort);
        return frame is null ? (null, FailureMessages.Of(failure!, structure, model, [])) : (new(model, frame, null, effort), null);
    }

    public static Problem NoMass(string structure) => new(JsonPointer.Of("structures", structure, "loadCases"), Phrase.Of(
        $"{structure} has no mass that can move. Masses come from the downward loads of G1, G2 and ψ2·Q: add such loads, or selfWeight.",
        $"{structure} non ha masse libere di muoversi. Le masse derivano dai carichi verso il basso di G1, G2 e ψ2·Q: aggiungerne, o usare selfWeight."));

    public static Problem NoModes(string structure) => new(JsonPointer.Of("structures", structure), Phrase.Of(
        $"The response of {structure} to its masses cannot be found for certain. Bring very stiff and very slender members closer.",
        $"La risposta di {structure} alle sue masse non è determinabile con certezza. Ridurre la differenza tra aste rigidissime e snellissime."));

    /// <summary>Why there is no response; null if there is one.</summary>
    public Problem? Fault(string structure) =>
        Options.Method == SeismicMethod.Modal && Modal is null ? NoModes(structure)
        : Modal is { Modes.Count: 0 } || (Modal is null && !Axes.Any()) ? NoMass(structure)
        : lateral.Value is null || Modal is { Solution: null } ? NoModes(structure)
        : null;

    /// <inheritdoc cref="ModalAnalysis.Of"/>
    public ModalAnalysis? Modes(int? count, int axes = 2) => ModalAnalysis.Of(Frame, Weights.Masses, count, axes, effort);

    /// <summary>A one-way member is checked for twice the force that it takes at half its stiffness.</summary>
    public double ForceFactor(int bar) => Model.Members[bar].Only is null ? 1 : 2;

    public FrameSolution? Solve(IReadOnlyList<IReadOnlyList<FrameLoad>> cases) =>
        Frame.Solve(cases, null, effort.Threads, effort.Cancellation).Value;

    /// <summary>T1, in s.</summary>
    public double Period(int axis) =>
        Modal?.MainPeriod(axis) ?? Forces[axis].Period(lateral.Value!.Displacements(PerAxis * axis + Sideways));

    public Component Component(Spectrum spectrum, int axis)
    {
        var (period, eccentricity) = (Period(axis), Model.Frame.IsPlane ? 0 : Options.Eccentricity);
        var shear = Forces[axis].BaseShear(spectrum, period);
        return new(axis, Modal?.Under(spectrum, axis) ?? Pushed(axis, shear), eccentricity > 0
            ? Twisted(axis, eccentricity * shear) : null, period);
    }

    /// <summary>Under the static method's forces, for a base shear in kN.</summary>
    public DirectionResponse Pushed(int axis, double shear) => Single(PerAxis * axis + Pattern, shear, Forces[axis].ForceOn);

    /// <summary>Under <see cref="LateralForces.Torques"/>, times a factor.</summary>
    public DirectionResponse Twisted(int axis, double factor) => Single(PerAxis * axis + Torques, factor, _ => default);

    private DirectionResponse Single(int own, double factor, Func<int, Vec3> forceOn)
    {
        var cases = Enumerable.Range(0, lateral.Value!.CaseCount).ToList();
        return new(lateral.Value, [.. cases.Select(c => c == own ? factor : 0)], [.. cases.Select(_ => cases.Select(_ => 1.0).ToArray())],
            (_, node) => forceOn(node));
    }
}
