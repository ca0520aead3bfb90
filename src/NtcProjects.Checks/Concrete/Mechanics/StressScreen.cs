using NtcProjects.Checks.Effects;

namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>
/// Upper bounds of a beam's service stresses with no search: those of My alone, which are linear in it, plus the most that N and Mz
/// can add. Infinite where the section cannot carry My alone.
/// </summary>
internal sealed class StressScreen
{
    private readonly ElasticSection elastic;
    private readonly (double Concrete, double Steel) sagging, hogging, reach;

    public StressScreen(RcSection section)
    {
        elastic = section.Service;
        (double, double) Most(Func<Vec, double> at) => (
            section.Region.Corners.Max(at), section.Ratio * section.Rebars.Select(rebar => Math.Abs(at(rebar.At))).DefaultIfEmpty().Max());
        (double, double) Under(double sign) =>
            elastic.UnderMoment(BendingPlane.Z, sign) is { } plane ? Most(plane.At) : (double.PositiveInfinity, double.PositiveInfinity);
        (sagging, hogging, reach) = (Under(1), Under(-1), Most(point => elastic.Softness(1, point)));
    }

    public double Concrete(in Forces forces) => Bound(forces, forces.My >= 0 ? sagging.Concrete : hogging.Concrete, reach.Concrete);

    public double Steel(in Forces forces) => Bound(forces, forces.My >= 0 ? sagging.Steel : hogging.Steel, reach.Steel);

    private double Bound(in Forces forces, double perMoment, double perSoftness) => double.IsInfinity(perMoment) ? perMoment
        : Math.Abs(forces.My) * perMoment + elastic.Softness(-forces.N, new(forces.Mz, 0)) * perSoftness;
}
