using NtcProjects.Model.Sites;

namespace NtcProjects.Calculation.Sites;

/// <summary>2.4.3 and 3.2.1, in years.</summary>
public static class ReturnPeriods
{
    /// <summary>Those that the ministry's table gives.</summary>
    public static IReadOnlyList<double> Tabulated { get; } = [30, 50, 72, 101, 140, 201, 475, 975, 2475];

    /// <summary>CU.</summary>
    public static double UseFactor(UseClass use) => use switch { UseClass.I => 0.7, UseClass.II => 1, UseClass.III => 1.5, _ => 2 };

    /// <summary>VR, at least 35 as in table C2.4.I.</summary>
    public static double Reference(Site site) => Math.Max(35, site.NominalLife * UseFactor(site.UseClass));

    /// <summary>TR, held within the table.</summary>
    public static double Of(Site site, SeismicState state)
    {
        var exceedance = state switch { SeismicState.SLO => 0.81, SeismicState.SLD => 0.63, SeismicState.SLV => 0.10, _ => 0.05 };
        return Held(-Reference(site) / Math.Log(1 - exceedance));
    }

    internal static double Held(double period) => Math.Clamp(period, Tabulated[0], Tabulated[^1]);

    /// <summary>Each parameter is linear in the logarithms, between the tabulated periods (Allegato A).</summary>
    internal static Hazard Interpolate(IReadOnlyList<Hazard> tabulated, double period)
    {
        var i = Math.Min(Tabulated.Count(known => known <= period), Tabulated.Count - 1) - 1;
        var share = Math.Log(period / Tabulated[i]) / Math.Log(Tabulated[i + 1] / Tabulated[i]);
        double Between(Func<Hazard, double> p) => p(tabulated[i]) * Math.Pow(p(tabulated[i + 1]) / p(tabulated[i]), share);
        return new(Between(h => h.Ag), Between(h => h.F0), Between(h => h.TcStar), period);
    }
}
