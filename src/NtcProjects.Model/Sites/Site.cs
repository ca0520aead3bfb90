using System.Text.Json.Serialization;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;

namespace NtcProjects.Model.Sites;

/// <summary>Where the project stands, and what the earthquake, the snow and the wind are like there.</summary>
/// <param name="Latitude">Degrees north, like <c>Longitude</c> east. They serve to look the hazard up, and enter no calculation.</param>
/// <param name="Altitude">m above the sea.</param>
/// <param name="NominalLife">VN, in years.</param>
/// <param name="Hazard">By limit state: SLO, SLD, SLV, SLC.</param>
/// <param name="HazardAt">Where the hazard was looked up; absent if it was typed.</param>
public sealed record Site(
    double? Latitude = null,
    double? Longitude = null,
    Datum Datum = Datum.WGS84,
    double? Altitude = null,
    Soil? Soil = null,
    Topography Topography = Topography.T1,
    double NominalLife = 50,
    UseClass UseClass = UseClass.II,
    Map<Hazard> Hazard = default,
    HazardSource? HazardAt = null,
    Snow? Snow = null,
    Wind? Wind = null)
{
    /// <summary>The limit state's key may be typed in any letter case.</summary>
    public Hazard? HazardOf(SeismicState state) => Hazard.FirstOrDefault(item => Keywords.Parse<SeismicState>(item.Key) == state).Value;
}

/// <param name="Ag">On level rock, in g.</param>
/// <param name="TcStar">s.</param>
/// <param name="ReturnPeriod">In years: the one that these values are for.</param>
public sealed record Hazard(
    double Ag,
    [property: JsonPropertyName("F0")] double F0,
    [property: JsonPropertyName("TcStar")] double TcStar,
    [property: JsonPropertyName("TR")] double? ReturnPeriod = null);

/// <param name="From">The nodes of the ministry's grid, or the island.</param>
public sealed record HazardSource(double Latitude, double Longitude, Datum Datum = Datum.WGS84, string? From = null);

[Verbatim] public enum SeismicState { SLO, SLD, SLV, SLC }
[Verbatim] public enum Datum { WGS84, ED50 }
[Verbatim] public enum Soil { A, B, C, D, E }
[Verbatim] public enum Topography { T1, T2, T3, T4 }
[Verbatim] public enum UseClass { I, II, III, IV }
