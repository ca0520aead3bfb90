using System.Text.Json.Serialization;
using NtcProjects.Model.Json;

namespace NtcProjects.Model.Sites;

/// <param name="Qsk">kN/m² on the ground, from local data. The zone's own value is the least that is used.</param>
public sealed record Snow(SnowZone Zone, SnowExposure Exposure = SnowExposure.Normal, double? Qsk = null);

public enum SnowZone
{
    [JsonStringEnumMemberName("I-Alpina")] Alpine,
    [JsonStringEnumMemberName("I-Mediterranea")] Mediterranean,
    [JsonStringEnumMemberName("II")] II,
    [JsonStringEnumMemberName("III")] III,
}

/// <summary>Table 3.4.I: CE is 1, 0.9 and 1.1.</summary>
public enum SnowExposure { Normal, Windswept, Sheltered }

/// <param name="Zone">1 to 9, table 3.3.I.</param>
/// <param name="ReturnPeriod">Years.</param>
/// <param name="Vb">m/s, from local data. The zone's own value is the least that is used.</param>
/// <param name="Ct">The factor of topography.</param>
/// <param name="Cd">The dynamic factor; 1 if not given, which holds up to 80 m.</param>
/// <param name="Cf">The factor of friction: 0.01 smooth, 0.02 rough, 0.04 ribbed.</param>
public sealed record Wind(
    int Zone, WindExposure Exposure, double ReturnPeriod = 50, double? Vb = null, double Ct = 1, double? Cd = null, double Cf = 0.01);

/// <summary>The categories of table 3.3.II.</summary>
[Verbatim] public enum WindExposure { I, II, III, IV, V }
