using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Steel.Resistance.ResistanceGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel.Resistance;

/// <summary>Classes 1 and 2 under more than one action, §4.2.4.1.2.6 to §4.2.4.1.2.9.</summary>
internal static class PlasticInteraction
{
    private static readonly Phrase Exhausted = new(
        "The axial force, the shear and the torque leave no resistance for the moment.",
        "Sforzo normale, taglio e torsione non lasciano resistenza al momento flettente.");

    /// <param name="forces">As <see cref="SteelShape.Aligned"/> gives them.</param>
    public static Outcome Check(CalcSheet sheet, SteelShape shape, Term fyd, in Forces forces, Term torque, double bimoment)
    {
        var rho = (
            Z: Rho(sheet, shape, Axis.Z, fyd, forces, torque),
            Y: shape.Form == Form.Tube ? 0 : Rho(sheet, shape, Axis.Y, fyd, forces, torque));
        var normals = (forces.N == 0 ? 0 : 1) + (forces.My == 0 ? 0 : 1) + (forces.Mz == 0 ? 0 : 1);
        var isWeakened = rho.Z.Value > 0 || rho.Y.Value > 0 || torque.Value > 0;
        if (bimoment == 0 && normals < (isWeakened ? 1 : 2)) return Outcome.NotApplicable;

        var strength = torque.Value == 0 ? fyd : BesideTorsion(sheet, shape, fyd, torque);
        var force = forces.N == 0 ? 0 : sheet.Let(AxialForce, Math.Abs(forces.N));
        var my = forces.My == 0 ? 0 : sheet.Let(MomentY, Math.Abs(forces.My));
        var mz = forces.Mz == 0 ? 0 : sheet.Let(MomentZ, Math.Abs(forces.Mz));
        if (bimoment > 0)
        {
            var warping = CombinedActions.LetWarpingMoment(sheet, shape, bimoment);
            mz = mz.Value == 0 ? warping : sheet.Let(MomentZWithWarping, mz + warping);
        }

        Term n = 0, area = 0;
        if (force.Value > 0)
        {
            area = Weakened(sheet, AreaBesideShear, shape.LetArea(sheet, effective: false), rho, shape.ShearZ.A, shape.ShearY.A);
            var squash = sheet.Let(PlasticAxialResistance, area * strength);
            if (my.Value + mz.Value == 0 || squash.Value == 0) return Outcome.Compare(force, squash, Unit.KN);
            n = sheet.Let(AxialShare, force / squash);
            if (n.Value >= 1) return Outcome.NoResistance(my.Value > 0 ? my : mz, Unit.KNm, Exhausted);
        }
        var capacityY = my.Value == 0 ? 0 : Resistance(sheet, shape, Axis.Y, strength, rho, n, area);
        var capacityZ = mz.Value == 0 ? 0 : Resistance(sheet, shape, Axis.Z, strength, rho, n, area);
        if (my.Value > 0 && capacityY.Value <= 0) return Outcome.NoResistance(my, Unit.KNm, Exhausted);
        if (mz.Value > 0 && capacityZ.Value <= 0) return Outcome.NoResistance(mz, Unit.KNm, Exhausted);
        var outcome = OfMoments(sheet, shape, n, (my, capacityY), (mz, capacityZ));
        // A small moment must not hide how much of a weakened section the axial force takes.
        return isWeakened && n.Value > outcome.Utilisation ? Outcome.Compare(n, 1, Unit.None) : outcome;
    }

    private static Outcome OfMoments(CalcSheet sheet, SteelShape shape, Term n, (Term Ed, Term Rd) y, (Term Ed, Term Rd) z)
    {
        if (z.Ed.Value == 0) return Outcome.Compare(y.Ed, y.Rd, Unit.KNm);
        if (y.Ed.Value == 0) return Outcome.Compare(z.Ed, z.Rd, Unit.KNm);
        var (aboutY, aboutZ) = (y.Ed / y.Rd, z.Ed / z.Rd);
        // Unlike the Eurocode, NTC keeps the sum linear below n = 0.2.
        var sum = sheet.Let(
            BiaxialInteraction, shape.Form == Form.I && n.Value >= 0.2 ? Square(aboutY) + Pow(aboutZ, 5 * n) : aboutY + aboutZ);
        // Powers shrink a share below 1, so the sum alone would fall when a second moment appears.
        return Math.Max(aboutY.Value, aboutZ.Value) <= sum.Value ? Outcome.Compare(sum, 1, Unit.None)
            : aboutY.Value >= aboutZ.Value ? Outcome.Compare(y.Ed, y.Rd, Unit.KNm)
            : Outcome.Compare(z.Ed, z.Rd, Unit.KNm);
    }

    public static Term LetRho(CalcSheet sheet, Notation loss, Term shear, Term resistance) =>
        sheet.Let(loss, shear.Value >= resistance.Value ? 1 : Square(2 * shear / resistance - 1));

    /// <summary>
    /// The plastic moment that an axial force of n·Npl leaves. Hollow sections follow EN 1993-1-1 §6.2.9.1; a channel is linear.
    /// </summary>
    private static Term BesideAxial(CalcSheet sheet, SteelShape shape, Axis axis, Term plastic, Term n, Term area)
    {
        if (shape.Form == Form.Tube) return plastic * (1 - Pow(n, 1.7));
        if (shape.Form == Form.Channel) return plastic * (1 - n);
        var width = shape.Form == Form.Box && axis == Axis.Z ? sheet.Mm("h", shape.Plates.H) : sheet.Mm("b", shape.Plates.B);
        var share = (area - 2 * width * sheet.Mm("t_f", shape.Plates.Tf)) / area;
        var a = sheet.Let(WebAreaShare, share.Value < 0 ? 0 : Min(share, 0.5));
        if (shape.Form == Form.Box || axis == Axis.Y) return plastic * Min((1 - n) / (1 - 0.5 * a), 1);
        return n.Value <= a.Value ? plastic : plastic * (1 - Square((n - a) / (1 - a)));
    }

    private static Term Rho(CalcSheet sheet, SteelShape shape, Axis along, Term fyd, in Forces forces, Term torque)
    {
        var force = ShearAndTorsion.Force(shape, forces, along);
        if (force == 0 || force <= ShearAndTorsion.Resistance(CalcSheet.Silent, shape, along, fyd.Value, torque.Value).Value / 2) return 0;
        var shear = sheet.Let(shape.About(sheet, ShearForce, along), force);
        return LetRho(sheet, shape.About(sheet, ShearLoss, along), shear, ShearAndTorsion.Resistance(sheet, shape, along, fyd, torque));
    }

    // Von Mises. An open section's stress peaks at its faces alone, which the code's factor 1.25 allows for.
    private static Term BesideTorsion(CalcSheet sheet, SteelShape shape, Term fyd, Term torque)
    {
        var stress = ShearAndTorsion.LetStress(sheet, shape, torque);
        var left = Square(fyd) - 3 * Square(shape.Plates.IsHollow ? stress : stress / 1.25);
        return sheet.Let(StrengthBesideTorsion, left.Value > 0 ? Sqrt(left) : 0);
    }

    private static Term Resistance(CalcSheet sheet, SteelShape shape, Axis axis, Term strength, (Term Z, Term Y) rho, Term n, Term area)
    {
        var (key, lostZ, lostY) = axis == Axis.Y ? ("MNy", shape.ShearZ.Wy, shape.ShearY.Wy) : ("MNz", shape.ShearZ.Wz, shape.ShearY.Wz);
        var modulus = shape.LetPlasticModulus(sheet, axis);
        if (shape.Form == Form.I && axis == Axis.Y && rho is { Z.Value: > 0, Y.Value: 0 })
        {
            var tw = sheet.Mm("t_w", shape.Plates.Tw);
            var web = sheet.Use(shape.Rules.ShearTakesWebOnly ? "A_w" : "A_v", Math.Sqrt(4 * tw.Value * lostZ), Unit.Mm2);
            modulus = LetWeakened(sheet, shape.About(sheet, ModulusBesideShear, axis), modulus - rho.Z * Square(web) / (4 * tw));
        }
        else modulus = Weakened(sheet, shape.About(sheet, ModulusBesideShear, axis), modulus, rho, lostZ, lostY);
        var plastic = sheet.Let(shape.About(sheet, PlasticMoment, axis), modulus * strength, key);
        return n.Value == 0 ? plastic : sheet.Let(
            shape.About(sheet, MomentBesideAxial, axis), BesideAxial(sheet, shape, axis, plastic, n, area), key);
    }

    private static Term Weakened(CalcSheet sheet, Notation property, Term whole, (Term Z, Term Y) rho, double lostZ, double lostY)
    {
        if (rho is { Z.Value: 0, Y.Value: 0 }) return whole;
        var unit = property.Unit;
        if (rho.Z.Value > 0) whole -= rho.Z * sheet.Use(unit == Unit.Mm2 ? "A_vz" : "W_vz", lostZ, unit);
        if (rho.Y.Value > 0) whole -= rho.Y * sheet.Use(unit == Unit.Mm2 ? "A_vy" : "W_vy", lostY, unit);
        return LetWeakened(sheet, property, whole);
    }

    private static Term LetWeakened(CalcSheet sheet, Notation property, Term left) => sheet.Let(property, left.Value > 1e-6 ? left : 0);
}
