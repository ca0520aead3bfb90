using NtcProjects.Model.Loads;

namespace NtcProjects.Calculation.Outcomes;

/// <summary>A combination for which first order, with every member acting, is not the whole answer.</summary>
/// <param name="Combination">Null for all those of the type, under the heaviest compression that any of them gives each member.</param>
/// <param name="CriticalFactor">By sway; null where the code would let that be ignored.</param>
/// <param name="Imperfection">The sway imperfection φ, in rad.</param>
/// <param name="ReducedConcrete">The factor and the forces are those with the stiffness of §4.1.2.3.9.3.</param>
/// <param name="Member">The one whose going slack leaves a mechanism.</param>
public sealed record SwayFinding(
    LimitState Type,
    SwayOutcome Outcome,
    string? Combination = null,
    double? CriticalFactor = null,
    double? Imperfection = null,
    bool ReducedConcrete = false,
    string? Member = null)
{
    /// <summary>The checks did not get the forces that the code asks for.</summary>
    public bool IsDoubt => Outcome != SwayOutcome.SecondOrder;
}

/// <summary>From the mildest to the worst.</summary>
public enum SwayOutcome
{
    /// <summary>It was checked at second order, as well as at first.</summary>
    SecondOrder,

    /// <summary>The code demands second order, and the file asks for first.</summary>
    NotTaken,

    /// <summary>The loads are at or above a critical load.</summary>
    Buckles,

    /// <summary>Without its slack members the structure cannot carry it.</summary>
    Mechanism,
}
