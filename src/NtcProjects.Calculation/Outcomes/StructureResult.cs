using System.Text.Json.Serialization;
using NtcProjects.Calculation.Earthquake;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;

namespace NtcProjects.Calculation.Outcomes;

/// <param name="LimitStates">How many combinations of each kind were covered.</param>
/// <param name="Combinations">With their factors: all of them, or where they are many, those that govern a check.</param>
/// <param name="Generated">Whether the combinations are the code's own, and not given in the file.</param>
/// <param name="Sway">The combinations that were checked at second order, or that needed it and could not be.</param>
/// <param name="Seismic">Null for a structure with no seismic design.</param>
/// <param name="Bracing">By member: the axial force, in kN, that it was also checked for because it holds others in line.</param>
[method: JsonConstructor]
public sealed record StructureResult(
    Map<CaseResult> LoadCases, Seq<Coverage> LimitStates, Map<Combination> Combinations, bool Generated, Seq<SwayFinding> Sway = default,
    SeismicSummary? Seismic = null, Map<double> Bracing = default)
{
    // The constructor and deconstruction of release 1.0.0.
    public StructureResult(Map<CaseResult> LoadCases, Seq<Coverage> LimitStates, Map<Combination> Combinations, bool Generated)
        : this(LoadCases, LimitStates, Combinations, Generated, Sway: default)
    {
    }

    public void Deconstruct(
        out Map<CaseResult> LoadCases, out Seq<Coverage> LimitStates, out Map<Combination> Combinations, out bool Generated) =>
        (LoadCases, LimitStates, Combinations, Generated) = (this.LoadCases, this.LimitStates, this.Combinations, this.Generated);

    /// <summary>Whether the checks saw that combination at second order.</summary>
    public bool IsSecondOrder(string combination) => Sway.Any(finding => !finding.IsDoubt
        && (finding.Combination is { } name ? name == combination : Combinations.Find(combination)?.Type == finding.Type));
}

public sealed record Coverage(LimitState Type, long Combinations);

/// <param name="Reactions">By supported node.</param>
public sealed record CaseResult(Equilibrium Equilibrium, Map<Resultant> Reactions);

/// <summary>The sum of the loads and the sum of the reactions, with moments about the origin. They should cancel.</summary>
public sealed record Equilibrium(Resultant Loads, Resultant Reactions);

/// <summary>kN and kNm in global axes.</summary>
public sealed record Resultant(double Fx, double Fy, double Fz, double Mx, double My, double Mz);
