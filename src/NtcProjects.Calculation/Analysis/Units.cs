using NtcProjects.Calculation.Outcomes;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>From the solver's kN and m to the project file's units.</summary>
internal static class Units
{
    public const double MmPerM = 1e3;

    /// <summary>Below a millinewton, or a millinewton metre, a force is the solver's round-off.</summary>
    public const double RoundOff = 1e-6;

    public static double Clean(double force) => Math.Abs(force) < 1e-9 ? 0 : force;

    public static double Shown(Quantity quantity, double value) => Clean(quantity >= Quantity.Dx ? MmPerM * value : value);

    public static Resultant Resultant(Wrench w) =>
        new(Clean(w.Force.X), Clean(w.Force.Y), Clean(w.Force.Z), Clean(w.Moment.X), Clean(w.Moment.Y), Clean(w.Moment.Z));
}
