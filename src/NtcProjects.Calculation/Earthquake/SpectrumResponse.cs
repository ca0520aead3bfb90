using System.Text.Json;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Calculation.Sites;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;
using InternalForces = NtcProjects.Calculation.Outcomes.InternalForces;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>
/// The first-order response to one direction's design spectrum, with no accidental eccentricity, in the project file's units.
/// Displacements are not yet times μd.
/// </summary>
/// <param name="IsSigned">With the static method; otherwise every figure is a CQC magnitude.</param>
public sealed record SpectrumResponse(
    bool IsSigned, double BaseShear, Map<Resultant> Reactions, Map<Displacement> Displacements, Map<EndForces> Members)
{
    /// <param name="design">One that has passed validation.</param>
    /// <param name="axis">0, 1 or 2.</param>
    public static (SpectrumResponse? Response, Problem? Problem) Of(
        Design design, string structure, SeismicState state, int axis, Effort effort = default)
    {
        var (model, problem) = SeismicModel.Of(design, structure, effort);
        if (model is null) return (null, problem);
        var spectrum = axis == 2
            ? Spectrum.Vertical(design.Site, state, Spectrum.VerticalQ) : Spectrum.Horizontal(design.Site, state, model.Options.Q);
        if (spectrum is null) return (null, new("/site/hazard", SeismicDoubts.NoHazard(state)));
        if (axis == 1 && model.Model.Frame.IsPlane)
            return (null, new(JsonPointer.Of("structures", structure, "plane"),
                new("A plane frame does not move along Y.", "Un telaio piano non si muove secondo Y.")));
        if (axis < 2) return model.Fault(structure) is { } fault
            ? (null, fault) : (Of(model, model.Component(spectrum, axis).DirectionResponse, axis, model.Modal is null), null);
        return model.Modes(model.Options.Modes, axes: 3) switch
        {
            { Modes.Count: 0 } => (null, SeismicModel.NoMass(structure)),
            { Solution: not null } modal => (Of(model, modal.Under(spectrum, axis), axis, isSigned: false), null),
            _ => (null, SeismicModel.NoModes(structure)),
        };
    }

    /// <summary>As the JSON of <c>ntc solve</c>.</summary>
    public static void Write(Utf8JsonWriter json, string name, Map<SpectrumResponse> structures, IEnumerable<Problem> problems)
    {
        void Forces(InternalForces f) => json.WriteNumbers(["n", "vy", "vz", "t", "my", "mz"], [f.N, f.Vy, f.Vz, f.T, f.My, f.Mz]);
        json.WriteStartObject();
        json.WriteMap("structures", structures, response => json.WriteObject("results", () => json.WriteObject(name, () =>
        {
            json.WriteNumber("baseShear", response.BaseShear);
            json.WriteBoolean("signed", response.IsSigned);
            json.WriteMap("reactions", response.Reactions, r =>
                json.WriteNumbers(["fx", "fy", "fz", "mx", "my", "mz"], [r.Fx, r.Fy, r.Fz, r.Mx, r.My, r.Mz]));
            json.WriteMap("displacements", response.Displacements, u =>
                json.WriteNumbers(["ux", "uy", "uz", "rx", "ry", "rz"], [u.Ux, u.Uy, u.Uz, u.Rx, u.Ry, u.Rz]));
            json.WriteMap("members", response.Members, ends =>
            {
                json.WriteObject("start", () => Forces(ends.Start));
                json.WriteObject("end", () => Forces(ends.End));
            });
        })));
        json.WriteProblems("problems", problems);
        json.WriteEndObject();
    }

    private static SpectrumResponse Of(SeismicModel seismic, DirectionResponse shaking, int axis, bool isSigned)
    {
        var (model, solution) = (seismic.Model, shaking.Solution);
        double[] Six(Func<int, int, double> effect) => [.. Enumerable.Range(0, 6).Select(k =>
            isSigned ? shaking.InPhase(c => effect(c, k)) : shaking.Magnitude(c => effect(c, k)))
                .Select(value => Math.Abs(value) < 1e-13 ? 0 : value)];
        InternalForces Forces(BarResponses bar, double x) =>
            Six((c, k) => bar.Case(c).At((Quantity)k, x)) is var f ? new(f[0], f[1], f[2], f[3], f[4], f[5]) : default;
        return new(
            isSigned,
            shaking.BaseShear(axis),
            model.Structure.Supports.Convert((node, _) =>
            {
                var r = Six((c, k) => solution.Reactions(c)[model.NodeIndex[node]] is var w && k < 3 ? w.Force[k] : w.Moment[k - 3]);
                return new Resultant(r[0], r[1], r[2], r[3], r[4], r[5]);
            }),
            model.Structure.Nodes.Convert((node, _) =>
            {
                var u = Six((c, k) => solution.Displacements(c)[model.NodeIndex[node]] is var m && k < 3
                    ? Units.MmPerM * m.Translation[k] : m.Rotation[k - 3]);
                return new Displacement(u[0], u[1], u[2], u[3], u[4], u[5]);
            }),
            model.Structure.Members.Convert((id, _) =>
            {
                var bar = solution.Bar(model.MemberIndex[id]);
                return new EndForces(Forces(bar, 0), Forces(bar, bar.Length));
            }));
    }
}

/// <summary>Just inside a member.</summary>
public sealed record EndForces(InternalForces Start, InternalForces End);
