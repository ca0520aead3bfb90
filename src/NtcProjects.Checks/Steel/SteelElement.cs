using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Steel;

/// <summary>A member or a section check, with its prepared section. For one thread.</summary>
internal sealed class SteelElement
{
    private static readonly Phrase SlenderTube = new(
        "The tube is class 4 (d/t above 90ε²), and shell buckling is not covered. Use a thicker wall.",
        "Il tubo è di classe 4 (d/t oltre 90ε²) e l'instabilità a guscio non è trattata. Usare una parete più spessa.");

    private (Diagram? Diagram, PeakForces PeakForces) last;

    public SteelElement(Subject subject, SteelShape shape)
    {
        (Subject, Shape, Ultimate) = (subject, shape, subject.Ultimate());
        CanTwist = subject.Length is not null && subject.Buckling?.Lt != 0;
        var centre = CanTwist ? shape.Gross.ShearCentre : default;
        (ArmOfVz, ArmOfVy) = (Math.Abs(centre.Y), Math.Abs(centre.Z));
        Greatest = PeakForces.Greatest(Ultimate);
    }

    public Subject Subject { get; }
    public SteelShape Shape { get; }
    public IReadOnlyList<Diagram> Ultimate { get; }

    /// <summary>The size of each force at its greatest, over the whole member and every ultimate combination.</summary>
    public Forces Greatest { get; }

    /// <summary>A member that nothing holds against twisting between its ends.</summary>
    public bool CanTwist { get; }

    /// <summary>Loads pass through the centroid, so they twist a channel or an angle that is free to. Zero otherwise.</summary>
    public double ArmOfVz { get; }

    public double ArmOfVy { get; }

    public bool IsTwisted => Torque(Greatest) > 0;

    /// <summary>Its size about the shear centre.</summary>
    public double Torque(in Forces forces) => Math.Abs(forces.T) + Math.Abs(forces.Vz) * ArmOfVz + Math.Abs(forces.Vy) * ArmOfVy;

    public PeakForces PeaksOf(Diagram diagram)
    {
        if (last.Diagram != diagram) last = (diagram, PeakForces.Of(this, diagram));
        return last.PeakForces;
    }

    public double Bimoment(Diagram diagram) => Shape.WarpingLength > 0 && IsTwisted ? PeaksOf(diagram).Bimoment : 0;

    /// <summary>A class 4 tube that fails on its gross properties fails for certain; one that passes on them is not verified.</summary>
    public Outcome Trusted(Outcome outcome, int sectionClass) =>
        sectionClass == 4 && Shape.Form == Form.Tube && !outcome.Fails ? Outcome.Unchecked(SlenderTube) : outcome;
}
