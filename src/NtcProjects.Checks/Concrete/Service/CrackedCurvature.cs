using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Workings;
using static NtcProjects.Checks.Concrete.Service.ConcreteDeflectionGlossary;

namespace NtcProjects.Checks.Concrete.Service;

/// <summary>A short length of a span under its service moment, with its curvature in the analysis and once cracked (C4.1.2.2.2).</summary>
/// <param name="X">In mm from the start of the member that is checked; <paramref name="Width"/> is its length.</param>
/// <param name="Moment">With its sign, in that member's axes.</param>
/// <param name="Inertia">The one that the analysis used.</param>
internal readonly record struct CrackedCurvature(double X, double Width, Face Face, double Moment, double N, double Inertia, bool IsLasting)
{
    private const int Samples = 48;

    /// <summary>The curvature in the analysis, in 1/mm.</summary>
    public double Elastic => Moment / (Face.Section.Materials.Concrete.E * Inertia);

    /// <summary>The real curvature over that one, creep aside. Infinite where a cracked face has no bars.</summary>
    public double Ratio => (Inertias, Zeta(CalcSheet.Silent).Value) is var ((whole, cracked), zeta) && zeta > 0
        ? Inertia * (zeta / cracked + (1 - zeta) / whole) : Inertia / whole;

    private (double Whole, double Cracked) Inertias =>
        (IsLasting ? Face.Section.LongTerm : Face.Section.ShortTerm).Stiffness(Face.BendingPlane, Face.Sign);

    /// <summary>In equal steps along an extent. What is not of concrete is left out.</summary>
    public static List<CrackedCurvature> Along(RcMember member, Diagram diagram, Extent extent, BendingPlane plane, bool isLasting)
    {
        List<CrackedCurvature> slices = new(Samples);
        for (var i = 0; i < Samples; i++)
        {
            var x = double.Lerp(extent.From, extent.To, (i + 0.5) / Samples);
            if (member.Neighbours.At(x) is not var (section, piece)) continue;
            var (forces, isMirrored) = (diagram.At(x), plane == BendingPlane.Z ? piece.IsInverted : piece.IsInverted != piece.IsReversed);
            var face = section.FaceOf(plane, forces.Moment(plane) >= 0 != isMirrored ? 1 : -1);
            var inertia = section.Region.Whole.Along(plane) * piece.Member.Stiffness;
            slices.Add(new(x, extent.Length / Samples, face, forces.Moment(plane), forces.N, inertia, isLasting));
        }
        return slices;
    }

    public void Write(CalcSheet sheet)
    {
        var (section, (whole, cracked)) = (Face.Section, Inertias);
        var ratio = sheet.Use("E_s", section.Materials.Steel.E, Unit.MPa) / sheet.Use("E_cm", section.Materials.Concrete.E, Unit.MPa);
        sheet.Let(SagModularRatio, IsLasting ? ratio * (1 + sheet.Use("φ", section.Creep, Unit.None)) : ratio);
        Zeta(sheet);
        sheet.Let(UncrackedInertia, whole);
        sheet.Let(CrackedInertia, cracked);
    }

    // Lasting or repeated loads have c = 0.5. The formula is kept down to ζ = 0, for the cracks that heavier loads have left.
    private Term Zeta(CalcSheet sheet)
    {
        var stress = sheet.Use("M", Math.Abs(Moment), Unit.KNm) / sheet.Use("W", Face.Modulus, Unit.Mm3);
        if (N != 0) stress += sheet.Use("N", N, Unit.KN) / sheet.Use("A_c", Face.Section.Area, Unit.Mm2);
        stress = sheet.Let(UncrackedTension, stress);
        var zeta = stress.Value <= 0 ? 0 : Term.Max(1 - 0.5 * Term.Square(Face.Section.Materials.WriteFctm(sheet) / stress), 0);
        return sheet.Let(CrackedShare, zeta);
    }
}
