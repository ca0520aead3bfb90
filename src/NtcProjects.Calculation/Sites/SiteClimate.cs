using NtcProjects.Model.Sites;

namespace NtcProjects.Calculation.Sites;

/// <summary>Snow on the ground (3.4.2) and the wind's speed and pressure (3.3), in kN/m² and m/s.</summary>
public static class SiteClimate
{
    /// <summary>m. Higher sites take at least the values of this altitude.</summary>
    private const double Highest = 1500;

    // Table 3.3.I: vb,0, a0 and ks. The ka of NTC 2008 gives the same speeds to rounding.
    private static readonly (double Speed, double Altitude, double Ks)[] WindZones =
    [
        (25, 1000, 0.40), (25, 750, 0.45), (27, 500, 0.37), (28, 500, 0.36), (28, 750, 0.40), (28, 500, 0.36), (28, 1000, 0.54),
        (30, 1500, 0.50), (31, 500, 0.32),
    ];

    // Table 3.3.II: kr, z0 and zmin.
    private static readonly (double Kr, double Z0, double ZMin)[] Exposures =
        [(0.17, 0.01, 2), (0.19, 0.05, 4), (0.20, 0.10, 5), (0.22, 0.30, 8), (0.23, 0.70, 12)];

    /// <summary>qsk.</summary>
    public static double GroundSnow(Snow snow, double altitude)
    {
        var (low, factor, scale) = snow.Zone switch
        {
            SnowZone.Alpine => (1.5, 1.39, 728),
            SnowZone.Mediterranean => (1.5, 1.35, 602),
            SnowZone.II => (1.0, 0.85, 481),
            _ => (0.6, 0.51, 481),
        };
        return Math.Max(snow.Qsk ?? 0, altitude <= 200 ? low : factor * (1 + Math.Pow(Math.Min(altitude, Highest) / scale, 2)));
    }

    /// <summary>CE.</summary>
    public static double SnowExposureFactor(Snow snow) =>
        snow.Exposure switch { SnowExposure.Windswept => 0.9, SnowExposure.Sheltered => 1.1, _ => 1 };

    /// <summary>vb.</summary>
    public static double BaseSpeed(Wind wind, double altitude)
    {
        var zone = WindZones[wind.Zone - 1];
        return Math.Max(wind.Vb ?? 0, zone.Speed * (1 + zone.Ks * Math.Max(0, Math.Min(altitude, Highest) / zone.Altitude - 1)));
    }

    /// <summary>cr, which the code takes as 1 at 50 years.</summary>
    public static double ReturnFactor(Wind wind) =>
        wind.ReturnPeriod == 50 ? 1 : 0.75 * Math.Sqrt(1 - 0.2 * Math.Log(-Math.Log(1 - 1 / wind.ReturnPeriod)));

    /// <summary>qr, the qb of NTC 2008, for air of 1.25 kg/m³.</summary>
    public static double ReferencePressure(Wind wind, double altitude) =>
        0.625e-3 * Math.Pow(BaseSpeed(wind, altitude) * ReturnFactor(wind), 2);

    /// <summary>ce, at a height in m above the ground.</summary>
    public static double ExposureFactor(Wind wind, double height)
    {
        var (kr, z0, least) = Exposures[(int)wind.Exposure];
        var profile = wind.Ct * Math.Log(Math.Max(height, least) / z0);
        return kr * kr * profile * (7 + profile);
    }
}
