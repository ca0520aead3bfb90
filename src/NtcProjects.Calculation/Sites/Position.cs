using NtcProjects.Model.Sites;

namespace NtcProjects.Calculation.Sites;

/// <summary>Degrees north and east.</summary>
public readonly record struct Position(double Latitude, double Longitude)
{
    private const double EarthRadius = 6371;

    /// <summary>In ED50, the datum of the hazard grid.</summary>
    public static Position OnGrid(double latitude, double longitude, Datum datum)
    {
        if (datum == Datum.ED50) return new(latitude, longitude);
        // From WGS84's ellipsoid to geocentric axes, a shift of +87, +98, +121 m, and back onto the ellipsoid of 1924.
        var (phi, lambda) = (double.DegreesToRadians(latitude), double.DegreesToRadians(longitude));
        var (from, to) = (Eccentricity(298.257223563), Eccentricity(297));
        var n = 6378137 / Math.Sqrt(1 - from * Math.Pow(Math.Sin(phi), 2));
        var (x, y) = (n * Math.Cos(phi) * Math.Cos(lambda) + 87, n * Math.Cos(phi) * Math.Sin(lambda) + 98);
        var z = n * (1 - from) * Math.Sin(phi) + 121;
        for (var step = 0; step < 6; step++)
            phi = Math.Atan2(z + to * 6378388 / Math.Sqrt(1 - to * Math.Pow(Math.Sin(phi), 2)) * Math.Sin(phi), double.Hypot(x, y));
        return new(double.RadiansToDegrees(phi), double.RadiansToDegrees(Math.Atan2(y, x)));

        static double Eccentricity(double flatteningInverse) => (2 - 1 / flatteningInverse) / flatteningInverse;
    }

    /// <summary>km along the great circle.</summary>
    public double DistanceTo(Position other)
    {
        static double Haversine(double degrees) => Math.Pow(double.SinPi(degrees / 360), 2);
        return 2 * EarthRadius * Math.Asin(Math.Sqrt(Haversine(other.Latitude - Latitude)
            + double.CosPi(Latitude / 180) * double.CosPi(other.Latitude / 180) * Haversine(other.Longitude - Longitude)));
    }
}
