using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Verdicts;

/// <summary>What a check finds at one point. The default value says that it does not apply there.</summary>
internal readonly record struct Outcome(Term Demand, Term Capacity, Unit? Unit, Phrase? Reason = null, double? X = null)
{
    // Round-off must not fail a rule that is met exactly, such as 200 ≤ 0.8·250.
    private const double RoundOff = 1e-9;

    private static readonly Phrase NoNumber =
        new("The calculation gave no usable number.", "Il calcolo non ha dato un numero utilizzabile.");

    public static Outcome NotApplicable => default;

    public bool IsUnchecked => Unit is null && Reason is not null;

    /// <summary>Infinite where no resistance exists; negative where there is no comparison.</summary>
    public double Utilisation => Unit is null ? -1 : Capacity.Value > 0 ? Demand.Value / Capacity.Value : double.PositiveInfinity;

    public bool Fails => Utilisation > 1 + RoundOff;

    /// <summary>Magnitudes: it passes when demand ≤ capacity. For a minimum rule the demand is what the code asks.</summary>
    public static Outcome Compare(Term demand, Term capacity, Unit unit) =>
        !double.IsFinite(demand.Value) || !double.IsFinite(capacity.Value) || demand.Value < 0 ? Unchecked(NoNumber)
        : demand.Value == 0 && capacity.Value <= 0 ? NotApplicable
        : new(demand, capacity, unit);

    /// <summary>A failure with no utilisation.</summary>
    public static Outcome NoResistance(Term demand, Unit unit, Phrase why) => new(demand, 0, unit, why);

    public static Outcome Unchecked(Phrase reason) => new(0, 0, null, reason);

    /// <summary>For a check of the whole member: the place to report, in mm from its start.</summary>
    public Outcome At(double x) => this with { X = x };
}
