using NtcProjects.Model;

namespace NtcProjects.Checks.Effects;

/// <summary>
/// Concurrent internal forces in N and N·mm. N is positive in tension; My stretches the −z side and Mz the −y side.
/// What is only the solver's round-off arrives as exactly zero.
/// </summary>
public readonly record struct Forces(double N = 0, double Vy = 0, double Vz = 0, double T = 0, double My = 0, double Mz = 0)
{
    public static Forces From(GivenForces given) =>
        new(given.N * 1e3, given.Vy * 1e3, given.Vz * 1e3, given.T * 1e6, given.My * 1e6, given.Mz * 1e6);
}

/// <param name="X">In mm from the member's start.</param>
public readonly record struct Station(double X, Forces Forces);

/// <summary>A member's greatest displacement across its span, in mm and in size, and where it is.</summary>
public readonly record struct Sag(double Value, double X);

/// <summary>The straight run of members that deflects as one beam; a cantilever has a free end. In mm.</summary>
public sealed record BeamSpan(double Length, bool IsCantilever);
