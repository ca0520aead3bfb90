using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Steel.Stability;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Steel;

/// <summary>A member or a section check, with its prepared section. For one thread.</summary>
internal sealed class SteelElement
{
    private static readonly Phrase SlenderTube = new(
        "The tube is class 4 (d/t above 90ε²), and shell buckling is not covered. Use a thicker wall.",
        "Il tubo è di classe 4 (d/t oltre 90ε²) e l'instabilità a guscio non è trattata. Usare una parete più spessa.");

    private readonly double bayTorque = double.PositiveInfinity;
    private (Diagram? Diagram, MemberTorsion Torsion) last;

    public SteelElement(Subject subject, SteelShape shape)
    {
        (Subject, Shape, Ultimate) = (subject, shape, subject.Ultimate());
        CanTwist = subject.Length is not null && subject.Buckling?.Lt != 0;
        var centre = CanTwist ? shape.Gross.ShearCentre : default;
        (ArmOfVz, ArmOfVy) = (Math.Abs(centre.Y), Math.Abs(centre.Z));
        (Greatest, Lengths) = (PeakForces.Greatest(Ultimate), BucklingLengths.Of(subject, shape));
        if (centre != default)
            bayTorque = Ultimate.Select(diagram => MemberTorsion.Of(this, diagram).BayTorque).DefaultIfEmpty().Max();
    }

    public Subject Subject { get; }
    public SteelShape Shape { get; }
    public IReadOnlyList<Diagram> Ultimate { get; }
    public IReadOnlyList<Diagram> ForStability => field ??= Subject.ForStability();
    public BucklingLengths Lengths { get; }

    /// <summary>The size of each force at its greatest, over the whole member and every ultimate combination.</summary>
    public Forces Greatest { get; }

    /// <summary>A member that nothing holds against twisting between its ends.</summary>
    public bool CanTwist { get; }

    /// <summary>Loads pass through the centroid, so they twist a channel or an angle that is free to. Zero otherwise.</summary>
    public double ArmOfVz { get; }

    public double ArmOfVy { get; }

    public bool IsTwisted => Torque(Greatest) > 0;

    /// <summary>Its size about the shear centre. Each restraint against twisting takes that of its own bay's loads.</summary>
    public double Torque(in Forces forces) => Math.Abs(forces.T) + Math.Min(EccentricTorque(forces), bayTorque);

    public double EccentricTorque(in Forces forces) => Math.Abs(forces.Vz) * ArmOfVz + Math.Abs(forces.Vy) * ArmOfVy;

    /// <summary>Over the part of a buckling length that has this section.</summary>
    public PeakForces PeaksOf(Diagram diagram, in BucklingLength length) => PeakForces.Of(Shape, length.OwnPart(diagram));

    /// <summary>The point of the member that is nearest to one along the members that continue it.</summary>
    public double Nearest(double x) => Math.Clamp(x, 0, Subject.Length ?? 0);

    public MemberTorsion TorsionOf(Diagram diagram)
    {
        if (Shape.Plates.IsHollow) return default;
        if (last.Diagram != diagram) last = (diagram, MemberTorsion.Of(this, diagram));
        return last.Torsion;
    }

    public double Bimoment(Diagram diagram) => Shape.WarpingLength > 0 ? TorsionOf(diagram).Bimoment : 0;

    /// <summary>A class 4 tube that fails on its gross properties fails for certain; one that passes on them is not verified.</summary>
    public Outcome Trusted(Outcome outcome, int sectionClass) =>
        sectionClass == 4 && Shape.Form == Form.Tube && !outcome.Fails ? Outcome.Unchecked(SlenderTube) : outcome;
}
