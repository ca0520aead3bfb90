using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Steel.Resistance.ResistanceGlossary;
using static NtcProjects.Checks.Steel.SteelGlossary;

namespace NtcProjects.Checks.Steel.Resistance;

/// <summary>Axial force and each moment on its own, §4.2.4.1.2.1 to §4.2.4.1.2.3.</summary>
internal static class AxialAndBending
{
    public static readonly CheckKind Axial = new("steel.axial", new("axial force", "sforzo normale"), "4.2.4.1.2.1-2", "4.2.4.1.2");
    public static readonly CheckKind BendingY = new("steel.bending-y", new("bending", "flessione"), "4.2.4.1.2.3", "4.2.4.1.2");

    public static readonly CheckKind BendingZ = new(
        "steel.bending-z", new("bending about z", "flessione attorno a z"), "4.2.4.1.2.3", "4.2.4.1.2");

    private static readonly Phrase GrossSection = new(
        "On the gross section: the net section is checked with a bolted connection at the member's end.",
        "Sulla sezione lorda: la sezione netta è verificata con il collegamento bullonato all'estremo dell'asta.");

    public static CheckResult? CheckAxial(SteelElement element) => element.Greatest.N == 0 ? null : element.Subject.Along(
        Axial,
        element.Ultimate,
        (CalcSheet sheet, Diagram _, in Station station) => Force(sheet, element, station.Forces.N),
        (Diagram _, in Station station) => Bound(element.Shape, station.Forces.N, element.Shape.Effective.A));

    public static CheckResult? CheckBending(SteelElement element, Axis axis)
    {
        var shape = element.Shape;
        if ((shape.Form == Form.Angle ? element.Greatest.My + element.Greatest.Mz : About(element.Greatest, axis)) == 0) return null;
        var least = axis == Axis.Y ? shape.Effective.Wy : shape.Effective.Wz;
        return element.Subject.Along(
            axis == Axis.Y ? BendingY : BendingZ,
            element.Ultimate,
            (CalcSheet sheet, Diagram _, in Station station) => Moment(sheet, element, shape.Axes.Turn(station.Forces), axis),
            (Diagram _, in Station station) => Bound(shape, About(shape.Axes.Turn(station.Forces), axis), least));
    }

    private static double About(in Forces forces, Axis axis) => axis == Axis.Y ? forces.My : forces.Mz;

    private static double Bound(SteelShape shape, double action, double property) =>
        shape is { Form: Form.Tube, CompressionClass: 4 } ? double.PositiveInfinity : Math.Abs(action) / (property * shape.Fyd);

    private static Outcome Force(CalcSheet sheet, SteelElement element, double force)
    {
        if (force == 0) return Outcome.NotApplicable;
        var (shape, pulls) = (element.Shape, force > 0);
        var demand = pulls
            ? sheet.Let(TensileForce, force)
            : sheet.Let(CompressiveForce, -force);
        var fyd = shape.LetFyd(sheet);
        var sectionClass = pulls ? 1 : sheet.IsSilent ? shape.CompressionClass : Classification.InCompression(sheet, shape);
        if (pulls) sheet.Remark(GrossSection);
        var area = shape.LetArea(sheet, effective: sectionClass == 4, "A");
        var capacity = sheet.Let(pulls ? AxialTensionResistance : AxialCompressionResistance, area * fyd);
        return element.Trusted(Outcome.Compare(demand, capacity, Unit.KN), sectionClass);
    }

    private static Outcome Moment(CalcSheet sheet, SteelElement element, in Forces forces, Axis axis)
    {
        var (shape, moment) = (element.Shape, Math.Abs(About(forces, axis)));
        if (moment == 0) return Outcome.NotApplicable;
        shape.LetAxes(sheet);
        var demand = sheet.Let(shape.About(sheet, BendingMoment, axis), moment);
        var fyd = shape.LetFyd(sheet);
        var sectionClass = Classification.Under(sheet, shape, forces);
        var modulus = shape.LetModulus(sheet, axis, sectionClass, "W");
        var capacity = sheet.Let(shape.About(sheet, BendingResistance, axis), modulus * fyd);
        return element.Trusted(Outcome.Compare(demand, capacity, Unit.KNm), sectionClass);
    }
}
