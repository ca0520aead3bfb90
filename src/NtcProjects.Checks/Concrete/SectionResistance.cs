using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Concrete.Ultimate;
using NtcProjects.Checks.Effects;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Concrete;

/// <summary>
/// A concrete section's resistance surface and its state at failure, for drawings. N, N·mm and the signs of <see cref="Forces"/>.
/// </summary>
public static class SectionResistance
{
    private const int Steps = 72;

    /// <summary>The section and the forces at which <c>rc.bending</c> governs; null if the element has no such check.</summary>
    public static (SolidSection Section, Forces Forces)? GoverningPoint(Subject subject, SolidSection section)
    {
        (SolidSection, Forces)? point = null;
        BendingChecks.Bending(new(subject with { Explain = false }, section), (at, forces) => point = (at.Shape, forces));
        return point;
    }

    /// <summary>At the axial force of <paramref name="forces"/>, along their moment; null where there is no resistance.</summary>
    public static FailureState? AtFailure(Design design, SolidSection section, Forces forces) =>
        AtFailure(design, section, forces, LimitState.Uls);

    /// <summary>The same, with the partial factors and the strain limits of a kind of combination.</summary>
    public static FailureState? AtFailure(Design design, SolidSection section, Forces forces, LimitState state)
    {
        var (prepared, along) = (RcSection.Of(design, section).Under(state), DirectionOf(forces));
        return prepared.Domain.Reach(-forces.N, along) is { Found: Found.Yes, Moment: > 0 } failure ? new(prepared, failure) : null;
    }

    /// <summary>
    /// The N-M domain in the plane of the moment of <paramref name="forces"/> (of My, if there is none), as a closed curve.
    /// M is positive in that moment's direction.
    /// </summary>
    public static Seq<(double N, double M)> Domain(Design design, SolidSection section, Forces forces) =>
        Domain(design, section, forces, LimitState.Uls);

    public static Seq<(double N, double M)> Domain(Design design, SolidSection section, Forces forces, LimitState state)
    {
        var (domain, along) = (RcSection.Of(design, section).Under(state).Domain, DirectionOf(forces));
        // Closer together toward the ends, where the curve turns sharply.
        var levels = Enumerable.Range(0, Steps + 1)
            .Select(i => double.Lerp(-domain.Pull, domain.Squash, Math.Clamp((1 - double.CosPi((double)i / Steps)) / 2, 1e-6, 1 - 1e-6)))
            .Append(Math.Clamp(-forces.N, -domain.Pull, domain.Squash)).Order()
            .Select(compression => (N: -compression, Far: domain.Reach(compression, along), Near: domain.Reach(compression, -along)))
            .Where(level => level.Far.Found == Found.Yes && level.Near.Found == Found.Yes).ToList();
        return [.. levels.Select(level => (level.N, level.Far.Moment)),
            .. levels.Select(level => (level.N, -level.Near.Moment)).Reverse()];
    }

    /// <summary>The moments resisted with an axial force, as a closed curve; empty past the ends of the domain.</summary>
    public static Seq<(double My, double Mz)> Contour(Design design, SolidSection section, double n) =>
        Contour(design, section, n, LimitState.Uls);

    public static Seq<(double My, double Mz)> Contour(Design design, SolidSection section, double n, LimitState state)
    {
        var domain = RcSection.Of(design, section).Under(state).Domain;
        return [.. Enumerable.Range(0, Steps).Select(i => 2.0 * i / Steps)
            .Select(turn => domain.MomentAt(-n, new Vec(double.CosPi(turn) / domain.Size.Y, double.SinPi(turn) / domain.Size.Z).Unit))
            .OfType<Vec>().Select(moment => (moment.Z, moment.Y))];
    }

    /// <summary>Whether two kinds of combination are held against one and the same resistance.</summary>
    public static bool IsSameUnder(Design design, SolidSection section, LimitState one, LimitState other) =>
        RcSection.Of(design, section) is var prepared && prepared.Under(one).Materials.Basis == prepared.Under(other).Materials.Basis;

    private static Vec DirectionOf(Forces forces) => forces.Moments() == default ? BendingPlane.Z.Direction() : forces.Moments().Unit;
}

/// <summary>Strains and stresses at failure. Points are from the centre of the bounding box; compression is positive.</summary>
public sealed class FailureState
{
    private readonly RcSection section;
    private readonly Strains strains;

    internal FailureState(RcSection section, DomainCrossing failure) =>
        (this.section, strains, Moment) = (section, failure.Strains, failure.Moment);

    /// <summary>The resistance, in N·mm.</summary>
    public double Moment { get; }

    /// <summary>The unit direction toward the most compressed fibre, square to the neutral axis.</summary>
    public SectionPoint Toward => new(strains.Toward.Y, strains.Toward.Z);

    /// <summary>The depth of the neutral axis below that fibre, in mm; it may lie outside the section.</summary>
    public double X => strains.X;

    /// <summary>A plain ratio, not ‰.</summary>
    public double StrainAt(SectionPoint point) => strains.At(section.Region.Local(point));

    /// <summary>By the design's law, in MPa.</summary>
    public double ConcreteStress(double strain) => section.Materials.ConcreteStress(strain);

    public double SteelStress(double strain) => section.Materials.SteelStress(strain);
}
