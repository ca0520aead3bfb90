using NtcProjects.Model.Sections;

namespace NtcProjects.Model.Steel;

/// <summary>A steel section's gross properties, about its centroid and in powers of mm. Iyz = ∫ y·z dA.</summary>
/// <param name="Wt">The torque that gives a unit shear stress in uniform torsion.</param>
/// <param name="Iw">The warping constant; zero for hollow sections and angles.</param>
/// <param name="Centroid">From the centre of the bounding box.</param>
/// <param name="ShearCentre">From the centroid.</param>
public sealed record SteelProperties(
    double H,
    double B,
    double A,
    double Iy,
    double Iz,
    double Iyz,
    double It,
    double Wt,
    double Iw,
    double WplY,
    double WplZ,
    SectionPoint Centroid,
    SectionPoint ShearCentre)
{
    public double WelY => Iy / (H / 2 + Math.Abs(Centroid.Z));
    public double WelZ => Iz / (B / 2 + Math.Abs(Centroid.Y));
}
