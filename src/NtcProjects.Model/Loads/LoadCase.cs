using System.Text.Json.Serialization;
using NtcProjects.Model.Collections;

namespace NtcProjects.Model.Loads;

/// <param name="Group">Cases of one group exclude each other.</param>
/// <param name="Patterned">Each span may be loaded or not.</param>
[method: JsonConstructor]
public sealed partial record LoadCase(
    Category Category, bool SelfWeight = false, string? Group = null, Map<Load> Loads = default, bool Patterned = false);

/// <summary>Permanent actions, the categories of use of table 3.1.II, and the other actions. High snow lies above 1000 m.</summary>
public enum Category
{
    [JsonStringEnumMemberName("G1")] G1,
    [JsonStringEnumMemberName("G2")] G2,
    [JsonStringEnumMemberName("A")] A,
    [JsonStringEnumMemberName("B")] B,
    [JsonStringEnumMemberName("C")] C,
    [JsonStringEnumMemberName("D")] D,
    [JsonStringEnumMemberName("E")] E,
    [JsonStringEnumMemberName("F")] F,
    [JsonStringEnumMemberName("G")] G,
    [JsonStringEnumMemberName("H")] H,
    Wind,
    Snow,
    SnowHigh,
    Thermal,
    Seismic,
    Accidental,
}

public sealed record Combination(LimitState Type, Map<double> Factors);

public enum LimitState { Uls, Characteristic, Frequent, QuasiPermanent, Seismic, Accidental }

public static class LoadKinds
{
    /// <summary>Whether resistance is checked under it; the others are service states.</summary>
    public static bool IsUltimate(this LimitState state) => state is LimitState.Uls or LimitState.Seismic or LimitState.Accidental;

    /// <summary>The loads of use of table 3.1.II.</summary>
    public static bool IsImposed(this Category category) => category is >= Category.A and <= Category.H;

    public static bool IsPermanent(this Category category) => category is Category.G1 or Category.G2;
}
