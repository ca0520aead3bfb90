using NtcProjects.Model.Buildings;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Storeys;

/// <summary>A storey under the earthquake, with a drift and a sway for each direction. N and mm.</summary>
/// <param name="DriftState">SLD, or SLO for use classes III and IV.</param>
public sealed record StoreySubject(
    SeismicState DriftState, Infills Infills, IReadOnlyList<StoreyDrift> Drifts, IReadOnlyList<StoreySway> Sways)
{
    /// <summary>Why its drifts verify nothing.</summary>
    public Phrase? DriftDoubt { get; init; }

    /// <summary>Why its sways verify nothing.</summary>
    public Phrase? SwayDoubt { get; init; }
}

/// <summary>At the worst column, with the accidental eccentricity and 30 % of the other direction.</summary>
public sealed record StoreyDrift(string Axis, string Column, double Drift, double Height);

/// <summary>At SLV.</summary>
/// <param name="Weight">At the storey's floor and above it.</param>
/// <param name="Drift">The mean over its columns, as the analysis gives it.</param>
/// <param name="Ductility">μd.</param>
public sealed record StoreySway(string Axis, double Weight, double Shear, double Drift, double Ductility, double Height)
{
    /// <summary>A storey that no mass pushes does not sway.</summary>
    public double Theta => Shear > 1e-9 * Weight ? Weight * Ductility * Drift / (Shear * Height) : 0;
}
