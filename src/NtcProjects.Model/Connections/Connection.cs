using System.Text.Json.Serialization;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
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
/// <param name="Exposed">To weather or corrosion, which limits the edge distances.</param>
public sealed record Bolted(
    string Bolt,
    string Class,
    Seq<BoltPosition> Positions,
    Plate Plate,
    int Planes = 1,
    double Eccentricity = 0,
    Attachment? At = null,
    Map<GivenForces> Forces = default,
    Slip? Slip = null,
    bool Exposed = false) : Connection(At, Forces, Eccentricity);

/// <summary>Preloaded bolts that must not slip under the combinations of one limit state: uls or characteristic.</summary>
/// <param name="Controlled">Whether the tightening is controlled.</param>
public sealed record Slip(Surface Surface, LimitState Under = LimitState.Uls, bool Controlled = false);

/// <summary>
/// How the faying surfaces are prepared; coated is blasted, then sprayed with aluminium or zinc or painted with zinc silicate.
/// </summary>
public enum Surface { Untreated, Brushed, Coated, Blasted }

/// <summary><c>[x, z]</c> in the file.</summary>
public readonly record struct BoltPosition(double X, double Z);

/// <summary>The ply that governs bearing; E1 lies along x and E2 along z.</summary>
public sealed record Plate(string Material, double T, double E1, double E2);

/// <summary><c>Count</c> parallel beads, each along z.</summary>
/// <param name="Thickness">Of the thickest part joined, which sets the steel's strength; up to 40 mm if not given.</param>
public sealed record FilletWeld(
    string Material,
    double Throat,
    double Length,
    int Count = 1,
    WeldMethod Method = WeldMethod.Overturned,
    double Eccentricity = 0,
    Attachment? At = null,
    Map<GivenForces> Forces = default,
    double? Thickness = null) : Connection(At, Forces, Eccentricity);

public enum WeldMethod { Overturned, Directional, Simplified }
