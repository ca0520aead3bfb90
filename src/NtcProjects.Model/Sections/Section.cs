using System.Text.Json.Serialization;

namespace NtcProjects.Model.Sections;

/// <summary>A cross-section, in mm. Its depth lies along local z and its width along y.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "shape")]
[JsonDerivedType(typeof(Rectangle), "rectangle")]
[JsonDerivedType(typeof(Tee), "tee")]
[JsonDerivedType(typeof(Circle), "circle")]
[JsonDerivedType(typeof(Polygon), "polygon")]
[JsonDerivedType(typeof(Profile), "profile")]
[JsonDerivedType(typeof(WeldedI), "welded-i")]
[JsonDerivedType(typeof(RolledI), "rolled-i")]
[JsonDerivedType(typeof(Chs), "chs")]
[JsonDerivedType(typeof(Rhs), "rhs")]
[JsonDerivedType(typeof(Channel), "channel")]
[JsonDerivedType(typeof(Angle), "angle")]
[JsonDerivedType(typeof(Generic), "generic")]
public abstract record Section(string Material);

/// <summary>Known by its properties alone (mm², mm⁴): analysed, never checked. <c>H</c> serves temperature gradients.</summary>
/// <param name="Az">The shear area that goes with vz, and <paramref name="Ay"/> with vy. One that is missing is rigid.</param>
[method: JsonConstructor]
public sealed partial record Generic(
    string Material,
    [property: JsonPropertyName("A")] double A,
    [property: JsonPropertyName("Iy")] double Iy,
    [property: JsonPropertyName("Iz")] double Iz,
    [property: JsonPropertyName("It")] double It,
    double? H = null,
    [property: JsonPropertyName("Az")] double? Az = null,
    [property: JsonPropertyName("Ay")] double? Ay = null) : Section(Material);

/// <summary>What the analysis needs of the gross section, about its centroid: mm², mm⁴, mm. Iyz = ∫ y·z dA.</summary>
public sealed record GrossProperties(double A, double Iy, double Iz, double Iyz, double It, double? Depth);

/// <summary>A point of a section, mm; <c>[y, z]</c> in the file.</summary>
public readonly record struct SectionPoint(double Y, double Z);
