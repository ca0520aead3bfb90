using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using static NtcProjects.Checks.Connections.PlateGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Connections;

/// <summary>A rectangle of steel under the forces in its own plane.</summary>
internal static class PlateSection
{
    /// <summary>At yield: n² + m = 1 for the normal stresses, which share the strength with the shear as in §4.2.4.1.2.</summary>
    public static Outcome Gross(CalcSheet sheet, Ply ply, Term width, Term n, Term v, Term m)
    {
        var (t, strength) = (ply.UseT(sheet), ply.Yield(sheet));
        var axial = Share(sheet, n, GrossAxialResistance, width * t * strength);
        var bending = Share(sheet, m, GrossMomentResistance, t * Square(width) / 4 * strength);
        return Together(sheet, axial, bending, Share(sheet, v, GrossShearResistance, width * t * strength / sheet.Root(3)), isSolid: true);
    }

    /// <summary>At fracture, through the holes. Their bolts fill them under compression.</summary>
    public static Outcome Net(CalcSheet sheet, Ply ply, Term width, in HoleLines holes, Term n, Term v, Term m)
    {
        var (t, strength, lost) = (ply.UseT(sheet), ply.Fracture(sheet), sheet.Let(HoleWidth, holes.Lost));
        var torn = holes.Zigzag > holes.Lost && n.Value > 0 ? sheet.Let(BoltGlossary.ZigzagHoles, holes.Zigzag) : lost;
        var axial = Share(sheet, n.Value > 0 ? n : 0, NetAxialResistance, 0.9 * (width - torn) * t * strength);
        var modulus = t * (Square(width) / 4 - sheet.Use("Σd_0·z", holes.LostModulus, Unit.Mm2));
        var bending = Share(sheet, m, NetMomentResistance, 0.9 * modulus * strength);
        var shear = Share(sheet, v, NetShearResistance, (width - lost) * t * strength / sheet.Root(3));
        return Together(sheet, axial, bending, shear, isSolid: false);
    }

    /// <summary>One force against its resistance; the default value where there is no such force.</summary>
    public static Outcome Share(CalcSheet sheet, Term force, Notation resistance, Term value) => force.Value == 0
        ? Outcome.NotApplicable
        : Outcome.Compare(force.Value < 0 ? Abs(force) : force, sheet.Let(resistance, value), resistance.Unit);

    /// <param name="isSolid">With holes the plastic parabola no longer holds, and the shares of N and M add up.</param>
    public static Outcome Together(CalcSheet sheet, Outcome axial, Outcome bending, Outcome shear, bool isSolid)
    {
        var acting = Array.FindAll([axial, bending, shear], one => one.Utilisation >= 0);
        if (acting.Length < 2 || Array.Exists(acting, one => double.IsInfinity(one.Utilisation)))
            return acting.DefaultIfEmpty().MaxBy(one => one.Utilisation);
        static Term Use(Outcome one) => one.Utilisation < 0 ? 0 : one.Demand / one.Capacity;
        var (n, m, v) = (Use(axial), Use(bending), Use(shear));
        var normal = sheet.Let(NormalUse, isSolid && n.Value * m.Value > 0 ? m / 2 + Sqrt(Square(m / 2) + Square(n)) : n.Plus(m));
        return Outcome.Compare(v.Value == 0 ? normal : sheet.Let(SectionUse, Sqrt(Square(normal) + Square(v))), 1, Unit.None);
    }
}
