using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>
/// What the earthquake does to a structure as a whole. It is stored with the results: add to these records, never edit them.
/// </summary>
/// <param name="Mass">t, with what lies on the supports.</param>
/// <param name="Modes">Empty with the static method.</param>
/// <param name="Vertical">Why the vertical component acts; null if it does not.</param>
/// <param name="Doubts">Why no member can pass.</param>
public sealed record SeismicSummary(
    double Mass,
    Seq<ModeSummary> Modes,
    Seq<DirectionSummary> Directions,
    Seq<StoreySummary> Storeys,
    BehaviourLimit Behaviour,
    Seq<RegularityCriterion> Regularity,
    Phrase? Vertical = null,
    Seq<Phrase> Doubts = default);

/// <param name="Period">s.</param>
/// <param name="X">The effective mass in t, like <c>Y</c> and <c>Z</c>.</param>
public sealed record ModeSummary(double Period, double X, double Y, double Z);

/// <param name="Axis">X or Y.</param>
/// <param name="Period">T1, in s.</param>
/// <param name="FreeMass">t.</param>
/// <param name="MassShare">Of the free mass, that the modes hold; 1 with the static method.</param>
/// <param name="BaseShear">kN at SLV, before amplification; null with no hazard.</param>
/// <param name="Amplification">1/(1 − θ), or 1.</param>
public sealed record DirectionSummary(
    string Axis, double Period, double FreeMass, double MassShare, double? BaseShear = null, double Amplification = 1);

/// <param name="Floor">Null for a level that is not among the structure's floors.</param>
/// <param name="Level">m.</param>
/// <param name="Mass">t.</param>
/// <param name="Directions">In the order of the structure's.</param>
public sealed record StoreySummary(string? Floor, double Level, double Mass, Seq<StoreyDirection> Directions);

/// <param name="Drift">mm at the worst column, like its <c>Limit</c>; null with no hazard.</param>
/// <param name="Shear">kN at SLV.</param>
/// <param name="Stiffness">kN/m; null where the storey does not drift.</param>
public sealed record StoreyDirection(
    string Axis, double? Drift = null, double? Limit = null, double? Theta = null, double? Shear = null, double? Stiffness = null);

/// <summary>The greatest q that table 7.3.II allows.</summary>
/// <param name="Basic">q0.</param>
/// <param name="Working">How it was reached.</param>
public sealed record BehaviourLimit(
    StructuralSystem System, bool RegularInPlan, bool RegularInHeight, double Basic, double Greatest, Phrase Working);

/// <summary>A criterion of 7.2.1 that can be measured, where it is worst.</summary>
/// <param name="IsDecisive">Whether failing it makes the structure irregular unless the file says otherwise; if not, it only warns.</param>
public sealed record RegularityCriterion(Phrase Name, bool InPlan, double Value, double Limit, bool IsDecisive, string? Floor = null)
{
    public bool Holds => Value <= Limit + 1e-6;
}
