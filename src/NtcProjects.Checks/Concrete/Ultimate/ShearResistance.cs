using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Concrete.ConcreteGlossary;
using static NtcProjects.Checks.Concrete.Ultimate.ShearGlossary;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>The shear resistance of one web under one axial force (§4.1.2.3.5). Stirrups are square to the axis.</summary>
internal readonly struct ShearResistance
{
    public const double SteepestCot = 1, FlattestCot = 2.5;

    private readonly CalcSheet sheet;
    private readonly Face face;
    private readonly Term d, bw, fcd, sigma;

    public ShearResistance(CalcSheet sheet, Face face, double n)
    {
        (this.sheet, this.face) = (sheet, face);
        d = sheet.Let(EffectiveDepthOfFace, face.D);
        bw = face.Section.Shape is Circle
            ? sheet.Let(CircleWebWidth, face.Bw)
            : sheet.Let(WebWidth, face.Bw);
        fcd = face.Section.Materials.WriteFcd(sheet);
        sigma = n == 0 ? 0 : sheet.Let(MeanCompression, -sheet.Use("N_Ed", n, Unit.KN) / sheet.Use("A_c", face.Section.Area, Unit.Mm2));
    }

    /// <summary>The face that the moment stretches; with no moment, the weaker of those that have bars.</summary>
    public static Face FaceFor(RcSection section, BendingPlane plane, in Forces forces)
    {
        if (forces.Moment(plane) is not 0 and var moment) return section.FaceOf(plane, moment);
        var (one, other) = (section.FaceOf(plane, 1), section.FaceOf(plane, -1));
        if (one.SteelArea == 0 || other.SteelArea == 0) return one.SteelArea >= other.SteelArea ? one : other;
        return Of(one, forces.N) <= Of(other, forces.N) ? one : other;
    }

    /// <summary>With or without the stirrups, whichever is more.</summary>
    public static double Of(Face face, double n)
    {
        if (face.D == 0) return 0;
        var web = new ShearResistance(CalcSheet.Silent, face, n);
        return Math.Max(web.WithoutStirrups().Value, web.WithStirrups().Value);
    }

    /// <summary>A figure that the resistance cannot fall below, for either face and any axial force within a range.</summary>
    public static double Least(RcSection section, BendingPlane plane, double leastN, double mostN)
    {
        double Floor(Face face)
        {
            if (face.D == 0) return 0;
            // Without stirrups it falls with N; with them it rises, then falls.
            ShearResistance pulled = new(CalcSheet.Silent, face, mostN), pushed = new(CalcSheet.Silent, face, leastN);
            return Math.Max(pulled.WithoutStirrups().Value, Math.Min(pulled.WithStirrups().Value, pushed.WithStirrups().Value));
        }

        return Math.Min(Floor(section.FaceOf(plane, 1)), Floor(section.FaceOf(plane, -1)));
    }

    public static double LeastWithoutStirrups(RcSection section, BendingPlane plane) =>
        FaceFor(section, plane, default) is { D: > 0 } face ? new ShearResistance(CalcSheet.Silent, face, 0).WithoutStirrups().Value : 0;

    /// <summary>The shift of the moment diagram, a1, weighed between the two planes by their shares of the shear.</summary>
    public static double Shift(RcSection section, in Forces forces)
    {
        var n = forces.N;
        double Along(BendingPlane plane)
        {
            var (one, other) = (section.FaceOf(plane, 1), section.FaceOf(plane, -1));
            var face = one.D >= other.D ? one : other;
            return section.Stirrups is null || face.D == 0
                ? face.D : 0.9 * face.D * new ShearResistance(CalcSheet.Silent, face, n).Truss().BestCot().Value / 2;
        }

        return forces.Vy == 0 ? Along(BendingPlane.Z)
            : new Vec(forces.Vy * Along(BendingPlane.Y), forces.Vz * Along(BendingPlane.Z)).Length / new Vec(forces.Vy, forces.Vz).Length;
    }

    /// <summary>The shear stress that concrete carries with no stirrups and no axial force.</summary>
    public static Term ConcreteStress(CalcSheet sheet, Face face)
    {
        var (d, fck) = (sheet.Use("d", face.D, Unit.Mm), face.Section.Materials.UseFck(sheet));
        var k = sheet.Let(SizeFactor, Term.Min(1 + Term.Sqrt(200 / d), 2));
        var rho = sheet.Let(
            LongitudinalRatio, Term.Min(sheet.Use("A_sl", face.SteelArea, Unit.Mm2) / (sheet.Use("b_w", face.Bw, Unit.Mm) * d), 0.02));
        var cracked = 0.18 * k * Term.Pow(100 * rho * fck, 1.0 / 3) / sheet.Use("γ_c", face.Section.Materials.GammaC, Unit.None);
        return sheet.Let(ConcreteShearStress, Term.Max(cracked, 0.035 * Term.Pow(k, 1.5) * Term.Sqrt(fck)));
    }

    public Term WithoutStirrups()
    {
        // "Significant tension" has no figure in the code: a tenth of fctd is taken.
        if (-sigma.Value > 0.1 * face.Section.Materials.Fctd)
        {
            return sheet.Let(NoConcreteShear, 0);
        }
        var stress = sheet.IsWritten ? ConcreteStress(sheet, face) : face.ShearStress;
        if (sigma.Value != 0) stress += 0.15 * Term.Min(sigma, 0.2 * fcd);
        return sheet.Let(ConcreteShearResistance, stress * bw * d);
    }

    public Term WithStirrups()
    {
        if (face.Section.Stirrups is null) return 0;
        var truss = Truss();
        var cot = sheet.Let(BestStrutCot, truss.BestCot());
        return Term.Min(
            sheet.Let(StirrupShearResistance, truss.Stirrups(cot)),
            sheet.Let(StrutShearResistance, truss.Struts(cot)));
    }

    public ShearTruss Truss()
    {
        var section = face.Section;
        Term legs = section.LegsAlong(face.BendingPlane) * section.LegPerLength;
        if (sheet.IsWritten && section.Stirrups is { } stirrups)
            legs = section.WriteLegs(sheet, face.BendingPlane) / sheet.Use("s", stirrups.Spacing, Unit.Mm);
        // A round hoop crosses the crack askew: on average π/4 of its force is along the shear.
        if (section.Shape is Circle) legs = sheet.Use("π", Math.PI, Unit.None) / 4 * legs;
        legs = sheet.Let(CrossingStirrups, legs);
        return new(d, bw, AlphaC(), fcd, legs, section.Materials.WriteFyd(sheet));
    }

    public Term AlphaC()
    {
        var share = sigma.Value / fcd.Value;
        var alpha = share <= 0 ? 1 : share < 0.25 ? 1 + sigma / fcd : share <= 0.5 ? 1.25 : share < 1 ? 2.5 * (1 - sigma / fcd) : 0;
        return sheet.Let(StrutCompressionFactor, alpha);
    }
}

/// <param name="Legs">Asw/s.</param>
internal readonly record struct ShearTruss(Term D, Term Bw, Term AlphaC, Term Fcd, Term Legs, Term Fyd)
{
    /// <summary>Written cot²θ, not cot θ².</summary>
    public static Term Squared(Term cot) =>
        cot.Formula is Symbol ? new(cot.Value * cot.Value, new Symbol("cot²θ", cot.Value * cot.Value, Unit.None)) : Term.Square(cot);

    public Term Stirrups(Term cot) => 0.9 * D * Legs * Fyd * cot;

    public Term Struts(Term cot) => 0.9 * D * Bw * AlphaC * 0.5 * Fcd * cot / (1 + Squared(cot));

    /// <summary>Where stirrups and struts fail together, within the code's limits.</summary>
    public Term BestCot()
    {
        var square = Bw * AlphaC * 0.5 * Fcd / (Legs * Fyd) - 1;
        return square.Value <= 1 ? ShearResistance.SteepestCot : Term.Min(Term.Sqrt(square), ShearResistance.FlattestCot);
    }
}
