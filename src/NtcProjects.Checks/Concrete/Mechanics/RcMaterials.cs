using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Materials;
using static NtcProjects.Checks.MaterialGlossary;

namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>What a combination changes in a section's resistance.</summary>
internal enum ResistanceBasis
{
    Ultimate,

    /// <summary>Both partial factors are 1 (§4.1.4).</summary>
    Accidental,

    /// <summary>No bar yields and the concrete stays short of its peak: a seismic combination with no ductility class (§7.4.1).</summary>
    FirstYield,
}

/// <summary>Design values of a section's concrete and bars (§4.1.2.1, §11.2.10), in MPa and plain strains.</summary>
internal sealed class RcMaterials
{
    private readonly bool thin;

    /// <param name="thin">A plate under 50 mm, whose strengths are a fifth lower.</param>
    public RcMaterials(ConcreteGrade concrete, RebarGrade steel, ConcreteLaw law, bool thin, ResistanceBasis basis = default)
    {
        // The stress block stands for the concrete at its ultimate strain alone.
        if (basis == ResistanceBasis.FirstYield && law == ConcreteLaw.StressBlock) law = ConcreteLaw.ParabolaRectangle;
        (Basis, GammaC, GammaS) = basis == ResistanceBasis.Accidental ? (basis, 1, 1) : (basis, 1.5, 1.15);
        (Concrete, Steel, Law, this.thin) = (concrete, steel, law, thin);
        (Fcd, Fyd, Fctm) = (FcdFormula(CalcSheet.Silent).Value, FydFormula(CalcSheet.Silent).Value, FctmFormula(CalcSheet.Silent).Value);
        var (above, shortOf90) = (Math.Max(Fck - 50, 0), Math.Pow((90 - Fck) / 100, 4));
        EpsCu = above > 0 ? (2.6 + 35 * shortOf90) / 1000 : 0.0035;
        EpsC2 = Math.Min((2 + 0.085 * Math.Pow(above, 0.53)) / 1000, EpsCu);
        // NTC gives no exponent and no block factors above C50/60: these are those of EN 1992-1-1, 3.1.7.
        (Peak, EpsPeak, Exponent) = law switch
        {
            ConcreteLaw.StressBlock => (Fcd * (1 - above / 200), (0.2 + above / 400) * EpsCu, 0),
            ConcreteLaw.TriangleRectangle => (Fcd, (1.75 + 0.55 * above / 40) / 1000, 1),
            _ => (Fcd, EpsC2, above > 0 ? 1.4 + 23.4 * shortOf90 : 2),
        };
    }

    public ConcreteGrade Concrete { get; }
    public RebarGrade Steel { get; }
    public ConcreteLaw Law { get; }
    public ResistanceBasis Basis { get; }
    public bool StopsAtFirstYield => Basis == ResistanceBasis.FirstYield;
    public double GammaC { get; }
    public double GammaS { get; }
    public double Fck => Concrete.Fck;
    public double Fcd { get; }
    public double Fctm { get; }
    public double Fctd => Thinness * 0.7 * Fctm / GammaC;
    public double Fyd { get; }
    public double EpsYd => Fyd / Steel.E;
    public double Thinness => thin ? 0.8 : 1;
    public double EpsCu { get; }

    /// <summary>The limit under uniform compression.</summary>
    public double EpsC2 { get; }

    /// <summary>The law is Peak·[1 − (1 − ε/EpsPeak)^Exponent] up to EpsPeak, then Peak. The block's exponent is 0.</summary>
    public double Peak { get; }

    public double EpsPeak { get; }
    public double Exponent { get; }

    /// <summary>The most that the concrete may shorten in bending.</summary>
    public double EpsLimit => StopsAtFirstYield ? EpsPeak : EpsCu;

    /// <summary>Compression is positive, in stress and in strain.</summary>
    public double ConcreteStress(double strain) =>
        strain >= EpsPeak ? Peak : strain <= 0 ? 0 : Peak * (1 - Math.Pow(1 - strain / EpsPeak, Exponent));

    /// <summary>Elastic and perfectly plastic, with no limit of strain.</summary>
    public double SteelStress(double strain) => double.ClampNative(Steel.E * strain, -Fyd, Fyd);

    public Term WriteFcd(CalcSheet sheet) => IsKnown(sheet, "f_cd", Fcd) ? sheet.Use("f_cd", Fcd, Unit.MPa)
        : sheet.Let(ConcreteDesignStrength.Of(Concrete.Name), FcdFormula(sheet));

    public Term WriteFyd(CalcSheet sheet) => IsKnown(sheet, "f_yd", Fyd) ? sheet.Use("f_yd", Fyd, Unit.MPa)
        : sheet.Let(RebarDesignStrength.Of(Steel.Name), FydFormula(sheet));

    public Term WriteFctm(CalcSheet sheet) => IsKnown(sheet, "f_ctm", Fctm) ? sheet.Use("f_ctm", Fctm, Unit.MPa)
        : sheet.Let(MeanTensileStrength, FctmFormula(sheet));

    public Term WriteEpsYd(CalcSheet sheet, Term fyd) =>
        sheet.Let(YieldStrain, fyd / sheet.Use("E_s", Steel.E, Unit.MPa));

    public Term UseFck(CalcSheet sheet) => sheet.Use("f_ck", Fck, Unit.MPa);

    public Term UseFyk(CalcSheet sheet) => sheet.Use("f_yk", Steel.Fyk, Unit.MPa);

    public void WriteLaw(CalcSheet sheet) => sheet.Remark(Law switch
    {
        ConcreteLaw.StressBlock => new(
            "Plane sections; concrete by the stress block, with no tension; perfectly plastic steel.",
            "Sezioni piane; calcestruzzo con stress block, non reagente a trazione; acciaio elastico-perfettamente plastico."),
        ConcreteLaw.TriangleRectangle => new(
            "Plane sections; triangle-rectangle concrete, with no tension; perfectly plastic steel.",
            "Sezioni piane; calcestruzzo triangolo-rettangolo, non reagente a trazione; acciaio elastico-perfettamente plastico."),
        _ => new(
            "Plane sections; parabola-rectangle concrete, with no tension; perfectly plastic steel.",
            "Sezioni piane; calcestruzzo parabola-rettangolo, non reagente a trazione; acciaio elastico-perfettamente plastico."),
    });

    // A strength is worked out once on a sheet, and on none that is not written.
    private static bool IsKnown(CalcSheet sheet, string symbol, double value) => !sheet.IsWritten || HasLine(sheet, symbol, value);

    private static bool HasLine(CalcSheet sheet, string symbol, double value) =>
        sheet.Steps.LastOrDefault(step => step.Result?.Name == symbol)?.Result!.Value == value;

    private Term FcdFormula(CalcSheet sheet)
    {
        var usual = 0.85 * UseFck(sheet) / sheet.Use("γ_c", GammaC, Unit.None);
        return thin ? Thinness * usual : usual;
    }

    private Term FydFormula(CalcSheet sheet) => UseFyk(sheet) / sheet.Use("γ_s", GammaS, Unit.None);

    private Term FctmFormula(CalcSheet sheet) =>
        Fck <= 50 ? 0.3 * Term.Pow(UseFck(sheet), 2.0 / 3) : 2.12 * Term.Ln(1 + (UseFck(sheet) + 8) / 10);
}
