using System.Text.Json.Serialization;
using NtcProjects.Model.Collections;

namespace NtcProjects.Model.Structures;

/// <param name="Roll">Degrees about +x.</param>
/// <param name="Stiffness">A factor on the bending stiffness in the analysis, for a cracked member.</param>
/// <param name="Only">The one sense in which it carries an axial force in a combination; in the other it is slack.</param>
[method: JsonConstructor]
public sealed partial record Member(
    string From,
    string To,
    string Section,
    double Roll = 0,
    Releases Releases = default,
    bool Truss = false,
    Role? Role = null,
    double Stiffness = 1,
    Buckling? Buckling = null,
    DeflectionLimits Deflection = default,
    Map<Zone> Zones = default,
    AxialSense? Only = null,
    RigidEnds RigidEnds = default,
    EndSprings Springs = default);

public enum Role { Beam, Column }

public enum MemberEnd { Start, End }

public enum AxialSense { Tension, Compression }

/// <summary>The lengths, in m from each node, that are rigid in bending and shear.</summary>
[method: JsonConstructor]
public readonly record struct RigidEnds(double Start = 0, double End = 0);

/// <summary>Semi-rigid joints between a member and its nodes.</summary>
[method: JsonConstructor]
public readonly record struct EndSprings(JointSprings Start = default, JointSprings End = default);

/// <summary>kN/m and kNm/rad, in the member's local axes. A direction with no spring is joined rigidly.</summary>
[method: JsonConstructor]
public readonly record struct JointSprings(
    double? Ux = null, double? Uy = null, double? Uz = null, double? Rx = null, double? Ry = null, double? Rz = null)
{
    /// <summary>The springs that are given.</summary>
    public IEnumerable<(Freedoms Freedom, double Stiffness)> Given() => new[] { Ux, Uy, Uz, Rx, Ry, Rz }.Index()
        .Where(spring => spring.Item is not null).Select(spring => ((Freedoms)(1 << spring.Index), spring.Item!.Value));
}

/// <summary>In the member's local axes.</summary>
[method: JsonConstructor]
public readonly record struct Releases(Freedoms Start = Freedoms.None, Freedoms End = Freedoms.None);

/// <summary>Buckling lengths about y, about z and lateral-torsional, in m. Each comes from the frame unless given; 0 means held.</summary>
/// <param name="C1">The moment-gradient factor on a steel beam's critical moment, in place of the one that its diagram gives.</param>
/// <param name="Destabilising">The loads bear on a steel beam's top flange and can move sideways with it.</param>
public sealed record Buckling(double? Ly = null, double? Lz = null, double? Lt = null, double? C1 = null, bool Destabilising = false);

/// <summary>The span divided by the greatest sag allowed: 250 means L/250.</summary>
/// <param name="Sway">For a column: its storey's height divided by the greatest sway.</param>
[method: JsonConstructor]
public readonly partial record struct DeflectionLimits(double? Total = null, double? Variable = null, double? Sway = null);

/// <summary>A stretch, in m from the member's start, with other reinforcement or marked as a seismic critical zone.</summary>
public sealed record Zone(double From, double To, string? Section = null, bool? Critical = null);

/// <summary>A member as an element: <c>frame/AB</c>.</summary>
public readonly record struct MemberId(string Structure, string Member)
{
    public static MemberId? Parse(string element) => element.Split('/') is [var structure, var member] ? new(structure, member) : null;

    public override string ToString() => $"{Structure}/{Member}";
}
