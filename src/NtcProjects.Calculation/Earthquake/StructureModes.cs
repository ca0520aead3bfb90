using System.Text.Json;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>The natural modes of a structure, longest period first.</summary>
public sealed class StructureModes
{
    private readonly FrameModel model;
    private readonly ModalAnalysis modal;

    private StructureModes(FrameModel model, ModalAnalysis modal) => (this.model, this.modal) = (model, modal);

    public IReadOnlyList<ModeSummary> Modes => [.. modal.Modes.Select(Summary)];

    /// <summary>t along X, Y and Z: the sum of the effective masses of all the modes that the structure has.</summary>
    public Vec3 FreeMass => modal.FreeMass;

    /// <param name="design">One that has passed validation.</param>
    /// <param name="count">By default, those that the seismic design uses.</param>
    public static (StructureModes? Modes, Problem? Problem) Of(Design design, string structure, int? count = null, Effort effort = default)
    {
        var (model, problem) = SeismicModel.Of(design, structure, effort);
        if (model is null) return (null, problem);
        return model.Modes(count ?? model.Options.Modes) switch
        {
            null => (null, SeismicModel.NoModes(structure)),
            { Modes.Count: 0 } => (null, SeismicModel.NoMass(structure)),
            var modal => (new(model.Model, modal), null),
        };
    }

    /// <summary>A mode's shape along a member, of no particular size. Null where it cannot be drawn.</summary>
    /// <param name="mode">From 0.</param>
    public MemberResponse? Shape(int mode, string member) =>
        modal.Solution is { } solution ? new(solution.Bar(model.MemberIndex[member]).Case(mode)) : null;

    /// <summary>The same at a node, to the same scale.</summary>
    public Vec3 ShapeAt(int mode, string node) =>
        Units.MmPerM * (modal.Solution?.Displacements(mode)[model.NodeIndex[node]].Translation ?? default);

    /// <summary>The JSON of <c>ntc modes</c>.</summary>
    public static void Write(Utf8JsonWriter json, Map<StructureModes> structures, IEnumerable<Problem> problems)
    {
        json.WriteStartObject();
        json.WriteMap("structures", structures, one =>
        {
            json.WriteObject("freeMass", () => json.WriteNumbers(["x", "y", "z"], [one.FreeMass.X, one.FreeMass.Y, one.FreeMass.Z]));
            json.WriteModes(one.Modes);
        });
        json.WriteProblems("problems", problems);
        json.WriteEndObject();
    }

    internal static ModeSummary Summary(Mode mode)
    {
        double Mass(int axis) => Digits.Kept(Math.Round(mode.EffectiveMass(axis), 7));
        return new(Digits.Kept(mode.Period), Mass(0), Mass(1), Mass(2));
    }
}
