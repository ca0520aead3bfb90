using NtcProjects.Model.Concrete;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>A member's rigid ends, joint springs and shear deformation, as the solver takes them.</summary>
internal static class BarDetailing
{
    // A parabola of shear stress over a rectangle; for a circle, 9/10.
    private const double Parabolic = 5.0 / 6;

    /// <param name="shearModulus">In kN/mm²; null where members are rigid in shear.</param>
    public static BarDetails? Of(Member member, Section section, double? shearModulus)
    {
        if (member.RigidEnds == default && member.Springs == default && shearModulus is null) return null;
        var (y, z) = shearModulus is null ? default : ShearAreas(section);
        return new(
            member.RigidEnds.Start, member.RigidEnds.End, 1 / (shearModulus * y) ?? 0, 1 / (shearModulus * z) ?? 0,
            Compliance(member.Springs.Start), Compliance(member.Springs.End));
    }

    /// <summary>For deformation, not for resistance: the walls that lie along each axis, in mm². Null is rigid.</summary>
    private static (double? Y, double? Z) ShearAreas(Section section) => section switch
    {
        Generic given => (given.Ay, given.Az),
        Profile profile => ShearAreas(profile.Dimensions()),
        Tee tee => (Parabolic * tee.B * tee.Hf, Parabolic * tee.Bw * tee.H),
        Circle circle => Both(0.9 * circle.Gross().A),
        Polygon { Holes.Count: > 0 } hollow => Both(0.5 * hollow.Gross().A),
        SolidSection solid => Both(Parabolic * solid.Gross().A),
        WeldedI i => (Parabolic * 2 * i.B * i.Tf, i.H * i.Tw),
        RolledI i => (Parabolic * 2 * i.B * i.Tf, i.H * i.Tw),
        Channel c => (Parabolic * 2 * c.B * c.Tf, c.H * c.Tw),
        Rhs box => (2 * (box.B - box.T) * box.T, 2 * (box.H - box.T) * box.T),
        Chs tube => Both(Math.PI * (tube.D - tube.T) * tube.T / 2),
        Angle angle => (Parabolic * angle.B * angle.T, Parabolic * angle.H * angle.T),
        _ => throw new ArgumentOutOfRangeException(nameof(section)),
    };

    private static (double?, double?) Both(double area) => (area, area);

    private static EndCompliance Compliance(JointSprings k) =>
        new(new(1 / k.Ux ?? 0, 1 / k.Uy ?? 0, 1 / k.Uz ?? 0), new(1 / k.Rx ?? 0, 1 / k.Ry ?? 0, 1 / k.Rz ?? 0));
}
