using NtcProjects.Model.Loads;

namespace NtcProjects.Model.Validation;

/// <summary>Which loads on a member leave the X-Z plane. Before its roll, a member in that plane has local y along ±Y.</summary>
internal static class PlaneLoads
{
    /// <summary>The key of a component that acts out of the plane; null if the load stays in it.</summary>
    public static string? KeyOutOfPlane(MemberLoad load, double roll)
    {
        var isLocal = load is TemperatureLoad or PointLoad { Axes: LoadAxes.Local } or LineLoad { Axes: LoadAxes.Local };
        var (sin, cos) = double.SinCosPi(isLocal ? roll / 180 : 0);
        return load switch
        {
            PointLoad p =>
                Leaving(("fy", p.Fy * cos), ("fz", -p.Fz * sin)) ?? (p.Mx != 0 ? "mx" : Leaving(("my", p.My * sin), ("mz", p.Mz * cos))),
            LineLoad q =>
                Leaving(("qy", q.Qy.Start * cos), ("qz", -q.Qz.Start * sin)) ?? Leaving(("qy", q.Qy.End * cos), ("qz", -q.Qz.End * sin)),
            TemperatureLoad heat when heat.DTz * sin != 0 => "dTz",
            _ => null,
        };
    }

    private static string? Leaving((string Key, double Part) a, (string Key, double Part) b) =>
        Math.Abs(a.Part + b.Part) <= 1e-10 * Math.Abs(a.Part) ? null : Math.Abs(a.Part) >= Math.Abs(b.Part) ? a.Key : b.Key;
}
