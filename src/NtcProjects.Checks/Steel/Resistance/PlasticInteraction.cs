using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel.Resistance;

/// <summary>Classes 1 and 2 under more than one action, §4.2.4.1.2.6 to §4.2.4.1.2.9.</summary>
internal static class PlasticInteraction
{
    private static readonly Phrase Exhausted = new(
        "The axial force, the shear and the torque leave no resistance for the moment.",
        "Sforzo normale, taglio e torsione non lasciano resistenza al momento flettente.");

    /// <param name="forces">As <see cref="SteelShape.Aligned"/> gives them.</param>
    public static Outcome Check(Sheet sheet, SteelShape shape, Term fyd, in Forces forces, Term torque, double bimoment)
    {
        var rho = (
            Z: Rho(sheet, shape, Axis.Z, fyd, forces, torque),
            Y: shape.Form == Form.Tube ? 0 : Rho(sheet, shape, Axis.Y, fyd, forces, torque));
        var normals = (forces.N == 0 ? 0 : 1) + (forces.My == 0 ? 0 : 1) + (forces.Mz == 0 ? 0 : 1);
        var isWeakened = rho.Z.Value > 0 || rho.Y.Value > 0 || torque.Value > 0;
        if (bimoment == 0 && normals < (isWeakened ? 1 : 2)) return Outcome.NotApplicable;

        var strength = torque.Value == 0 ? fyd : BesideTorsion(sheet, shape, fyd, torque);
        var force = forces.N == 0 ? 0 : sheet.Let("N_Ed", Math.Abs(forces.N), Unit.KN, "Axial force", "Sforzo normale");
        var my = forces.My == 0 ? 0 : sheet.Let("M_y,Ed", Math.Abs(forces.My), Unit.KNm, "Bending moment", "Momento flettente");
        var mz = forces.Mz == 0 ? 0 : sheet.Let("M_z,Ed", Math.Abs(forces.Mz), Unit.KNm, "Moment about z", "Momento attorno a z");
        if (bimoment > 0)
        {
            var warping = CombinedActions.LetWarpingMoment(sheet, shape, bimoment);
            mz = mz.Value == 0 ? warping : sheet.Let("M_z,tot", mz + warping, Unit.KNm, "Both together", "Somma dei due");
        }

        Term n = 0, area = 0;
        if (force.Value > 0)
        {
            area = Weakened(sheet, "A_V", shape.LetArea(sheet, effective: false), Unit.Mm2, rho, shape.ShearZ.A, shape.ShearY.A);
            var squash = sheet.Let("N_pl,Rd", area * strength, Unit.KN, "Plastic axial resistance", "Resistenza plastica a sforzo normale");
            if (my.Value + mz.Value == 0 || squash.Value == 0) return Outcome.Compare(force, squash, Unit.KN);
            n = sheet.Let(
                "n", force / squash, Unit.None, "Share of it taken by the axial force", "Quota impegnata dallo sforzo normale", "n");
            if (n.Value >= 1) return Outcome.NoResistance(my.Value > 0 ? my : mz, Unit.KNm, Exhausted);
        }
        var capacityY = my.Value == 0 ? 0 : Resistance(sheet, shape, Axis.Y, strength, rho, n, area);
        var capacityZ = mz.Value == 0 ? 0 : Resistance(sheet, shape, Axis.Z, strength, rho, n, area);
        if (my.Value > 0 && capacityY.Value <= 0) return Outcome.NoResistance(my, Unit.KNm, Exhausted);
        if (mz.Value > 0 && capacityZ.Value <= 0) return Outcome.NoResistance(mz, Unit.KNm, Exhausted);
        if (mz.Value == 0) return Outcome.Compare(my, capacityY, Unit.KNm);
        if (my.Value == 0) return Outcome.Compare(mz, capacityZ, Unit.KNm);

        // Unlike the Eurocode, NTC keeps the sum linear below n = 0.2.
        var sum = shape.Form == Form.I && n.Value >= 0.2
            ? Square(my / capacityY) + Pow(mz / capacityZ, 5 * n)
            : my / capacityY + mz / capacityZ;
        return Outcome.Compare(sheet.Let("η", sum, Unit.None, "Biaxial interaction", "Interazione biassiale"), 1, Unit.None);
    }

    public static Term LetRho(Sheet sheet, string symbol, Term shear, Term resistance) => sheet.Let(
        symbol, shear.Value >= resistance.Value ? 1 : Square(2 * shear / resistance - 1), Unit.None,
        "Strength that the shear area loses, the shear being over half its resistance",
        "Quota di resistenza persa dall'area di taglio, essendo il taglio oltre metà della sua resistenza", "rho");

    /// <summary>
    /// The plastic moment that an axial force of n·Npl leaves. Hollow sections follow EN 1993-1-1 §6.2.9.1; a channel is linear.
    /// </summary>
    private static Term BesideAxial(Sheet sheet, SteelShape shape, Axis axis, Term plastic, Term n, Term area)
    {
        if (shape.Form == Form.Tube) return plastic * (1 - Pow(n, 1.7));
        if (shape.Form == Form.Channel) return plastic * (1 - n);
        var width = shape.Form == Form.Box && axis == Axis.Z ? sheet.Mm("h", shape.Plates.H) : sheet.Mm("b", shape.Plates.B);
        var share = (area - 2 * width * sheet.Mm("t_f", shape.Plates.Tf)) / area;
        var a = sheet.Let(
            "a", share.Value < 0 ? 0 : Min(share, 0.5), Unit.None,
            "Share of the area outside the flanges", "Quota dell'area esterna alle ali");
        if (shape.Form == Form.Box || axis == Axis.Y) return plastic * Min((1 - n) / (1 - 0.5 * a), 1);
        return n.Value <= a.Value ? plastic : plastic * (1 - Square((n - a) / (1 - a)));
    }

    private static Term Rho(Sheet sheet, SteelShape shape, Axis along, Term fyd, in Forces forces, Term torque)
    {
        var force = ShearAndTorsion.Force(shape, forces, along);
        if (force == 0 || force <= ShearAndTorsion.Resistance(Sheet.Silent, shape, along, fyd.Value, torque.Value).Value / 2) return 0;
        var shear = sheet.Let(shape.Symbol(sheet, "V_#,Ed", along), force, Unit.KN, "Shear force", "Taglio");
        return LetRho(sheet, shape.Symbol(sheet, "ρ_#", along), shear, ShearAndTorsion.Resistance(sheet, shape, along, fyd, torque));
    }

    // Von Mises. An open section's stress peaks at its faces alone, which the code's factor 1.25 allows for.
    private static Term BesideTorsion(Sheet sheet, SteelShape shape, Term fyd, Term torque)
    {
        var stress = ShearAndTorsion.LetStress(sheet, shape, torque);
        var left = Square(fyd) - 3 * Square(shape.Plates.IsHollow ? stress : stress / 1.25);
        return sheet.Let(
            "f_yd,T", left.Value > 0 ? Sqrt(left) : 0, Unit.MPa,
            "Strength that torsion leaves", "Resistenza residua in presenza di torsione");
    }

    private static Term Resistance(Sheet sheet, SteelShape shape, Axis axis, Term strength, (Term Z, Term Y) rho, Term n, Term area)
    {
        var (key, lostZ, lostY) = axis == Axis.Y ? ("MNy", shape.ShearZ.Wy, shape.ShearY.Wy) : ("MNz", shape.ShearZ.Wz, shape.ShearY.Wz);
        var modulus = shape.LetPlasticModulus(sheet, axis);
        if (shape.Form == Form.I && axis == Axis.Y && rho is { Z.Value: > 0, Y.Value: 0 })
        {
            var tw = sheet.Mm("t_w", shape.Plates.Tw);
            var web = sheet.Use(shape.Rules.ShearTakesWebOnly ? "A_w" : "A_v", Math.Sqrt(4 * tw.Value * lostZ), Unit.Mm2);
            modulus = LetWeakened(sheet, "W_y,V", modulus - rho.Z * Square(web) / (4 * tw), Unit.Mm3);
        }
        else modulus = Weakened(sheet, shape.Symbol(sheet, "W_#,V", axis), modulus, Unit.Mm3, rho, lostZ, lostY);
        var plastic = sheet.Let(
            shape.Symbol(sheet, "M_pl,#,Rd", axis), modulus * strength, Unit.KNm, "Plastic moment", "Momento plastico", key);
        return n.Value == 0 ? plastic : sheet.Let(
            shape.Symbol(sheet, "M_N,#,Rd", axis), BesideAxial(sheet, shape, axis, plastic, n, area), Unit.KNm,
            "Moment of resistance beside the axial force", "Momento resistente ridotto per lo sforzo normale", key);
    }

    private static Term Weakened(Sheet sheet, string symbol, Term whole, Unit unit, (Term Z, Term Y) rho, double lostZ, double lostY)
    {
        if (rho is { Z.Value: 0, Y.Value: 0 }) return whole;
        if (rho.Z.Value > 0) whole -= rho.Z * sheet.Use(unit == Unit.Mm2 ? "A_vz" : "W_vz", lostZ, unit);
        if (rho.Y.Value > 0) whole -= rho.Y * sheet.Use(unit == Unit.Mm2 ? "A_vy" : "W_vy", lostY, unit);
        return LetWeakened(sheet, symbol, whole, unit);
    }

    private static Term LetWeakened(Sheet sheet, string symbol, Term left, Unit unit) =>
        sheet.Let(symbol, left.Value > 1e-6 ? left : 0, unit, "What the shear leaves of it", "Valore ridotto per il taglio");
}
