using System.Text.Json.Serialization;

namespace NtcProjects.Model.Materials;

/// <summary>A grade with overrides, or, with no grade, elastic constants alone. MPa; weight in kN/m³; alpha per °C.</summary>
public sealed record Material(
    string? Grade = null,
    [property: JsonPropertyName("E")] double? E = null,
    [property: JsonPropertyName("G")] double? G = null,
    double? Weight = null,
    double? Alpha = null,
    double? Fck = null,
    double? Fyk = null,
    double? Ftk = null);
