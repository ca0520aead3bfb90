using NtcProjects.Checks.Connections;
using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Steel.Resistance.ResistanceGlossary;

namespace NtcProjects.Checks.Steel.Resistance;

/// <summary>The two continuous fillets between the web and each flange of a welded I, on the overturned throat.</summary>
internal static class FlangeWelds
{
    public static readonly CheckKind Kind = new(
        "steel.flange-weld", new("web-to-flange welds", "saldature tra anima e ali"), "4.2.8.2.4", "4.2.8.2.4");

    public static CheckResult? Check(SteelElement element) => element is { Shape.Section: WeldedI { Weld: { } throat }, Greatest.Vz: > 0 }
        ? element.Subject.Along(
            Kind, element.Ultimate, (CalcSheet sheet, Diagram _, in Station at) => Stress(sheet, element.Shape, throat, at.Forces.Vz))
        : null;

    /// <summary>Reported only where it fails, so that a rule of detail never governs a sound member.</summary>
    public static CheckResult? CheckThroat(SteelElement element) =>
        element.Shape.Section is WeldedI { Weld: < WeldChecks.LeastThroat and var throat }
            ? element.Subject.Once(WeldChecks.Throat, sheet => WeldChecks.OfThroat(sheet, throat))
            : null;

    private static Outcome Stress(CalcSheet sheet, SteelShape shape, double throat, double shear)
    {
        if (shear == 0) return Outcome.NotApplicable;
        var force = sheet.Let(ShearForceZ, Math.Abs(shear));
        var (inertia, flange) = (shape.LetInertia(sheet, Axis.Y), ShearAndTorsion.LetFlangeMoment(sheet, shape.Plates));
        var a = sheet.Let(FilletThroat, throat);
        var demand = sheet.Let(FilletStress, force * flange / (inertia * 2 * a));
        var beta = sheet.Number("β_1", ConnectionRules.WeldFactors(shape.Grade.Nominal).Beta1);
        var capacity = sheet.Let(FilletStressLimit, beta * shape.LetFyk(sheet));
        return Outcome.Compare(demand, capacity, Unit.MPa);
    }
}
