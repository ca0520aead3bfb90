using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Sites;
using NtcProjects.Model.Buildings;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>The forces of the static method along one axis (7.3.3.2), and the torques that their accidental eccentricity makes.</summary>
internal sealed class LateralForces
{
    private readonly FrameModel model;
    private readonly int axis;

    /// <summary>kN, of the nodes that are free along the axis.</summary>
    private readonly double[] weights;

    /// <summary>Each node's part of the base shear: z·W over the sum of those.</summary>
    private readonly double[] shares;

    public LateralForces(FrameModel model, double[] onNodes, int axis)
    {
        (this.model, this.axis, weights) = (model, axis, [.. onNodes]);
        foreach (var support in model.Frame.Supports)
            if (((int)support.Restrained >> axis & 1) != 0
                && (axis == 1 || support.Slope == 0 || support.Restrained.HasFlag(Freedoms.Uz))) weights[support.Node] = 0;
        var foot = model.Structure.BaseLevel();
        double[] moments = [.. weights.Select((weight, node) => weight * Math.Max(0, model.Frame.Nodes[node].Z - foot))];
        // What stands no higher than its supports takes its own weight's share.
        var (parts, sum) = moments.Sum() > 0 ? (moments, moments.Sum()) : (weights, weights.Sum());
        shares = Array.ConvertAll(parts, part => part > 0 ? part / sum : 0);
    }

    /// <summary>kN.</summary>
    public double Weight => weights.Sum();

    /// <summary>For a base shear of 1 kN.</summary>
    public IReadOnlyList<FrameLoad> Pattern => Along(shares);

    /// <summary>The weights, laid sideways.</summary>
    public IReadOnlyList<FrameLoad> Sideways => Along(weights);

    private Vec3 Way => axis == 0 ? new(1, 0, 0) : new(0, 1, 0);

    public Vec3 ForceOn(int node) => shares[node] * Way;

    /// <summary>2·√d, with d the largest movement among the highest nodes under <see cref="Sideways"/>.</summary>
    public double Period(ReadOnlySpan<Movement> sideways)
    {
        var (top, d) = (model.Frame.Nodes.Max(node => node.Z), 0.0);
        for (var node = 0; node < sideways.Length; node++)
            if (model.Frame.Nodes[node].Z >= top - Floor.Tolerance) d = Math.Max(d, Math.Abs(sideways[node].Translation[axis]));
        return 2 * Math.Sqrt(d);
    }

    /// <summary>Fh, in kN.</summary>
    public double BaseShear(Spectrum spectrum, double period)
    {
        var floors = model.Structure.Floors.Values.Count(floor => floor.Level > model.Structure.BaseLevel() + Floor.Tolerance);
        return spectrum.At(period) * Weight * (floors >= 3 && period < 2 * spectrum.TC ? 0.85 : 1);
    }

    /// <summary>kNm on a storey's floor, for a base shear of 1 kN and an eccentricity of the floor's whole size.</summary>
    public double Torque(Storey storey) => storey.Nearest.Length == 0 ? 0
        : storey.Nearest.Sum(node => shares[node]) * (storey.Nearest.Max(Across) - storey.Nearest.Min(Across));

    /// <summary>Those torques, all anticlockwise. A floor that is not rigid takes its own as a shift of its forces to one side.</summary>
    public IReadOnlyList<FrameLoad> Torques(Storey[] storeys) => [.. storeys.Where(storey => Torque(storey) > 0).SelectMany(storey =>
    {
        var torque = Torque(storey);
        if (storey is { Floor.Rigid: true, Nodes: [var first, _, ..] }) return [new NodeForce(first, default, new(0, 0, torque))];
        var centre = storey.Nearest.Sum(node => shares[node] * Across(node)) / storey.Nearest.Sum(node => shares[node]);
        var spread = storey.Nearest.Sum(node => shares[node] * Math.Pow(Across(node) - centre, 2));
        return spread < 1e-9 ? [] : storey.Nearest.Select(FrameLoad (node) =>
            new NodeForce(node, torque * shares[node] * (Across(node) - centre) / spread * Way));
    })];

    // The lever arm about Z of a force along the axis.
    private double Across(int node) => axis == 0 ? -model.Frame.Nodes[node].Y : model.Frame.Nodes[node].X;

    private List<FrameLoad> Along(double[] forces) =>
        [.. forces.Select((force, node) => new NodeForce(node, force * Way)).Where(load => load.Force != default)];
}
