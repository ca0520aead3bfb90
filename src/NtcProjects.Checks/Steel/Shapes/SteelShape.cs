using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;

namespace NtcProjects.Checks.Steel.Shapes;

/// <summary>A section, its steel and an edition, with all that does not depend on the forces worked out once. N, mm, MPa.</summary>
internal sealed class SteelShape
{
    private static readonly Memo<(SteelSection Section, SteelGrade Grade, SteelRules Rules), SteelShape?> Known = new(2048, key =>
    {
        var dimensions = key.Section.Dimensions();
        var plates = Plates.Of(dimensions);
        return key.Grade.At(plates.Thickest) is { } strength
            ? new(dimensions, plates, key.Grade, strength.Fyk, key.Rules)
            : null;
    });

    private SteelShape(SteelSection section, Plates plates, SteelGrade grade, double fyk, SteelRules rules)
    {
        (Section, Plates, Form, Grade, Fyk, Rules) = (section, plates, plates.Form, grade, fyk, rules);
        (Fyd, TauRd, Epsilon) = (fyk / rules.GammaM0, fyk / rules.GammaM0 / Math.Sqrt(3), Math.Sqrt(235 / fyk));
        Gross = SteelGeometry.Properties(section);
        Axes = PrincipalAxes.Of(Gross);
        Points = StressPoint.Of(this);
        (WelY, WelZ) = (Axes.Iy / Points.Max(point => Math.Abs(point.Z)), Axes.Iz / Points.Max(point => Math.Abs(point.Y)));
        CompressionClass = Classification.InCompression(CalcSheet.Silent, this);
        Effective = EffectiveSection.Of(this);
        (ShearZ, ShearY) = (ShearArea.Of(this, Axis.Z), ShearArea.Of(this, Axis.Y));
        WarpingLength = Math.Sqrt(grade.E * Gross.Iw / (grade.G * Gross.It));
        MomentPerBimoment = Gross.Iw > 0 ? Points.Max(point => point.Omega) / Gross.Iw * WelZ : 0;
    }

    /// <summary>By its dimensions, never by name.</summary>
    public SteelSection Section { get; }

    public Plates Plates { get; }
    public Form Form { get; }
    public SteelGrade Grade { get; }
    public SteelRules Rules { get; }
    public double Fyk { get; }
    public double Fyd { get; }
    public double TauRd { get; }
    public double Epsilon { get; }
    public SteelProperties Gross { get; }
    public PrincipalAxes Axes { get; }
    public StressPoint[] Points { get; }

    /// <summary>About the principal axes, to the farthest fibre.</summary>
    public double WelY { get; }

    public double WelZ { get; }

    /// <summary>No other state of stress gives a worse one.</summary>
    public int CompressionClass { get; }

    public EffectiveSection Effective { get; }
    public ShearArea ShearZ { get; }
    public ShearArea ShearY { get; }

    /// <summary>√(E·Iw / G·It), over which restrained warping dies away.</summary>
    public double WarpingLength { get; }

    /// <summary>The moment about z that stresses the flanges as much as a unit bimoment does.</summary>
    public double MomentPerBimoment { get; }

    /// <summary>Null where a plate is thicker than the code's table of strengths reaches.</summary>
    public static SteelShape? Of(Design design, SteelSection section, bool accidental = false)
    {
        var rules = SteelRules.Of(design.Code);
        return design.MaterialOf(section.Material) is SteelGrade grade ? Known[(section, grade, accidental ? rules.Accidental() : rules)]
            : null;
    }

    public bool IsPlastic(int sectionClass) => sectionClass <= 2 && Section.Method == Method.Plastic && Form != Form.Angle;

    /// <summary>In an angle's principal axes; a tube's y axis is turned to lie along the moment.</summary>
    public Forces Aligned(in Forces forces)
    {
        if (Form != Form.Tube || forces.Mz == 0) return Axes.Turn(forces);
        var moment = double.Hypot(forces.My, forces.Mz);
        return PrincipalAxes.Turn(forces, forces.My / moment, -forces.Mz / moment) with { Mz = 0 };
    }
}
