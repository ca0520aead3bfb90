using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Steel.Resistance.ResistanceGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel.Resistance;

/// <summary>Webs more slender than 72ε, Circolare §C4.2.4.1.3.4.1: end posts are taken as not rigid, and the flanges as no help.</summary>
internal static class ShearBuckling
{
    public static readonly CheckKind Kind = new(
        "steel.shear-buckling",
        new("web buckling under shear and bending", "instabilità dell'anima per taglio e flessione"), "C4.2.4.1.3.4.1", "C4.2.4.1.3.4.1");

    // The share of an endless panel's elastic critical stress below which buckling is out of the question.
    private const double Negligible = 0.1;

    private static readonly Phrase NoStiffeners = new(
        "The web may buckle in shear (hw/tw above 72ε). Thicken it or, for a welded I, give the spacing of its stiffeners.",
        "L'anima può instabilizzarsi a taglio (hw/tw oltre 72ε). Ispessirla o, per una I saldata, dare il passo degli irrigidimenti.");

    /// <summary>The code's resistance needs stiffeners at the supports; without them only a negligible shear passes.</summary>
    public static Outcome Unstiffened(CalcSheet sheet, SteelShape shape, ShearArea area, Outcome plastic)
    {
        var ratio = sheet.Let(SlenderWebRatio, sheet.Mm("h_w", area.Depth) / sheet.Mm("t_w", shape.Plates.Tw));
        var critical = sheet.Let(CriticalShearStress, 5.34 * Square(sheet.Pi()) * shape.UseE(sheet) / (10.92 * Square(ratio)));
        if (plastic.Utilisation * shape.TauRd > Negligible * Math.Min(critical.Value, shape.TauRd)) return Outcome.Unchecked(NoStiffeners);
        sheet.Remark(
            "The shear stress is under a tenth of it, so shear buckling is neglected.",
            "La tensione tangenziale è inferiore a un decimo di essa: l'instabilità per taglio è trascurata.");
        return plastic;
    }

    public static Term Resistance(CalcSheet sheet, SteelShape shape, double spacing)
    {
        var (hw, tw, a) = (sheet.Mm("h_w", shape.Plates.Hw), sheet.Mm("t_w", shape.Plates.Tw), sheet.Mm("a", spacing));
        var k = sheet.Let(PanelBucklingCoefficient, spacing >= hw.Value ? 5.34 + 4 * Square(hw / a) : 4 + 5.34 * Square(hw / a));
        var slenderness = sheet.Let(PanelSlenderness, hw / (37.4 * tw * sheet.Number("ε", shape.Epsilon) * Sqrt(k)));
        var chi = sheet.Let(PanelReduction, Min(0.83 / slenderness, 1));
        return sheet.Let(ShearBucklingResistance, chi * shape.UseFyk(sheet) * hw * tw / (sheet.Root(3) * shape.UseGammaM1(sheet)));
    }

    public static CheckResult? Check(SteelElement element) => element.Shape.ShearZ is { IsSlender: true, Stiffeners: { } spacing }
        ? element.Subject.Along(
            Kind, element.Ultimate, (CalcSheet sheet, Diagram _, in Station at) => WithBending(sheet, element, spacing, at.Forces))
        : null;

    // EN 1993-1-5 §7.1, with the elastic effective resistance in place of the plastic one: the web's share fades as the shear rises.
    private static Outcome WithBending(CalcSheet sheet, SteelElement element, double spacing, in Forces forces)
    {
        var shape = element.Shape;
        var shear = sheet.Let(ShearForceZ, Math.Abs(forces.Vz));
        var resistance = Resistance(sheet, shape, spacing);
        if (shear.Value <= resistance.Value / 2 || forces is { N: 0, My: 0 }) return Outcome.NotApplicable;
        var rho = PlasticInteraction.LetRho(sheet, PanelShearLoss, shear, resistance);
        var (area, modulus) = (shape.LetArea(sheet, effective: forces.N < 0), shape.LetModulus(sheet, Axis.Y, sectionClass: 4));
        var flanges = sheet.Let(EffectiveFlangeArea, shape.Effective.FlangeArea);
        var couple = sheet.Let(
            FlangeModulus, Min(flanges * (sheet.Mm("h", shape.Plates.H) - sheet.Mm("t_f", shape.Plates.Tf)) / 2, modulus));
        var stress = sheet.Use("M_y,Ed", Math.Abs(forces.My), Unit.KNm) / (modulus - rho * (modulus - couple));
        if (forces.N != 0) stress += sheet.Use("N_Ed", Math.Abs(forces.N), Unit.KN) / (area - rho * (area - flanges));
        if (forces.Mz != 0) stress += sheet.Use("M_z,Ed", Math.Abs(forces.Mz), Unit.KNm) / shape.LetModulus(sheet, Axis.Z, sectionClass: 4);
        var demand = sheet.Let(WeakenedWebStress, stress);
        return Outcome.Compare(demand, shape.LetFyd(sheet), Unit.MPa);
    }
}
