using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Steel.Resistance.ResistanceGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel.Resistance;

/// <summary>Shear along each axis and uniform torsion, §4.2.4.1.2.4 and §4.2.4.1.2.5.</summary>
internal static class ShearAndTorsion
{
    public static readonly CheckKind ShearZ = new("steel.shear-z", new("shear", "taglio"), "4.2.4.1.2.4", "4.2.4.1.2");
    public static readonly CheckKind ShearY = new("steel.shear-y", new("shear along y", "taglio lungo y"), "4.2.4.1.2.4", "4.2.4.1.2");
    public static readonly CheckKind Torsion = new("steel.torsion", new("torsion", "torsione"), "4.2.4.1.2.5", "4.2.4.1.2");

    public static CheckResult? CheckShear(SteelElement element, Axis along)
    {
        if ((along == Axis.Z ? element.Greatest.Vz : element.Greatest.Vy) == 0) return null;
        var (shape, area) = (element.Shape, along == Axis.Z ? element.Shape.ShearZ : element.Shape.ShearY);
        // What torsion leaves of the resistance is least where the torque is greatest.
        var left = 1 - element.Torque(element.Greatest) / (shape.Gross.Wt * shape.TauRd);
        var isPlain = left > 0 && !area.IsSlender && shape is not { Form: Form.Tube, CompressionClass: 4 };
        return element.Subject.Along(
            along == Axis.Z ? ShearZ : ShearY,
            element.Ultimate,
            (CalcSheet sheet, Diagram _, in Station station) => Shear(sheet, element, station.Forces, along),
            isPlain ? (Diagram _, in Station station) => Force(shape, station.Forces, along) / (left * area.Av * shape.TauRd) : null);
    }

    public static CheckResult? CheckTorsion(SteelElement element) => !element.IsTwisted ? null : element.Subject.Along(
        Torsion, element.Ultimate, (CalcSheet sheet, Diagram _, in Station station) => Twisting(sheet, element, station.Forces));

    /// <summary>A tube takes the resultant of the two.</summary>
    public static double Force(SteelShape shape, in Forces forces, Axis along) =>
        shape.Form == Form.Tube ? double.Hypot(forces.Vy, forces.Vz) : Math.Abs(along == Axis.Z ? forces.Vz : forces.Vy);

    /// <summary>The shear resistance that is left beside a torque, and after shear buckling where the web has stiffeners.</summary>
    public static Term Resistance(CalcSheet sheet, SteelShape shape, Axis along, Term fyd, Term torque)
    {
        var area = along == Axis.Z ? shape.ShearZ : shape.ShearY;
        var av = sheet.Let(AreaInShear, sheet.IsWritten ? ShearArea.Formula(sheet, shape, along) : area.Av);
        var resistance = sheet.Let(PlasticShearResistance, av * fyd / sheet.Root(3));
        if (area is { IsSlender: true, Stiffeners: { } spacing }) resistance = ShearBuckling.Resistance(sheet, shape, spacing);
        if (torque.Value == 0) return resistance;
        var stress = LetStress(sheet, shape, torque);
        var left = shape.Plates.IsHollow || shape.Form == Form.Angle
            ? Max(1 - stress / (fyd / sheet.Root(3)), 0)
            : Sqrt(Max(1 - stress / (1.25 * fyd / sheet.Root(3)), 0));
        return sheet.Let(ShearBesideTorsion, resistance * left);
    }

    public static Term LetTorque(CalcSheet sheet, SteelElement element, in Forces forces)
    {
        var total = element.Torque(forces);
        if (total == 0 || !sheet.IsWritten) return total;
        if (total == Math.Abs(forces.T)) return sheet.Let(DesignTorque, total);
        if (total < 0.999 * (Math.Abs(forces.T) + element.EccentricTorque(forces))) return sheet.Let(TorqueOfOneBay, total);
        var torque = sheet.Use("T", Math.Abs(forces.T), Unit.KNm)
            .Plus(sheet.Use("V_z,Ed", Math.Abs(forces.Vz), Unit.KN) * sheet.Mm("y_0", element.ArmOfVz))
            .Plus(sheet.Use("V_y,Ed", Math.Abs(forces.Vy), Unit.KN) * sheet.Mm("z_0", element.ArmOfVy));
        return sheet.Let(TorqueAboutShearCentre, torque);
    }

    public static Term LetStress(CalcSheet sheet, SteelShape shape, Term torque) => sheet.Let(
        UniformTorsionStress, torque / sheet.Use("W_t", shape.Gross.Wt, Unit.Mm3));

    private static Outcome Shear(CalcSheet sheet, SteelElement element, in Forces forces, Axis along)
    {
        if ((along == Axis.Z ? forces.Vz : forces.Vy) == 0) return Outcome.NotApplicable;
        var (shape, area) = (element.Shape, along == Axis.Z ? element.Shape.ShearZ : element.Shape.ShearY);
        var demand = shape.Form == Form.Tube
            ? sheet.Let(ResultantShear, Force(shape, forces, along))
            : sheet.Let(along == Axis.Z ? ShearForceZ : ShearForceY, Force(shape, forces, along));
        var capacity = Resistance(sheet, shape, along, shape.LetFyd(sheet), LetTorque(sheet, element, forces));
        if (!sheet.IsSilent && along == Axis.Z && shape.Form == Form.I && (shape.Plates.IsWelded || shape.Section.Method == Method.Elastic))
            Distribution(sheet, shape, demand);
        var outcome = Outcome.Compare(demand, capacity, Unit.KN);
        if (area is { IsSlender: true, Stiffeners: null } && !outcome.Fails) return ShearBuckling.Unstiffened(sheet, shape, area, outcome);
        return element.Trusted(outcome, shape.CompressionClass);
    }

    // Jourawski's stresses down an I section.
    private static void Distribution(CalcSheet sheet, SteelShape shape, Term force)
    {
        var plates = shape.Plates;
        var (h, b, tw, tf) = (sheet.Mm("h", plates.H), sheet.Mm("b", plates.B), sheet.Mm("t_w", plates.Tw), sheet.Mm("t_f", plates.Tf));
        var inertia = shape.LetInertia(sheet, Axis.Y);
        var flange = LetFlangeMoment(sheet, plates);
        sheet.Let(FlangeShearStress, force * flange / (inertia * b));
        var junction = plates.IsWelded ? flange : sheet.Let(FilletFirstMoment, StressPoint.Junction(shape).Sy);
        sheet.Let(JunctionShearStress, force * junction / (inertia * tw));
        if (shape.Section is WeldedI { Weld: null })
        {
            sheet.Remark(
                "No weld is given, so the web is taken as butt-welded to the flanges at its full strength.",
                "Non è indicato alcun cordone: l'anima è assunta saldata alle ali a piena penetrazione.");
        }
        var half = sheet.Let(HalfSectionFirstMoment, plates.IsWelded ? flange + tw * Square(h / 2 - tf) / 2 : shape.Gross.WplY / 2);
        sheet.Let(CentroidShearStress, force * half / (inertia * tw));
    }

    public static Term LetFlangeMoment(CalcSheet sheet, Plates plates)
    {
        var (h, b, tf) = (sheet.Mm("h", plates.H), sheet.Mm("b", plates.B), sheet.Mm("t_f", plates.Tf));
        return sheet.Let(FlangeFirstMoment, b * tf * (h - tf) / 2);
    }

    private static Outcome Twisting(CalcSheet sheet, SteelElement element, in Forces forces)
    {
        var (shape, demand) = (element.Shape, LetTorque(sheet, element, forces));
        if (demand.Value == 0) return Outcome.NotApplicable;
        var fyd = shape.LetFyd(sheet);
        var modulus = sheet.Let(
            TorsionalModulus, shape.Plates.IsHollow ? shape.Gross.Wt
                : sheet.Use("J_t", shape.Gross.It, Unit.Mm4) / sheet.Mm("t_max", shape.Plates.Thickest));
        var capacity = sheet.Let(TorsionResistance, modulus * fyd / sheet.Root(3));
        if (shape.WarpingLength > 0)
        {
            sheet.Remark(
                "The stresses of restrained warping are counted with the combined actions.",
                "Le tensioni da ingobbamento impedito sono considerate con le sollecitazioni composte.");
        }
        var outcome = Outcome.Compare(demand, capacity, Unit.KNm);
        var slender = shape.ShearZ.Depth >= shape.ShearY.Depth ? shape.ShearZ : shape.ShearY;
        return shape.Form == Form.Box && slender.IsSlender && !outcome.Fails
            ? ShearBuckling.Unstiffened(sheet, shape, slender, outcome)
            : element.Trusted(outcome, shape.CompressionClass);
    }
}
