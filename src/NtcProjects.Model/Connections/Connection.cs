using System.Text.Json.Serialization;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Connections;

/// <summary>Loaded in the member's x-z plane by n, vz and my + vz·eccentricity, from a member's end or from given forces. mm.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(Bolted), "bolted")]
[JsonDerivedType(typeof(FilletWeld), "fillet-weld")]
public abstract record Connection(Attachment? At, Map<GivenForces> Forces, double Eccentricity);

/// <param name="Member">As an element: <c>frame/AB</c>.</param>
public sealed record Attachment(string Member, MemberEnd End);

/// <param name="Planes">Shear planes, through the thread.</param>
public sealed record Bolted(
    string Bolt,
    string Class,
    Seq<BoltPosition> Positions,
    Plate Plate,
    int Planes = 1,
    double Eccentricity = 0,
    Attachment? At = null,
    Map<GivenForces> Forces = default) : Connection(At, Forces, Eccentricity);

/// <summary><c>[x, z]</c> in the file.</summary>
public readonly record struct BoltPosition(double X, double Z);

/// <summary>The ply that governs bearing; E1 lies along x and E2 along z.</summary>
public sealed record Plate(string Material, double T, double E1, double E2);

/// <summary><c>Count</c> parallel beads, each along z.</summary>
public sealed record FilletWeld(
    string Material,
    double Throat,
    double Length,
    int Count = 1,
    WeldMethod Method = WeldMethod.Overturned,
    double Eccentricity = 0,
    Attachment? At = null,
    Map<GivenForces> Forces = default) : Connection(At, Forces, Eccentricity);

public enum WeldMethod { Overturned, Directional, Simplified }
