using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using static NtcProjects.Checks.Steel.Resistance.ResistanceGlossary;

namespace NtcProjects.Checks.Steel.Resistance;

/// <summary>All the forces of a section together: plastic where the class and the method allow, else by the equivalent stress.</summary>
internal static class CombinedActions
{
    public static readonly CheckKind Kind = new(
        "steel.combined", new("combined actions", "sollecitazioni composte"), "4.2.4.1.2.6-9", "4.2.4.1.2");

    // Below this share of the shear strength, no shear force reaches half its resistance.
    private const double LowShear = 0.45;

    public static CheckResult? Check(SteelElement element) => element.Subject.Along(
        Kind,
        element.Ultimate,
        (CalcSheet sheet, Diagram diagram, in Station station) => At(sheet, element, diagram, station.Forces),
        element.Shape is { Form: Form.Tube, CompressionClass: 4 } or { ShearZ.IsSlender: true }
            ? null
            : (Diagram diagram, in Station station) => Bound(element, diagram, station.Forces));

    public static Term LetBimoment(CalcSheet sheet, double bimoment) => bimoment == 0 ? 0 : sheet.Let(DesignBimoment, bimoment);

    /// <summary>The moment about z that stresses the flanges as the bimoment does.</summary>
    public static Term LetWarpingMoment(CalcSheet sheet, SteelShape shape, double bimoment) => sheet.Let(
        WarpingMoment, LetBimoment(sheet, bimoment) / sheet.Mm("d_w", 1 / shape.MomentPerBimoment));

    private static Outcome At(CalcSheet sheet, SteelElement element, Diagram diagram, in Forces forces)
    {
        var (shape, bimoment) = (element.Shape, element.Bimoment(diagram));
        if (forces == default && bimoment == 0) return Outcome.NotApplicable;
        var aligned = shape.Aligned(forces);
        shape.LetAxes(sheet);
        var fyd = shape.LetFyd(sheet);
        // Warping compresses a flange, as a moment about z would.
        var sectionClass = Classification.Under(
            sheet, shape, aligned.Mz == 0 ? aligned with { Mz = bimoment * shape.MomentPerBimoment } : aligned);
        var torque = ShearAndTorsion.LetTorque(sheet, element, forces);
        var outcome = shape.IsPlastic(sectionClass)
            ? PlasticInteraction.Check(sheet, shape, fyd, aligned, torque, bimoment)
            : ElasticStresses.Check(sheet, shape, fyd, new(aligned, torque, bimoment, sectionClass == 4));
        return element.Trusted(outcome, sectionClass);
    }

    // Every stress at its peak in one place, on the effective section. While that is within the strength, no plastic rule is worse.
    private static double Bound(SteelElement element, Diagram diagram, in Forces forces)
    {
        var (shape, effective, f) = (element.Shape, element.Shape.Effective, element.Shape.Axes.Turn(forces));
        var sigma = Math.Abs(f.N) / effective.A + (Math.Abs(f.My) + Math.Abs(f.N * effective.Shift.Z)) / effective.Wy
            + (Math.Abs(f.Mz) + Math.Abs(f.N * effective.Shift.Y) + element.Bimoment(diagram) * shape.MomentPerBimoment) / effective.Wz;
        var shear = Math.Abs(f.Vz) * shape.ShearZ.PeakStress + Math.Abs(f.Vy) * shape.ShearY.PeakStress;
        var tau = (shape.Form == Form.Tube ? Math.Sqrt(2) * shear : shear) + element.Torque(forces) / shape.Gross.Wt;
        var bound = Math.Sqrt(sigma * sigma + 3 * tau * tau) / shape.Fyd;
        return bound <= 1 && tau <= LowShear * shape.TauRd ? bound : double.PositiveInfinity;
    }
}
