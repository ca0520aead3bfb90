using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Materials;
using static NtcProjects.Checks.Connections.WeldGlossary;
using static NtcProjects.Checks.Steel.SteelGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Connections;

/// <summary>Parallel fillet welds along z, with elastic stresses at their worse end, §4.2.8.2.4.</summary>
internal sealed class WeldChecks(Subject subject, FilletWeld weld)
{
    public static readonly CheckKind Resultant = new(
        "weld.resultant", new("weld stress", "tensione nella saldatura"), "4.2.8.2.4", "4.2.8.2.4");

    public static readonly CheckKind Normal = new(
        "weld.normal", new("weld stress across the bead", "tensione ortogonale al cordone"), "4.2.8.2.4", "4.2.8.2.4");

    public static readonly CheckKind Throat = new("weld.throat", new("least throat", "gola minima"), "4.2.8.2.3", "4.2.8.2.3");
    public static readonly CheckKind Length = new(
        "weld.length", new("least weld length", "lunghezza minima del cordone"), "4.2.8.2.3", "4.2.8.2.3");

    public const double LeastThroat = 3;

    private readonly ConnectionRules rules = ConnectionRules.Of(subject);
    private readonly SteelGrade grade = (SteelGrade)subject.Design.MaterialOf(weld.Material);
    private readonly InPlaneForces plane = new(subject, weld, lever: weld.Length / 6);

    private Strength? Strength => grade.At(weld.Thickness ?? 0);

    public IEnumerable<CheckResult?> All() =>
    [
        .. Stresses(), subject.Once(Throat, sheet => OfThroat(sheet, weld.Throat)), subject.Once(Length, OfLength),
        .. JoinedMember.Check(subject, weld, plane, member => member.Of(weld)), plane.Check(),
    ];

    /// <summary>The checks whose demand falls in proportion to the throat.</summary>
    public IEnumerable<CheckResult?> Stresses()
    {
        if (Strength is not { } strength) return [Resultant.Unchecked(subject.Design.Code, SteelChecks.TooThick)];
        var limitsNormal = weld.Method == WeldMethod.Overturned || (weld.Method == WeldMethod.Directional && rules.LimitsThroatNormal);
        return
        [
            subject.Over(Resultant, subject.Ultimate(), (sheet, diagram) => OfResultant(sheet, diagram.Stations[0].Forces, strength)),
            limitsNormal
                ? subject.Over(Normal, subject.Ultimate(), (sheet, diagram) => OfNormal(sheet, diagram.Stations[0].Forces, strength))
                : null,
        ];
    }

    private Outcome OfResultant(CalcSheet sheet, in Forces forces, Strength strength)
    {
        var (across, along) = OnOverturnedThroat(sheet, forces);
        if (across.Value + along.Value == 0) return Outcome.NotApplicable;
        plane.Remark(sheet);
        var (beta, beta1, _) = ConnectionRules.WeldFactors(grade.Nominal);
        var resultant = Sqrt(Square(across) + Square(along));
        if (weld.Method == WeldMethod.Overturned)
        {
            return Outcome.Compare(
                sheet.Let(ResultantStress, resultant),
                sheet.Let(ResultantStressLimit, sheet.Number("β_1", beta1) * sheet.Use("f_yk", strength.Fyk, Unit.MPa)),
                Unit.MPa);
        }
        var (ftk, factors) = (sheet.Use("f_tk", strength.Ftk, Unit.MPa), sheet.Number("β", beta) * sheet.Number("γ_M2", rules.GammaM2));
        if (weld.Method == WeldMethod.Simplified)
        {
            var a = sheet.Mm("a", weld.Throat);
            return Outcome.Compare(
                sheet.Let(ForcePerLength, a * resultant),
                sheet.Let(ResistancePerLength, a * ftk / (sheet.Root(3) * factors)),
                Unit.NPerMm);
        }
        var sigma = OnRealThroat(sheet, across);
        var tau = sheet.Let(ThroatShearAcross, sigma);
        return Outcome.Compare(
            sheet.Let(EquivalentStress, Sqrt(Square(sigma) + 3 * (Square(tau) + Square(along)))),
            sheet.Let(EquivalentStressLimit, ftk / factors),
            Unit.MPa);
    }

    private Outcome OfNormal(CalcSheet sheet, in Forces forces, Strength strength)
    {
        var (across, _) = OnOverturnedThroat(sheet, forces);
        if (across.Value == 0) return Outcome.NotApplicable;
        var (demand, limit) = weld.Method == WeldMethod.Overturned
            ? (across, sheet.Number("β_2", ConnectionRules.WeldFactors(grade.Nominal).Beta2) * sheet.Use("f_yk", strength.Fyk, Unit.MPa))
            : (OnRealThroat(sheet, across), 0.9 * sheet.Use("f_tk", strength.Ftk, Unit.MPa) / sheet.Number("γ_M2", rules.GammaM2));
        return Outcome.Compare(
            demand, sheet.Let(StressAcrossLimit, limit), Unit.MPa);
    }

    private (Term Across, Term Along) OnOverturnedThroat(CalcSheet sheet, in Forces forces)
    {
        var (n, v, m) = plane.Let(sheet, forces);
        var (count, a, length) = (sheet.Number("n", weld.Count), sheet.Mm("a", weld.Throat), sheet.Mm("L", weld.Length));
        var area = sheet.Let(ThroatArea, count * a * length);
        var normal = Abs(n) / area;
        if (m.Value != 0)
            normal += Abs(m) / sheet.Let(ThroatModulus, count * a * Square(length) / 6);
        var across = sheet.Let(StressAcross, normal);
        if (v.Value == 0) return (across, 0);
        if (weld.Length > 150 * weld.Throat)
        {
            area *= sheet.Let(LongBeadFactor, Max(1.2 - 0.2 * length / (150 * a), 0.6));
        }
        return (across, sheet.Let(StressAlong, Abs(v) / area));
    }

    private static Term OnRealThroat(CalcSheet sheet, Term across) => sheet.Let(ThroatNormalStress, across / sheet.Root(2));

    public static Outcome OfThroat(CalcSheet sheet, double throat) => Outcome.Compare(
        sheet.Let(LeastThroatAllowed, LeastThroat),
        sheet.Let(ThroatProvided, throat),
        Unit.Mm);

    private Outcome OfLength(CalcSheet sheet) => Outcome.Compare(
        sheet.Let(LeastBeadLength, Max(6 * sheet.Mm("a", weld.Throat), 30)),
        sheet.Let(BeadLength, weld.Length),
        Unit.Mm);
}
