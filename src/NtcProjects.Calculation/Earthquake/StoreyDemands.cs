using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Sites;
using NtcProjects.Checks.Storeys;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>What the earthquake asks of a storey. Drifts are taken mode by mode, never from combined displacements.</summary>
internal static class StoreyDemands
{
    /// <summary>Along an axis, at the column where it is the greatest share of the height.</summary>
    public static StoreyDrift Drift(SeismicModel model, Storey storey, IReadOnlyList<Component> components, int axis) => storey.Columns
        .Select(column => new StoreyDrift(
            AxisName(axis), model.Model.MemberIds[column.Bars[0]],
            Units.MmPerM * Component.Worst(components, (solution, c) => column.Drift(solution, c, axis)), Units.MmPerM * column.Height))
        .MaxBy(drift => Math.Round(drift.Drift / drift.Height, 12))!;

    public static StoreySway Sway(SeismicModel model, Storey storey, Component component, Spectrum spectrum)
    {
        var (axis, shaking, carried) = (component.Axis, component.DirectionResponse, storey.Carried(model.Model.Frame));
        return new(
            AxisName(axis),
            1e3 * carried.Sum(node => model.Weights.OnNodes[node]),
            1e3 * shaking.Magnitude(c => carried.Sum(node => shaking.ForceOn(c, node)[axis])),
            Units.MmPerM * storey.Height * shaking.Magnitude(c => storey.MeanSlope(shaking.Solution, c, axis)),
            spectrum.Ductility(component.Period),
            Units.MmPerM * storey.Height);
    }

    public static string AxisName(int axis) => "XYZ"[axis..(axis + 1)];
}
